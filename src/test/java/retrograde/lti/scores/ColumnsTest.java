package retrograde.lti.scores;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.courses.assignments.Assignment;
import retrograde.lti.launch.DeepLinks;
import retrograde.testing.Client;
import retrograde.testing.TestCourse;
import retrograde.testing.TestSite;
import retrograde.testing.lti.LinkedTestCourse;
import retrograde.testing.lti.TestPlatform;
import retrograde.testing.lti.Visit;

/** An activity that is pointed at another assignment. Its first is out of 10 points, and its second out of 20. */
public class ColumnsTest {
    @RegisterExtension
    @Order(1)
    static final TestSite site = new TestSite();

    @RegisterExtension
    static final TestPlatform platform = TestPlatform.registeredWith(site);

    private final LinkedTestCourse course = new LinkedTestCourse(site, platform);
    private final Assignment first = course.here.assignment;
    private final Assignment second = course.here.assign(
            "title", "Second", "add", "course:" + course.here.exercise.id(), "add", "bundled:ab-star");
    private final Client ann = course.launchStudent("ann");
    private final Client bob = course.launchStudent("bob");

    private void handIn(Client student, Assignment assignment, String answer) {
        student.post(course.here.path("/questions/" + assignment.items().get(0).id()), "answer", answer);
    }

    /** Chooses the assignment under “Select content”. The platform keeps nothing until its form is saved. */
    private void select(Assignment assignment) {
        Client.Response choice =
                platform.launch(course.teacher, new Visit(course.context, course.subject("teacher"), "Instructor"));
        assertThat(course.teacher
                        .post(choice.path(), "assignment", String.valueOf(assignment.id()))
                        .text())
                .contains("Back to the platform");
    }

    private void pointTheActivityAt(Assignment assignment) {
        select(assignment);
        platform.gradebook.resources.put(course.context + "-" + first.id(), DeepLinks.resourceId(assignment.id()));
    }

    private void openTheActivityAt(Assignment assignment) {
        platform.launch(course.teacher, course.visit("teacher", "Instructor").pointedAt(assignment.id()));
    }

    /** What the activity's column holds once every retry has had its turn. */
    private Optional<String> column(String name) {
        for (int round = 0; round < 3; round++) {
            site.clock().advance(Duration.ofMinutes(16));
            site.services().lti.sender.sendAllDue(() -> false);
        }
        return course.gradeOnPlatform(name);
    }

    private List<String> states() {
        return site.services().lti.scores.statuses(course.here.course).stream()
                .map(status -> status.assignment() + " " + status.state())
                .toList();
    }

    @Test
    void theOldAssignmentStopsWritingBeforeAnyoneOpensTheActivity() {
        handIn(bob, first, TestCourse.RIGHT);
        assertThat(column("bob")).contains("10.0 / 10.0");

        pointTheActivityAt(second);
        handIn(ann, second, TestCourse.RIGHT);
        assertThat(column("ann")).contains("10.0 / 20.0");
        assertThat(states()).containsExactly("Homework WAITING", "Second SENT");
        handIn(ann, first, TestCourse.MIRRORED);
        assertThat(column("ann")).contains("10.0 / 20.0");
        assertThat(course.teacher.get(course.here.path("/platform")).text("#troubles"))
                .contains("is now for “Second”");

        openTheActivityAt(second);
        assertThat(column("ann")).contains("10.0 / 20.0");
        assertThat(column("bob")).isEmpty();
        assertThat(states()).containsExactly("Second SENT");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCancelledChoiceNeverKeepsAColumnThatHasGoneBackToItsFirstAssignment(boolean opened) {
        select(second);
        pointTheActivityAt(second);
        handIn(ann, second, TestCourse.RIGHT);
        handIn(bob, second, TestCourse.RIGHT);
        handIn(ann, first, TestCourse.MIRRORED);
        assertThat(column("bob")).contains("10.0 / 20.0");
        if (opened) {
            openTheActivityAt(second);
        }

        pointTheActivityAt(first);
        if (opened) {
            openTheActivityAt(first);
        }
        ann.post(course.here.path("/questions/" + second.items().get(1).id()), "answer", TestCourse.RIGHT);
        assertThat(column("ann")).contains("0.0 / 10.0");
        assertThat(column("bob")).isEmpty();
        assertThat(states()).containsExactly("Homework SENT");
    }

    @Test
    void aLaunchIsBelievedOverAColumnThatKeepsItsOldName() {
        pointTheActivityAt(first);
        openTheActivityAt(second);
        handIn(ann, second, TestCourse.RIGHT);
        handIn(ann, first, TestCourse.MIRRORED);
        assertThat(column("ann")).contains("10.0 / 20.0");

        select(first);
        handIn(bob, second, TestCourse.RIGHT);
        column("bob");
        openTheActivityAt(second);
        assertThat(List.of(column("ann"), column("bob"))).containsOnly(Optional.of("10.0 / 20.0"));
        assertThat(states()).containsExactly("Second SENT", "Second SENT");
    }

    private void showColumns(boolean shown) {
        platform.gradebook.showsColumns = shown;
        platform.gradebook.revokeTokens();
    }

    @AfterEach
    void showColumnsAgain() {
        showColumns(true);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void gradesWaitWhileAColumnThatIsHiddenOrKeepsItsNameMayHaveChangedHands(boolean shown) {
        showColumns(shown);
        platform.gradebook.resources.put(course.context + "-" + first.id(), DeepLinks.resourceId(first.id()));
        handIn(bob, first, TestCourse.RIGHT);
        assertThat(column("bob")).contains("10.0 / 10.0");

        select(second);
        handIn(ann, first, TestCourse.RIGHT);
        assertThat(column("ann")).isEmpty();
        assertThat(states()).containsExactly("Homework WAITING", "Homework SENT");
        assertThat(course.teacher.get(course.here.path("/platform")).text("#troubles"))
                .contains("“Second” has since been chosen for an activity");

        openTheActivityAt(second);
        assertThat(List.of(column("ann"), column("bob"))).containsOnly(Optional.empty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"the old activity is opened", "the new activity is opened", "the new column is shown"})
    void gradesGoOnOnceAChoiceIsKnownToBeForAnotherActivity(String how) {
        showColumns(how.endsWith("shown"));
        select(second);
        platform.gradebook.resources.put(course.context + "-" + second.id(), DeepLinks.resourceId(second.id()));
        handIn(ann, first, TestCourse.RIGHT);
        assertThat(column("ann").isPresent()).isEqualTo(how.endsWith("shown"));

        if (how.endsWith("opened")) {
            platform.launch(
                    course.teacher,
                    course.visit("teacher", "Instructor").opening((how.contains("old") ? first : second).id()));
        }
        assertThat(column("ann")).contains("10.0 / 10.0");
    }
}
