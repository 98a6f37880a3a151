package retrograde.exercises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static retrograde.testing.Exercises.grade;

import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.automata.work.Budget;
import retrograde.grading.Grade;

class ProofExercisesTest {
    private static final String ODD = "'initial: A; final: \"b:c\"; A -a-> \"b:c\"; \"b:c\" -a-> A'";

    private static Exercise bundled(String id) {
        return Catalogue.bundled().exercise(id).orElseThrow();
    }

    private static Exercise read(String... keys) {
        return ExerciseFile.read("test", "format: 2\ntitle: T\nstatement: S\n" + String.join("\n", keys));
    }

    private static String first(Grade grade) {
        return grade.findings().get(0).message();
    }

    @Test
    void aFailingArrowIsNamedWithAWordAndTheOtherStatesKeepTheirCredit() {
        Grade grade = grade(bundled("prove-contains-ba"), "p: where not contains(ba); q: a*bb*; r: contains(ba)");
        assertThat(first(grade))
                .startsWith(
                        "“b” fits your description of “p”, and its “a”-arrow leads to “p”, but “ba” does not fit “p”.")
                .endsWith("narrow your description of “p”.");
        assertThat(grade.findings().get(0).word()).containsExactly("b", "a");
        assertThat(grade.score()).isEqualTo(0.5);
    }

    @Test
    void meaningsThatSayNothingEarnNothingAndAMissingOneIsNamed() {
        Exercise exercise = bundled("prove-three-bs");
        assertThat(grade(exercise, "p: Σ*; q: Σ*; r: Σ*").score()).isZero();
        assertThat(grade(exercise, "p: ∅; q: ∅; r: ∅").score()).isZero();
        assertThat(first(grade(exercise, "p: where count(b) = 0 mod 3"))).contains("none for “q” and “r”");
        assertThatThrownBy(() -> grade(exercise, "s: a")).hasMessageContaining("There is no state");
        assertThatThrownBy(() -> grade(exercise, "p: a; p: b")).hasMessageContaining("two lines");
        assertThatThrownBy(() -> grade(exercise, "q: (a")).hasMessageContaining("In the meaning of");
    }

    @Test
    void aCycleOfFreeMovesDoesNotMakeAFalseMeaningTrue() {
        Exercise exercise = read(
                "kind: invariants",
                "alphabet: [a]",
                "given: 'initial: p; final: q; p -ε-> q; q -ε-> p'",
                "language: a*");
        assertThat(grade(exercise, "p: a*; q: a*").correct()).isFalse();
        assertThat(ExerciseCheck.of(exercise).problems())
                .singleElement()
                .asString()
                .contains("wrong on “a”");
    }

    @Test
    void contributionsAreWrittenAsFormulasSeriesOrLanguages() {
        Exercise exercise = bundled("prove-a-counter");
        assertThat(grade(exercise, "p: 2*count(a) - count(b); q: 1").correct()).isTrue();
        assertThat(grade(exercise, "p: (a+b)*(<2>a + <-1>b)(a+b)*; q: (a|b)*").correct())
                .isTrue();
        assertThat(first(grade(exercise, "p: count(a); q: 1")))
                .contains("gives “a” the coefficient 1, but its “a”-arrows give 2");
    }

    @Test
    void theStateWithTheFalseContributionIsNamedFirst() {
        assertThat(first(grade(bundled("prove-a-guess"), "p: (a|b)*b(a|b); q: a; r: eps")))
                .contains("So “b” must fit “q”");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ε, b, ba", "{ eps, b, ba }", "λ b ba", ", b, ba,", "words: \"\",b,b a"})
    void wordsAreListedInAnyUsualWay(String list) {
        assertThat(grade(bundled("three-words-apart"), list).correct()).isTrue();
    }

    @Test
    void statesKeepTheirCaseAndPunctuation() {
        Exercise exercise = read("kind: invariants", "given: " + ODD, "language: a(aa)*");
        assertThat(exercise.modelAnswer(Budget.interactive())).contains("A: ", "\"b:c\": ");
        assertThat(ExerciseCheck.of(exercise).problems()).isEmpty();
    }

    @Test
    void inOneFileAProofIsAboutThePartAboveItWhateverAutomatonItBrings() {
        Exercise exercise = read(
                "language: a*", "parts:", "  - statement: Draw.", "  - {kind: invariants, of: a, statement: Prove.}");
        String proof = "part b; s: a*; automaton; initial: s; final: s; s -a-> s";
        assertThat(grade(exercise, "part a; initial: s; final: s; s -a-> s; part b; s: a*")
                        .correct())
                .isTrue();
        assertThat(grade(exercise, "part a; initial: s; final: s; " + proof).findings())
                .anyMatch(finding -> finding.message().contains("has no “a”-arrow"));
        assertThat(grade(exercise, proof).score()).isZero();
        assertThatThrownBy(() -> read("kind: invariants", "of: a", "language: a*"))
                .hasMessageContaining("Only a part");
        assertThat(ExerciseCheck.of(read(
                                "language: a*",
                                "parts:",
                                "  - {kind: expression, statement: Write.}",
                                "  - {kind: invariants, of: a, statement: Prove.}"))
                        .problems())
                .singleElement()
                .asString()
                .contains("must have an automaton");
    }

    @Test
    void feedbackNamesThePairOrTheRowAndCreditFollowsTheBound() {
        Grade words = grade(bundled("three-words-apart"), "words: eps, a, b");
        assertThat(first(words)).contains("No suffix tells “ε” from “a”");
        assertThat(words.score()).isEqualTo(0.5);
        assertThat(first(grade(bundled("fool-a-cycle"), "prefixes: ε, a, abb; suffixes: abb, bb, ε")))
                .contains("“(ε, abb)” and “(abb, ε)”");
        assertThat(first(grade(bundled("rank-of-a-product"), "prefixes: ε, a, aa; suffixes: ε, a, b, ab")))
                .contains("The row of “aa” is equal to “-1” times the row of “ε” plus “2” times the row of “a”");
        assertThatThrownBy(() -> grade(bundled("three-words-apart"), "ε, a, b, aa, ab, ba, bb"))
                .hasMessageContaining("at most 6");
        assertThatThrownBy(() -> grade(bundled("fool-a-cycle"), "prefixes: ε, a; suffixes: abb"))
                .hasMessageContaining("paired in order");
    }

    @ParameterizedTest
    @CsvSource({"dfa, B, 3", "nfa, B, 2", "reversible, B, 2", "weighted, F3, 2", "reversible, F2, 2"})
    void publishingFindsACertificateOrRefuses(String sort, String weights, int best) {
        IntFunction<ExerciseCheck> check = states -> ExerciseCheck.of(read(
                "kind: lower-bound", "for: " + sort, "weights: " + weights, "states: " + states, "language: (ab)*"));
        assertThat(check.apply(best).problems()).isEmpty();
        assertThat(check.apply(best + 1).problems()).singleElement().asString().contains("proves " + best);
    }
}
