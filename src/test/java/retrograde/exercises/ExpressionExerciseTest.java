package retrograde.exercises;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static retrograde.algebra.Semirings.B;
import static retrograde.testing.Exercises.construct;
import static retrograde.testing.Exercises.grade;
import static retrograde.testing.Trials.forSeeds;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.automata.Automaton;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.formats.regex.ExpressionWriter;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Grade;
import retrograde.testing.BruteForce;
import retrograde.testing.RandomAutomata;

class ExpressionExerciseTest {
    private static final String GIVEN =
            "title: T\nstatement: S\nkind: expression\ngiven: |\n  alphabet: a, b\n  initial: p\n  final: p\n  p -a-> p\n";

    private static Exercise withoutAab(String keys) {
        return construct("~(Σ*aabΣ*)", "kind: expression; " + keys);
    }

    private static List<String> kinds(Grade grade) {
        return grade.findings().stream().map(Finding::kind).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            ''                       ! (b|ab)*a*          ! true
            ''                       ! ~(Σ*aabΣ*)         ! false
            ''                       ! (b|ab)*a* & Σ*     ! false
            ''                       ! Σ* ∖ Σ*aabΣ*       ! false
            ''                       ! ((Σ*aabΣ*)ᶜ|∅)ε    ! false
            complement               ! ~(Σ*aabΣ*)         ! true
            complement               ! Σ* ∖ Σ*aabΣ*       ! false
            intersection             ! (b|ab)*a* & Σ*     ! true
            intersection             ! Σ* & ~(Σ*aabΣ*)    ! false
            difference               ! Σ* ∖ Σ*aabΣ*       ! true
            difference               ! Σ* ∖ ~~(Σ*aabΣ*)   ! false
            complement, intersection ! Σ* ∖ Σ*aabΣ*       ! true
            """)
    void furtherOperatorsAreOffUnlessAllowed(String allowed, String answer, boolean correct) {
        Grade grade = grade(withoutAab("allow: [" + allowed + "]"), answer);
        assertThat(grade.score()).isEqualTo(correct ? 1 : 0);
        assertThat(kinds(grade)).isEqualTo(correct ? List.of() : List.of("forbidden-operator"));
    }

    @Test
    void aFileOfAnEarlierReleaseStillAllowsThemAndEditingItKeepsThat() {
        assertThat(grade(ExerciseFile.read("", GIVEN), "~(Σ*bΣ*) & Σ*").correct())
                .isTrue();
        assertThat(OldFormat.upgradeAfterEdit(GIVEN, GIVEN + "level: 2\n")).doesNotContain("format");
        assertThat(grade(ExerciseFile.read("", OldFormat.FORMAT_LINE + GIVEN), "~(Σ*bΣ*)")
                        .correct())
                .isFalse();
    }

    @Test
    void thePromptShowsNoAutomatonAndNoneIsTakenAsAnAnswer() {
        Exercise exercise = withoutAab("");
        assertThat(exercise.prompt()).isEqualTo("S");
        assertThat(exercise.conditions())
                .containsExactly("alphabet {a, b}", "no complement, intersection or difference");
        assertThatThrownBy(() -> grade(exercise, "initial: p; final: p; p -a-> p"))
                .hasMessageContaining("This is an automaton");
    }

    @Test
    void aModelWithoutComplementIsDerivedAndMustMeetTheLimit() {
        assertThat(ExerciseCheck.of(withoutAab("")).problems()).isEmpty();
        assertThat(ExerciseCheck.of(withoutAab("maxLength: 2")).problems())
                .singleElement()
                .asString()
                .contains("Raise maxLength");
        assertThat(ExerciseCheck.of(withoutAab("maxLength: 4; model: (b|ab)*a*"))
                        .problems())
                .isEmpty();
        assertThat(ExerciseCheck.of(withoutAab("model: ~(Σ*aabΣ*)")).problems())
                .singleElement()
                .asString()
                .contains("uses a complement");
    }

    @Test
    void theAuthorMayStateTheLanguageByAConditionAndTheStudentMayNot() {
        for (String language : List.of("where not contains(ba)", "reverse(b*a*)")) {
            Exercise exercise = construct(language, "kind: expression; maxLength: 9; allow: [complement]");
            assertThat(ExerciseCheck.of(exercise).problems()).isEmpty();
            assertThat(grade(exercise, "a*b*").correct()).isTrue();
            assertThat(grade(exercise, "a*b*(b^9)?").score()).isEqualTo(0.4);
            assertThatThrownBy(() -> grade(exercise, language)).hasMessageContaining("asks for a regular expression");
        }
    }

    @Test
    void aLongExpressionEarnsAShareUnlessItCameFromTheStatement() {
        Grade grade = grade(withoutAab("maxLength: 4"), "(b|ab)*a*(a^3)?");
        assertThat(grade.score()).isEqualTo(0.4);
        assertThat(grade.cause().orElseThrow().message()).contains("has 7 letters, and the limit is 4");
        Exercise shorten = ExerciseFile.read(
                "", "title: T\nstatement: Shorten `a*a*a*`.\nkind: expression\nlanguage: a*a*a*\nmaxLength: 1");
        assertThat(grade(shorten, "a*a*a*").score()).isZero();
        assertThat(grade(shorten, "a*a*").score()).isEqualTo(0.4);
    }

    @Test
    void answersWithOneLanguageAndDifferentPointsAreInDifferentGroups() {
        Exercise exercise = withoutAab("maxLength: 4");
        assertThat(Stream.of("(b|ab)*", "(b|ab)*(b|ab)*", "~~((b|ab)*)")
                        .map(answer -> exercise.mark(answer.getBytes(UTF_8), Budget.interactive())
                                .behaviourKey()))
                .doesNotHaveDuplicates();
    }

    @Test
    void theAlternativeThatMatchesTooMuchIsNamed() {
        assertThat(grade(withoutAab(""), "(b|ab)*a* | ba*b").findings())
                .anySatisfy(finding -> assertThat(finding.message()).contains("alternative “ba*b”", "“baab”"));
    }

    @Test
    void everyWrongExpressionGetsATrueWordAndACause() {
        Exercise exercise = withoutAab("");
        forSeeds(60, random -> {
            Automaton answer = RandomAutomata.any(random, B, 3);
            Grade grade = grade(exercise, ExpressionWriter.write(answer, Budget.batch()));
            assertThat(grade.cause().isPresent()).isEqualTo(!grade.correct());
            for (Finding finding : grade.findings()) {
                if (finding.hasKind(FindingKind.MATCHES_TOO_MUCH) || finding.hasKind(FindingKind.MATCHES_TOO_LITTLE)) {
                    Word word = new Word(requireNonNull(finding.word()));
                    assertThat(BruteForce.accepts(answer, word))
                            .isEqualTo(word.toString().contains("aab"))
                            .isEqualTo(finding.hasKind(FindingKind.MATCHES_TOO_MUCH));
                }
            }
        });
    }

    @Test
    void aDerivedSolutionKeepsApartTheLettersThatSpellTheEmptyWord() {
        Exercise exercise = ExerciseFile.read("", """
                {format: 2, kind: expression, title: T, statement: S,
                 given: "initial: 1\\nfinal: 4\\n1 -e-> 2 -p-> 3 -s-> 4"}
                """);
        assertThat(ExerciseCheck.of(exercise).modelAnswer()).hasValue("regex: e p s\n");
    }
}
