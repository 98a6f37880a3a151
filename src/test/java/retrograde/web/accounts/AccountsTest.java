package retrograde.web.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.accounts.Accounts;
import retrograde.accounts.Person;
import retrograde.accounts.SiteRole;
import retrograde.testing.Browser;
import retrograde.testing.Client;
import retrograde.testing.Client.Response;
import retrograde.testing.Concurrently;
import retrograde.testing.TestSite;

public class AccountsTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private static Response signIn(Client client, String username, String password) {
        return client.post("/sign-in", "username", username, "password", password);
    }

    private static boolean isSignedIn(Client client) {
        return client.get("/account").path().equals("/account");
    }

    @Test
    void signsUpOutAndInAgainWhateverTheCaseOfTheUsername() {
        Client ada = site.visitor();
        ada.post("/sign-up", "name", "Ada", "username", "Ada@Example.edu", "password", "long enough");
        assertThat(isSignedIn(ada)).isTrue();
        ada.post("/sign-out");
        assertThat(isSignedIn(ada)).isFalse();
        signIn(ada, " ADA@example.edu ", "long enough");
        assertThat(isSignedIn(ada)).isTrue();
    }

    @Test
    void aRefusedSignUpSaysWhyAndKeepsWhatWasTyped() {
        String taken = site.account("First", SiteRole.LEARNER).username();
        Response page = site.visitor().post("/sign-up", "name", "Second", "username", taken, "password", "long enough");
        assertThat(page.status()).isEqualTo(422);
        assertThat(page.text("[role=alert]")).contains("already an account");
        assertThat(page.html().select("[name=name]").val()).isEqualTo("Second");
        assertThat(page.body()).doesNotContain("long enough");
        assertThat(site.visitor()
                        .post("/sign-up", "name", "N", "username", "n", "password", "short")
                        .text())
                .contains("8 to 200");
    }

    @Test
    void passwordsAreStoredAsArgon2id() {
        Person person = site.services().accounts.create("hashed", "Hashed", TestSite.PASSWORD, SiteRole.LEARNER);
        String stored = site.services()
                .database
                .read(handle -> handle.select("SELECT password_hash FROM person WHERE id = ?", person.id())
                        .mapTo(String.class)
                        .one());
        assertThat(stored).startsWith("$argon2id$");
    }

    @Test
    void changingThePasswordSignsOutEveryOtherBrowser() {
        Person person = site.account("Two browsers", SiteRole.LEARNER);
        Client here = site.signedIn(person);
        Client elsewhere = site.signedIn(person);
        assertThat(here.post("/account", "current-password", "not this", "password", "a new password")
                        .status())
                .isEqualTo(422);
        here.post("/account", "current-password", TestSite.PASSWORD, "password", "a new password");
        assertThat(isSignedIn(here)).isTrue();
        assertThat(isSignedIn(elsewhere)).isFalse();
        assertThat(signIn(elsewhere, person.username(), "a new password").status())
                .isEqualTo(200);
    }

    @Test
    void guessingLocksOneAccountForAWhileAndNotItsClassmates() {
        Person target = site.account("Target", SiteRole.LEARNER);
        Person classmate = site.account("Classmate", SiteRole.LEARNER);
        for (int i = 0; i < 8; i++) {
            assertThat(signIn(site.visitor(), target.username(), "guess " + i).text())
                    .contains("do not match");
        }
        assertThat(signIn(site.visitor(), target.username(), TestSite.PASSWORD).text())
                .contains("Too many");
        assertThat(signIn(site.visitor(), classmate.username(), TestSite.PASSWORD)
                        .status())
                .isEqualTo(200);
        site.clock().advance(Duration.ofMinutes(11));
        assertThat(signIn(site.visitor(), target.username(), TestSite.PASSWORD).status())
                .isEqualTo(200);
    }

    @Test
    void aSessionSurvivesARestartAndEndsAfterThirtyDays() {
        Client client = site.signedIn(SiteRole.LEARNER);
        site.restart();
        assertThat(isSignedIn(client)).isTrue();
        site.clock().advance(Duration.ofDays(31));
        assertThat(isSignedIn(client)).isFalse();
    }

    @Test
    void theSetupLinkCreatesOneAdministratorAndSurvivesAMistake() {
        String link = "/setup/" + site.services().passwordLinks.issueSetup();
        Client client = site.visitor();
        assertThat(client.post(link, "name", "Root", "username", "root", "password", "short")
                        .status())
                .isEqualTo(422);
        client.post(link, "name", "Root", "username", "root", "password", "long enough");
        assertThat(client.get("/admin").status()).isEqualTo(200);
        assertThat(site.visitor().get(link).status()).isEqualTo(410);
    }

    @Test
    void aResetLinkWorksOnceAndIsNoSetupLink() {
        Person person = site.account("Forgetful", SiteRole.LEARNER);
        String link = site.signedIn(SiteRole.ADMINISTRATOR)
                .post("/admin/people/" + person.id() + "/reset")
                .html()
                .select("#one-time-link")
                .val()
                .substring(site.url("").length());
        Client client = site.visitor();
        assertThat(client.get(link.replace("/reset/", "/setup/")).status()).isEqualTo(410);
        client.post(link, "password", "remembered now");
        assertThat(isSignedIn(client)).isTrue();
        assertThat(site.visitor().post(link, "password", "someone else's").status())
                .isEqualTo(410);
    }

    @ParameterizedTest
    @ValueSource(strings = {"//example.invalid", "https://example.invalid", "/%5Cexample.invalid"})
    void signingInLeadsOnlyToThisSite(String next) {
        Response page = site.visitor().get("/sign-in?next=" + next);
        assertThat(page.html().select("main a[href^=/sign-up]").attr("href")).isEqualTo("/sign-up");
    }

    @Test
    void anAdministratorCanKeepTheSynthesiserForStaff() {
        Person learner = site.account("Learner", SiteRole.LEARNER);
        assertThat(site.services().maySynthesize(Optional.empty())).isTrue();
        site.signedIn(SiteRole.ADMINISTRATOR).post("/admin", "synthesis-for-staff-only", "on");
        assertThat(site.services().maySynthesize(Optional.empty())).isFalse();
        assertThat(site.services().maySynthesize(Optional.of(learner))).isFalse();
        assertThat(site.services().maySynthesize(Optional.of(site.account("Staff", SiteRole.INSTRUCTOR))))
                .isTrue();
    }

    @Test
    void thePagesWorkInABrowser() {
        Browser browser = site.browser()
                .open("/setup/" + site.services().passwordLinks.issueSetup())
                .inspect("setup");
        browser.fill("name", "Grace Example")
                .fill("username", "grace")
                .fill("password", "long enough")
                .follow("Create account");
        browser.open("/admin")
                .inspect("administration")
                .follow("Grace Example")
                .follow("Make a reset link")
                .inspect("person");
        browser.open("/account")
                .inspect("account")
                .follow("Sign out")
                .follow("Sign in")
                .inspect("sign-in");
        browser.fill("username", "grace").fill("password", "long enough").follow("Sign in");
        assertThat(browser.find("header").getText()).contains("Grace Example");
    }

    @Test
    void aNameIsFoundInAnyCaseWhateverTheDatabasesLocale() {
        Person person = site.account("ÉMILE Işık", SiteRole.LEARNER);
        for (String text : List.of("émile", "Émile", "E\u0301mile i")) {
            assertThat(site.services().accounts.search(text)).containsExactly(person);
        }
    }

    @Test
    void twoServersShareTheCountOfWrongPasswords() {
        Person person = site.account("Guessed", SiteRole.LEARNER);
        List<Accounts> servers =
                List.of(site.services().accounts, new Accounts(site.services().database, site.clock()));
        Concurrently.run(
                8,
                guess -> assertThatThrownBy(() ->
                                servers.get(guess % 2).authenticate(person.username(), "a wrong guess", "192.0.2.1"))
                        .hasMessageContaining("do not match"));
        assertThat(servers)
                .allSatisfy(server -> assertThatThrownBy(
                                () -> server.authenticate(person.username(), TestSite.PASSWORD, "192.0.2.1"))
                        .hasMessageContaining("Too many wrong passwords"));
    }
}
