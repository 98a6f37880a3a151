package retrograde.lti.scores;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import retrograde.testing.TestCourse;
import retrograde.testing.TestSite;
import retrograde.testing.lti.LinkedTestCourse;
import retrograde.testing.lti.TestPlatform;

class CanvasScoresTest {
    @RegisterExtension
    @Order(1)
    static final TestSite site = new TestSite();

    @RegisterExtension
    static final TestPlatform platform = TestPlatform.canvasFor(site);

    @Test
    void workInTimeIsNotLateWhenItsGradeIsSentAfterTheDeadlineAndUsesNoAttempt() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform, "feedback", "NONE");
        Instant handedIn = site.clock().instant();
        course.launchStudent("ann").post(course.here.question(), "answer", TestCourse.RIGHT);
        site.clock().advance(Duration.ofDays(8));
        assertThat(course.gradeOnPlatform("ann")).contains("10.0 / 10.0");

        course.teacher.post(
                course.here.path("/people/" + course.member("ann").id() + "/questions/" + course.here.item.id()),
                "points",
                "7",
                "comment",
                "Regraded");
        assertThat(course.gradeOnPlatform("ann")).contains("7.0 / 10.0");
        String key = course.context + "-" + course.here.assignment.id() + " " + course.subject("ann");
        assertThat(platform.gradebook.submissions).doesNotContainKey(key);
        assertThat(Instant.parse(platform.gradebook
                        .scores
                        .get(key)
                        .at("/submission/submittedAt")
                        .asText()))
                .isEqualTo(handedIn);
    }

    @Test
    void aGradeWaitsUntilItsAssignmentIsPublishedThere() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        platform.gradebook.unpublished.add(course.context + "-" + course.here.assignment.id());
        course.launchStudent("ann").post(course.here.question(), "answer", TestCourse.RIGHT);
        assertThat(course.gradeOnPlatform("ann")).isEmpty();

        platform.gradebook.unpublished.clear();
        site.clock().advance(Duration.ofMinutes(15));
        assertThat(course.gradeOnPlatform("ann")).contains("10.0 / 10.0");
    }
}
