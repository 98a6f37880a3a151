package retrograde.web.lti;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import retrograde.accounts.SiteRole;
import retrograde.automata.work.Budget;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.lti.platforms.Addresses;
import retrograde.testing.Browser;
import retrograde.testing.TestCourse;
import retrograde.testing.TestSite;
import retrograde.testing.lti.LinkedTestCourse;
import retrograde.testing.lti.TestPlatform;
import retrograde.testing.lti.Visit;

/** The whole way through a platform in a real browser, which blocks third-party cookies. */
class PlatformBrowserTest {
    @RegisterExtension
    @Order(1)
    static final TestSite site = new TestSite();

    @RegisterExtension
    static final TestPlatform platform = TestPlatform.registeredWith(site);

    private static Browser inFrame(Browser browser, String address, String expected) {
        browser.driver().get(platform.framing(address));
        browser.driver().switchTo().frame(0);
        return browser.waitUntil(() -> browser.text().contains(expected));
    }

    @Test
    void anAdministratorRegistersAnInstructorLinksAndAStudentsGradeComesBack() {
        Browser browser = site.browser()
                .as(site.account("Administrator", SiteRole.ADMINISTRATOR))
                .open("/admin")
                .follow("Connect Moodle or Canvas");
        String address = browser.follow("Make a registration address")
                .click("Enter a platform by hand")
                .inspect("platforms")
                .find("#one-time-link")
                .getDomProperty("value");
        inFrame(browser, platform.registrationUrl(address), "is registered");

        inFrame(browser, platform.start(new Visit("algebra", "teacher", "Instructor")), "Set up this course")
                .follow("Create the course");
        Exercise exercise = Catalogue.bundled().exercise("a-plus-over-f2").orElseThrow();
        browser.fill("title", "Sheet 1")
                .click(Catalogue.bundled().topicOf(exercise.id()).orElseThrow().title())
                .click(exercise.title())
                .click("Create and use it");
        browser.waitUntil(() -> browser.text().contains("The link is made"));
        JsonNode link = platform.links.get(0);
        assertThat(link.at("/lineItem/scoreMaximum").asDouble()).isEqualTo(10);
        assertThat(link.at("/submission/endDateTime").asText()).startsWith("2027-03-0");
        long assignment = link.at("/custom/retrograde_assignment").asLong();

        inFrame(browser, platform.start(new Visit("algebra", "ann", "Learner").opening(assignment)), "Sheet 1");
        assertThat(browser.find(".masthead").getText())
                .contains("Name of ann")
                .doesNotContain("Administration", "Sign out");
        browser.follow(exercise.title());
        browser.driver()
                .executeScript(
                        "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'))",
                        browser.find("#answer"),
                        exercise.modelAnswer(Budget.interactive()));
        browser.click("Hand in").waitUntil(() -> browser.text().contains("✓ Correct"));
        browser.waitUntil(
                () -> platform.gradebook.grade("algebra", assignment, "ann").equals(Optional.of("10.0 / 10.0")));
        browser.driver().switchTo().defaultContent();

        assertThat(browser.open("/account").text()).contains("Administrator");
    }

    @Test
    void aBrowserThatKeepsNoCookieInAFrameOpensAWindowInOneClick() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        Browser browser = site.browser();
        String main = browser.driver().getWindowHandle();
        // This is the request that such a browser makes: the second step of a login, without the cookie of the first.
        String hint = platform.start(course.visit("ann", "Learner")).replaceFirst(".*=", "");
        String login = Addresses.withQuery(
                site.url("/lti/login"),
                Map.of("iss", platform.url(), "login_hint", "user", "lti_message_hint", hint, "probed", "1"));
        inFrame(browser, login, "Open in a new window").find("main a").click();
        try {
            browser.waitUntil(() -> browser.driver().getWindowHandles().size() == 2);
            browser.driver()
                    .switchTo()
                    .window(browser.driver().getWindowHandles().stream()
                            .filter(handle -> !handle.equals(main))
                            .findFirst()
                            .orElseThrow());
            browser.waitUntil(() -> browser.path().equals(course.assignmentPath()));
            assertThat(browser.text()).contains("Homework");
            browser.driver().close();
        } finally {
            browser.driver().switchTo().window(main);
        }
    }

    @Test
    void thePagesAroundALaunchAreAccessible() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        platform.gradebook.notStudents.add(course.subject("ann"));
        course.launchStudent("ann").post(course.here.question(), "answer", TestCourse.RIGHT);
        course.gradeOnPlatform("ann");
        Browser browser = site.browser();

        browser.driver()
                .get(platform.start(
                        new Visit("again", course.subject("teacher"), "Instructor").copiedFrom(course.context)));
        browser.waitUntil(() -> browser.text().contains("Set up")).consoleErrors();
        browser.click("Use a course")
                .inspect("platform-set-up")
                .follow("Copy the course")
                .click("Create a new")
                .inspect("platform-choose");
        browser.open(course.here.path("/platform")).inspect("platform-grades");

        assertThat(browser.text()).contains("Refused");
    }
}
