package retrograde.courses.grades;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.courses.assignments.AttemptRules;
import retrograde.courses.assignments.Disclosure;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.LatePenalty;
import retrograde.courses.assignments.Rules;
import retrograde.courses.assignments.Schedule;
import retrograde.courses.people.Course;

class QuestionGradeTest {
    private static final Course BERLIN = new Course(1, "Berlin", ZoneId.of("Europe/Berlin"), null, false);
    private static final Instant DUE = at("2027-03-01T18:00");

    private static Instant at(String localTime) {
        return BERLIN.instantAt(LocalDateTime.parse(localTime));
    }

    @Test
    void theBestAttemptIsTheBestAfterItsPenalty() {
        Rules rules = Rules.lenient(Instant.EPOCH, at("2027-03-01T18:00"));
        Attempt onTime = new Attempt(1, 1, 1, Submission.Kind.COUNTED, at("2027-03-01T12:00"), 0.85, false);
        Attempt late = new Attempt(2, 1, 1, Submission.Kind.COUNTED, at("2027-03-03T12:00"), 1, true);
        QuestionGrade standing = new QuestionGrade(
                new Item(1, 1, "Q", 7, 1L, "v", null, null, null, false, null),
                rules,
                BERLIN.timeZone(),
                List.of(onTime, late),
                null,
                false);
        assertThat(standing.points()).contains(5.95);
        assertThat(standing.isLate() || standing.awaitsStaff()).isFalse();

        QuestionGrade onlyLate = new QuestionGrade(worth(7), rules, BERLIN.timeZone(), List.of(late), null, false);
        assertThat(onlyLate.points()).contains(5.6);
        assertThat(onlyLate.isLate()).isTrue();
    }

    private static Attempt attempt(long id, Submission.Kind kind, double score) {
        return new Attempt(id, 1, 1, kind, DUE, score, score == 1);
    }

    private static Item worth(double points) {
        return new Item(1, 1, "Q", points, 1L, "v", null, null, null, false, null);
    }

    private static QuestionGrade outOfTen(AttemptRules.Counting counting, int maxAttempts, Attempt... attempts) {
        Rules rules = new Rules(
                new Schedule(Instant.EPOCH, DUE, DUE),
                new LatePenalty(10, true),
                new AttemptRules(maxAttempts, counting, true),
                new Disclosure(Disclosure.Feedback.FULL, true, Disclosure.Solutions.WITHHELD));
        return new QuestionGrade(worth(10), rules, BERLIN.timeZone(), List.of(attempts), null, false);
    }

    private static QuestionGrade adjusted(QuestionGrade grade, ManualGrade manual, boolean excused) {
        return new QuestionGrade(grade.item(), grade.rules(), grade.zone(), grade.attempts(), manual, excused);
    }

    @Test
    void onlyCountedAttemptsGivePointsOrAreUsedUp() {
        Attempt[] attempts = {
            attempt(1, Submission.Kind.COUNTED, 0.8),
            attempt(2, Submission.Kind.COUNTED, 0.8),
            attempt(3, Submission.Kind.COUNTED, 0.3),
            attempt(4, Submission.Kind.TOO_LARGE, 0),
            attempt(5, Submission.Kind.PRACTICE, 1)
        };
        QuestionGrade best = outOfTen(AttemptRules.Counting.BEST, 4, attempts);
        assertThat(best.deciding()).contains(attempts[0]);
        assertThat(best.points()).contains(8.0);
        assertThat(best.isLate() || best.isSolved()).isFalse();
        assertThat(best.hasAttemptsLeft()).isTrue();

        QuestionGrade last = outOfTen(AttemptRules.Counting.LAST, 3, attempts);
        assertThat(last.points()).contains(3.0);
        assertThat(last.hasAttemptsLeft()).isFalse();
        assertThat(outOfTen(AttemptRules.Counting.LAST, 0, attempts).hasAttemptsLeft())
                .isTrue();
    }

    @Test
    void workIsMissingOnlyAfterTheClosingAndIfNobodyHasToLookAtIt() {
        Instant closed = DUE.plusNanos(1);
        QuestionGrade none = outOfTen(AttemptRules.Counting.BEST, 0);
        assertThat(none.isMissing(DUE)).isFalse();
        assertThat(none.isMissing(closed)).isTrue();
        assertThat(adjusted(none, null, true).isMissing(closed)).isFalse();
        assertThat(outOfTen(AttemptRules.Counting.BEST, 0, attempt(1, Submission.Kind.COUNTED, 0))
                        .isMissing(closed))
                .isFalse();

        QuestionGrade tooLarge = outOfTen(
                AttemptRules.Counting.BEST,
                0,
                attempt(1, Submission.Kind.TOO_LARGE, 0),
                attempt(2, Submission.Kind.PRACTICE, 1));
        assertThat(tooLarge.awaitsStaff()).isTrue();
        assertThat(tooLarge.isMissing(closed)).isFalse();
        assertThat(adjusted(tooLarge, new ManualGrade(1, 1, 4, 10, ""), false).awaitsStaff())
                .isFalse();
        assertThat(adjusted(tooLarge, null, true).awaitsStaff()).isFalse();
    }

    @Test
    void aManualGradeOverridesTheAttemptsAndAnExcuseOverridesBoth() {
        QuestionGrade solved = outOfTen(AttemptRules.Counting.BEST, 0, attempt(1, Submission.Kind.COUNTED, 1));
        ManualGrade manual = new ManualGrade(1, 1, 4, 10, "");
        assertThat(solved.isSolved()).isTrue();
        assertThat(adjusted(solved, manual, false).points()).contains(4.0);
        assertThat(adjusted(solved, manual, true).points()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"5, 10, 100, 50", "5, 10, 0, 0", "1, 3, 10, 3.33", "2, 0, 10, 2", "12, 10, 10, 12"})
    void aManualGradeKeepsItsShareOfTheQuestion(double given, double outOf, double worthNow, double points) {
        assertThat(new ManualGrade(1, 1, given, outOf, "")
                        .scaledTo(worth(worthNow))
                        .points())
                .isEqualTo(points);
    }
}
