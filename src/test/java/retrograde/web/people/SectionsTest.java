package retrograde.web.people;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static retrograde.testing.TestCourse.MIRRORED;
import static retrograde.testing.TestCourse.RIGHT;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import retrograde.courses.assignments.Rules;
import retrograde.courses.people.CourseRole;
import retrograde.testing.Client;
import retrograde.testing.TestCourse;
import retrograde.testing.TestCourse.Attendee;
import retrograde.testing.TestSite;

/** Terms that differ between students: sections, accommodations, extensions for many, and excused work. */
public class SectionsTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private final TestCourse course = new TestCourse(site);
    private final Client staff = course.instructor.client();
    private final Attendee monday = course.enrol("Zoe Adams");
    private final Attendee friday = course.enrol("Abe Young");

    public SectionsTest() {
        course.applyRoster("Name,Email,Section\nZoe Adams," + monday.person().username() + ",Mon\nAbe Young,"
                + friday.person().username() + ",Fri");
    }

    private void pass(int days) {
        site.clock().advance(Duration.ofDays(days).plusMinutes(1));
    }

    @Test
    void aSectionHasItsOwnDatesAndSolutionsWaitForTheLastOne() {
        course.edit("section", "Fri", "opens.Fri", TestCourse.inDays(site, 2), "due.Fri", TestCourse.inDays(site, 9));
        assertThat(friday.client().get(course.question()).status()).isEqualTo(404);
        pass(8);
        assertThat(course.handIn(monday, RIGHT).text())
                .contains("does not count")
                .doesNotContain("Show a solution");
        assertThat(course.handIn(friday, RIGHT).text("#points")).isEqualTo("10 / 10 points");
        pass(1);
        assertThat(monday.client().get(course.question()).text()).contains("Show a solution");
    }

    @Test
    void aMoveToAnotherSectionOrAnAccommodationLiftsAPenaltyThroughTheAuditTrail() {
        course.edit(
                "closes",
                TestCourse.inDays(site, 12),
                "late-percent",
                "50",
                "section",
                "Fri",
                "due.Fri",
                TestCourse.inDays(site, 9));
        Attendee accommodated = course.enrol("Accommodated");
        pass(8);
        Stream.of(monday, accommodated)
                .forEach(student -> assertThat(course.handIn(student, RIGHT).text("#points"))
                        .isEqualTo("5 / 10 points"));

        course.applyRoster("Email,Section\n" + monday.person().username() + ",Fri");
        staff.post(course.pageOf(accommodated) + "/accommodation", "extra-days", "2");
        assertThat(staff.get(course.reviewOf(monday)).text()).contains("Section changed by a roster", "5 → 10");
        assertThat(staff.get(course.reviewOf(accommodated)).text()).contains("2 more days", "5 → 10");
    }

    @Test
    void homeworkMentionsOnlyTheAccommodationThatChangesIt() {
        staff.post(course.pageOf(friday) + "/accommodation", "time-factor", "1.5");
        assertThat(friday.client().get(course.assignmentPage()).text()).doesNotContain("accommodation");

        staff.post(course.pageOf(friday) + "/accommodation", "time-factor", "1.5", "extra-days", "2");
        assertThat(friday.client().get(course.assignmentPage()).text())
                .contains("These terms include your accommodation: 2 more days.");
    }

    @Test
    void solutionsWaitForAStudentWithExtraDays() {
        staff.post(course.pageOf(friday) + "/accommodation", "extra-days", "2");
        pass(8);
        assertThat(monday.client().get(course.question()).text()).doesNotContain("Show a solution");
        pass(1);
        assertThat(monday.client().get(course.question()).text()).contains("Show a solution");
    }

    @Test
    void anAssistantOfOneSectionSeesNoOther() {
        Attendee assistant = course.enrol("Assistant", CourseRole.ASSISTANT);
        staff.post(course.pageOf(assistant) + "/sections", "own-section", "Mon");
        for (Attendee student : List.of(monday, friday)) {
            course.handIn(student, MIRRORED);
            student.client().post(course.question() + "/request", "message", "Please look.");
        }
        for (String page : List.of(
                course.path(""),
                course.path("/people"),
                course.path("/gradebook"),
                course.path("/audit?all=on"),
                course.question() + "/mistakes",
                course.reviewOf(monday))) {
            assertThat(assistant.client().get(page).text())
                    .as(page)
                    .contains("Zoe Adams")
                    .doesNotContain("Abe Young");
        }
        assertThat(assistant
                        .client()
                        .post(course.reviewOf(friday), "points", "10", "comment", "Mine.")
                        .status())
                .isEqualTo(404);
        assertThat(assistant
                        .client()
                        .post(course.question() + "/mistakes/points", "points", "10")
                        .status())
                .isEqualTo(403);
    }

    @Test
    void anExtensionForManyShortensNobodys() {
        course.edit("max-attempts", "1");
        staff.post(
                course.pageOf(friday) + "/extension",
                "assignment",
                "" + course.assignment.id(),
                "due",
                TestCourse.inDays(site, 20));
        staff.post(
                course.assignmentPage() + "/extensions",
                "decision",
                "EXTEND",
                "section",
                "Mon",
                "student",
                "" + friday.member().id(),
                "due",
                TestCourse.inDays(site, 10),
                "extra-attempts",
                "1");
        assertThat(Stream.of(monday, friday)
                        .map(student -> course.standing(student).rules()))
                .extracting(rules -> course.course.localTime(rules.dueAt()).toString(), Rules::maxAttempts)
                .containsExactly(tuple(TestCourse.inDays(site, 10), 2), tuple(TestCourse.inDays(site, 20), 2));
    }

    @Test
    void excusedWorkIsNeitherCountedNorMissing() {
        course.handIn(monday, MIRRORED);
        String page = course.assignmentPage() + "/extensions";
        staff.post(page, "decision", "EXCUSE", "section", "Mon");
        pass(8);
        assertThat(staff.get(course.path("/gradebook/export?for=canvas&missing=zero"))
                        .body()
                        .lines()
                        .skip(2))
                .map(line -> line.replaceFirst(",.*,", " "))
                .containsExactly("Abe Young 0", "Zoe Adams EX");
        assertThat(staff.get(course.path("/gradebook/export?missing=zero")).body())
                .contains("Out of", ",,excused,0,0", ",0,0,0,10");
        assertThat(monday.client().get(course.path("")).text(".notices")).contains("You are excused");
        staff.post(page, "decision", "COUNT_AGAIN", "section", "Mon");
        assertThat(course.standing(monday).points()).contains(0.0);
    }

    @Test
    void theGradebookSortsFiltersAndAverages() {
        course.handIn(monday, MIRRORED);
        course.handIn(friday, RIGHT);
        course.enrol("Max Missing, Jr.");
        pass(8);
        Function<String, List<String>> names = query -> staff.get(course.path("/gradebook?" + query))
                .html()
                .select("tbody th")
                .eachText();
        assertThat(names.apply("sort=family")).containsExactly("Zoe Adams", "Max Missing, Jr.", "Abe Young");
        assertThat(names.apply("sort=-q" + course.item.id()))
                .containsExactly("Abe Young", "Zoe Adams", "Max Missing, Jr.");
        assertThat(names.apply("section=Mon")).containsExactly("Zoe Adams");
        assertThat(names.apply("status=MISSING")).containsExactly("Max Missing, Jr.");
        assertThat(staff.get(course.path("/gradebook")).text("tfoot")).isEqualTo("Average 5 5 5");
        assertThat(staff.get(course.reviewOf(friday)).text("[rel=next], [rel=prev]"))
                .isEqualTo("Next: Max Missing, Jr.");
    }
}
