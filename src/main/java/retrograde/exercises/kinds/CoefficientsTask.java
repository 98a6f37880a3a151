package retrograde.exercises.kinds;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.algebra.Tropical;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.exercises.fields.Guessing;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.formats.WordReader;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Grade;
import retrograde.grading.Prose;
import retrograde.grading.causes.CoefficientMethods;
import retrograde.grading.causes.WrongMethod;

/** Compute the coefficients of some words in the automaton shown. */
final class CoefficientsTask implements FieldTask {
    static final List<Key> KEYS = List.of(
            Key.ALPHABET,
            Key.WEIGHTS,
            Key.GIVEN,
            Key.required("words", "Words", Key.Type.LIST, "Write ε for the empty word."));

    private final Automaton given;
    private final String givenMarkdown;
    private final List<Word> words;

    CoefficientsTask(Entries entries) {
        GivenAutomata givens = new GivenAutomata(entries, "given");
        given = givens.automaton("given");
        givenMarkdown = givens.reading("given").format().writesSeries()
                ? givens.markdown("given", "")
                : MarkdownText.stillAutomaton(givens.text("given"));
        words = entries.list("words").stream()
                .map(text -> entries.within("words", () -> WordReader.readBounded(text, given.alphabet())))
                .toList();
        if (words.isEmpty()) {
            throw entries.missing("words");
        }
    }

    @Override
    public AnswerForm form() {
        return AnswerForm.of(IntStream.range(0, words.size())
                .mapToObj(i -> AnswerForm.Field.text(
                                String.valueOf(i + 1), "The coefficient of " + MarkdownText.code(words.get(i)))
                        .about(words.get(i)))
                .toArray(AnswerForm.Field[]::new));
    }

    @Override
    public String givenMarkdown() {
        return givenMarkdown;
    }

    @Override
    public Optional<BigInteger> possibleAnswers(Budget budget) {
        return Optional.of(Guessing.weights(given).pow(words.size()));
    }

    @Override
    public Grade grade(FieldValues values, Budget budget) {
        List<Weight> entered = IntStream.rangeClosed(1, words.size())
                .mapToObj(number -> values.parsed(String.valueOf(number), given.semiring()::parse))
                .toList();
        List<Integer> wrong = IntStream.range(0, words.size())
                .filter(i -> !entered.get(i).equals(Runs.coefficient(given, words.get(i), budget)))
                .boxed()
                .toList();
        if (wrong.isEmpty()) {
            return Grade.right(List.of());
        }
        Optional<String> behindAll =
                CoefficientMethods.behindAll(given, words, entered, budget).filter(doing -> words.size() > 1);
        List<Finding> findings = new ArrayList<>();
        behindAll.ifPresent(doing -> findings.add(
                Finding.of(FindingKind.WRONG_METHOD, "Your coefficients are what you get if you " + doing + ".")));
        for (int i : wrong) {
            // Among only two weights, every wrong one is what some method gives.
            String behind = behindAll.isPresent() || Guessing.weights(given).equals(BigInteger.TWO)
                    ? ""
                    : WrongMethod.behind(entered.get(i), CoefficientMethods.of(given, words.get(i), budget));
            findings.add(Finding.of(
                    "wrong-coefficient",
                    "The coefficient of %s is not %s.%s"
                            .formatted(Prose.quoted(words.get(i)), entered.get(i), behind)));
        }
        findings.add(Finding.of("method", method()));
        return Grade.byParts(words.size() - wrong.size(), words.size(), findings);
    }

    @Override
    public List<String> warnings(Budget budget) {
        return warningsOf(CoefficientMethods.scoringWell(given, words, budget).stream());
    }

    /** Takes what students do, for each wrong method that scores well on the words that are asked about. */
    static List<String> warningsOf(Stream<String> methods) {
        return methods.distinct()
                .map(
                        doing -> "Students can " + doing
                                + ", and still get three quarters of these words right, or more. Ask about more words on which that goes wrong.")
                .toList();
    }

    @Override
    public String modelAnswer(Budget budget) {
        return form().encode(words.stream()
                .map(word -> Runs.coefficient(given, word, budget).toString())
                .toArray(String[]::new));
    }

    private String method() {
        return given.semiring() instanceof Tropical tropical
                ? "Add the weights along each run from an initial to a final state, and take the " + tropical.choice()
                        + "imum of the runs. Without a run, write " + (tropical.takesMaximum() ? "-inf." : "inf.")
                : "Multiply the weights along each run from an initial to a final state"
                        + (given.semiring().isCommutative() ? "" : ", from left to right") + ", and add up the runs.";
    }
}
