package retrograde.grading.causes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseFile;
import retrograde.grading.Grade;
import retrograde.testing.Exercises;

/** Each diagnosis on an answer that a student might give. */
class CausesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            accepts-nothing ! ab* ! level: 1 ! initial: p; p -a-> q; q -b-> q ! no state is marked as final
            accepts-nothing ! ab* ! level: 1 ! initial: p; final: q; q -a-> p; q -b-> q ! no path leads from an initial state to “q”
            accepts-everything ! ab* ! level: 1 ! initial: p; final: p; p -a, b-> p ! every state that can be reached is final
            misread-statement ! Σ*abΣ* ! level: 1 ! initial: p; final: r; p -a, b-> p; p -a-> q; q -b-> r ! *end with* “ab”. The statement asks for those that *contain* “ab”
            misread-statement ! b*ab*ab* ! level: 1 ! initial: p; final: r; p -a-> q; q -a-> r; r -a, b-> r; p -b-> p; q -b-> q ! *at least* twice
            misread-statement ! aΣ*b ! level: 1 ! initial: p; final: q; p -a-> q; q -a, b-> q ! You do not check that they end with “b”
            misread-statement ! a(aab)*b ! level: 1 ! initial: p; final: t; p -b-> q; q -b-> r; r -b-> s; s -a-> q; q -a-> t ! “a” and “b” exchanged
            few-wrong-words ! aaaa* ! level: 1 ! initial: p; final: q; p -a-> q; q -a-> q ! “a” and “aa”. They are too short
            forgotten-loop ! Σ*(ab*ab|bba)Σ* ! level: 1 ! initial: p; final: s; p -a-> q; q -b-> q; q -a-> r; r -b-> s; p -b-> t; t -b-> u; u -a-> s ! before it and after it
            forgotten-loop ! Σ*(ab*ab|bba)Σ* ! level: 1 ! regex: Σ*(ab*ab|bba) ! After the match, any letters may follow
            forgotten-loop ! Σ*(ab*ab|bba)Σ* ! level: 1 ! regex: (ab*ab|bba)Σ* ! Any letters may come before it
            only-final-states ! (aaa)*|a(aaa)* ! require: [deterministic] ! initial: p; final: r, q; p -a-> q; q -a-> r; r -a-> p ! Only the final states
            missing-transitions ! Σ*ab ! require: [deterministic] ! initial: p; final: r; p -b-> p; p -a-> q; q -b-> r; r -b-> p; r -a-> q ! stuck is “aa”, at “q”
            forgotten-overlap ! Σ*abΣ* ! require: [deterministic] ! initial: p; final: r; p -b-> p; p -a-> q; q -a-> p; q -b-> r; r -a, b-> r ! “aa” ends with “a”
            described-language ! (ab|bba)* ! level: 1 ! initial: p; final: q; p -a, b-> q; q -a, b-> p ! an odd number of letters
            clash-on-cycle ! aa* ! weights: F2; require: [reversible] ! initial: p; final: q; p -a-> q; q -a-> q ! contributions add up
            clash-off-cycle ! aa|ab|ba ! require: [reversible] ! initial: p; final: s; p -a-> q; p -b-> r; q -a, b-> s; r -a-> s ! copying removes it
            clash-off-cycle ! aa|ba ! require: [reversible] ! initial: p; final: s; p -a-> q; p -b-> r; q -a-> s; r -a-> s ! do the same job
            zero-product ! a* ! weights: Z/4 ! initial: p; final: p; p -a:2-> p ! “aa” has a run
            misplaced-weight ! aa* ! weights: Z/5 ! initial: p, q:-1; final: p, q:-1; p -a-> p ! 4·4 = 1
            wrong-branch ! (ab)*|(ba)* ! level: 1 ! initial: p, r; final: p, r; p -a-> q; q -b-> p; r -a, b-> r ! from “p” is entirely right
            one-slip ! (b|ab*ab*a)* ! require: [deterministic] ! initial: p; final: p; p -a-> q; q -a-> r; r -a-> p; p -b-> p; q -b-> p; r -b-> r ! “b” leads from there to “p”, as if you had read nothing
            contributions ! Σ*aΣ*&Σ*bΣ* ! weights: F2; require: [reversible] ! initial: p, q, r; final: p, q, r; p -a, b-> p; q -a-> q; r -b-> r; states: x ! From “q” you count the words that do not contain “b”
            accepts-everything ! Σ*aaΣ* ! level: 1 ! initial: p; final: p, r; p -a, b-> p; p -a-> q; q -a-> r ! start in “p”, which is final, and stay there
            misread-statement ! Σ*(aa|bb)Σ* ! level: 1 ! initial: p; final: s; p -a, b-> p; p -a-> q; q -a-> s; p -b-> r; s -a, b-> s ! wanted too. After “b” you can be in “r”, which has no arrow for “b”
            several-slips ! aaa(a|b)* ! require: [deterministic] ! initial: p; final: q, s; p -a-> q; p -b-> q; q -a-> r; r -a-> s; r -b-> r; s -a-> s ! “a” ends in “q”, which is final
            broken-rule ! (b|aab)* ! level: 1 ! initial: p; final: s; p -a-> q; q -a, b-> q; q -a-> r; r -a-> t; t -b-> s; s -b-> s; s -a-> u; u -b-> r; t -a-> u ! You accept only words that
            broken-rule ! abc|acb|bac|bca|cab|cba ! alphabet: [a, b, c] ! initial: p; final: p, q, r; p -a-> q; p -b, c-> p; q -b-> r; q -c-> q; r -a, c-> r; r -b-> p ! “ε” and “b” both lead to “p”
            cycles-meet ! (aa)*|(aaa)* ! require: [reversible] ! initial: p; final: p; p -a-> q; q -a-> p; p -a-> r; r -a-> s; s -a-> p ! they meet in “p”
            described-language ! aΣ* ! require: [reversible]; allowImpossible: true ! initial: p; final: q; p -a-> q; q -b-> q ! test whether any such automaton can exist
            cannot-wait ! b*ab*ab* ! require: [reversible] ! initial: p; final: r; p -a-> q; q -a-> r ! cannot stay there on “b”
            wrong-method ! Σ*aΣ*&Σ*bΣ* ! weights: F2 ! initial: p, q; final: r, s; p -b-> p; p -a-> r; r -a, b-> r; q -a-> q; q -b-> s; s -a, b-> s ! must meet both conditions
            wrong-method ! ~(aba) ! level: 1 ! initial: p; final: p, q, r; p -a-> q; q -b-> r; r -a-> s ! only if every word has exactly one run
            wrong-method ! (ab)* ! require: [reversible] ! initial: p; final: p; p -a, b-> q; q -a, b-> p ! Each of your arrows has one back
            described-language ! 0*1*0*1*0* ! alphabet: ["0", "1"] ! initial: p; final: p; p -0-> p; p -1-> q; q -1-> p; q -0-> r; r -0-> q; r -1-> r ! the multiples of 3, written in base 2
            other-ring ! Σ*aΣ* ! weights: Z/3; require: [reversible] ! initial: p, q; final: p, q; p -a, b-> p; q -b-> q ! 1 + 1 = 2
            """)
    void aUsualMistakeIsNamed(String kind, String language, String keys, String answer, String says) {
        assertThat(Exercises.grade(Exercises.construct(language, keys), answer).findings())
                .filteredOn(finding -> finding.kind().equals(kind))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains(says));
    }

    @Test
    void aStuckRunIsNeverToldThatItLacksAnEpsilonTransition() {
        Exercise exercise = Exercises.construct("Σ*aaΣ*", "level: 1");
        String answer = "initial: s; final: r; s -ε-> p; p -a, b-> p; p -a-> q; q -a-> r";

        assertThat(Exercises.grade(exercise, answer).findings())
                .anyMatch(finding -> finding.message().contains("“r”, which has no arrow for"))
                .noneMatch(finding -> finding.message().contains("no arrow for “ε”"));
    }

    @Test
    void aRightBranchIsNotBlamedBecauseOneMoreArrowFromItWouldMendTheOther() {
        Grade grade = Exercises.grade(
                Exercises.construct("aa*|ab(ab)*", "level: 1"),
                "initial: s; final: odd, v; s -ε-> even; s -ε-> t; even -a-> odd; odd -a-> even; t -a-> u; u -b-> v; v -a-> u");

        assertThat(grade.distance()).isEqualTo(1);
        assertThat(grade.cause().orElseThrow().states()).isNotEmpty().isSubsetOf("even", "odd");
    }

    @Test
    void aDfaThatAcceptsEverythingByOneArrowIsFirstShownThatArrow() {
        Grade grade = Exercises.grade(
                Exercises.construct("b*(a|ε)b*", "require: [reversible]"),
                "initial: p; final: p, q; p -b-> p; q -b-> q; p -a-> q; q -a-> p");

        assertThat(grade.cause().orElseThrow().message()).contains("“a” leads from there to “p”");
    }

    @Test
    void aSlipInAnExpressionThatTheStatementShowsIsNamedByItsPart() {
        String yaml = "title: T\nalphabet: [a, b]\nlanguage: b(aab)*a\nstatement: ";
        String answer = "initial: p; final: u; p -b-> q; q -a-> r; r -a-> s; s -b-> t; t -a-> r; t -a-> u";

        Grade shown = Exercises.grade(ExerciseFile.read("t", yaml + "Accept $b(aab)^\\ast a$."), answer);
        Grade hidden = Exercises.grade(ExerciseFile.read("t", yaml + "Accept these words."), answer);

        assertThat(shown.cause().orElseThrow().message()).contains("You insist on “aab”");
        assertThat(hidden.findings()).noneMatch(finding -> finding.message().contains("“aab”"));
        assertThat(hidden.score()).isEqualTo(shown.score());
    }

    @Test
    void aSeriesThatIsRightUpToAFactorOrASignIsToldSo() {
        Exercise exercise = ExerciseFile.read(
                "t",
                "title: T\nstatement: S\nweights: Z/5\nreference: |\n  initial: p, q:-1\n  final: p, q\n  p -a, b-> p\n  q -b-> q\n");

        assertThat(Exercises.grade(exercise, "initial: p:2, q:3; final: p, q; p -a, b-> p; q -b-> q")
                        .cause()
                        .orElseThrow()
                        .message())
                .contains("times 2");
        assertThat(Exercises.grade(exercise, "initial: p, q; final: p, q; p -a, b-> p; q -b-> q")
                        .cause()
                        .orElseThrow()
                        .kind())
                .isEqualTo("wrong-sign");
    }

    @Test
    void anExpressionEarnsNothingForFinalStatesThatItDoesNotHave() {
        Grade grade = Exercises.grade(Exercises.construct("Σ*abΣ*", "shares: [agreement 0]"), "regex: (bba|aab)*bb");

        assertThat(grade.score()).as(grade.explanation()).isZero();
    }

    @Test
    void aMisreadStatementNeedsTheCoefficientsOfALanguage() {
        Exercise exercise = ExerciseFile.read(
                "t",
                "title: T\nstatement: S\nweights: Z/5\nreference: 'initial: p; final: q; p -a-> q; q -a, b-> q; p -b-> p'\n");
        String endsWithA = "initial: p; p -a, b-> p; p -a-> q; final: q";

        assertThat(Exercises.grade(exercise, endsWithA).findings())
                .anyMatch(finding -> finding.kind().equals("misread-statement"));
        assertThat(Exercises.grade(exercise, endsWithA + ":2").findings())
                .noneMatch(finding -> finding.kind().equals("misread-statement"));
    }

    @Test
    void theAdviceToStartAgainIsHeldBackNearASolution() {
        Exercise exercise = Exercises.construct("(b|ab*ab*a)*", "require: [reversible]");

        Grade twoArrowsOff = Exercises.grade(
                exercise, "initial: p; final: p; p -a-> q; q -a-> r; r -a-> p; p -b-> p; q -b-> p; r -b-> p");

        assertThat(twoArrowsOff.distance()).isEqualTo(2);
        assertThat(twoArrowsOff.findings())
                .noneMatch(finding -> finding.message().contains("no redrawing"));
    }

    @Test
    void noFindingDescribesTheReferenceToAStudentWhoCouldCopyIt() {
        Exercise exercise = Exercises.construct("Σ*abΣ*", "level: 1");

        assertThat(Exercises.grade(exercise, "initial: p; final: q; p -b-> q").findings())
                .noneMatch(finding -> finding.message().contains("contain"));
        assertThat(Exercises.grade(exercise, "regex: Σ*ab").findings())
                .anyMatch(finding -> finding.message().contains("end with “ab”"))
                .noneMatch(finding -> finding.message().contains("contain"));
    }
}
