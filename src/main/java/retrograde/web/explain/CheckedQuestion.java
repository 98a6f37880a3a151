package retrograde.web.explain;

import static retrograde.formats.core.XmlText.escape;
import static retrograde.grading.Prose.quoted;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Word;
import retrograde.automata.WordPaths;
import retrograde.automata.work.Budget;
import retrograde.drawing.Figure;
import retrograde.drawing.Marks;
import retrograde.formats.WordReader;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Reading;
import retrograde.grading.Finding;
import retrograde.grading.Prose;
import retrograde.web.answers.Drawings;
import retrograde.web.view.Markdown;
import retrograde.web.view.Wording;

/**
 * A question inside a text, checked on the spot and recorded nowhere. Each option folds open to say whether it is right
 * and why, so no script is needed. The author lists the options, or has them worked out from an automaton.
 */
final class CheckedQuestion {
    private static final Pattern OPTION = Pattern.compile("[-*] \\[([ xX])] +(.+)");
    private static final String FIND = "find";
    private static final int MAX_OPTIONS = 12;
    private static final Markdown MARKDOWN = new Markdown(Map.of());

    /** The label and the reason are HTML. An option that stands for a state can also be chosen in the drawing. */
    private record Option(String label, boolean right, String reason, String state) {}

    private CheckedQuestion() {}

    static String html(BlockText block, Budget budget) {
        Optional<Reading> shown =
                block.automata().isEmpty() ? Optional.empty() : Optional.of(block.automaton(0, budget));
        List<Option> options = block.setting(FIND)
                .map(wanted -> workedOut(wanted, block.automaton(0, budget).automaton(), budget))
                .orElseGet(() -> listed(block));
        if (options.size() < 2
                || options.size() > MAX_OPTIONS
                || options.stream().noneMatch(Option::right)) {
            throw new InputException("A question needs 2 to " + MAX_OPTIONS
                    + " options, and one that is right. Write that one as “- [x] …”, and the others as “- [ ] …”.");
        }
        String prompt = block.lines().stream()
                .takeWhile(line -> !OPTION.matcher(line).matches())
                .filter(line -> !line.startsWith(FIND + ":"))
                .collect(Collectors.joining("\n"));
        return "<div class=\"check\" role=\"group\" aria-label=\"Check yourself\">" + MARKDOWN.html(prompt)
                + shown.map(reading -> Figure.html(
                                reading.automaton(),
                                reading.positions(),
                                Marks.none(),
                                Drawings.caption(reading.automaton())))
                        .orElse("")
                + options.stream()
                        .map(CheckedQuestion::folded)
                        .collect(Collectors.joining("", "<div class=\"options\">", "</div></div>"));
    }

    private static String folded(Option option) {
        return "<details class=\"" + (option.right() ? "good" : "bad") + "\" data-choice=\"" + escape(option.state())
                + "\"><summary>" + option.label() + "</summary><p><strong>" + (option.right() ? "✓ Right." : "✗ No.")
                + "</strong> " + option.reason() + "</p></details>";
    }

    /** The lines under an option are its reason. */
    private static List<Option> listed(BlockText block) {
        List<Option> options = new ArrayList<>();
        List<String> lines = block.lines();
        for (int i = 0; i < lines.size(); i++) {
            Matcher option = OPTION.matcher(lines.get(i));
            if (option.matches()) {
                String reason = lines.stream()
                        .skip(i + 1L)
                        .takeWhile(line -> !OPTION.matcher(line).matches())
                        .map(String::strip)
                        .collect(Collectors.joining(" "));
                options.add(new Option(
                        MARKDOWN.inline(option.group(2)), !option.group(1).isBlank(), MARKDOWN.inline(reason), ""));
            }
        }
        return options;
    }

    private static List<Option> workedOut(String wanted, Automaton automaton, Budget budget) {
        String[] parts = wanted.split(" +", 2);
        List<Word> words = Stream.of(parts)
                .skip(1)
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .map(word -> WordReader.read(word.strip(), automaton.alphabet()))
                .toList();
        if (parts[0].equals("clash")) {
            return forEachState(automaton, state -> clashAt(state, automaton));
        }
        if (parts[0].equals("run") && words.size() == 1) {
            return endsOf(WordPaths.of(automaton, words.get(0)));
        }
        if (parts[0].equals("idempotent")) {
            NamedDfa machine = NamedDfa.of(automaton, budget);
            return words.stream().map(word -> idempotence(word, machine)).toList();
        }
        throw new InputException(
                "After “find:”, write “clash”, or “run” and a word, or “idempotent” and some words with commas between them.");
    }

    private static List<Option> forEachState(Automaton automaton, IntFunction<Option> option) {
        return automaton.states().mapToObj(option).toList();
    }

    private static Option clashAt(int state, Automaton automaton) {
        String name = automaton.name(state);
        Optional<String> clash = Clash.allIn(automaton).stream()
                .filter(found -> found.sharedState() == state)
                .findFirst()
                .map(found -> (found.direction() == Clash.Direction.FORWARD
                                ? "Arrows with the letter %s leave it for %s."
                                : "Arrows with the letter %s enter it from %s.")
                        .formatted(
                                quoted(automaton.alphabet().letter(found.letter())),
                                Prose.listed(Finding.names(automaton, found.otherStates()))));
        return option(
                quoted(name),
                clash.isPresent(),
                clash.orElse("No two arrows with one letter enter " + quoted(name) + ", and no two leave it."),
                name);
    }

    private static List<Option> endsOf(WordPaths paths) {
        Automaton automaton = paths.automaton();
        String way = "It goes " + quoted(paths) + ".";
        String retry = "Start at the arrow from nowhere, and follow one arrow for each letter.";
        List<Option> options = new ArrayList<>(forEachState(automaton, state -> {
            boolean right = paths.end().contains(state);
            return option(quoted(automaton.name(state)), right, right ? way : retry, automaton.name(state));
        }));
        options.add(option("It gets stuck", paths.end().isEmpty(), paths.end().isEmpty() ? way : retry, ""));
        return options;
    }

    private static Option idempotence(Word word, NamedDfa machine) {
        List<Integer> map = machine.map(word);
        Optional<String> failure = machine.inOrder().stream()
                .filter(state -> !map.get(map.get(state)).equals(map.get(state)))
                .findFirst()
                .map(state -> "Read once, it sends %s to %s. Read twice, it sends it to %s."
                        .formatted(
                                quoted(machine.name(state)),
                                quoted(machine.name(map.get(state))),
                                quoted(machine.name(map.get(map.get(state))))));
        return option(
                quoted(word),
                failure.isEmpty(),
                failure.orElse("Wherever it sends a state, reading it again keeps it there."),
                "");
    }

    private static Option option(String label, boolean right, String reason, String state) {
        Wording say = new Wording();
        return new Option(say.sentence(label), right, say.sentence(reason), state);
    }
}
