package retrograde.exercises.fields;

import static retrograde.algebra.Semirings.B;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import retrograde.algebra.Semiring;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;

/**
 * The keys of one short question, with what its exercise gives.
 *
 * @param automata by the keys {@code given} and {@code other}
 * @param expressions those of these keys that hold an expression, whose states the student does not see
 * @param cell the answer in one cell of a table, which stands in for the key {@code answer}
 */
public record QuestionKeys(
        Entries entries,
        Map<String, Automaton> automata,
        Set<String> expressions,
        Alphabet alphabet,
        Semiring weights,
        Optional<String> cell) {
    private static final Key ON = Key.optional(
                    "on", "Automaton", Key.Type.LINE, "given, which is the default, other or product")
            .among(List.of("given", "other", "product"));
    static final Key CELLS = Key.optional(
                    "cells",
                    "Cells",
                    Key.Type.LINE,
                    "number, which is the default, formula, weight, yes-no, word, state or states")
            .among(List.of("number", "formula", "weight", "yes-no", "word", "state", "states"));

    /** In a list with commas, where a name may have commas inside its brackets. */
    private static final Pattern NAME = Pattern.compile("(?:\\([^()]*+\\)|\\{[^{}]*+}|[^,])++");

    /** Every key that some question can have. */
    public static final List<Key> ALL = List.of(
            Key.required("ask", "Ask for", Key.Type.ONE_OF, "")
                    .among(Stream.of(QuestionType.values())
                            .map(QuestionType::id)
                            .toList()),
            Key.optional("text", "Wording", Key.Type.LINE, "Needed where you give the answer."),
            Key.optional("word", "Word", Key.Type.LINE, "Write ε for the empty word."),
            Key.optional("words", "Two words", Key.Type.LINE, "With a comma between them."),
            Key.optional("from", "Starting from", Key.Type.LINE, "By default, the initial states."),
            Key.optional("count", "How many", Key.Type.NUMBER, "By default, one."),
            Key.optional(
                    "language", "Language", Key.Type.LINE, "An expression or condition, which students do not see."),
            Key.optional(
                    "pattern",
                    "Or a pattern",
                    Key.Type.LINE,
                    "For a language that need not be regular, as in a^n b^(2n)."),
            Key.optional("variables", "Variables", Key.Type.LINE, "Each with its range, as in m 0..6, n 1..20."),
            Key.optional("where", "Condition", Key.Type.LINE, "On the variables, as in m < n."),
            Key.optional(
                    "among",
                    "States to choose from",
                    Key.Type.LINE,
                    "For an automaton that is not shown, as in (p,0), (p,1)."),
            CELLS,
            Key.optional("rows", "Rows", Key.Type.LINE, "The headings, with commas between them."),
            Key.optional("columns", "Columns", Key.Type.LINE, "The headings, with commas between them."),
            Key.optional("answer", "Answer", Key.Type.LINE, "In a table, put | between cells and ; between rows."),
            ON);

    QuestionKeys forCell(String answer) {
        return new QuestionKeys(entries, automata, expressions, alphabet, weights, Optional.of(answer));
    }

    <T> T answer(Function<String, T> reader) {
        String text = cell.orElseGet(() -> required("answer"));
        return entries.within("answer", () -> reader.apply(text));
    }

    <T> T read(String key, Function<String, T> reader) {
        String text = required(key);
        return entries.within(key, () -> reader.apply(text));
    }

    private String required(String key) {
        return entries.optionalText(key).orElseThrow(() -> problem("This question needs the key “" + key + "”."));
    }

    InputException problem(String message) {
        return entries.problem("ask", message);
    }

    /** Refuses an exercise that has none. */
    Alphabet letters() {
        if (alphabet.size() == 0) {
            throw problem("This question needs the exercise's “alphabet”.");
        }
        return alphabet;
    }

    Word word() {
        Alphabet letters = letters();
        return read("word", text -> WordField.read(text, letters));
    }

    /** The automaton that the question is about, which may have been written as an expression. */
    Automaton automaton() {
        String on = entries.oneOf(ON);
        return on.equals("product") ? product(drawn("given"), drawn("other")) : named(on);
    }

    /** The same, for a question about its states. */
    Automaton drawn() {
        String on = entries.oneOf(ON);
        return on.equals("product") ? automaton() : drawn(on);
    }

    /** The states that an author's answer is taken from: those listed, or else the automaton's. */
    StateList statesToChooseFrom() {
        if (!entries.has("among")) {
            return new StateList(drawn());
        }
        Automaton.Builder listed = Automaton.builder(B, alphabet);
        NAME.matcher(String.join(",", entries.texts("among")))
                .results()
                .map(name -> name.group().strip())
                .filter(name -> !name.isEmpty())
                .distinct()
                .forEach(listed::addState);
        return new StateList(listed.build());
    }

    private Automaton drawn(String key) {
        if (expressions.contains(key)) {
            throw problem("This question needs an automaton in “" + key + "”, and not an expression.");
        }
        return named(key);
    }

    Automaton named(String key) {
        return Optional.ofNullable(automata.get(key))
                .orElseThrow(() -> problem("This question needs the exercise's “" + key + "”."));
    }

    /** With every pair, even those that no word reaches. */
    private Automaton product(Automaton first, Automaton second) {
        if (first.hasEpsilonTransitions()
                || second.hasEpsilonTransitions()
                || !first.semiring().equals(second.semiring())) {
            throw problem("A product needs automata with the same weights and without ε-transitions.");
        }
        entries.budget()
                .storeObjects((long) first.size() * second.size()
                        + (long) first.transitions().size()
                                * second.transitions().size());
        Semiring shared = first.semiring();
        Automaton.Builder pairs = Automaton.builder(shared, alphabet);
        first.states()
                .forEach(p -> second.states()
                        .forEach(q -> pairs.addState(
                                "(" + first.name(p) + "," + second.name(q) + ")",
                                shared.times(first.initialWeight(p), second.initialWeight(q)),
                                shared.times(first.finalWeight(p), second.finalWeight(q)))));
        for (Transition s : first.transitions()) {
            second.transitions().stream()
                    .filter(t -> t.letter() == s.letter())
                    .forEach(t -> pairs.addTransition(
                            s.from() * second.size() + t.from(),
                            s.letter(),
                            s.to() * second.size() + t.to(),
                            shared.times(s.weight(), t.weight())));
        }
        return pairs.build();
    }

    /** The words that say which automaton is meant, with a space before them, unless there is only one. */
    String in() {
        if (!automata.containsKey("other")) {
            return "";
        }
        return switch (entries.oneOf(ON)) {
            case "given" -> " (first automaton)";
            case "other" -> " (second automaton)";
            default -> " (product)";
        };
    }

    /** The same for a question about {@link #language}, which is no automaton's if the question states it. */
    String whoseLanguage() {
        return statesALanguage() ? "" : in();
    }

    boolean statesALanguage() {
        return entries.has("language") || entries.has("pattern");
    }

    Automaton statedLanguage() {
        ReadContext context = ReadContext.ofExercise(letters(), B);
        return read(
                "language",
                text -> AutomatonReader.readExpression(text, context, entries.budget())
                        .automaton());
    }

    /** The pattern, the stated language or else the automaton's. */
    WordSet language() {
        if (entries.has("pattern") && entries.has("language")) {
            throw problem("Give either “language” or “pattern”.");
        }
        if (entries.has("where") && !entries.has("pattern")) {
            throw entries.problem(
                    "where", "This goes with a “pattern”. For a condition on words, write “language: where …”.");
        }
        if (entries.has("pattern")) {
            Alphabet letters = letters();
            return read("pattern", text -> new WordPattern(text, entries.optionalText("where"), letters));
        }
        return new WordSet.Regular(entries.has("language") ? statedLanguage() : automaton());
    }
}
