package retrograde.exercises;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.automata.work.Budget;
import retrograde.exercises.kinds.Kind;
import retrograde.grading.Finding;
import retrograde.grading.Grade;

/** Exercises without the key “format”, and stored answers, keep their meaning, where the same text is now refused or read otherwise. */
class OldFormatTest {
    private static final String SHOWN = "kind: expression\ngiven: \"initial: p\\nfinal: q\\np -a, b-> q\"\n";

    private static Exercise exercise(String keys) {
        return ExerciseFile.read("old", "title: Old\nstatement: Solve it.\n" + keys);
    }

    private static boolean isCorrect(Exercise exercise, String answer) {
        return exercise.grade(answer.getBytes(UTF_8), Budget.interactive()).correct();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            language: "[01]+11"                                  # 0|1|11 # now refused
            language: 0U1                                        # 0"U"1  # now read otherwise, as 0 | 1
            language: aƐ                                         # a"Ɛ"   # now read otherwise
            reference: "initial: p\\nfinal: q\\np -Ɛ-> q"        # "Ɛ"    # read as the empty word
            """)
    void anExerciseKeepsItsMeaningAndCheckWarns(String keys, String meaning, String warning) {
        Exercise exercise = exercise(keys);
        assertThat(isCorrect(exercise, "regex: " + meaning)).isTrue();
        ExerciseCheck check = ExerciseCheck.of(exercise);
        assertThat(check.problems()).isEmpty();
        assertThat(check.warnings())
                .singleElement()
                .asString()
                .startsWith("Line 3")
                .contains("release 1.0.0", warning);
    }

    @Test
    void whatTheFirstReleaseRefusedIsReadByTodaysRules() {
        Exercise exercise = exercise("alphabet: [0, 1]\nlanguage: $(0U1)^{\\ast}$");
        assertThat(isCorrect(exercise, "(0|1)*")).isTrue();
        assertThat(ExerciseCheck.of(exercise).warnings()).isEmpty();
    }

    @Test
    void modelAndTestAnswersKeepTheirMeaning() {
        for (String task : new String[] {SHOWN, "language: a|b\n"}) {
            ExerciseCheck check =
                    ExerciseCheck.of(exercise(task + "model: a+b|b\nanswers: [{answer: '[a]+b', correct: true}]"));
            assertThat(check.problems()).isEmpty();
            assertThat(check.warnings()).hasSize(2);
        }
    }

    @Test
    void aStoredAnswerIsRegradedAsItWasReadButANewOneIsRefused() {
        for (Exercise exercise : new Exercise[] {exercise(SHOWN), exercise("language: a|b")}) {
            assertThat(exercise.markStored("regex: [a]+b".getBytes(UTF_8), Budget.interactive())
                            .grade()
                            .correct())
                    .isTrue();
            assertThatThrownBy(() -> isCorrect(exercise, "regex: [a]+b")).hasMessageContaining("could mean union");
        }
    }

    @Test
    void anAlphabetWithoutCommasStaysOneLetterAndCheckWarns() {
        ExerciseCheck check = ExerciseCheck.of(exercise("alphabet: a b\nlanguage: Σ*"));
        assertThat(check.warnings()).singleElement().asString().contains("“a b” is one letter");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            language: 'Σ* \\ a*'                                                       # Σ*    # ambiguous
            reference: "initial: p\\nfinal: p\\np -a-> p\\nq -b-> q\\np -else-> p"     # (a|else)* # no other arrow
            reference: "| Q | a |\\n|-|-|\\n| →p | *q* |\\n| *q* | - |"                # a     # italics
            """)
    void whatTheSecondReleaseMisreadKeepsItsMeaningAndCheckWarns(String keys, String meaning, String warning) {
        Exercise exercise = exercise((meaning.contains("else") ? "" : "alphabet: [a, b]\n") + keys);
        assertThat(isCorrect(exercise, "regex: " + meaning)).isTrue();
        assertThat(ExerciseCheck.of(exercise).warnings())
                .singleElement()
                .asString()
                .contains("keeps the meaning", warning);
    }

    @Test
    void aFileWithTheKeyIsReadByTodaysNotationAlone() {
        assertThatThrownBy(() -> exercise("format: 2\nlanguage: '[01]+11'")).hasMessageContaining("could mean union");
        assertThatThrownBy(() -> exercise("format: 2\nlanguage: 'Σ* \\ a*'")).hasMessageContaining("ambiguous");
        assertThatThrownBy(() -> exercise("format: 3\nnovel: yes")).hasMessageContaining("later release");
        assertThat(isCorrect(exercise("format: 2\nlanguage: 0U1"), "initial: p\nfinal: q\np -0, 1-> q"))
                .isTrue();
        for (String task : new String[] {SHOWN, "language: a|b\n"}) {
            for (String own : new String[] {"model: a+b|b", "answers: [{answer: '[a]+b', correct: true}]"}) {
                assertThat(ExerciseCheck.of(exercise("format: 2\n" + task + own))
                                .problems())
                        .singleElement()
                        .asString()
                        .contains("could mean union");
            }
        }
    }

    @Test
    void withTheKeyAConstructionTakesOnlyAutomata() {
        assertThat(isCorrect(exercise("language: a*"), "a*")).isTrue();
        Grade grade = exercise("format: 2\nlanguage: a*").grade("a*".getBytes(UTF_8), Budget.interactive());
        assertThat(grade.score()).isZero();
        assertThat(grade.findings()).extracting(Finding::kind).containsExactly("needs-automaton");
    }

    @Test
    void aFigureIsDrawnAsItsFileMeansIt() {
        String keys = "language: a\nsolution: \"```automaton\\ninitial: p\\nfinal: q\\np -Ɛ-> q\\n```\"";
        assertThat(exercise(keys).solution(Budget.interactive())).contains("alphabet:");
        assertThat(ExerciseCheck.of(exercise(keys)).warnings())
                .singleElement()
                .asString()
                .contains("“solution”");
        assertThat(exercise("format: 2\n" + keys).solution(Budget.interactive()))
                .startsWith("```automaton\ninitial: p");
    }

    @Test
    void withTheKeyAnAmbiguousFigureFailsTheCheck() {
        String keys = "language: a\nhints: [\"```automaton\\n[ab]+a\\n```\"]";
        assertThat(ExerciseCheck.of(exercise(keys)).passed()).isTrue();
        assertThat(ExerciseCheck.of(exercise("format: 2\n" + keys)).problems())
                .singleElement()
                .asString()
                .contains("figure", "could mean union");
    }

    @Test
    void theKeyChangedNothingInAnyBundledExercise() {
        for (Exercise bundled : Catalogue.bundled().exercises()) {
            assertThat(bundled.source()).startsWith(OldFormat.FORMAT_LINE);
            String before = OldFormat.asReleased(bundled.source());
            assertThat(bundled.isBundledVersion(ExerciseFile.read("", before).version()))
                    .isTrue();
            assertThat(ExerciseFile.read("", before).conditions()).isEqualTo(bundled.conditions());
            // Without the key, an expression as an answer has more operators, and stands for its support.
            boolean takesExpressions = bundled.questions().stream()
                    .anyMatch(each -> each.kind() == Kind.EXPRESSION || OldFormat.takesExpressions(each));
            if (!takesExpressions) {
                assertThat(OldFormat.upgradeAfterEdit(before, before + "\n"))
                        .as(bundled.id())
                        .startsWith(OldFormat.FORMAT_LINE);
            }
        }
    }
}
