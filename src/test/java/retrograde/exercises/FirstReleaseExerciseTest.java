package retrograde.exercises;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.automata.work.Budget;

/** Exercises and answers from release 1.0.0 keep their meaning, where the same text is now refused or read otherwise. */
class FirstReleaseExerciseTest {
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
}
