package retrograde.lti.scores;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import retrograde.accounts.SiteRole;
import retrograde.courses.Teaching;
import retrograde.courses.grades.Adjustments;
import retrograde.courses.people.Member;
import retrograde.testing.Client;
import retrograde.testing.TestCourse;
import retrograde.testing.TestSite;
import retrograde.testing.lti.LinkedTestCourse;
import retrograde.testing.lti.TestPlatform;
import retrograde.testing.lti.Visit;

public class PassbackTest {
    @RegisterExtension
    @Order(1)
    static final TestSite site = new TestSite();

    @RegisterExtension
    static final TestPlatform platform = TestPlatform.registeredWith(site);

    @AfterEach
    void bringThePlatformBack() {
        platform.gradebook.down = false;
    }

    private static String review(LinkedTestCourse course, String name) {
        return course.here.path("/people/" + course.member(name).id() + "/questions/" + course.here.item.id());
    }

    @Test
    void everyChangeOfPointsReachesThePlatformAndARemovedGradeIsTakenBack() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        Client ann = course.launchStudent("ann");
        course.launchStudent("bob");
        assertThat(course.gradeOnPlatform("ann")).isEmpty();

        ann.post(course.here.question(), "answer", TestCourse.RIGHT);
        assertThat(course.gradeOnPlatform("ann")).contains("10.0 / 10.0");

        course.teacher.post(review(course, "bob"), "points", "2.5", "comment", "On paper");
        assertThat(course.gradeOnPlatform("bob")).contains("2.5 / 10.0");

        Teaching teaching = site.services().teaching;
        teaching.grades.adjustments.restoreComputedGrade(
                course.here.instructor.member(), course.member("bob"), course.here.item);
        assertThat(course.gradeOnPlatform("bob")).isEmpty();
        assertThat(course.teacher.get(course.here.path("/gradebook")).text()).contains("1 sent, 0 waiting, 0 refused");
    }

    @Test
    void noTotalStandsOnThePlatformWhileAWrittenAnswerIsUngraded() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        Teaching teaching = site.services().teaching;
        course.here.edit(
                "add",
                "course:"
                        + teaching.editing
                                .exercises
                                .publishNew(course.here.course, "title: Why\nkind: written\nstatement: Prove it.\n")
                                .id());
        String written = "/questions/"
                + teaching.assignments.nextAfter(course.here.item).orElseThrow().id();
        Client ann = course.launchStudent("ann");
        ann.post(course.here.question(), "answer", TestCourse.RIGHT);
        assertThat(course.gradeOnPlatform("ann")).contains("10.0 / 20.0");

        ann.post(course.here.path(written), "answer", "By induction.");
        assertThat(course.gradeOnPlatform("ann")).isEmpty();

        course.teacher.post(
                course.here.path("/people/" + course.member("ann").id() + written + "/grading"), "extra", "0");
        assertThat(course.gradeOnPlatform("ann")).contains("10.0 / 20.0");
    }

    @Test
    void anExtensionThatLiftsAPenaltyIsSentToo() {
        LinkedTestCourse course =
                new LinkedTestCourse(site, platform, "closes", TestCourse.inDays(site, 20), "late-percent", "50");
        Client ann = course.launchStudent("ann");
        site.clock().advance(Duration.ofDays(8));
        ann.post(course.here.question(), "answer", TestCourse.RIGHT);
        assertThat(course.gradeOnPlatform("ann")).contains("5.0 / 10.0");

        site.services()
                .teaching
                .grades
                .adjustments
                .extend(
                        course.here.instructor.member(),
                        course.member("ann"),
                        course.here.assignment,
                        new Adjustments.Grant(Optional.of(site.clock().instant()), 0, 0));

        assertThat(course.gradeOnPlatform("ann")).contains("10.0 / 10.0");
    }

    @Test
    void onlyTheLatestValueIsSentAfterADayOfDowntimeAndARestart() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        Client ann = course.launchStudent("ann");
        course.gradeOnPlatform("ann");
        platform.gradebook.down = true;
        int posts = platform.gradebook.posts.get();

        ann.post(course.here.question(), "answer", TestCourse.MIRRORED);
        ann.post(course.here.question(), "answer", TestCourse.RIGHT);
        for (int hour = 0; hour < 24; hour++) {
            site.clock().advance(Duration.ofHours(1));
            assertThat(course.gradeOnPlatform("ann")).isEmpty();
        }
        assertThat(course.teacher.get(course.here.path("/platform")).text("#troubles"))
                .contains("Waiting", "503", "Down for maintenance");
        site.restart();
        platform.gradebook.down = false;
        site.clock().advance(Duration.ofMinutes(15));

        assertThat(course.gradeOnPlatform("ann")).contains("10.0 / 10.0");
        assertThat(platform.gradebook.posts.get()).isEqualTo(posts + 1);
    }

    @Test
    void aSecondScoreWithinOneSecondIsSentAgainLater() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        Client ann = course.launchStudent("ann");
        ann.post(course.here.question(), "answer", TestCourse.MIRRORED);
        assertThat(course.gradeOnPlatform("ann")).isPresent();

        ann.post(course.here.question(), "answer", TestCourse.RIGHT);
        site.services().lti.sender.sendAllDue(() -> false);

        assertThat(course.gradeOnPlatform("ann")).contains("10.0 / 10.0");
    }

    @Test
    void aHiddenGradeStaysHereUntilItsStudentMaySeeIt() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform, "feedback", "VERDICT");
        course.launchStudent("ann").post(course.here.question(), "answer", TestCourse.RIGHT);

        site.clock().advance(Duration.ofDays(6));
        assertThat(course.gradeOnPlatform("ann")).isEmpty();
        site.clock().advance(Duration.ofDays(1));
        assertThat(course.gradeOnPlatform("ann")).contains("10.0 / 10.0");
    }

    @Test
    void aRefusalIsShownWithItsCauseUntilTheGradeIsSentAgain() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        platform.gradebook.notStudents.add(course.subject("ann"));
        course.launchStudent("ann").post(course.here.question(), "answer", TestCourse.RIGHT);
        assertThat(course.gradeOnPlatform("ann")).isEmpty();
        assertThat(course.teacher.get(course.here.path("/platform")).text("#troubles"))
                .contains("Refused", "422", "not a student");

        platform.gradebook.notStudents.clear();
        platform.gradebook.revokeTokens();
        site.signedIn(SiteRole.ADMINISTRATOR).post("/admin/platforms/key");
        assertThat(course.gradeOnPlatform("ann")).isEmpty();
        course.teacher.post(course.here.path("/platform/send"));

        assertThat(course.gradeOnPlatform("ann")).contains("10.0 / 10.0");
        assertThat(site.visitor().get("/lti/jwks").json().get("keys"))
                .hasSize(2)
                .noneMatch(key -> key.has("d"));
    }

    @Test
    void noGradeGoesToAnAddressThatIsNotThePlatforms() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        String elsewhere = platform.url().replace("localhost", "127.0.0.1") + "/item/" + course.context + "-"
                + course.here.assignment.id() + "?type_id=1";
        Client ann = site.visitor();
        platform.launch(
                ann,
                course.visit("ann", "Learner")
                        .with("https://purl.imsglobal.org/spec/lti-ags/claim/endpoint", Map.of("lineitem", elsewhere)));
        ann.post(course.here.question(), "answer", TestCourse.RIGHT);

        assertThat(course.gradeOnPlatform("ann")).isEmpty();
        assertThat(course.teacher.get(course.here.path("/platform")).text("#troubles"))
                .contains("not among its registered addresses");
        course.teacher.post(
                course.here.path("/platform/unlink"),
                "linked",
                Long.toString(site.services()
                        .lti
                        .courses
                        .of(course.here.course)
                        .get(0)
                        .id()));
        assertThat(site.services().lti.scores.statuses(course.here.course)).isEmpty();
    }

    @Test
    void aCopiedCourseGetsItsOwnAssignmentsAndNeverPostsIntoLastTerms() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        course.launchStudent("ann").post(course.here.question(), "answer", TestCourse.MIRRORED);
        Optional<String> lastTerm = course.gradeOnPlatform("ann");
        long original = course.here.assignment.id();
        BiFunction<String, String, Visit> inCopy = (name, role) -> new Visit("copy", course.subject(name), role)
                .copiedFrom(course.context)
                .opening(original);

        Client.Response offer = platform.launch(course.teacher, inCopy.apply("teacher", "Instructor"));
        assertThat(offer.text()).contains("Copy “Automata”");
        String today = LocalDate.ofInstant(site.clock().instant(), ZoneOffset.UTC)
                .minusDays(1)
                .toString();
        String copied = course.teacher
                .post(offer.path(), "way", "copy", "title", "Next term", "start", today)
                .path();
        assertThat(copied).isNotEqualTo(course.assignmentPath()).contains("/assignments/");
        Client ann = site.visitor();
        assertThat(platform.launch(ann, inCopy.apply("ann", "Learner")).text()).contains("has not opened yet");

        course.teacher.post(copied + "/edit", course.here.withUsualTerms());
        Client.Response assignment = platform.launch(ann, inCopy.apply("ann", "Learner"));
        ann.post(assignment.html().expectFirst("a[href*=/questions/]").attr("href"), "answer", TestCourse.RIGHT);

        assertThat(course.gradeOnPlatform("ann")).isPresent().isEqualTo(lastTerm);
        assertThat(platform.gradebook.grade("copy", original, course.subject("ann")))
                .contains("10.0 / 10.0");
    }

    @Test
    void aGradeFollowsAMergeToThePlatformAndExcusingTakesItBack() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        TestCourse.Attendee byCode = course.here.enrol("Ann by code");
        course.here.handIn(byCode, TestCourse.RIGHT);
        course.launchStudent("ann");
        Teaching teaching = site.services().teaching;
        Member instructor = course.here.instructor.member();

        teaching.editing.corrections.merge(instructor, byCode.member(), course.member("ann"));
        assertThat(course.gradeOnPlatform("ann")).contains("10.0 / 10.0");
        teaching.grades.adjustments.setExcused(instructor, List.of(byCode.member()), course.here.assignment, true);
        assertThat(course.gradeOnPlatform("ann")).isEmpty();
    }
}
