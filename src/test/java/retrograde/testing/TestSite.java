package retrograde.testing;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.password4j.Argon2Function;
import com.password4j.Password;
import com.password4j.types.Argon2;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import retrograde.accounts.Person;
import retrograde.accounts.SiteRole;
import retrograde.storage.Database;
import retrograde.storage.backup.Backups;
import retrograde.storage.backup.Databases;
import retrograde.storage.backup.TemporaryFolder;
import retrograde.storage.h2.H2Engine;
import retrograde.storage.postgres.PostgresAddress;
import retrograde.web.Site;
import retrograde.web.http.Deployment;
import retrograde.web.http.Routes;
import retrograde.web.services.Connections;
import retrograde.web.services.Services;

/**
 * The real server on a free loopback port, with a database of its own, for the tests of one class. Declare it as
 * {@code @RegisterExtension static final TestSite site = new TestSite();} The database is H2, unless the class is
 * marked {@link OnPostgres} or the tests run with {@code -Dretrograde.database=postgres}.
 */
public final class TestSite implements BeforeAllCallback, AfterAllCallback, AutoCloseable {
    public static final String PASSWORD = "a password for tests";

    /** At the real cost, hashing would take most of the tests' time. */
    private static final String CHEAP_HASH = Password.hash(PASSWORD)
            .addRandomSalt()
            .with(Argon2Function.getInstance(8, 1, 1, 32, Argon2.ID))
            .getResult();

    private static byte[] migratedH2;

    private final TestClock clock = new TestClock();
    private final AtomicInteger accounts = new AtomicInteger();
    private final Deployment deployment;
    private Path folder;
    private String postgres;
    private Connections connections = Connections.NONE;
    private Services services;
    private Site site;
    private int port;
    private boolean repeatOnPostgres;

    public TestSite() {
        this(Deployment.DIRECT);
    }

    public TestSite(Deployment deployment) {
        this.deployment = deployment;
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        repeatOnPostgres = context.getRequiredTestClass().isAnnotationPresent(OnPostgres.class);
        open(repeatOnPostgres || "postgres".equals(System.getProperty("retrograde.database")));
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException {
        close();
    }

    /** For use without JUnit, or within one test. */
    public TestSite open(boolean onPostgres) throws IOException {
        folder = Files.createTempDirectory("retrograde-test");
        postgres = onPostgres ? Postgres.newMigratedDatabase() : null;
        if (!onPostgres) {
            Files.write(folder.resolve(H2Engine.FILE_NAME), migratedH2());
        }
        port = 0;
        start();
        return this;
    }

    /** Copying it is far quicker than migrating for each class. */
    private static synchronized byte[] migratedH2() throws IOException {
        if (migratedH2 == null) {
            try (TemporaryFolder data = TemporaryFolder.create()) {
                Databases.open(data.path()).close();
                migratedH2 = Files.readAllBytes(data.path().resolve(H2Engine.FILE_NAME));
            }
        }
        return migratedH2;
    }

    @Override
    public void close() throws IOException {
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

    /** Starts the site again with a mail server, a provider or a folder for backups. */
    public void connect(Connections others) {
        connections = others;
        restart();
    }

    public void start() {
        startOn(
                postgres == null
                        ? Databases.open(folder)
                        : Databases.open(new PostgresAddress(postgres), Backups.within(folder)));
    }

    public void startOn(Database database) {
        services = new Services(database, clock, connections);
        site = new Site(services, deployment);
        port = site.listen("127.0.0.1", port);
    }

    public void stop() {
        if (site != null) {
            site.close();
            services.close();
            site = null;
        }
    }

    /** The data folder, which is empty if the site is on PostgreSQL. */
    public Path folder() {
        return folder;
    }

    /** The environment in which the jar uses this site's database. */
    public Map<String, String> environment() {
        return postgres == null
                ? Map.of("RETROGRADE_DATA", folder.toString())
                : Map.of("RETROGRADE_DATABASE", postgres);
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
        return new Client(url(""));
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
        assumeFalse(repeatOnPostgres, "This test has run in a browser on H2");
        return Browser.visiting(this);
    }
}
