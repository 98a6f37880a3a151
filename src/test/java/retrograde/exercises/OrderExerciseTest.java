package retrograde.exercises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class OrderExerciseTest {
    private static Exercise withSteps(String steps) {
        return ExerciseFile.read("", "{format: 2, kind: order, title: T, statement: S, steps: [" + steps + "]}");
    }

    @Test
    void theAuthorIsWarnedIfCopyingTheStepsPays() {
        assertThat(ExerciseCheck.of(withSteps("{text: x}, {text: y, needs: nothing}"))
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("Students can copy the steps")
                .endsWith("what each step needs.");
    }

    @Test
    void aTruthValueIsNoReasonWhyAStepIsFalse() {
        assertThatThrownBy(() -> withSteps("{text: x}, {text: y}, {text: z, false: no}"))
                .hasMessageContaining("A true step does not have this key");
    }
}
