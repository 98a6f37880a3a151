package retrograde.web.exams;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.testing.TestCourse.RIGHT;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.WindowType;
import retrograde.testing.Browser;
import retrograde.testing.TestCourse;
import retrograde.testing.TestCourse.Attendee;
import retrograde.testing.TestSite;

/** A page shows what is true now, however it was reached and however long it has been open. */
class BackAndClockBrowserTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    /** The tests' browser keeps no pages in memory, so this stands for one that it brings back. */
    private static final String RESTORE = "dispatchEvent(new PageTransitionEvent('pageshow', {persisted: true}))";

    private final TestCourse course = new TestCourse(site, "exam-minutes", "12");
    private final Attendee student = course.enrol("Sitter");
    private final Browser browser =
            site.browser().as(student.person()).open(course.assignmentPage()).follow("Start the exam");

    private void awaitClock(String pattern) {
        browser.waitUntil(() -> browser.find(".exam-clock").getText().matches("(?s)" + pattern + ".*"));
    }

    private void addMinutes(int minutes) {
        course.instructor
                .client()
                .post(
                        course.assignmentPage() + "/extensions",
                        "decision",
                        "EXTEND",
                        "everyone",
                        "on",
                        "extra-minutes",
                        String.valueOf(minutes));
        // The clock would also ask by itself, after some seconds.
        browser.driver().executeScript("document.dispatchEvent(new Event('visibilitychange'))");
    }

    @Test
    void backShowsTheTimeThatIsLeftAndTheAnswerThatWasHandedIn() {
        browser.follow("Repeating ab").fill("answer", RIGHT).follow("Hand in");
        site.clock().advance(Duration.ofMinutes(10));
        browser.driver().navigate().back();
        awaitClock("(2:00|1:\\d\\d) left");
        assertThat(browser.text()).contains("✓ Solved");
    }

    @Test
    void backAfterSigningOutShowsNothingOfTheStudent() {
        browser.follow("Repeating ab").follow("Sign out").driver().navigate().back();
        assertThat(browser.path()).isEqualTo("/sign-in");
    }

    @Test
    void aPageFromTheBrowsersMemoryIsLoadedAgainUnlessThatLosesItsReadersTyping() {
        course.handIn(student, RIGHT);
        browser.driver().executeScript(RESTORE);
        browser.waitUntil(() -> browser.text().contains("✓ Solved"));

        browser.follow("Repeating ab").click("Ask for a regrade").fill("message", "Because");
        browser.driver().executeScript(RESTORE);
        browser.waitUntil(() -> browser.find("[name=message]").isDisplayed());
        assertThat(browser.find("[name=message]").getDomProperty("value")).isEqualTo("Because");

        browser.driver().manage().deleteCookieNamed("retrograde-session");
        browser.driver().executeScript(RESTORE);
        browser.waitUntil(() -> browser.path().equals("/sign-in"));
    }

    @Test
    void theClockLearnsOfExtraMinutesEvenAfterTheEnd() {
        browser.follow("Repeating ab");
        addMinutes(30);
        awaitClock("(42:00|41:\\d\\d) left");

        site.clock().advance(Duration.ofMinutes(43));
        assertThat(browser.open(course.question()).text()).doesNotContain("Your exam ends", "Hand in");
        addMinutes(40);
        awaitClock("\\d+:\\d\\d left");
        assertThat(browser.text()).contains("Your exam ends", "Hand in");
    }

    @Test
    void theClockStopsWhenTheExamIsFinishedInAnotherTabAndALateAnswerIsBadNews() {
        browser.follow("Repeating ab").fill("answer", RIGHT);
        String first = browser.driver().getWindowHandle();
        browser.driver().switchTo().newWindow(WindowType.TAB);
        try {
            browser.open(course.assignmentPage()).click("Finish early").follow("Finish the exam");
            site.clock().advance(Duration.ofSeconds(1));
        } finally {
            browser.driver().close();
            browser.driver().switchTo().window(first);
        }
        awaitClock("Your exam ended .* An answer no longer counts");
        assertThat(browser.follow("Hand in").find(".outcome > .notice.bad").getText())
                .contains("does not count");
        assertThat(browser.inspect("exam-late").text())
                .as("the end that held when the page was opened")
                .doesNotContain("Due ");
    }
}
