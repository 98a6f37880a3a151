package retrograde.web.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.testing.TestCourse.MIRRORED;
import static retrograde.testing.TestCourse.RIGHT;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Cookie;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import retrograde.testing.Browser;
import retrograde.testing.TestCourse;
import retrograde.testing.TestCourse.Attendee;
import retrograde.testing.TestSite;

/** What is handed in is what the student means, and the page says truly what has become of it. */
class HandInBrowserTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private static final String CHANGED = "You have changed your answer";

    private final TestCourse course = new TestCourse(site);
    private final Attendee student = course.enrol("Drawer");
    private final Browser browser = site.browser().as(student.person()).open(course.question());
    private final EditorOnPage editor = new EditorOnPage(browser);

    private void await(String text) {
        browser.waitUntil(() -> browser.text().contains(text));
    }

    private int attempts() {
        return course.standing(student).attempts().size();
    }

    @Test
    void aHandInThatHangsSaysSoAndCanBeSentAgain() {
        editor.type(RIGHT);
        browser.driver().executeScript("""
                const real = fetch;
                window.fetch = (address, options) => {
                  if (!address.includes("/questions/")) return real(address, options);
                  window.fetch = real;
                  return real(address, options).then(() => new Promise(() => {}));
                };""");
        browser.click("Hand in");
        await("The server has not replied yet");
        assertThat(browser.follow("Hand in").text()).contains("✓ Correct").doesNotContain("not replied");
        assertThat(attempts()).isEqualTo(1);
    }

    @Test
    void feedbackThatArrivesInPlaceIsDrawnWhenAFoldIsOpenedAndSurvivesAReload() {
        editor.type("initial: p\nfinal: p\np -a-> q\nq -b-> r\nr -a-> p\n");
        browser.follow("Hand in");
        assertThat(browser.findAll(".outcome svg")).isEmpty();
        assertThat(browser.driver().getCurrentUrl()).contains("?attempt=");

        browser.click("Show me where")
                .waitUntil(() -> !browser.findAll(".place svg").isEmpty());
        assertThat(browser.findAll(".drawn svg")).hasSize(1);
        assertThat(browser.findAll(".undrawn")).isEmpty();

        browser.driver().navigate().refresh();
        assertThat(browser.text()).contains("Not correct");
        assertThat(attempts()).isEqualTo(1);
    }

    @Test
    void handingInKeepsARegradeRequestThatIsBeingTyped() {
        editor.type(MIRRORED);
        browser.follow("Hand in").click("Ask for a regrade").fill("message", "Half a sentence");
        editor.type(RIGHT);
        browser.follow("Hand in").follow("Send the request");
        assertThat(browser.find(".card .written").getText()).isEqualTo("Half a sentence");
    }

    @Test
    void theVerdictGoesWhenTheAnswerChangesAndStaysWhenAStateIsMoved() {
        editor.type(RIGHT);
        browser.follow("Hand in");
        editor.select("p").press(Keys.ARROW_DOWN).settled();
        await("Draft saved");
        assertThat(editor.text()).contains("# layout");
        assertThat(browser.text()).contains("✓ Correct").doesNotContain(CHANGED);
        browser.waitUntil(() -> browser.find(".draft-status").getText().equals("Draft saved"));
        assertThat(browser.open(course.question()).text()).contains("✓ Correct").doesNotContain(CHANGED);

        editor.settled().select("p").press("f").settled();
        assertThat(browser.text()).contains(CHANGED, "which was right");
        assertThat(browser.find(".verdict").isDisplayed()).isFalse();
        browser.inspect("changed-answer").click("Undo");
        assertThat(browser.find(".verdict").isDisplayed()).isTrue();
        browser.click("Redo");
        assertThat(browser.open(course.question()).text()).contains(CHANGED);
    }

    @Test
    void theOldDrawingIsNotHandedInForARefusedFileUnlessTheStudentSaysSo() {
        editor.type(MIRRORED).drop("<structure><type>pda</type></structure>");
        browser.click("Hand in");
        await("Nothing has been handed in. “file” was not opened");
        browser.screenshot("refused-file");
        assertThat(attempts()).isZero();
        browser.follow("Send the drawing as it is");
        assertThat(attempts()).isEqualTo(1);
    }

    @Test
    void aDrawingIsNotHandedInWithoutTheLabelThatWasRefused() {
        editor.type("initial: p\nfinal: p\np -a-> q\n");
        editor.drag(editor.state("q"), editor.state("p"), 0, 0).press("c", Keys.ESCAPE, Keys.ESCAPE);
        assertThat(editor.finding()).contains("The arrow from q to p does not have “c”");
        browser.click("Hand in");
        await("Nothing has been handed in. The arrow from q to p");
        assertThat(attempts()).isZero();

        editor.drag(editor.state("q"), editor.state("p"), 0, 0).press("b");
        assertThat(browser.follow("Hand in").text()).contains("✓ Correct");
    }

    @Test
    void aFileChosenOfflineIsOpenedOnceTheServerCanBeReached() {
        try {
            editor.connected(false).drop(RIGHT);
            await("as soon as the server can be reached");
        } finally {
            editor.connected(true);
        }
        browser.waitUntil(() -> editor.drawn().contains("Arrow from p to q on a"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"retrograde-session", "retrograde-csrf"})
    void aRefusedDraftIsSentAgain(String lostCookie) {
        Cookie session = browser.driver().manage().getCookieNamed("retrograde-session");
        browser.driver().executeScript("""
                const real = fetch;
                window.fetch = (...request) =>
                  real(...request).then((reply) => ((window.refused ||= reply.status > 400), reply));""");
        browser.driver().manage().deleteCookieNamed(lostCookie);
        editor.type(RIGHT);
        browser.waitUntil(() -> Boolean.TRUE.equals(browser.driver().executeScript("return window.refused")));
        browser.driver().manage().addCookie(session);
        browser.waitUntil(() -> {
            browser.driver().executeScript("dispatchEvent(new Event('online'))");
            return browser.find(".draft-status").getText().equals("Draft saved");
        });
        assertThat(student.client().get(course.question()).text("#answer")).contains("q -b-> p");
    }

    @Test
    void workCarriedOnFromAClosedTabIsOneDraftAndOpenTabsShareOneLine() {
        String first = browser.driver().getWindowHandle();
        List<String> open = new ArrayList<>();
        try {
            for (int i = 0; i < 5; i++) {
                browser.driver().switchTo().newWindow(WindowType.TAB);
                browser.open(course.question());
                assertThat(browser.findAll(".drafts p")).hasSize(i < 4 ? 0 : 1);
                editor.type("initial: p" + i);
                if (i < 2) {
                    browser.driver().close();
                    browser.driver().switchTo().window(first);
                } else {
                    open.add(browser.driver().getWindowHandle());
                }
            }
            editor.reload();
            assertThat(browser.findAll(".drafts p")).hasSize(1);
            assertThat(browser.text()).contains("You have 2 different drafts");
            browser.inspect("drafts").click("Restore the draft");
            assertThat(editor.text()).isEqualTo("initial: p3");
        } finally {
            open.forEach(tab -> browser.driver().switchTo().window(tab).close());
            browser.driver().switchTo().window(first);
        }
    }

    @Test
    void aTestWordGetsNoTickForACoefficientThatMayBeWrong() {
        EditorOnPage.open(browser, "a-plus-over-z3").type("initial: p\nfinal: q:2\np -a-> q");
        await("gives 2");
        assertThat(browser.findAll(".test-words .result").stream().map(WebElement::getText))
                .contains("gives 2", "✓ gives 0", "✗ gives 0");
    }
}
