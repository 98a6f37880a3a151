package retrograde.web.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.testing.lti.TestPlatform.assertRefused;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import retrograde.accounts.Person;
import retrograde.accounts.SiteRole;
import retrograde.courses.people.CourseRole;
import retrograde.courses.people.Member;
import retrograde.testing.Client;
import retrograde.testing.TestCourse;
import retrograde.testing.TestSite;
import retrograde.testing.lti.LinkedTestCourse;
import retrograde.testing.lti.TestPlatform;
import retrograde.testing.lti.Visit;

/** The accounts, roles and places that people get from a launch or a platform's roster. */
public class LaunchedPeopleTest {
    @RegisterExtension
    @Order(1)
    static final TestSite site = new TestSite();

    @RegisterExtension
    static final TestPlatform platform = TestPlatform.registeredWith(site);

    @Test
    void anEmailInALaunchOpensNoAccountAndGivesNoRights() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        Person administrator = site.account("Administrator", SiteRole.ADMINISTRATOR);
        Client browser = site.visitor();

        platform.launch(
                browser,
                course.visit("ann", "Learner", "system/person#Administrator").with("email", administrator.username()));

        assertThat(course.member("ann").personId()).isNotEqualTo(administrator.id());
        assertThat(browser.get("/admin").status()).isEqualTo(403);
        assertThat(course.teacher
                        .post("/courses", "title", "Another", "zone", "UTC")
                        .status())
                .isEqualTo(403);
    }

    @Test
    void aStudentWithAnAccountHereKeepsTheirPlaceOnlyByGivingItsPassword() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        TestCourse.Attendee student = course.here.enrol("Earlier");
        course.here.handIn(student, TestCourse.RIGHT);
        Visit visit =
                course.visit("ann", "Learner").with("email", student.person().username());
        Client browser = site.visitor();

        String question = platform.launch(browser, visit).path();
        assertThat(browser.cookie("retrograde-session")).isNull();
        assertThat(browser.post(question, "username", student.person().username(), "password", "a guess")
                        .status())
                .isEqualTo(422);
        assertThat(browser.post(question, "username", student.person().username(), "password", TestSite.PASSWORD)
                        .path())
                .isEqualTo(course.assignmentPath());

        assertThat(platform.launch(site.visitor(), visit).path()).isEqualTo(course.assignmentPath());
        assertThat(course.gradeOnPlatform("ann")).contains("10.0 / 10.0");
    }

    @Test
    void rolesAreMappedWithCare() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        Map<String, String> moodle = Map.of("product_family_code", "moodle");

        platform.launch(
                site.visitor(), course.visit("helper", "Instructor", "membership/Instructor#TeachingAssistant"));
        platform.launch(site.visitor(), course.visit("colleague", "Instructor"));
        platform.launch(
                site.visitor(), course.visit("non-editing", "Instructor").with(Visit.LTI + "tool_platform", moodle));
        platform.launch(site.visitor(), course.visit("ann", "Learner", "institution/person#Instructor"));
        Client inStudentView = site.visitor();
        Client.Response view = platform.launch(inStudentView, course.visit("colleague", "Learner"));

        assertThat(Stream.of("helper", "colleague", "non-editing", "ann")
                        .map(name -> course.member(name).courseRole()))
                .containsExactly(CourseRole.ASSISTANT, CourseRole.INSTRUCTOR, CourseRole.ASSISTANT, CourseRole.STUDENT);
        assertThat(view.text()).contains("You are on this course's staff");
        assertThat(inStudentView.cookie("retrograde-session")).isNull();
        assertThat(platform.launch(site.visitor(), new Visit(course.context, course.subject("ann"), "Learner"))
                        .status())
                .isEqualTo(403);
    }

    @Test
    void peopleWithNoNameOrEmailAreKeptApartAndATestStudentSendsNoGrade() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        for (String name : List.of("ann", "bob", "ann")) {
            platform.launch(
                    site.visitor(),
                    course.visit(name, "Learner").with("name", null).with("email", null));
        }
        assertThat(site.services().teaching.people.members.students(course.here.course))
                .hasSize(2)
                .allMatch(member -> member.name().startsWith("Unnamed "));

        Client pretend = site.visitor();
        platform.launch(
                pretend, course.visit("test", "Learner", "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"));
        assertThat(pretend.post(course.here.question(), "answer", TestCourse.RIGHT)
                        .text())
                .contains("Correct");
        assertThat(course.gradeOnPlatform("test")).isEmpty();
    }

    @Test
    void theRosterIsReadPageByPagePreviewedAndReconciled() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        TestCourse.Attendee earlier = course.here.enrol("Earlier");
        course.here.handIn(earlier, TestCourse.RIGHT);
        course.launchStudent("ann");
        List<String> learner = List.of("Learner");
        platform.gradebook.roster.clear();
        platform.gradebook.roster.addAll(List.of(
                Map.of(
                        "user_id",
                        course.subject("ann"),
                        "roles",
                        learner,
                        "email",
                        "changed@example.edu",
                        "lis_person_sourcedid",
                        "77"),
                Map.of("user_id", course.subject("teacher"), "roles", List.of("Instructor")),
                Map.of(
                        "user_id",
                        course.subject("earlier"),
                        "roles",
                        learner,
                        "name",
                        "Earlier",
                        "email",
                        earlier.person().username()),
                Map.of("user_id", course.subject("gone"), "roles", learner, "name", "Gone", "status", "Inactive"),
                Map.of("user_id", course.subject("bob"), "roles", learner)));
        String linked = Long.toString(
                site.services().lti.courses.of(course.here.course).get(0).id());

        Client.Response preview = course.teacher.post(course.here.path("/platform/roster"), "linked", linked);
        assertThat(preview.text()).contains("add 1 student and update 1", "Gone: No longer active");
        assertThat(site.services().teaching.people.members.students(course.here.course))
                .hasSize(2);
        course.teacher.submit(preview, "main form");
        platform.launch(site.visitor(), course.visit("bob", "Learner"));

        assertThat(site.services().teaching.people.members.students(course.here.course))
                .hasSize(3)
                .allMatch(Member::hasJoined);
        assertThat(course.member("ann").studentNumber()).isEqualTo("77");
        assertThat(course.gradeOnPlatform("earlier")).contains("10.0 / 10.0");
    }

    @Test
    void aLaunchNeitherOpensNorPromotesADisabledAccount() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        course.launchStudent("ann");
        Person ann =
                site.services().accounts.find(course.member("ann").personId()).orElseThrow();
        site.services().accounts.setDisabled(ann, true);
        for (String role : List.of("Learner", "Instructor")) {
            Client browser = site.visitor();
            assertRefused(browser, platform.launch(browser, course.visit("ann", role)), "is disabled");
        }
        assertThat(course.member("ann").isStudent()).isTrue();

        site.services().accounts.setDisabled(ann, false);
        course.launchStudent("ann");
    }

    @Test
    void aLaunchedStudentWhoComesDirectlyIsShownTheWayBack() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        course.launchStudent("ann");
        Client.Response page = site.visitor().get(course.assignmentPath());
        assertThat(page.text("#from-a-platform")).contains("you have no password");
        assertThat(page.html().select("#from-a-platform a").eachAttr("href")).containsExactly(platform.url());
        assertThat(site.visitor()
                        .post(
                                "/sign-up",
                                "name",
                                "Ann",
                                "username",
                                course.subject("ann") + "@example.edu",
                                "password",
                                "long enough")
                        .text())
                .contains("come the same way again");
    }
}
