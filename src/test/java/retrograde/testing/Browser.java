package retrograde.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Cookie;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;
import retrograde.accounts.Person;

/** A real browser on a {@link TestSite}, driven by what a person sees: labels, and the text of links and buttons. */
public final class Browser {
    private static final int LAPTOP = 1280;
    private static final int PHONE = 390;

    private final ChromeDriver driver = Chromium.driver();
    private final TestSite site;
    private boolean runsScripts;

    private Browser(TestSite site) {
        this.site = site;
    }

    static Browser visiting(TestSite site) {
        Browser browser = new Browser(site).javaScript(true).width(LAPTOP).dark(false);
        browser.driver.get("about:blank");
        browser.driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        browser.driver.executeCdpCommand(
                "Storage.clearDataForOrigin", Map.of("origin", site.url(""), "storageTypes", "local_storage"));
        browser.consoleErrors();
        return browser;
    }

    public ChromeDriver driver() {
        return driver;
    }

    public Browser open(String path) {
        driver.get(site.url(path));
        return waitUntil(this::isReady);
    }

    /** An answer form's scripts are fetched after the page has loaded, and rearrange it. */
    private boolean isReady() {
        return "complete".equals(driver.executeScript("return document.readyState"))
                && findAll("form[aria-busy]").isEmpty()
                && (!runsScripts
                        || findAll("form:has([data-answer]):not([data-in-place])")
                                .isEmpty());
    }

    public String path() {
        return URI.create(driver.getCurrentUrl()).getPath();
    }

    /** Takes a session of this account without going through the form. */
    public Browser as(Person person) {
        open("/sign-in");
        driver.manage().deleteCookieNamed("retrograde-session");
        driver.manage()
                .addCookie(new Cookie(
                        "retrograde-session",
                        site.services()
                                .sessions
                                .signIn(person, Optional.empty())
                                .token()));
        return this;
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    public List<WebElement> findAll(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** The visible text of the page's main part. */
    public String text() {
        return find("main").getText();
    }

    /** Fills the visible field with this name: types into a box, picks an option by its text, or sets a date. */
    public Browser fill(String name, String value) {
        if (name.equals("answer") && !find("#answer").isDisplayed()) {
            click("Text");
        }
        WebElement field = visible(By.name(name));
        if (field.getTagName().equals("select")) {
            new Select(field).selectByVisibleText(value);
        } else if ("datetime-local".equals(field.getDomAttribute("type"))) {
            driver.executeScript("arguments[0].value = arguments[1]", field, value);
        } else {
            field.clear();
            field.sendKeys(value);
        }
        return this;
    }

    /** Clicks the button, summary or label that begins with this text, and stays on the page. */
    public Browser click(String text) {
        visible(By.xpath("//*[self::button or self::summary or self::label][starts-with(normalize-space(), \"" + text
                        + "\")]"))
                .click();
        return this;
    }

    /** Clicks the link or button with this text, preferring the page's main part, and waits for the next page. */
    public Browser follow(String text) {
        String control = "//*[self::a or self::button][normalize-space() = \"" + text + "\"]";
        By inMain = By.xpath("//main" + control);
        return follow(visible(driver.findElements(inMain).isEmpty() ? By.xpath(control) : inMain));
    }

    public Browser follow(WebElement control) {
        // An answer is checked in place, which renews only the outcome.
        Supplier<List<WebElement>> page = () -> findAll("html, .outcome");
        List<WebElement> before = page.get();
        control.click();
        return waitUntil(() -> !page.get().equals(before) && isReady());
    }

    private WebElement visible(By locator) {
        return driver.findElements(locator).stream()
                .filter(WebElement::isDisplayed)
                .findFirst()
                .orElseThrow(() -> new AssertionError("Nothing visible " + locator + " on " + path() + ":\n" + text()));
    }

    public Browser waitUntil(BooleanSupplier condition) {
        new WebDriverWait(driver, Duration.ofSeconds(30), Duration.ofMillis(40))
                .ignoring(WebDriverException.class)
                .until(unused -> condition.getAsBoolean());
        return this;
    }

    public Browser javaScript(boolean enabled) {
        runsScripts = enabled;
        driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !enabled));
        return this;
    }

    public Browser width(int pixels) {
        return size(pixels, 800);
    }

    public Browser size(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        return this;
    }

    public Browser dark(boolean dark) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", dark ? "dark" : "light"))));
        return this;
    }

    /** Script errors and breaches of the content security policy since the last call. */
    public List<String> consoleErrors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches("(?s).*status of 4(01|03|10|22).*"))
                .toList();
    }

    /**
     * Asserts that the page has no console error, satisfies axe in light and dark, and fits a phone. With
     * {@code -Dretrograde.screenshots=DIR} it also saves pictures under this name.
     */
    public Browser inspect(String name) {
        waitUntil(() -> findAll(".math:not(.typeset)").isEmpty());
        screenshot(name + "-" + LAPTOP);
        assertThat(consoleErrors()).as("console errors on %s", name).isEmpty();
        assertThat(Accessibility.faults(driver)).as("accessibility of %s", name).isEmpty();
        dark(true).screenshot(name + "-dark");
        assertThat(Accessibility.faultsOfColour(driver))
                .as("accessibility of %s in the dark", name)
                .isEmpty();
        dark(false).width(PHONE).screenshot(name + "-" + PHONE);
        assertThat((Long) driver.executeScript("return document.documentElement.scrollWidth"))
                .as("width of %s on a phone", name)
                .isLessThanOrEqualTo(PHONE);
        consoleErrors(); // Axe's own doings breach the content security policy.
        return width(LAPTOP);
    }

    /** Saves a picture of the whole page, if {@code -Dretrograde.screenshots} names a folder. */
    public Browser screenshot(String name) {
        String folder = System.getProperty("retrograde.screenshots");
        if (folder != null) {
            driver.executeScript("scrollTo(0, 0)");
            Object size = driver.executeScript(
                    "return {x: 0, y: 0, scale: 1, width: innerWidth, height: document.documentElement.scrollHeight}");
            Object png = driver.executeCdpCommand(
                            "Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", size))
                    .get("data");
            try {
                Files.write(
                        Files.createDirectories(Path.of(folder)).resolve(name + ".png"),
                        Base64.getDecoder().decode((String) png));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return this;
    }
}
