package retrograde.web.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.testing.lti.TestPlatform.assertRefused;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import retrograde.accounts.SiteRole;
import retrograde.testing.Client;
import retrograde.testing.TestSite;
import retrograde.testing.lti.LinkedTestCourse;
import retrograde.testing.lti.TestPlatform;
import retrograde.testing.lti.Visit;

/** Registering a platform, and what that allows it. */
public class PlatformAdministrationTest {
    @RegisterExtension
    @Order(1)
    static final TestSite site = new TestSite();

    @RegisterExtension
    static final TestPlatform platform = TestPlatform.registeredWith(site);

    @Test
    void anUnknownPlatformCannotLogInAndARegistrationAddressWorksOnce() {
        Client browser = site.visitor();
        assertRefused(browser, browser.get("/lti/login?iss=https://other.invalid&login_hint=x"), "not registered");

        String address = site.signedIn(SiteRole.ADMINISTRATOR)
                .post("/admin/platforms/invitation")
                .html()
                .expectFirst("#one-time-link")
                .val();
        String path = platform.registrationUrl(address).replaceFirst("http://[^/]+", "");
        assertThat(browser.get(path.replace("let-me-in", "wrong")).text()).contains("answered 400", "try again");
        assertThat(browser.get(path).status()).isEqualTo(200);
        assertThat(browser.get(path).status()).isEqualTo(410);
        assertThat(site.services().lti.platforms.withIssuer(platform.url())).hasSize(1);
    }

    @Test
    void theAdministratorCanAllowADeploymentAndEnterAPlatformByHand() {
        LinkedTestCourse course = new LinkedTestCourse(site, platform);
        Client administrator = site.signedIn(SiteRole.ADMINISTRATOR);
        Supplier<Client.Response> launch = () -> platform.launch(
                site.visitor(), course.visit("ann", "Learner").with(Visit.LTI + "deployment_id", "second"));
        assertThat(launch.get().status()).isEqualTo(403);

        Client.Response page = administrator.get("/admin/platforms/"
                + site.services()
                        .lti
                        .platforms
                        .withIssuer(platform.url())
                        .get(0)
                        .id());
        String[] fields = page.html().select("form.stack input:not([type=hidden])").stream()
                .flatMap(input -> Stream.of(input.attr("name"), input.val()))
                .toArray(String[]::new);
        administrator.post(page.path(), fields);

        assertThat(launch.get().path()).isEqualTo(course.assignmentPath());
        assertThat(administrator.post("/admin/platforms", fields).text()).contains("registered already");
        assertThat(administrator
                        .post(
                                "/admin/platforms",
                                Stream.concat(Stream.of("token-url", "http://plain.invalid/token"), Stream.of(fields))
                                        .toArray(String[]::new))
                        .text())
                .contains("must be a web address that starts with https://");
        assertThat(administrator
                        .get("/admin/platforms/canvas.json")
                        .json()
                        .path("oidc_initiation_url")
                        .asText())
                .isEqualTo(site.url("/lti/login"));
    }

    @Test
    void onlyRegisteredPlatformsMayFrameAPageAndNeverThoseOfAnAccount() {
        Client administrator = site.signedIn(SiteRole.ADMINISTRATOR);

        assertThat(administrator.get("/courses").header("Content-Security-Policy"))
                .endsWith("frame-ancestors " + platform.url())
                .contains("form-action 'self';");
        for (String path : List.of("/account", "/admin", "/admin/platforms")) {
            assertThat(administrator.get(path).header("Content-Security-Policy"))
                    .endsWith("frame-ancestors 'none'");
        }
        assertThat(site.visitor().get("/sign-in").header("Content-Security-Policy"))
                .endsWith("frame-ancestors 'none'");
    }
}
