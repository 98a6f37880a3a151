package retrograde.courses.assignments;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.courses.people.Accommodation;
import retrograde.courses.people.Course;
import retrograde.courses.people.CourseRole;
import retrograde.courses.people.Member;

/** Each student's own deadlines, to the nanosecond. The clocks in Berlin go forward on 28 March 2027. */
class AssignmentTest {
    private static final Course BERLIN = new Course(1, "Berlin", ZoneId.of("Europe/Berlin"), null, false);
    private static final Rules CLASS = Rules.lenient(at("20T09:00"), at("27T12:00"));
    private static final SectionDates EVENING =
            new SectionDates("evening", at("19T18:00"), at("29T18:00"), at("30T18:00"));
    private static final Extension NOTHING = new Extension(1, 1, null, 0, 0, false);
    private static final Exam FIFTY_MINUTES = new Exam(50, "", false);

    private static Instant at(String dayAndTime) {
        return BERLIN.instantAt(LocalDateTime.parse("2027-03-" + dayAndTime));
    }

    private static Member student(String section, int timePercent, int extraDays) {
        return new Member(
                1,
                BERLIN,
                1L,
                CourseRole.STUDENT,
                "Made up",
                "",
                "",
                "",
                "",
                true,
                section,
                new Accommodation(timePercent, extraDays),
                null);
    }

    private static Assignment assignment(boolean published, Exam exam) {
        return new Assignment(
                1,
                BERLIN,
                "Sheet",
                "",
                published,
                CLASS,
                exam,
                List.of(EVENING),
                List.of(
                        new Item(1, 1, "One", 0.1, 1L, "v", null, null, null, false, null),
                        new Item(2, 1, "Two", 0.2, 1L, "v", null, null, null, false, null)));
    }

    @Test
    void itOpensAndClosesForEachSectionAtItsOwnMoment() {
        Assignment sheet = assignment(true, Exam.NONE);
        assertThat(sheet.isVisibleTo(student("", 100, 0), CLASS.opensAt())).isTrue();
        assertThat(sheet.isVisibleTo(student("", 100, 0), CLASS.opensAt().minusNanos(1)))
                .isFalse();
        assertThat(sheet.isVisibleTo(student("evening", 100, 0), EVENING.opensAt()))
                .isTrue();
        assertThat(sheet.isVisibleToStudents(EVENING.opensAt())).isTrue();
        assertThat(sheet.isVisibleToStudents(EVENING.opensAt().minusNanos(1))).isFalse();
        assertThat(sheet.isClosedForSections(EVENING.closesAt())).isFalse();
        assertThat(sheet.isClosedForSections(EVENING.closesAt().plusNanos(1))).isTrue();

        Assignment unpublished = assignment(false, Exam.NONE);
        assertThat(unpublished.isVisibleTo(student("", 100, 0), CLASS.dueAt())).isFalse();
        assertThat(unpublished.isVisibleToStudents(CLASS.dueAt())).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "'', 0, , 27T12:00, 27T12:00",
        "'', 2, , 29T12:00, 29T12:00",
        "evening, 1, , 30T18:00, 31T18:00",
        "evening, 0, 30T08:00, 30T08:00, 30T18:00",
        "'', 2, 28T12:00, 29T12:00, 29T12:00",
        "'', 2, 31T12:00, 31T12:00, 31T12:00"
    })
    void moreDaysKeepTheHourAndAnExtensionIsNotAddedToThem(
            String section, int days, String extended, String due, String closes) {
        Extension extension = new Extension(1, 1, extended == null ? null : at(extended), 0, 0, false);
        Rules own = assignment(true, Exam.NONE).rulesFor(student(section, 150, days), extension);
        assertThat(List.of(own.dueAt(), own.closesAt())).containsExactly(at(due), at(closes));
    }

    @ParameterizedTest
    @CsvSource({"100, 0, 50", "125, 0, 63", "101, 0, 51", "150, 10, 85"})
    void moreTimeInAnExamIsRoundedUpAndKeepsItOpenAsMuchLonger(int percent, int extraMinutes, int limit) {
        Assignment exam = assignment(true, FIFTY_MINUTES);
        Extension extension = new Extension(1, 1, null, 0, extraMinutes, false);
        assertThat(exam.timeLimitFor(student("", percent, 3), extension)).hasMinutes(limit);
        assertThat(exam.rulesFor(student("", percent, 3), extension).closesAt())
                .isEqualTo(CLASS.closesAt().plus(Duration.ofMinutes(limit - 50L)));
    }

    @ParameterizedTest
    @CsvSource({"27T10:00, , 27T10:50", "27T11:30, , 27T12:00", "27T10:00, 27T10:20, 27T10:20"})
    void aSittingEndsAtItsLimitOrTheClosingOrWhenItIsFinished(String started, String finished, String end) {
        Sitting sitting = new Sitting(1, 1, at(started), finished == null ? null : at(finished));
        Rules own = assignment(true, FIFTY_MINUTES).rulesFor(student("", 100, 0), NOTHING, sitting);
        assertThat(own.isLate(at(end)) || own.isClosed(at(end))).isFalse();
        assertThat(own.isClosed(at(end).plusNanos(1))).isTrue();
        assertThat(own.acceptsLateWork()).isFalse();
    }

    @Test
    void itIsWorthTheSumThatPeopleSee() {
        Assignment sheet = assignment(true, Exam.NONE);
        assertThat(sheet.points()).isEqualTo(0.3);
        assertThat(sheet.narrowedTo(item -> item.id() == 2).points()).isEqualTo(0.2);
        assertThat(sheet.item(2).map(Item::title)).contains("Two");
        assertThat(sheet.item(3)).isEmpty();
        assertThat(Points.text(1.005)).isEqualTo("1.01");
        assertThat(Points.text(9.996)).isEqualTo("10");
    }
}
