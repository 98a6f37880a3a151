package retrograde.web.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.testing.lti.TestPlatform.assertRefused;

import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import retrograde.lti.launch.LoginState;
import retrograde.testing.Client;
import retrograde.testing.TestCourse;
import retrograde.testing.TestSite;
import retrograde.testing.lti.LinkedTestCourse;
import retrograde.testing.lti.TestPlatform;
import retrograde.testing.lti.Visit;
import retrograde.web.Site;
import retrograde.web.http.Deployment;
import retrograde.web.services.Services;

/** Which launches are believed, and where they may lead. */
public class LaunchTest {
    @RegisterExtension
    @Order(1)
    static final TestSite site = new TestSite();

    @RegisterExtension
    static final TestPlatform platform = TestPlatform.registeredWith(site);

    private static long accounts() {
        return site.services()
                .database
                .read(handle -> handle.select("SELECT COUNT(*) FROM person")
                        .mapTo(long.class)
                        .one());
    }

    @Test
    void aTokenThatFailsAnyCheckIsRefusedWithItsCause() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        Instant now = site.clock().instant();
        long before = accounts();
        List<List<Object>> faults = List.of(
                List.of("iss", "https://other.invalid", "another issuer"),
                List.of("aud", List.of("another-tool"), "audience"),
                List.of("aud", List.of(TestPlatform.CLIENT, "another-tool"), "audience"),
                List.of("azp", "another-tool", "audience"),
                List.of("exp", Date.from(now.minusSeconds(11)), "has expired"),
                List.of("iat", Date.from(now.plusSeconds(600)), "in the future"),
                List.of("nonce", "guessed", "nonce"),
                List.of("sub", "", "who you are"),
                List.of(Visit.LTI + "version", "1.1", "another version"),
                List.of(Visit.LTI + "message_type", "LtiSubmissionReviewRequest", "kind of message"),
                List.of(Visit.LTI + "deployment_id", "unknown", "“unknown” is not allowed"),
                List.of(Visit.LTI + "context", Map.of(), "which course"),
                List.of(
                        Visit.LTI + "roles",
                        List.of(Visit.ROLES + "institution/person#Instructor", Visit.ROLES + "membership#Mentor"),
                        "neither"));

        for (List<Object> fault : faults) {
            Client browser = site.visitor();
            assertRefused(
                    browser,
                    platform.launch(browser, course.visit("ann", "Learner").with((String) fault.get(0), fault.get(1))),
                    (String) fault.get(2));
        }
        assertThat(accounts()).isEqualTo(before);
    }

    @Test
    void aForgedOrUnsignedTokenIsRefused() throws ParseException {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        for (boolean signed : List.of(true, false)) {
            Client browser = site.visitor();
            Map<String, String> form = platform.login(browser, course.visit("ann", "Learner"));
            SignedJWT real = SignedJWT.parse(form.get("id_token"));
            RSAKey impostor = new RSAKey.Builder(TestPlatform.newKey())
                    .keyID(real.getHeader().getKeyID())
                    .build();
            String forged = signed
                    ? TestPlatform.signed(real.getJWTClaimsSet(), impostor)
                    : new PlainJWT(real.getJWTClaimsSet()).serialize();

            assertRefused(
                    browser,
                    TestPlatform.post(browser, "/lti/launch", Map.of("state", form.get("state"), "id_token", forged)),
                    "sign");
        }
    }

    @Test
    void aLaunchWorksOnceInItsOwnBrowserAndForTenMinutesAcrossServers() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        try (Site second = new Site(new Services(site.services().database, site.clock()), Deployment.DIRECT)) {
            String other = "http://127.0.0.1:" + second.listen("127.0.0.1", 0);
            Client browser = site.visitor();
            Map<String, String> form = platform.login(browser, course.visit("ann", "Learner"));
            String cookie = "retrograde-launch-"
                    + LoginState.parse(form.get("state")).orElseThrow().nonce().substring(0, 32);
            Client thief = site.visitor();

            assertRefused(thief, TestPlatform.post(thief, "/lti/launch", form), "not begun in this browser");
            assertThat(TestPlatform.post(browser.at(other), "/lti/launch", form).path())
                    .isEqualTo(course.assignmentPath());
            thief.setCookie(cookie, "1");
            assertRefused(thief, TestPlatform.post(thief, "/lti/launch", form), "used already");
        }

        Client slow = site.visitor();
        Map<String, String> stale = platform.login(slow, course.visit("ann", "Learner"));
        site.clock().advance(Duration.ofMinutes(11));
        assertRefused(slow, TestPlatform.post(slow, "/lti/launch", stale), "took too long");
    }

    @Test
    void thePlatformsNewKeyIsFetchedWhenItIsFirstUsed() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        site.clock().advance(Duration.ofSeconds(6));
        platform.rotateKey();

        assertThat(platform.launch(site.visitor(), course.visit("ann", "Learner"))
                        .path())
                .isEqualTo(course.assignmentPath());
    }

    @Test
    void aStudentCannotSetACourseUpAndALinkNeverLeadsOutOfItsCourse() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        TestCourse foreign = new TestCourse(site);
        Client browser = site.visitor();

        assertRefused(
                browser,
                platform.launch(browser, new Visit("unknown", "ann", "Learner").opening(foreign.assignment.id())),
                "not set up");
        assertThat(platform.launch(browser, course.visit("ann", "Learner").opening(foreign.assignment.id()))
                        .path())
                .isEqualTo(course.here.path(""));

        Client stranger = site.visitor();
        Client.Response offer = platform.launch(
                stranger,
                new Visit("own", "stranger", "Instructor")
                        .copiedFrom(course.context)
                        .opening(foreign.assignment.id()));
        assertThat(offer.text()).doesNotContain("Copy the course");
        assertThat(stranger.post(offer.path(), "way", "copy", "title", "Mine", "start", "2027-09-01")
                        .status())
                .isEqualTo(422);
        assertThat(stranger.post(offer.path(), "way", "own", "course", Long.toString(foreign.course.id()))
                        .status())
                .isEqualTo(422);
        assertThat(browser.get(offer.path()).status()).isEqualTo(410);
    }
}
