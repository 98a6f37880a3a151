package retrograde.exercises.kinds;

import static retrograde.algebra.Semirings.B;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.exercises.keys.Entries;
import retrograde.formats.AutomatonReader;
import retrograde.formats.OldNotation;
import retrograde.formats.core.Format;
import retrograde.formats.core.InputException;
import retrograde.formats.core.NotationVersion;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.regex.ExpressionReader;
import retrograde.formats.regex.SeriesReader;
import retrograde.formats.text.TextWriter;

/** Reads the automata and expressions of one exercise file, all over one alphabet. */
final class GivenAutomata {
    private final Entries entries;
    private final Map<String, Reading> readings = new HashMap<>();
    private final Semiring weights;
    private final Alphabet alphabet;

    /** Reads those of the keys that are present. The first settles the weights if the file does not. */
    GivenAutomata(Entries entries, String... keys) {
        this.entries = entries;
        List<String> letters = entries.list("alphabet");
        if (letters.stream().anyMatch(letter -> letter.isEmpty() || letter.equals("ε"))) {
            throw entries.problem("alphabet", "The empty word is not a letter.");
        }
        if (letters.size() == 1 && letters.get(0).contains(" ")) {
            entries.warn("alphabet", "“" + letters.get(0) + "” is one letter. Put commas between several letters.");
        }
        Optional<Semiring> declared =
                entries.optionalText("weights").map(name -> entries.within("weights", () -> Semirings.named(name)));
        Alphabet known = Alphabet.of(letters);
        for (String key : Stream.of(keys).filter(entries::has).toList()) {
            Reading reading = read(key, new ReadContext(known, !letters.isEmpty(), declared.orElse(B)));
            Semiring own = reading.automaton().semiring();
            if (!own.isBoolean() && declared.isPresent() && !declared.get().equals(own)) {
                throw entries.problem(
                        key,
                        "It is over " + own.name() + ", and the exercise is over "
                                + declared.get().name() + ".");
            }
            declared = own.isBoolean() ? declared : Optional.of(own);
            known = reading.automaton().alphabet();
            readings.put(key, reading);
            if (reading.expression().isPresent()) {
                entries.noteExpression(key, reading);
            }
        }
        weights = declared.orElse(B);
        alphabet = known;
        if (!readings.isEmpty() && alphabet.size() == 0) {
            throw entries.missing("alphabet");
        }
    }

    private Reading read(String key, ReadContext context) {
        String text = entries.text(key);
        if (key.equals(ConstructTask.SERIES.name()) || key.equals(ConstructTask.COEFFICIENT.name())) {
            return entries.within(key, () -> AutomatonReader.readSeries(key, text, context, entries.budget()));
        }
        boolean bare = key.equals("language")
                ? !text.matches("(?is)regex\\s*:.*") && !SeriesReader.recognises(text)
                : !text.matches("(?s).*(\\n|:|->|→).*");
        return read(key, text, bare, context);
    }

    private Reading read(String key, String text, boolean isExpression, ReadContext context) {
        Function<ReadContext, Reading> reader = rules -> {
            // Each further reading has a budget of its own, so that it cannot make a stored exercise too large.
            boolean isFirst = !entries.isOldFormat() || rules.notation() == NotationVersion.RELEASE_1_0;
            Budget budget = isFirst ? entries.budget() : Budget.interactive();
            return isExpression
                    ? AutomatonReader.readExpression(text, rules, budget)
                    : AutomatonReader.read(text, rules, budget);
        };
        return entries.within(
                key,
                () -> entries.isOldFormat()
                        ? OldNotation.inExercise(context, reader, warning -> entries.warn(key, warning))
                        : reader.apply(context));
    }

    /**
     * The one key that states what the exercise is about. A part's own key comes before those that it takes from the
     * whole, and of those the language comes first.
     *
     * @param automatonKey the key under which this kind takes an automaton for that
     */
    static String goalKey(Entries entries, Optional<String> automatonKey) {
        List<String> present = Stream.of(
                        Stream.of("language"),
                        automatonKey.stream(),
                        Stream.of(ConstructTask.SERIES.name(), ConstructTask.COEFFICIENT.name()))
                .flatMap(keys -> keys)
                .filter(entries::has)
                .toList();
        List<String> own = present.stream().filter(entries::hasOwn).toList();
        if (present.isEmpty() || own.size() > 1) {
            throw new InputException("Give either “language”, an expression, "
                    + automatonKey
                            .map(key -> "or “" + key + "”, an automaton, ")
                            .orElse("")
                    + "or for a series “series” or “coefficient”, and only one of them.");
        }
        return (own.isEmpty() ? present : own).get(0);
    }

    Alphabet alphabet() {
        return alphabet;
    }

    Semiring weights() {
        return weights;
    }

    Automaton automaton(String key) {
        return reading(key).automaton().withAlphabet(alphabet);
    }

    /** Empty unless the key holds a regular expression or a condition. */
    Optional<String> expression(String key) {
        return reading(key).expression().filter(text -> !reading(key).format().writesSeries());
    }

    boolean isExpression(String key) {
        return reading(key).expression().isPresent();
    }

    /** The text form, with the states where the author put them. */
    String text(String key) {
        return TextWriter.write(automaton(key), reading(key).positions());
    }

    /** Markdown that shows it, under a name such as {@code $\mathcal{A}$} or none. */
    String markdown(String key, String name) {
        return markdown(key, name, MarkdownText::automaton);
    }

    /** The same with a figure that is only drawn, for where running a word would give the answer away. */
    String stillMarkdown(String key, String name) {
        return markdown(key, name, MarkdownText::stillAutomaton);
    }

    private String markdown(String key, String name, UnaryOperator<String> figure) {
        Optional<String> expression = reading(key).expression();
        if (reading(key).format().writesSeries()) {
            return ("The series " + name).strip() + " over "
                    + automaton(key).semiring().name()
                    + (reading(key).format() == Format.FORMULA ? " that gives each word the coefficient " : ": ")
                    + MarkdownText.code(expression.orElseThrow());
        }
        if (expression.isPresent()) {
            return ("The language " + name).strip() + ": "
                    + ExpressionReader.condition(expression.get(), alphabet, entries.budget())
                            .map(condition -> "the words that " + MarkdownText.prose(condition.phrase()) + ".")
                            .orElseGet(() -> MarkdownText.code(expression.get()));
        }
        return MarkdownText.paragraphs(name.isEmpty() ? "" : "The automaton " + name + ":", figure.apply(text(key)));
    }

    /** The automata that the statement draws. */
    List<Automaton> drawnInStatement() {
        List<Automaton> drawn = new ArrayList<>();
        for (String block : MarkdownText.FIGURE
                .matcher(entries.text("statement"))
                .results()
                .map(match -> match.group(1))
                .toList()) {
            drawn.add(read("statement", block, false, ReadContext.none()).automaton());
        }
        return drawn;
    }

    Reading reading(String key) {
        return Optional.ofNullable(readings.get(key)).orElseThrow(() -> entries.missing(key));
    }
}
