package retrograde.exercises;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import retrograde.automata.work.Budget;

class StoredParTest {
    private static final String TWO_OR_THREE = "# A comment\ntitle: T\nstatement: S\nlanguage: (aa)*|(aaa)*\n";
    private static final String SMALLEST = TWO_OR_THREE + "require: [smallest]\n";
    private static final String FIVE = "initial: p, r\nfinal: p, r\np -a-> q\nq -a-> p\nr -a-> s\ns -a-> t\nt -a-> r\n";

    private static boolean isCorrect(String yaml, String answer) {
        return ExerciseFile.read("t", yaml)
                .grade(answer.getBytes(UTF_8), Budget.interactive())
                .correct();
    }

    private static List<String> problems(String yaml) {
        return ExerciseCheck.of(ExerciseFile.read("t", yaml)).problems();
    }

    @Test
    void theParIsWrittenOnceAndFollowsTheExercise() {
        String published = StoredPar.refresh(SMALLEST);
        assertThat(published).isEqualTo(SMALLEST + "par: 5\n").isEqualTo(StoredPar.refresh(published));
        assertThat(StoredPar.refresh(published + "weights: F2\n")).contains("par: 6");
        assertThat(StoredPar.refresh(published.replace("smallest", "one-initial, smallest")))
                .contains("par: 6");
        assertThat(StoredPar.refresh(published.replace("smallest", "reversible")))
                .doesNotContain("par");
    }

    @Test
    void gradingTrustsTheStoredParAndTheCheckDoesNot() {
        assertThat(isCorrect(SMALLEST + "par: 5\n", FIVE)).isTrue();
        assertThat(isCorrect(SMALLEST + "par: 5\n", FIVE + "states: spare\n")).isFalse();
        assertThat(isCorrect(SMALLEST + "par: 5\n", FIVE + "p -a-> r\n")).isFalse();
        assertThat(isCorrect(SMALLEST + "par: 6\n", FIVE + "states: spare\n")).isTrue();
        assertThat(problems(SMALLEST + "par: 6\n")).singleElement().asString().contains("says 6", "has 5 states");
        assertThatThrownBy(() -> ExerciseFile.read("t", SMALLEST)).hasMessageContaining("par");
    }

    @Test
    void aLanguageOverARingMayHaveAnyNonzeroCoefficients() {
        // Over F3, two overlapping runs add up to 2, which is as good as 1.
        assertThat(StoredPar.refresh("title: T\nstatement: S\nlanguage: a*|b*\nweights: F3\nrequire: [smallest]\n"))
                .contains("par: 2");
    }

    @Test
    void aLimitIsProvedAttainableOrNotWithoutAModel() {
        assertThat(problems(TWO_OR_THREE + "require: [reversible]\nmaxStates: 5\n"))
                .isEmpty();
        assertThat(problems(TWO_OR_THREE + "require: [reversible]\nmaxStates: 4\n"))
                .singleElement()
                .asString()
                .contains("No solution is within the limit of 4 states", "has 5 states");
    }

    @Test
    void whatCannotBeProvedOrSolvedCannotBeRequired() {
        assertThatThrownBy(() -> StoredPar.refresh(SMALLEST + "weights: FinCof\n"))
                .hasMessageContainingAll("between", "maxStates");
        assertThatThrownBy(() -> StoredPar.refresh(SMALLEST.replace("(aa)*|(aaa)*", "a*b*")))
                .hasMessageContaining("No automaton solves");
        assertThatThrownBy(() -> StoredPar.refresh(SMALLEST + "maxStates: 9\n")).hasMessageContaining("Leave out one");
        assertThatThrownBy(() -> StoredPar.refresh(SMALLEST + "allowImpossible: true\n"))
                .hasMessageContaining("must have a solution");
    }
}
