package retrograde.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.chrome.ChromeDriver;

/** Every other test expects axe to find nothing, and so would pass if it looked at nothing. */
class AccessibilityTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    @Test
    void findsFaultsOnAPageThatWasCheckedBefore() {
        ChromeDriver driver = site.browser().open("/sign-in").driver();
        assertThat(Accessibility.faults(driver)).isEmpty();

        driver.executeScript("""
                document.querySelector('main').append(document.createElement('button'));
                Object.assign(document.querySelector('h1').style, {color: '#eee', background: '#fff'});""");

        assertThat(Accessibility.faults(driver)).anyMatch(fault -> fault.startsWith("button-name"));
        assertThat(Accessibility.faultsOfColour(driver))
                .singleElement()
                .asString()
                .startsWith("color-contrast");
    }
}
