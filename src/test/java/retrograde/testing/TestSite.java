package retrograde.testing;

import com.password4j.Argon2Function;
import com.password4j.Password;
import com.password4j.types.Argon2;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import retrograde.accounts.Person;
import retrograde.accounts.SiteRole;
import retrograde.web.Services;
import retrograde.web.Site;
import retrograde.web.shell.Deployment;
import retrograde.web.shell.Routes;

/**
 * The real server on a free loopback port, with a database of its own, for the tests of one class. Declare it as
 * {@code @RegisterExtension static final TestSite site = new TestSite();}
 */
public final class TestSite implements BeforeAllCallback, AfterAllCallback {
    public static final String PASSWORD = "a password for tests";

    /** At the real cost, hashing would take most of the tests' time. */
    private static final String CHEAP_HASH = Password.hash(PASSWORD)
            .addRandomSalt()
            .with(Argon2Function.getInstance(8, 1, 1, 32, Argon2.ID))
            .getResult();

    private final TestClock clock = new TestClock();
    private final AtomicInteger accounts = new AtomicInteger();
    private Path folder;
    private Services services;
    private Site site;
    private int port;

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        folder = Files.createTempDirectory("retrograde-test");
        start();
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException {
        stop();
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }

    /** Stops the server and the database, and starts both again at the same address. */
    public void restart() {
        stop();
        start();
    }

    private void start() {
        services = new Services(folder, clock);
        site = new Site(services, Deployment.DIRECT);
        port = site.listen("127.0.0.1", port);
    }

    private void stop() {
        site.close();
        services.close();
    }

    public String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    public TestClock clock() {
        return clock;
    }

    public Services services() {
        return services;
    }

    public List<Routes.Route> routes() {
        return site.routes();
    }

    /** A client with no cookies yet. */
    public Client visitor() {
        return new Client(this);
    }

    /** A new account with {@link #PASSWORD} and a username of its own. */
    public Person account(String name, SiteRole role) {
        String username = "user" + accounts.incrementAndGet() + "@example.edu";
        services.database.change(handle -> handle.execute(
                "INSERT INTO person (username, name, site_role, password_hash, created_at) VALUES (?, ?, ?, ?, ?)",
                username,
                name,
                role,
                CHEAP_HASH,
                clock.instant()));
        return services.accounts.named(username).orElseThrow();
    }

    public Client signedIn(Person person) {
        Client client = visitor();
        client.setCookie(
                "retrograde-session",
                services.sessions.signIn(person, Optional.empty()).token());
        return client;
    }

    public Client signedIn(SiteRole role) {
        return signedIn(account("Test " + role.label(), role));
    }

    /** The shared browser, with no cookies or drafts, at 1280 px, light, and with JavaScript on. */
    public Browser browser() {
        return Browser.visiting(this);
    }
}
