package retrograde.web.editor;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;
import retrograde.testing.Browser;

/** The editor of an exercise, worked with real input events. Places are in pixels from the middle of the drawing. */
record EditorOnPage(Browser browser) {
    static EditorOnPage open(Browser browser, String exercise) {
        return new EditorOnPage(browser.open("/exercises/" + exercise)).settled();
    }

    /** Waits until the server has answered for the present text. */
    EditorOnPage settled() {
        browser.waitUntil(() -> !browser.findAll(".editor[aria-busy=false]").isEmpty());
        return this;
    }

    WebElement box() {
        return browser.find("textarea[data-editor]");
    }

    WebElement surface() {
        return browser.find(".canvas svg");
    }

    WebElement state(String name) {
        return browser.find(".canvas [data-state='" + name + "']");
    }

    String text() {
        return box().getDomProperty("value");
    }

    /** The text without its comments and its declarations. */
    List<String> lines() {
        return text().lines()
                .filter(line -> !line.matches("(#|alphabet|weights).*"))
                .toList();
    }

    /** The drawing as a screen reader hears it. */
    List<String> drawn() {
        return browser.findAll(".canvas [role=button]").stream()
                .map(item -> item.getDomAttribute("aria-label"))
                .toList();
    }

    String finding() {
        return settled().browser.find(".editor .finding").getText();
    }

    EditorOnPage type(String text) {
        browser.click("Text");
        box().sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
        settled().browser.click("Drawing");
        return this;
    }

    Actions mouse() {
        return new Actions(browser.driver(), Duration.ZERO);
    }

    EditorOnPage click(int x, int y) {
        mouse().moveToElement(surface(), x, y).click().perform();
        return this;
    }

    EditorOnPage select(String name) {
        mouse().moveToElement(state(name)).click().perform();
        return this;
    }

    /** Drags the knob beside a state that has nothing on its right. */
    EditorOnPage pullKnob(String from, WebElement to, int x, int y) {
        return dragFrom(mouse().moveToElement(state(from), 40, 0), to, x, y);
    }

    EditorOnPage drag(WebElement from, WebElement to, int x, int y) {
        return dragFrom(mouse().moveToElement(from), to, x, y);
    }

    private EditorOnPage dragFrom(Actions pointing, WebElement to, int x, int y) {
        pointing.clickAndHold()
                .moveByOffset(0, 9)
                .moveToElement(to, x, y)
                .release()
                .perform();
        return this;
    }

    EditorOnPage press(CharSequence... keys) {
        mouse().sendKeys(keys).perform();
        return this;
    }

    EditorOnPage pressWith(Keys modifier, CharSequence key) {
        mouse().keyDown(modifier).sendKeys(key).keyUp(modifier).perform();
        return this;
    }

    /** Presses Tab, or Shift and Tab, until the focus is on something whose name starts so. */
    EditorOnPage tabTo(String name, boolean backwards) {
        for (int presses = 0; presses < 60; presses++) {
            if (browser.driver().switchTo().activeElement().getAccessibleName().startsWith(name)) {
                return this;
            }
            if (backwards) {
                pressWith(Keys.SHIFT, Keys.TAB);
            } else {
                press(Keys.TAB);
            }
        }
        throw new AssertionError("The keyboard never reached " + name);
    }

    /** Each stroke is one finger's {@code x, y} where it lands and {@code x, y} where it lifts. */
    EditorOnPage touch(int[]... strokes) {
        PointerInput.Origin middle = PointerInput.Origin.fromElement(surface());
        List<Sequence> fingers = new ArrayList<>();
        for (int[] stroke : strokes) {
            PointerInput finger = new PointerInput(PointerInput.Kind.TOUCH, "finger " + fingers.size());
            fingers.add(new Sequence(finger, 0)
                    .addAction(finger.createPointerMove(Duration.ZERO, middle, stroke[0], stroke[1]))
                    .addAction(finger.createPointerDown(0))
                    .addAction(finger.createPointerMove(Duration.ofMillis(50), middle, stroke[2], stroke[3]))
                    .addAction(finger.createPointerUp(0)));
        }
        browser.driver().perform(fingers);
        return this;
    }

    /** A driver cannot drag from the desktop, so the event is made in the page. */
    EditorOnPage drop(String content) {
        browser.driver().executeScript("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[1]], "file"));
                arguments[0].dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
                """, surface(), content);
        return this;
    }

    EditorOnPage paste(String text) {
        browser.driver().executeScript("""
                        const clipboardData = new DataTransfer();
                        clipboardData.setData("text/plain", arguments[0]);
                        document.body.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true}));
                        """, text);
        return this;
    }

    EditorOnPage connected(boolean connected) {
        browser.driver().executeCdpCommand("Network.enable", Map.of());
        browser.driver()
                .executeCdpCommand(
                        "Network.setBlockedURLs",
                        Map.of("urls", connected ? List.of() : List.of("*/editor/*?*", "*/exercises/*", "*/drafts")));
        return this;
    }

    EditorOnPage reload() {
        browser.driver().navigate().refresh();
        return settled();
    }

    /** What the player says once it has gone through the whole word. */
    String endOfRun() {
        browser.waitUntil(() -> !browser.find(".player .narration").getText().isEmpty());
        return browser.click("End").find(".player .narration").getText();
    }
}
