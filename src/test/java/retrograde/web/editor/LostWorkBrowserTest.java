package retrograde.web.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.WindowType;
import retrograde.accounts.Person;
import retrograde.accounts.SiteRole;
import retrograde.testing.Browser;
import retrograde.testing.TestCourse;
import retrograde.testing.TestSite;

/** The ways in which work could be lost between writing and handing in, with scripts and without. */
class LostWorkBrowserTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private static final String PAGE = "/exercises/ab-star";
    private static final String CHECK = "Check my answer";

    private final Browser browser = site.browser();

    @TempDir
    private Path folder;

    private void choose(String content) throws IOException {
        browser.find("[name=answer-file]")
                .sendKeys(Files.writeString(folder.resolve("mine.txt"), content).toString());
    }

    private String text() {
        return browser.find("#answer").getDomProperty("value");
    }

    @Test
    void aChosenFileIsDrawnAndWhatIsOnScreenIsGraded() throws IOException {
        EditorOnPage editor = EditorOnPage.open(browser, "ab-star");
        choose(TestCourse.MIRRORED);
        browser.waitUntil(() -> editor.drawn().contains("Arrow from p to q on b"));
        editor.type(TestCourse.RIGHT);
        assertThat(browser.follow(CHECK).text()).contains("✓ Correct");
    }

    @ParameterizedTest
    @CsvSource({"The text above, ✓ Correct", "The file mine.txt, ✗ Not correct"})
    void withoutScriptsTheStudentChoosesBetweenFileAndText(String choice, String verdict) throws IOException {
        browser.javaScript(false).open(PAGE).fill("answer", TestCourse.RIGHT);
        choose(TestCourse.MIRRORED);
        assertThat(browser.follow(CHECK).screenshot("file-or-text").text()).doesNotContain("Attempt 1");
        assertThat(browser.follow(choice).text()).contains(verdict, "Attempt 1").doesNotContain("Attempt 2");
    }

    @Test
    void anAnswerToAnOutdatedStatementUsesNoAttemptUnlessTimeIsShort() {
        TestCourse course = new TestCourse(site, "Automata", TestCourse.EXERCISE, List.of("max-attempts", "2"));
        TestCourse.Attendee student = course.enrol("Early");
        browser.as(student.person()).open(course.question()).click("Text").fill("answer", TestCourse.RIGHT);
        course.revise(TestCourse.EXERCISE.replace("(ab)*", "(aa)*").replace("$ab$", "$aa$"));
        assertThat(browser.follow("Hand in").text()).contains("no attempt is used", "Reload the page");
        assertThat(course.standing(student).attempts()).isEmpty();

        Instant now = site.clock().instant();
        site.clock().set(course.assignment.rules().dueAt().minusSeconds(60));
        assertThat(browser.follow("Hand in").text()).contains("✗ Not correct", "Reload the page");
        site.clock().set(now);
    }

    @Test
    void aSecondTabLeavesTheDraftOfTheFirstAlone() {
        EditorOnPage editor = EditorOnPage.open(browser, "ab-star");
        String first = browser.driver().getWindowHandle();
        String second = browser.driver().switchTo().newWindow(WindowType.TAB).getWindowHandle();
        try {
            EditorOnPage.open(browser, "ab-star");
            browser.driver().switchTo().window(first);
            editor.type(TestCourse.RIGHT);
            browser.driver().switchTo().window(second);
            editor.click(0, 0).settled();
        } finally {
            browser.driver().switchTo().window(second).close();
            browser.driver().switchTo().window(first);
        }
        assertThat(editor.reload().text()).isEqualTo(TestCourse.RIGHT);
        browser.click("Restore the draft");
        assertThat(editor.lines()).containsExactly("initial: q0", "final:");
        browser.click("Restore the draft");
        assertThat(editor.text()).isEqualTo(TestCourse.RIGHT);
    }

    @Test
    void whatIsTypedBeforeTheScriptsArriveIsKeptAndSoIsTheDraftThatItMet() {
        EditorOnPage editor = EditorOnPage.open(browser, "ab-star").type(TestCourse.MIRRORED);
        Map<String, Object> early =
                browser.driver().executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", """
                document.addEventListener(
                  "readystatechange", () => (document.querySelector("#answer").value = "initial: early"), { once: true });"""));
        try {
            assertThat(editor.reload().text()).isEqualTo("initial: early");
        } finally {
            browser.driver().executeCdpCommand("Page.removeScriptToEvaluateOnNewDocument", early);
        }
        assertThat(editor.reload().text()).isEqualTo("initial: early");
        browser.click("Restore the draft");
        assertThat(editor.text()).isEqualTo(TestCourse.MIRRORED);
    }

    @Test
    void aDraftInTheBoxAndInFieldsFollowsTheStudentToAnotherDevice() {
        Person person = site.account("Traveller", SiteRole.LEARNER);
        EditorOnPage.open(browser.as(person), "contains-an-a-over-b").type("initial: mine");
        browser.click("No such automaton exists").fill("answer.u", "ab");
        browser.waitUntil(() -> browser.find(".draft-status").getText().equals("Draft saved"));
        for (boolean scripts : List.of(false, true)) {
            Browser elsewhere = site.browser().javaScript(scripts).as(person).open("/exercises/contains-an-a-over-b");
            assertThat(text()).isEqualTo("initial: mine");
            assertThat(elsewhere.find("[name='answer.u']").getDomProperty("value"))
                    .isEqualTo("ab");
        }
    }

    @Test
    void withoutScriptsAButtonSavesTheDraftAndUsesNoAttempt() {
        TestCourse course = new TestCourse(site);
        TestCourse.Attendee student = course.enrol("Careful");
        browser.javaScript(false)
                .as(student.person())
                .open(course.question())
                .fill("answer", TestCourse.RIGHT)
                .follow("Save a draft");
        assertThat(course.standing(student).attempts()).isEmpty();
        site.browser().as(student.person()).open(course.question());
        assertThat(text()).isEqualTo(TestCourse.RIGHT);
        assertThat(browser.follow("Hand in").text()).contains("✓ Correct");
        browser.waitUntil(() -> site.services()
                .drafts
                .of(
                        student.person(),
                        "question:" + course.item.id() + ":" + student.member().id())
                .isEmpty());
    }

    @Test
    void withoutScriptsAnAnswerAndARequestForARegradeDoNotEraseEachOther() {
        TestCourse course = new TestCourse(site);
        TestCourse.Attendee student = course.enrol("Twofold");
        course.handIn(student, TestCourse.MIRRORED);
        browser.javaScript(false).as(student.person()).open(course.question());
        browser.click("Ask for a regrade")
                .fill("message", "Half a sentence")
                .fill("answer", TestCourse.RIGHT)
                .follow("Hand in");
        browser.fill("answer", "initial: unfinished").follow("Send the request");
        assertThat(browser.find(".card .written").getText()).isEqualTo("Half a sentence");
        assertThat(browser.find("[name=message]").getDomProperty("value")).isEmpty();
        assertThat(text()).isEqualTo("initial: unfinished");
        assertThat(course.standing(student).attempts()).hasSize(2);
    }

    @Test
    void checkingKeepsUndoAndSurvivesALostConnectionAndARefusal() {
        EditorOnPage editor =
                EditorOnPage.open(browser, "ab-star").click(-80, 0).click(80, 0);
        try {
            editor.settled().connected(false);
            browser.click(CHECK).waitUntil(() -> browser.text().contains("may not have been handed in"));
        } finally {
            editor.connected(true);
        }
        assertThat(browser.follow(CHECK).text()).contains("Not correct").doesNotContain("may not have been");
        browser.click("Undo");
        assertThat(editor.drawn()).containsExactly("State q0, initial");
        editor.type("initial: p\np -c-> p");
        assertThat(browser.follow(CHECK).find(".outcome [role=alert]").getText())
                .contains("Line 2");
        assertThat(browser.text()).doesNotContain("Attempt 2");
        assertThat(text()).isEqualTo("initial: p\np -c-> p");
    }

    @Test
    void anExpiredSessionLeadsToSigningInWithTheAnswerKept() {
        TestCourse course = new TestCourse(site);
        browser.as(course.enrol("Slow").person()).open(course.question()).fill("answer", TestCourse.RIGHT);
        browser.driver().manage().deleteCookieNamed("retrograde-session");
        browser.click("Hand in").waitUntil(() -> browser.text().contains("Sign in and send it"));
        assertThat(browser.find("textarea").getDomProperty("value")).isEqualTo(TestCourse.RIGHT);
    }
}
