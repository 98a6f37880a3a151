package retrograde.courses.assignments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.courses.people.Course;
import retrograde.grading.Grade;

class RulesTest {
    private static final Course BERLIN = new Course(1, "Berlin", ZoneId.of("Europe/Berlin"), null, false);

    private static Instant at(String localTime) {
        return BERLIN.instantAt(LocalDateTime.parse(localTime));
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-01T18:00, 2027-03-01T18:00:00, 0",
        "2027-03-01T18:00, 2027-03-01T18:00:01, 10",
        "2027-03-01T18:00, 2027-03-02T18:00:00, 10",
        "2027-03-01T18:00, 2027-03-02T18:00:01, 20",
        "2027-03-01T18:00, 2027-06-01T18:00:00, 100",
        // The clocks go forward on 28 March, so this day has 23 hours; and back on 31 October, so that one has 25.
        "2027-03-27T18:00, 2027-03-28T18:00:00, 10",
        "2027-03-27T18:00, 2027-03-28T18:30:00, 20",
        "2027-10-30T18:00, 2027-10-31T17:30:00, 10",
        "2027-10-30T18:00, 2027-10-31T18:00:01, 20"
    })
    void aDailyPenaltyCountsDaysBegunOnTheCoursesClocks(String due, String arrival, int percent) {
        assertThat(Rules.lenient(Instant.EPOCH, at(due)).penalty(at(arrival), BERLIN.timeZone()))
                .isEqualTo(percent);
    }

    @Test
    void aTimeThatIsSkippedIsRefusedAndOneThatIsRepeatedIsTheLater() {
        assertThatThrownBy(() -> at("2027-03-28T02:30")).hasMessageContaining("clocks go forward");
        assertThat(at("2027-10-31T02:30")).isEqualTo("2027-10-31T01:30:00Z");
    }

    @Test
    void anExtensionNeverShortensTheClasssTime() {
        Rules rules = Rules.lenient(Instant.EPOCH, at("2027-03-10T18:00"));
        assertThat(rules.extendedBy(new Extension(1, 1, at("2027-03-05T18:00"), 2, 0, false)))
                .isEqualTo(rules);
    }

    private static Rules with(int maxAttempts, Disclosure.Feedback feedback, Disclosure.Solutions solutions) {
        Instant due = at("2027-03-10T18:00");
        return new Rules(
                new Schedule(Instant.EPOCH, due, due.plusSeconds(1)),
                new LatePenalty(10, false),
                new AttemptRules(maxAttempts, AttemptRules.Counting.BEST, true),
                new Disclosure(feedback, true, solutions));
    }

    @Test
    void extraAttemptsAreAddedToALimitAndLateWorkLosesItsShareOnce() {
        Rules rules = with(3, Disclosure.Feedback.FULL, Disclosure.Solutions.WITHHELD);
        assertThat(rules.extendedBy(new Extension(1, 1, null, 2, 0, false)).maxAttempts())
                .isEqualTo(5);
        assertThat(rules.acceptsLateWork()).isTrue();
        assertThat(rules.penalty(at("2027-03-20T18:00"), BERLIN.timeZone())).isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource({"0, FULL, false, true", "1, FULL, true, true", "0, WORD, true, true", "0, VERDICT, true, false"})
    void aLimitOrLessFeedbackLimitsTrying(
            int attempts, Disclosure.Feedback feedback, boolean limits, boolean showsScore) {
        assertThat(with(attempts, feedback, Disclosure.Solutions.WITHHELD)
                        .limitsTrying(new Item(1, 1, "Q", 1, 1L, "v", null, null, null, false, 1.0)))
                .isEqualTo(limits);
        assertThat(feedback.shownOf(Grade.right(List.of())).isPresent()).isEqualTo(showsScore);
    }

    @ParameterizedTest
    @CsvSource({"RELEASED, WITHHELD", "AFTER_CLOSING, AFTER_CLOSING"})
    void aCopyForAnotherTermKeepsTheHourAndHasNoSolutionsOut(Disclosure.Solutions before, Disclosure.Solutions after) {
        Rules copy = with(0, Disclosure.Feedback.FULL, before).postponed(30, BERLIN.timeZone());
        assertThat(copy.dueAt()).isEqualTo(at("2027-04-09T18:00"));
        assertThat(copy.disclosure().solutions()).isEqualTo(after);
    }
}
