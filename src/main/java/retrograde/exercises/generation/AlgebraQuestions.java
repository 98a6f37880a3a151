package retrograde.exercises.generation;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.algebra.Ring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.exercises.kinds.MarkdownText;
import retrograde.formats.text.TextWriter;
import retrograde.grading.Prose;
import retrograde.grading.causes.CoefficientMethods;
import retrograde.monoids.EggBox;
import retrograde.monoids.Monoid;

/** Questions that are answered by calculating: coefficients and monoids. */
final class AlgebraQuestions {
    private static final int WORDS_ASKED = 4;
    private static final int MAX_RUNS = 4;
    private static final int OTHER_OPTIONS = 3;

    private AlgebraQuestions() {}

    static Question coefficients(Sampler sampler, Ring ring) {
        int states = sampler.level() == 3 ? 4 : 3;
        Map.Entry<Automaton, List<Runs>> found = sampler.until(
                () -> {
                    Automaton automaton = sampler.nondeterministic(ring, states, 2);
                    return Map.entry(automaton, words(automaton, sampler));
                },
                drawn -> drawn.getValue().size() == WORDS_ASKED
                        && drawn.getValue().stream()
                                        .map(Runs::coefficient)
                                        .distinct()
                                        .count()
                                > 1
                        && drawn.getValue().stream()
                                        .filter(runs -> runs.listed().size() > 1)
                                        .count()
                                >= 2
                        && CoefficientMethods.scoringWell(
                                        drawn.getKey(),
                                        drawn.getValue().stream()
                                                .map(Runs::word)
                                                .toList(),
                                        sampler.budget)
                                .isEmpty());
        Automaton given = found.getKey();
        return new Question("Work out these coefficients over " + ring.name() + ".")
                .with("given", given)
                .with(
                        "words",
                        found.getValue().stream()
                                .map(runs -> runs.word().toString())
                                .toList())
                .hint("List the runs from each initial state that end in a final one. Multiply along each, and add.")
                .solution(
                        found.getValue().stream().map(runs -> sum(given, runs)).collect(joining("\n")));
    }

    /** Draws a coefficient first, evenly among those that occur, so that no value is a good guess. */
    private static List<Runs> words(Automaton automaton, Sampler sampler) {
        List<Runs> candidates = new ArrayList<>();
        for (int tries = 0; tries < 6 * WORDS_ASKED; tries++) {
            Word word = new Word(
                    Stream.generate(() -> sampler.pick(automaton.alphabet().letters()))
                            .limit(sampler.level() + 1L + sampler.below(2))
                            .toList());
            Runs runs = Runs.of(automaton, word, MAX_RUNS, sampler.budget);
            if (!runs.listed().isEmpty() && runs.isComplete() && !candidates.contains(runs)) {
                candidates.add(runs);
            }
        }
        List<Runs> chosen = new ArrayList<>();
        while (chosen.size() < WORDS_ASKED && !candidates.isEmpty()) {
            Weight value = sampler.pick(
                    candidates.stream().map(Runs::coefficient).distinct().toList());
            Runs next = candidates.stream()
                    .filter(runs -> runs.coefficient().equals(value))
                    .findFirst()
                    .orElseThrow();
            candidates.remove(next);
            chosen.add(next);
        }
        return chosen;
    }

    private static String sum(Automaton automaton, Runs runs) {
        String each = runs.listed().stream()
                .map(run ->
                        run.states().stream().map(automaton::name).collect(joining(" → ")) + " weighs " + run.weight())
                .collect(joining("; "));
        return "- " + MarkdownText.code(runs.word()) + ": " + each + ". In all, " + runs.coefficient() + ".";
    }

    static Question monoid(Sampler sampler) {
        int size = 4 + 2 * sampler.level() + sampler.below(5);
        Dfa language = sampler.language(minimal -> Monoid.of(minimal, size, sampler.budget)
                .filter(monoid -> monoid.size() == size)
                .isPresent());
        Monoid monoid = Monoid.of(language, size, sampler.budget).orElseThrow();
        String ask = sampler.pick(List.of("size", "idempotents", "table"));
        String task = switch (ask) {
            case "size" -> "How many elements does its syntactic monoid have?";
            case "idempotents" -> "List the idempotents of its syntactic monoid.";
            default -> "Fill in the numbered cells. Each element is named by its shortest word.";
        };
        Question question = new Question("This automaton is minimal; a missing arrow leads to the trap. " + task)
                .with("ask", ask)
                .with("given", language.toAutomaton(sampler.budget));
        if (ask.equals("table")) {
            question.with("products", products(monoid, sampler));
        }
        return question.hint("Write down where each word sends each state. Words with the same row are one element.")
                .solution(maps(language, monoid));
    }

    /** Chooses products that have different results, none of which is just the two factors written together. */
    private static List<String> products(Monoid monoid, Sampler sampler) {
        Map<Integer, String> byResult = new LinkedHashMap<>();
        for (int cell : sampler.shuffled(
                IntStream.range(0, monoid.size() * monoid.size()).boxed().toList())) {
            Word row = monoid.name(cell / monoid.size());
            Word column = monoid.name(cell % monoid.size());
            int product = monoid.element(row.then(column));
            if (!monoid.name(product).equals(row.then(column)) && byResult.size() < 3) {
                byResult.putIfAbsent(product, row + "." + column);
            }
        }
        return List.copyOf(byResult.values());
    }

    private static String maps(Dfa language, Monoid monoid) {
        List<Integer> drawn = language.states()
                .filter(state -> state != language.sink().orElse(-1))
                .boxed()
                .toList();
        IntFunction<String> name = state -> drawn.contains(state) ? "q" + drawn.indexOf(state) : "trap";
        String head = drawn.stream().map(name::apply).collect(joining(" | ", "| Word | ", " | Idempotent |\n"));
        return "Where each element sends each state:\n\n" + head + "|---".repeat(drawn.size() + 2) + "|\n"
                + monoid.elements()
                        .mapToObj(element -> drawn.stream()
                                .map(state -> name.apply(language.next(state, monoid.name(element))))
                                .collect(joining(
                                        " | ",
                                        "| " + monoid.name(element) + " | ",
                                        monoid.isIdempotent(element) ? " | yes |\n" : " | no |\n")))
                        .collect(joining());
    }

    /** The element that the question names is no option, and shares its row or column with another. */
    static Question eggBox(Sampler sampler) {
        int limit = 6 + 4 * sampler.level();
        boolean byRow = sampler.below(2) == 0;
        Dfa language = sampler.language(minimal -> Monoid.of(minimal, limit, sampler.budget)
                .filter(monoid -> lines(monoid, byRow, sampler).stream()
                        .anyMatch(line -> line.size() + OTHER_OPTIONS <= monoid.size()))
                .isPresent());
        Monoid monoid = Monoid.of(language, limit, sampler.budget).orElseThrow();
        List<Integer> line = sampler.shuffled(sampler.pick(lines(monoid, byRow, sampler).stream()
                .filter(each -> each.size() + OTHER_OPTIONS <= monoid.size())
                .toList()));
        Word named = monoid.name(line.get(0));
        // Names that begin or end like the named one are offered first, so that the spelling tells nothing.
        Stream<Integer> others =
                sampler
                        .shuffled(monoid.elements()
                                .boxed()
                                .filter(other -> !line.contains(other))
                                .toList())
                        .stream()
                        .sorted(Comparator.comparing(other -> !sharesAnEnd(monoid.name(other), named, byRow)))
                        .limit(OTHER_OPTIONS);
        String shape = byRow ? "row" : "column";
        List<Map<String, String>> options =
                sampler
                        .shuffled(Stream.concat(line.stream().skip(1).limit(OTHER_OPTIONS), others)
                                .toList())
                        .stream()
                        .map(other -> Map.of(
                                "text",
                                MarkdownText.code(monoid.name(other)),
                                "correct",
                                String.valueOf(line.contains(other)),
                                "why",
                                "It is in " + (line.contains(other) ? "the same " : "another ") + shape + "."))
                        .<Map<String, String>>map(TreeMap::new)
                        .toList();
        String name = MarkdownText.code(named);
        String adding = byRow ? "appending letters" : "putting letters in front";
        return new Question("Here is the egg-box diagram of a monoid. Which of these elements can be reached from "
                        + name + " by " + adding + ", in such a way that " + adding
                        + " leads back to it?\n\n```monoid\nshow: egg-box\n---\n"
                        + TextWriter.write(language.toAutomaton(sampler.budget)) + "```")
                .with("options", options)
                .hint(Prose.capitalised(adding) + " either keeps you in your " + shape
                        + ", or takes you down to another box for good.")
                .solution("They are the other elements in the " + shape + " of " + name + ".");
    }

    /** The rows, or the columns, that hold several elements. */
    private static List<List<Integer>> lines(Monoid monoid, boolean rows, Sampler sampler) {
        return EggBox.allOf(monoid, sampler.budget).stream()
                .flatMap(box -> rows
                        ? box.cells().stream()
                        : IntStream.range(0, box.cells().get(0).size())
                                .mapToObj(column -> box.cells().stream()
                                        .map(row -> row.get(column))
                                        .toList()))
                .map(cells -> cells.stream().flatMap(List::stream).toList())
                .filter(line -> line.size() > 1)
                .toList();
    }

    private static boolean sharesAnEnd(Word one, Word other, boolean first) {
        return !one.isEmpty()
                && !other.isEmpty()
                && (first ? one : one.reversed())
                        .letters()
                        .get(0)
                        .equals((first ? other : other.reversed()).letters().get(0));
    }
}
