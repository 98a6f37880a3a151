package retrograde.exercises.kinds;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.algebra.Weight;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.exercises.fields.Guessing;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.formats.core.InputException;
import retrograde.grading.Finding;
import retrograde.grading.Grade;
import retrograde.grading.Prose;
import retrograde.grading.graders.WitnessGrader;
import retrograde.reversibility.classes.Classification;
import retrograde.reversibility.classes.Obstacle;

/** Give words that prove something: that a language is outside a class, or that two automata differ. */
final class WitnessTask implements FieldTask {
    private static final Key WITNESS = Key.required(
                    "witness",
                    "Witness",
                    Key.Type.ONE_OF,
                    "ecom: u and v whose idempotent powers do not commute. pin: x, u, y against Pin's class. separating: a word on which two automata differ.")
            .among(List.of("ecom", "pin", "separating"));

    static final List<Key> KEYS = List.of(
            WITNESS,
            Key.ALPHABET,
            Key.WEIGHTS,
            Key.GIVEN,
            Key.optional("other", "Second automaton", Key.Type.AUTOMATON, "For a separating word."));

    private final String sort;
    private final Automaton given;
    /** The second automaton if a separating word is wanted, and otherwise the given automaton again. */
    private final Automaton other;

    private final String givenMarkdown;

    /** The automata that the student sees drawn, each with what feedback calls it. */
    private final List<Map.Entry<String, Automaton>> drawings;

    WitnessTask(Entries entries) {
        sort = entries.oneOf(WITNESS);
        GivenAutomata givens = new GivenAutomata(entries, "given", "other");
        given = givens.automaton("given");
        boolean two = sort.equals("separating");
        other = two ? givens.automaton("other") : given;
        drawings = (two ? Stream.of("given", "other") : Stream.of("given"))
                .filter(key -> !givens.isExpression(key))
                .map(key -> Map.entry(
                        !two ? "the automaton" : key.equals("given") ? "the first" : "the second",
                        givens.automaton(key)))
                .toList();
        givenMarkdown = two
                ? MarkdownText.paragraphs(
                        givens.markdown("given", "$\\mathcal{A}$"), givens.markdown("other", "$\\mathcal{B}$"))
                : givens.markdown("given", "");
    }

    @Override
    public AnswerForm form() {
        return switch (sort) {
            case "ecom" -> AnswerForm.of(word("u", ""), word("v", ""));
            case "pin" -> AnswerForm.of(word("x", " (may be empty)"), word("u", ""), word("y", " (may be empty)"));
            default ->
                AnswerForm.of(AnswerForm.Field.text(
                        "word", "A word on which they differ (type ε or eps for the empty word)"));
        };
    }

    private static AnswerForm.Field word(String name, String remark) {
        return AnswerForm.Field.text(name, "The word $" + name + "$" + remark);
    }

    @Override
    public String givenMarkdown() {
        return givenMarkdown;
    }

    @Override
    public Optional<BigInteger> possibleAnswers(Budget budget) {
        return Optional.of(
                Guessing.shortWords(given.alphabet()).pow(form().fields().size()));
    }

    @Override
    public Grade grade(FieldValues values, Budget budget) {
        Grade grade = verdict(values, budget);
        for (Map.Entry<String, Automaton> drawing : drawings) {
            grade = WitnessGrader.playedOn(drawing.getValue(), drawing.getKey(), grade);
        }
        return grade;
    }

    private Grade verdict(FieldValues values, Budget budget) {
        Alphabet alphabet = given.alphabet();
        return switch (sort) {
            case "ecom" ->
                WitnessGrader.nonCommuting(
                        Dfa.minimal(given, budget), values.word("u", alphabet), values.word("v", alphabet), budget);
            case "pin" ->
                WitnessGrader.pumping(
                        Dfa.minimalOfSupport(given, budget),
                        values.wordOrEmpty("x", alphabet),
                        values.word("u", alphabet),
                        values.wordOrEmpty("y", alphabet),
                        budget);
            default -> separating(values.word("word", alphabet), budget);
        };
    }

    private Grade separating(Word word, Budget budget) {
        Weight first = Runs.coefficient(given, word, budget);
        Weight second = Runs.coefficient(other, word, budget);
        boolean differ = comparesSeries() ? !first.equals(second) : first.isZero() != second.isZero();
        if (!differ) {
            String agreement = comparesSeries()
                    ? "Each of the two gives %s the coefficient %s.".formatted(Prose.quoted(word), first)
                    : "Each of the two %s %s.".formatted(verb(first), Prose.quoted(word));
            return WitnessGrader.fails(agreement, word);
        }
        String outcome = comparesSeries()
                ? "The first gives %s the coefficient %s, and the second gives it %s."
                        .formatted(Prose.quoted(word), first, second)
                : "The first %s %s, and the second %s it.".formatted(verb(first), Prose.quoted(word), verb(second));
        return Grade.right(List.of(Finding.of("explanation", outcome)));
    }

    private static String verb(Weight coefficient) {
        return coefficient.isZero() ? "rejects" : "accepts";
    }

    private boolean comparesSeries() {
        return !given.semiring().isBoolean() && !other.semiring().isBoolean();
    }

    @Override
    public String modelAnswer(Budget budget) {
        Optional<String> answer = switch (sort) {
            case "ecom" ->
                Classification.ofSeries(Dfa.minimal(given, budget), budget)
                        .map(pair -> form().encode(pair.u().toString(), pair.v().toString()));
            case "pin" ->
                Classification.of(Dfa.minimalOfSupport(given, budget), budget)
                        .obstacle()
                        .flatMap(found -> found instanceof Obstacle.Pumping loop
                                ? Optional.of(form().encode(
                                                loop.x().toString(),
                                                loop.u().toString(),
                                                loop.y().toString()))
                                : Optional.empty());
            default -> Equality.difference(given, other, budget).map(word -> form().encode(word.toString()));
        };
        return answer.orElseThrow(() -> new InputException(
                switch (sort) {
                    case "ecom" -> "There is no witness: the idempotents commute.";
                    case "pin" -> "This witness needs a language that is in ECom and not in Pin's class, such as a⁺.";
                    default -> "There is no witness: the two behave alike on every word.";
                }));
    }
}
