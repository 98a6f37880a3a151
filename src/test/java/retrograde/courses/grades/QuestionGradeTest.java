package retrograde.courses.grades;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Rules;
import retrograde.courses.people.Course;

class QuestionGradeTest {
    private static final Course BERLIN = new Course(1, "Berlin", ZoneId.of("Europe/Berlin"), null, false);

    private static Instant at(String localTime) {
        return BERLIN.instantAt(LocalDateTime.parse(localTime));
    }

    @Test
    void theBestAttemptIsTheBestAfterItsPenalty() {
        Rules rules = Rules.lenient(Instant.EPOCH, at("2027-03-01T18:00"));
        Attempt onTime = new Attempt(1, 1, 1, Submission.Kind.COUNTED, at("2027-03-01T12:00"), 0.85, false);
        Attempt late = new Attempt(2, 1, 1, Submission.Kind.COUNTED, at("2027-03-03T12:00"), 1, true);
        QuestionGrade standing = new QuestionGrade(
                new Item(1, 1, "Q", 7, 1L, "v", null), rules, BERLIN.timeZone(), List.of(onTime, late), null, false);
        assertThat(standing.points()).contains(5.95);
    }
}
