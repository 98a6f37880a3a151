package retrograde.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradeTest {
    @ParameterizedTest
    @CsvSource({"0, 3, 0", "1, 3, 0.33", "2, 3, 0.66", "29, 100, 0.29", "99, 100, 0.95", "3, 3, 1", "-1, 3, 0"})
    void partsAreRoundedDownAndOnlyAllOfThemAreCorrect(int right, int parts, double score) {
        Grade grade = Grade.byParts(right, parts, List.of());

        assertThat(grade.score()).isEqualTo(score);
        assertThat(grade.correct()).isEqualTo(right == parts);
    }

    @Test
    void allOrNothingTakesOnlyPartialCreditAway() {
        assertThat(Grade.byParts(2, 3, List.of()).allOrNothing().score()).isZero();
        assertThat(Grade.byParts(3, 3, List.of()).allOrNothing().score()).isOne();
    }
}
