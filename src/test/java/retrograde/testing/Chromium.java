package retrograde.testing;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.logging.Level;
import java.util.stream.Stream;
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
                .setBinary(find("RETROGRADE_CHROMIUM", "chromium", "chromium-browser", "google-chrome"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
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
                .usingDriverExecutable(find("RETROGRADE_CHROMEDRIVER", "chromedriver"))
                .build();
        return new ChromeDriver(service, options);
    }

    private static File find(String variable, String... names) {
        Stream<File> candidates = System.getenv(variable) != null
                ? Stream.of(new File(System.getenv(variable)))
                : Stream.of(names)
                        .flatMap(name -> Stream.of(name, name + ".exe"))
                        .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                .map(folder -> new File(folder, name)));
        return candidates
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        "The browser tests need " + names[0] + ". Put it on PATH or give its path in " + variable
                                + ". On Debian: apt-get install chromium chromium-driver"));
    }
}
