package retrograde.exercises;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;
import retrograde.grading.Finding;
import retrograde.grading.Grade;
import retrograde.testing.Exercises;

class WeightedExercisesTest {
    private static final String DOUBLING = "given: \"initial: p\\nfinal: p\\np -a:2-> p\"";
    private static final String COUNT_A = "initial: p; final: q; p -a, b-> p; p -a-> q; q -a, b-> q";

    /** The keys are lines of YAML, with semicolons between them. */
    private static Exercise exercise(String keys) {
        return ExerciseFile.read(
                "test",
                "title: T\nstatement: S\n" + (keys.contains("given") ? "" : "alphabet: [a, b]\n")
                        + keys.replace("; ", "\n"));
    }

    private static Exercise sound(String keys) {
        Exercise exercise = exercise("format: 2; " + keys);
        assertThat(ExerciseCheck.of(exercise).problems()).isEmpty();
        return exercise;
    }

    private static String refusal(String keys) {
        try {
            return String.join(
                    " ", ExerciseCheck.of(exercise("format: 2; " + keys)).problems());
        } catch (InputException refused) {
            return String.valueOf(refused.getMessage());
        }
    }

    private static List<String> kinds(Grade grade) {
        return grade.findings().stream().map(Finding::kind).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"N", "Z", "Q", "F3", "M2(F2)", "M2(Q)"})
    void aFormulaIsTheReferenceAndNoAnswerToAConstruction(String weights) {
        Exercise exercise = sound("weights: " + weights + "; coefficient: count(a)");
        assertThat(Exercises.grade(exercise, COUNT_A).correct()).isTrue();
        assertThat(Exercises.grade(exercise, COUNT_A.replace("q -a, b", "q -a"))
                        .findings()
                        .get(0)
                        .word())
                .containsExactly("a", "b");
        assertThat(kinds(Exercises.grade(exercise, "coefficient: count(a)"))).containsExactly("needs-automaton");
        assertThat(kinds(Exercises.grade(exercise, "series: (a+b)*a(a+b)*"))).containsExactly("needs-automaton");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "count(a) ! initial: p:-1/2; final: q; p -a, b-> p; p -a-> q; q -a, b-> q ! constant-factor",
                "count(a) ! initial: p, e; final: q, e; p -a, b-> p; p -a-> q; q -a, b-> q ! only-epsilon",
                "count(ab) ! initial: p; final: r; p -a, b-> p; p -b-> q; q -a-> r; r -a, b-> r ! mirror-image",
                "2^length - 1 ! initial: p, q; final: p, q; p -a:2, b:2-> p; q -a, b-> q ! wrong-sign",
                "3*count(a) + 5 ! initial: p; final: q; p -a, b-> p; p -a-> q; q -a, b-> q ! only-final-states",
                "count(a)*count(b) ! initial: p; final: q; p -a, b-> p; p -a-> q; q -a, b-> q ! too-few-states"
            })
    void aWrongSeriesGetsItsCause(String formula, String answer, String cause) {
        assertThat(kinds(Exercises.grade(sound("weights: Q; coefficient: " + formula), answer)))
                .contains("wrong-word", cause);
    }

    @Test
    void aSlipEarnsMuchAConstantNothingAndEqualMistakesShareAGroup() {
        Exercise exercise = sound("weights: Z; coefficient: count(ab)");
        String slip = "initial: p; final: r; p -a, b-> p; p -a-> q; q -b-> r; r -a, b:2-> r";
        assertThat(Exercises.grade(exercise, slip).score()).isBetween(0.6, 0.9);
        assertThat(Exercises.grade(exercise, "initial: p; final: p; p -a, b-> p")
                        .score())
                .isZero();
        Function<String, Optional<String>> key =
                answer -> exercise.mark(answer.replace("; ", "\n").getBytes(UTF_8), Budget.interactive())
                        .behaviourKey();
        assertThat(key.apply(slip))
                .isPresent()
                .isEqualTo(key.apply(slip.replace("-a-> q; q -b->", "-a:-1-> q; q -b:-1->")));
        assertThat(key.apply(slip)).isNotEqualTo(key.apply(slip.replace(":2", ":3")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"F3", "N", "Q"})
    void aQuestionAboutASeriesAsksForASeries(String weights) {
        Exercise exercise = sound("kind: expression; weights: " + weights + "; " + DOUBLING);
        for (String wrong : List.of("a*", "regex: a*", "series: a*", "coefficient: 1", "<2>a*")) {
            assertThat(kinds(Exercises.grade(exercise, wrong))).as(wrong).contains("wrong-word");
            assertThat(Exercises.grade(exercise, wrong).findings().get(0).message())
                    .doesNotContain("run");
        }
        for (String right : List.of(
                "(<2>a)*",
                "series: (a + a)*",
                "2^length",
                "coefficient: 2^(length + 1) - 2^length",
                "weights: " + weights + "; series: (2a)*")) {
            assertThat(Exercises.grade(exercise, right).correct()).as(right).isTrue();
        }
        assertThatThrownBy(() -> Exercises.grade(exercise, "initial: p; final: p; p -a:2-> p"))
                .hasMessageContaining("This is an automaton");
    }

    @Test
    void aReleasedFileStillAsksForTheSupportAndSaysSo() {
        Exercise released = exercise("kind: expression; weights: F3; " + DOUBLING);
        assertThat(Exercises.grade(released, "a*").correct()).isTrue();
        assertThat(Exercises.grade(released, "series: a*").correct()).isFalse();
        assertThat(Exercises.grade(released, "regex: series: (<2>a)*").correct())
                .isTrue();
        assertThat(ExerciseCheck.of(released).warnings()).anyMatch(warning -> warning.contains("only for the support"));
        assertThat(Exercises.grade(sound("kind: expression; notation: regex; weights: Q; " + DOUBLING), "a*")
                        .correct())
                .isTrue();
    }

    @Test
    void theStatementsOwnNotationIsNoAnswer() {
        Exercise described = sound("kind: expression; weights: Z; coefficient: count(a)");
        assertThat(Exercises.grade(described, "Σ*aΣ*").correct()).isTrue();
        assertThatThrownBy(() -> Exercises.grade(described, "count(a)"))
                .hasMessageContaining("asks for a weighted expression");
        Exercise closedForm = sound("kind: expression; weights: Z; given: 'series: a*a*'; model: length + 1");
        assertThatThrownBy(() -> Exercises.grade(closedForm, "series: a*a*"))
                .hasMessageContaining("asks for a formula");
    }

    @ParameterizedTest
    @ValueSource(strings = {"F3", "Z", "Q"})
    void theRankProvesALimitAttainableOrNot(String weights) {
        String redundant = "weights: " + weights + "; series: Σ*aΣ* + <2>Σ*bΣ* + Σ*ΣΣ* + Σ*";
        sound(redundant + "; maxStates: 2");
        assertThat(refusal(redundant + "; maxStates: 1")).contains("has rank 2");
        Exercise fewest = sound("weights: " + weights + "; coefficient: count(a); require: [fewest-states]");
        assertThat(fewest.conditions()).contains("as few states as possible");
        assertThat(Exercises.grade(fewest, COUNT_A).correct()).isTrue();
        assertThat(kinds(Exercises.grade(fewest, COUNT_A + "; states: spare"))).contains("too-many-states");
    }

    @Test
    void minimalMeansTheSmallestDeterministicAutomaton() {
        Exercise exercise = sound("weights: Z; coefficient: (-2)^count(a); require: [minimal]");
        assertThat(Exercises.grade(exercise, "initial: p; final: p; p -a:-2, b-> p")
                        .correct())
                .isTrue();
        assertThat(kinds(Exercises.grade(
                        exercise, "initial: p; final: p, q:-1; p -a:2-> q; q -a:2-> p; p -b-> p; q -b-> q")))
                .contains("not-minimal");
    }

    @Test
    void overMinPlusAnAmbiguousAnswerIsNeverCalledRight() {
        Exercise exercise = sound("weights: min-plus; coefficient: count(a); require: [unambiguous]");
        assertThat(Exercises.grade(exercise, "initial: p; final: p; p -a:1, b-> p")
                        .correct())
                .isTrue();
        assertThat(Exercises.grade(exercise, "initial: p:2; final: p; p -a:1, b-> p")
                        .findings())
                .anyMatch(finding -> finding.message().contains("the right one plus 2"));
        assertThat(kinds(Exercises.grade(exercise, "initial: p, q; final: p, q; p -a:1, b-> p; q -a:2, b-> q")))
                .containsExactly("ambiguous", "not-compared");
    }

    @Test
    void oneStateOverMatricesIsFoundForAnyLanguageThatFits() {
        Exercise exercise = sound("weights: M2(F2); language: a*b*; require: [reversible]; maxStates: 1");
        Grade wrong = Exercises.grade(exercise, "initial: p; final: p; p -a:[1,0;0,0], b:[0,0;1,1]-> p; q -a-> p");
        assertThat(kinds(wrong)).contains("wrong-word").doesNotContain("no-reversible-automaton");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "weights: Z; language: a* ! undecidable",
                "weights: M2(Z); language: a*; require: [deterministic] ! undecidable",
                "weights: max-plus; coefficient: count(a) ! undecidable",
                "weights: max-plus; coefficient: count(a); kind: expression ! undecidable",
                "weights: max-plus; coefficient: max(count(a), count(b)); require: [unambiguous] ! two accepting runs",
                "weights: Q; series: (a + aa)*; require: [reversible] ! It is not known whether",
                "weights: Q; given: 'series: (a + aa)*'; kind: classify ! no general test is known",
                "weights: Z; coefficient: count(a); require: [reversible] ! repeated root",
                "weights: Z; coefficient: count(a); require: [reversible]; allowImpossible: true ! do not prove",
                "weights: M2(F2); language: a*b*; require: [reversible]; allowImpossible: true ! do not prove",
                "weights: N; language: a^+; require: [reversible] ! can also be left out",
                "weights: Z; given: 'coefficient: count(a)'; kind: monoid; ask: size ! ever new values",
                "weights: Z/4; coefficient: count(a); require: [fewest-states] ! needs a series over a field"
            })
    void whatWouldNeedAGuessCannotBePublished(String keys, String reason) {
        assertThat(refusal(keys)).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "ask: aperiodic; given: (aa)* ! answer: no; u: aaa ! answer: no; u: aa",
                "ask: aperiodic; given: (ab)* ! answer: yes ! answer: no; u: ab",
                "ask: j-trivial; given: (ab)* ! answer: no; u: ab; v: b ! answer: no; u: ab; v: abab",
                "ask: commutative; given: a*b* ! answer: no; u: b; v: a ! answer: yes",
                "ask: group; given: a^+ ! answer: no; u: a ! answer: no; u: ε",
                "ask: green-class; relation: R; element: a; given: (ab)* ! aba, ab ! a, ba",
                "ask: green-class; relation: H; element: a; given: (ab)* ! a ! a, ab",
                "ask: green-count; relation: L; given: (ab)* ! 4 ! 3"
            })
    void theMonoidIsAskedWhatItSays(String keys, String right, String wrong) {
        Exercise exercise = sound("kind: monoid; " + keys);
        assertThat(Exercises.grade(exercise, right).correct()).isTrue();
        assertThat(Exercises.grade(exercise, wrong).score()).isZero();
    }
}
