package retrograde.testing;

import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.logging.Level;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The one headless Chromium that all browser tests share. If it is not installed they fail, and say what to do. */
final class Chromium {
    // Held, because a logger that is collected forgets its level. Selenium warns about DevTools versions we never use.
    private static final java.util.logging.Logger SELENIUM_LOG =
            java.util.logging.Logger.getLogger("org.openqa.selenium");
    private static ChromeDriver driver;

    private Chromium() {}

    static synchronized ChromeDriver driver() {
        if (driver == null) {
            SELENIUM_LOG.setLevel(Level.SEVERE);
            driver = start();
            Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
        }
        return driver;
    }

    private static ChromeDriver start() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Programs.find(
                        "RETROGRADE_CHROMIUM", "chromium", "chromium", "chromium-browser", "google-chrome"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--test-third-party-cookie-phaseout",
                        // Fewer processes, and none for a window that nobody sees: on two cores they are most of the
                        // time.
                        "--disable-extensions",
                        "--disable-site-isolation-trials",
                        "--disable-features=RenderDocument,BackForwardCache,SpareRendererForSitePerProcess,"
                                + "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIReloadButton,InitialWebUI,"
                                + "AutofillServerCommunication,OptimizationHints,Translate,PaintHolding",
                        "--user-data-dir="
                                + Path.of(
                                                "target",
                                                "chromium",
                                                UUID.randomUUID().toString())
                                        .toAbsolutePath());
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(Programs.find("RETROGRADE_CHROMEDRIVER", "chromium-driver", "chromedriver"))
                .build();
        return new ChromeDriver(service, options);
    }
}
