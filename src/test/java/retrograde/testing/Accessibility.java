package retrograde.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.args.AxeRunOptions;
import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.selenium.AxeBuilder;
import com.deque.html.axecore.selenium.AxeBuilderOptions;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import org.openqa.selenium.chrome.ChromeDriver;

/** What axe finds wrong with the page that the browser shows. */
final class Accessibility {
    private static final AxeBuilderOptions WITH_SCRIPT = new AxeBuilder().getDefaultAxeBuilderOptions();
    private static final ObjectMapper JSON =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private Accessibility() {}

    static List<String> faults(ChromeDriver driver) {
        return found(builder(driver), driver);
    }

    static List<String> faultsOfColour(ChromeDriver driver) {
        return found(builder(driver).withOnlyRules(List.of("color-contrast", "link-in-text-block")), driver);
    }

    /** Sending axe to the page, and describing all that passes, would each take longer than the checks. */
    private static AxeBuilder builder(ChromeDriver driver) {
        AxeBuilderOptions script = WITH_SCRIPT;
        if (Boolean.TRUE.equals(driver.executeScript("return 'axe' in window"))) {
            script = new AxeBuilderOptions();
            script.setScriptProvider(() -> "");
        }
        AxeRunOptions options = new AxeRunOptions();
        options.setResultTypes(List.of("violations"));
        return new AxeBuilder(script, JSON).withOptions(options);
    }

    private static List<String> found(AxeBuilder axe, ChromeDriver driver) {
        // The pages have no frames, so axe need not open a second window to gather their results.
        @SuppressWarnings("deprecation")
        Results results = axe.setLegacyMode(true).disableIframeTesting().analyze(driver);
        assertThat(results.isErrored())
                .as("axe failed: %s", results.getErrorMessage())
                .isFalse();
        return results.getViolations().stream()
                .map(rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml())
                .toList();
    }
}
