package retrograde.web.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import retrograde.accounts.Person;
import retrograde.accounts.SiteRole;
import retrograde.testing.Client;
import retrograde.testing.Client.Response;
import retrograde.testing.TestSite;
import retrograde.web.Site;
import retrograde.web.http.Deployment;

/** The server as an administrator runs it: behind an HTTPS proxy, with a request log, and stopped now and then. */
class DeploymentTest {
    private static final String PUBLIC_URL = "https://automata.example.edu";

    @RegisterExtension
    static final TestSite site = new TestSite();

    private interface Visit {
        void to(String origin);
    }

    /** Returns what a second server on the site's database logs during the visit. */
    private static String logOf(boolean behindProxy, Visit visit) {
        PrintStream original = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, UTF_8));
        Deployment deployment = new Deployment(Optional.of(URI.create(PUBLIC_URL)), behindProxy, true);
        try (Site proxied = new Site(site.services(), deployment)) {
            visit.to("http://127.0.0.1:" + proxied.listen("127.0.0.1", 0));
        } finally {
            System.setErr(original);
        }
        return log.toString(UTF_8);
    }

    private static void forward(String origin, String... headers) {
        Client client = new Client(origin);
        HttpRequest.Builder request = client.request("/healthz");
        for (String header : headers) {
            request.header("X-Forwarded-For", header);
        }
        client.send(request);
    }

    @Test
    void behindHttpsCookiesAreSecureAndLinksArePublic() {
        Person person = site.account("Ada", SiteRole.LEARNER);
        logOf(true, origin -> {
            Response signedIn = new Client(origin)
                    .withoutRedirects()
                    .post("/sign-in", "username", person.username(), "password", TestSite.PASSWORD);
            assertThat(signedIn.headers().allValues("Set-Cookie")).isNotEmpty().allMatch(c -> c.contains("; Secure"));
            assertThat(signedIn.header("Location")).startsWith("/");
            assertThat(signedIn.header("Strict-Transport-Security")).isNotEmpty();
            assertThat(site.signedIn(SiteRole.ADMINISTRATOR)
                            .at(origin)
                            .post("/admin/people/" + person.id() + "/reset")
                            .body())
                    .contains(PUBLIC_URL + "/reset/");
        });
        assertThat(site.visitor().get("/sign-in").header("Set-Cookie")).doesNotContain("Secure");
    }

    @Test
    void onlyTheAddressThatAConfiguredProxyAddedIsBelieved() {
        assertThat(logOf(false, origin -> forward(origin, "192.0.2.1"))).contains(" 127.0.0.1 GET /healthz 200 ");
        assertThat(logOf(true, origin -> {
                    forward(origin, "192.0.2.1, 198.51.100.2");
                    forward(origin, "192.0.2.1", "198.51.100.3");
                    forward(origin);
                }))
                .contains(" 198.51.100.2 GET", " 198.51.100.3 GET", " 127.0.0.1 GET")
                .doesNotContain("192.0.2.1");
    }

    @Test
    void theLogHasNoPasswordAndNoTokenEvenWhenTheDatabaseFails() {
        Person person = site.account("Grace", SiteRole.LEARNER);
        String token = site.services().passwordLinks.issueReset(person);
        String log = logOf(true, origin -> {
            Client client = new Client(origin);
            client.get("/reset/" + token);
            client.get("/sign-in?next=/reset/" + token);
            client.get("/reset/" + token + "/mistyped");
            client.post("/reset/" + token, "password", "swordfish-supper");
            site.services()
                    .database
                    .change(handle -> handle.execute("ALTER TABLE person ADD CHECK (name <> 'Unlucky')"));
            client = new Client(origin);
            client.post("/sign-up", "name", "Unlucky", "username", "unlucky", "password", "swordfish-supper");
        });
        assertThat(log)
                .contains("GET /reset/{token} 200", "POST /reset/{token} 303", "GET - 404", "POST /sign-up 503")
                .doesNotContain(token, "swordfish", "argon2");
    }

    @Test
    @Timeout(60)
    void stoppingFinishesARequestUnderWay() throws IOException {
        String body = "_csrf=token&answer=initial%3A+sent_during_shutdown";
        URI address = URI.create(site.url(""));
        Client student = site.signedIn(SiteRole.LEARNER);
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            PrintStream request = new PrintStream(socket.getOutputStream(), true, UTF_8);
            BufferedReader reply = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
            request.print(String.join(
                    "\r\n",
                    "POST /exercises/a-plus-over-f2 HTTP/1.1",
                    "Host: localhost",
                    "Cookie: retrograde-csrf=token; retrograde-session=" + student.cookie("retrograde-session"),
                    "Content-Type: application/x-www-form-urlencoded",
                    "Content-Length: " + body.length(),
                    "Expect: 100-continue",
                    "\r\n"));
            // The server asks for the body only once it is handling the request.
            assertThat(reply.readLine() + reply.readLine()).isEqualTo("HTTP/1.1 100 Continue");

            CompletableFuture<Void> stopping = CompletableFuture.runAsync(site::stop);
            while (takesNewConnections(address)) {
                assertThat(stopping).isNotDone();
            }
            request.print(body);
            assertThat(reply.readLine()).startsWith("HTTP/1.1 303");
            stopping.join();
        } finally {
            site.restart();
        }
        assertThat(student.get("/exercises/a-plus-over-f2").body()).contains("sent_during_shutdown");
    }

    private static boolean takesNewConnections(URI address) {
        try (Socket unused = new Socket(address.getHost(), address.getPort())) {
            return true;
        } catch (IOException refused) {
            return false;
        }
    }
}
