package retrograde.testing.lti;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import io.javalin.Javalin;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.time.Clock;
import java.time.Instant;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Entities;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import retrograde.accounts.SiteRole;
import retrograde.accounts.Tokens;
import retrograde.lti.platforms.Addresses;
import retrograde.testing.Client;
import retrograde.testing.TestSite;

/**
 * A learning platform that is as strict as the specification and has the quirks of real ones. It is reached as
 * {@code localhost} and the site as {@code 127.0.0.1}, so a browser takes them for different sites.
 *
 * <p>For the tests of one class, declare {@code @RegisterExtension static final TestPlatform platform =
 * TestPlatform.registeredWith(site);}, and mark the site {@code @Order(1)} so that it starts first.
 */
public final class TestPlatform implements BeforeAllCallback, AfterAllCallback, AutoCloseable {
    public static final String CLIENT = "client-7";
    public static final String DEPLOYMENT = "deployment-1";

    /** Like Brightspace's, it is not the address for tokens. */
    static final String TOKEN_AUDIENCE = "https://platform.invalid/token";

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";

    public final PlatformGradebook gradebook = new PlatformGradebook(this);

    /** The content items that deep linking has brought. */
    public final List<JsonNode> links = new CopyOnWriteArrayList<>();

    final Clock clock;

    final boolean likeCanvas;
    private final TestSite site;
    private Javalin issuer;
    private Javalin signOn;
    private Javalin school;
    private final Map<String, Visit> hints = new ConcurrentHashMap<>();
    private volatile RSAKey key = newKey();
    private volatile JsonNode tool;
    private volatile String choosingIn = "";

    /** For use without JUnit. It runs at once, and is registered with no site. */
    public TestPlatform(Clock clock) {
        this(clock, false, null);
        start();
    }

    private TestPlatform(Clock clock, boolean likeCanvas, TestSite site) {
        this.clock = clock;
        this.likeCanvas = likeCanvas;
        this.site = site;
    }

    public static TestPlatform registeredWith(TestSite site) {
        return new TestPlatform(site.clock(), false, site);
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        start();
        registerWith(site.signedIn(SiteRole.ADMINISTRATOR));
    }

    @Override
    public void afterAll(ExtensionContext context) {
        close();
    }

    private void start() {
        issuer = serve();
        signOn = likeCanvas ? serve() : issuer;
        school = likeCanvas ? serve() : issuer;
    }

    /**
     * Like hosted Canvas, it has its issuer at one origin, its endpoints at a second, and its pages, registration and
     * services at the school's own. Its gradebook takes a score for a new submission unless it is told otherwise.
     */
    public static TestPlatform likeCanvas(Clock clock) {
        TestPlatform canvas = new TestPlatform(clock, true, null);
        canvas.start();
        return canvas;
    }

    /** As {@link #registeredWith}, for a platform that is {@link #likeCanvas}. */
    public static TestPlatform canvasFor(TestSite site) {
        return new TestPlatform(site.clock(), true, site);
    }

    /** Asserts that a login or a launch was refused for this cause, and signed nobody in. */
    public static void assertRefused(Client browser, Client.Response reply, String cause) {
        assertThat(reply.status()).as(reply.text()).isIn(400, 403);
        assertThat(reply.text()).contains(cause);
        assertThat(browser.cookie("retrograde-session")).isNull();
    }

    private Javalin serve() {
        return Javalin.create(config -> {
                    config.startup.showJavalinBanner = false;
                    config.routes.get("/configuration", this::configuration);
                    config.routes.post("/register", this::register);
                    config.routes.get("/keys", call -> call.json(new JWKSet(key).toJSONObject(true)));
                    config.routes.get(
                            "/frame",
                            call -> call.html("<iframe width=1200 height=760 src=\""
                                    + Entities.escape(call.queryParam("src")) + "\"></iframe>"));
                    config.routes.get(
                            "/start",
                            call -> call.html(autoPost(
                                    tool.get("initiate_login_uri").asText(), loginFields(call.queryParam("hint")))));
                    config.routes.get(
                            "/authorize",
                            call -> call.html(autoPost(call.queryParam("redirect_uri"), authorize(call::queryParam))));
                    config.routes.post("/return", this::takeLink);
                    config.routes.post("/token", gradebook::token);
                    config.routes.get("/items/{context}", gradebook::lineItems);
                    config.routes.get("/item/{link}", gradebook::lineItem);
                    config.routes.post("/item/{link}/scores", gradebook::score);
                    config.routes.get("/roster", gradebook::members);
                })
                .start("127.0.0.1", 0);
    }

    public String url() {
        return urlOf(issuer);
    }

    public String schoolUrl() {
        return urlOf(school);
    }

    private static String urlOf(Javalin server) {
        return "http://localhost:" + server.port();
    }

    /** Where the platform's administrator lands after pasting the site's one-time address. */
    public String registrationUrl(String oneTimeAddress) {
        return Addresses.withQuery(
                oneTimeAddress,
                Map.of("openid_configuration", url() + "/configuration", "registration_token", "let-me-in"));
    }

    /** Registers with a site by dynamic registration, as its administrator. */
    public TestPlatform registerWith(Client administrator) {
        String address = administrator
                .post("/admin/platforms/invitation")
                .html()
                .expectFirst("#one-time-link")
                .val();
        Client.Response done = administrator.get(registrationUrl(address).replaceFirst("http://[^/]+", ""));
        assertThat(done.status()).as(done.text()).isEqualTo(200);
        return this;
    }

    /** A page of the platform that shows another address in a frame. */
    public String framing(String address) {
        return Addresses.withQuery(schoolUrl() + "/frame", Map.of("src", address));
    }

    /** The address at which a browser begins the visit. Like Moodle's, its hint works once. */
    public String start(Visit visit) {
        return schoolUrl() + "/start?hint=" + hint(visit);
    }

    /** Goes through login and launch as a browser would. */
    public Client.Response launch(Client browser, Visit visit) {
        return post(browser, "/lti/launch", login(browser, visit));
    }

    /** Goes through the login, and returns the form that the browser would now post to the site. */
    public Map<String, String> login(Client browser, Visit visit) {
        Client.Response redirect = post(browser.withoutRedirects(), "/lti/login", loginFields(hint(visit)));
        assertThat(redirect.header("Location")).as(redirect.body()).startsWith(urlOf(signOn) + "/authorize?");
        Map<String, String> query = Stream.of(
                        URI.create(redirect.header("Location")).getRawQuery().split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
        return authorize(query::get);
    }

    public static Client.Response post(Client browser, String path, Map<String, String> fields) {
        return browser.postBody(
                path,
                "application/x-www-form-urlencoded",
                Addresses.withQuery("", fields).substring(1).getBytes(StandardCharsets.UTF_8));
    }

    public void rotateKey() {
        key = newKey();
    }

    private String hint(Visit visit) {
        String hint = Tokens.fresh();
        hints.put(hint, visit);
        return hint;
    }

    // Like Canvas, it names the deployment without the prefix.
    private Map<String, String> loginFields(String hint) {
        return Map.of(
                "iss",
                url(),
                "login_hint",
                "user",
                "lti_message_hint",
                hint,
                "client_id",
                CLIENT,
                "deployment_id",
                DEPLOYMENT,
                "target_link_uri",
                "https://elsewhere.invalid/");
    }

    private void configuration(Context call) {
        call.json(Map.of(
                "issuer", url(),
                "authorization_endpoint", urlOf(signOn) + "/authorize",
                "token_endpoint", urlOf(signOn) + "/token",
                "authorization_server", TOKEN_AUDIENCE,
                "jwks_uri", urlOf(signOn) + "/keys",
                "registration_endpoint", schoolUrl() + "/register",
                "https://purl.imsglobal.org/spec/lti-platform-configuration",
                        Map.of("product_family_code", likeCanvas ? "canvas" : "testing")));
    }

    private void register(Context call) throws JsonProcessingException {
        require("Bearer let-me-in".equals(call.header("Authorization")), "registration token");
        tool = JSON.readTree(call.body());
        require(tool.path("token_endpoint_auth_method").asText().equals("private_key_jwt"), "way to authenticate");
        call.json(Map.of(
                "client_id",
                CLIENT,
                "https://purl.imsglobal.org/spec/lti-tool-configuration",
                Map.of("deployment_id", DEPLOYMENT)));
    }

    private Map<String, String> authorize(UnaryOperator<String> query) {
        Map.of(
                        "scope",
                        "openid",
                        "response_type",
                        "id_token",
                        "response_mode",
                        "form_post",
                        "prompt",
                        "none",
                        "client_id",
                        CLIENT,
                        "login_hint",
                        "user")
                .forEach((name, value) -> require(value.equals(query.apply(name)), name));
        require(
                URI.create(query.apply("redirect_uri"))
                        .getPath()
                        .equals(URI.create(tool.at("/redirect_uris/0").asText()).getPath()),
                "redirect_uri");
        Visit visit = hints.remove(query.apply("lti_message_hint"));
        require(visit != null, "an unused hint");
        Instant now = clock.instant();
        JWTClaimsSet.Builder claims = new JWTClaimsSet.Builder()
                .issuer(url())
                .audience(List.of(CLIENT))
                .issueTime(Date.from(now))
                .expirationTime(Date.from(now.plusSeconds(60)))
                .claim("nonce", query.apply("nonce"))
                .claim(Visit.LTI + "version", "1.3.0")
                .claim(Visit.LTI + "deployment_id", DEPLOYMENT);
        messageOf(visit).forEach(claims::claim);
        visit.claims.forEach(claims::claim);
        return Map.of("state", query.apply("state"), "id_token", signed(claims.build(), key));
    }

    private Map<String, Object> messageOf(Visit visit) {
        Map<String, Object> grades =
                new HashMap<>(Map.of("lineitems", schoolUrl() + "/items/" + visit.context + "?type_id=1"));
        Map<String, Object> message = new HashMap<>(Map.of(
                Visit.LTI + "custom",
                visit.custom,
                "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint",
                grades,
                "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice",
                Map.of("context_memberships_url", schoolUrl() + "/roster")));
        if (visit.link.isEmpty()) {
            choosingIn = visit.context;
            message.put(Visit.LTI + "message_type", "LtiDeepLinkingRequest");
            message.put(
                    DEEP_LINKING + "deep_linking_settings",
                    Map.of("deep_link_return_url", schoolUrl() + "/return", "data", "opaque"));
        } else {
            message.put(Visit.LTI + "message_type", "LtiResourceLinkRequest");
            message.put(Visit.LTI + "resource_link", Map.of("id", visit.link));
            grades.put("lineitem", lineItem(visit.link));
        }
        return message;
    }

    String lineItem(String link) {
        return schoolUrl() + "/item/" + link + "?type_id=1";
    }

    private void takeLink(Context call) throws ParseException, JOSEException {
        require(call.formParamMap().keySet().equals(Set.of("JWT")), "nothing but the token");
        JWTClaimsSet claims = signedByTool(call.formParam("JWT"));
        require(claims.getAudience().equals(List.of(url())), "audience");
        require("LtiDeepLinkingResponse".equals(claims.getClaim(Visit.LTI + "message_type")), "message type");
        require(DEPLOYMENT.equals(claims.getClaim(Visit.LTI + "deployment_id")), "deployment");
        require("opaque".equals(claims.getClaim(DEEP_LINKING + "data")), "the data that was sent");
        JSON.valueToTree(claims.getClaim(DEEP_LINKING + "content_items")).forEach(link -> {
            links.add(link);
            gradebook.resources.put(
                    choosingIn + "-" + link.at("/custom/retrograde_assignment").asText(),
                    link.at("/lineItem/resourceId").asText());
        });
        call.html("<main>The link is made</main>");
    }

    JWTClaimsSet signedByTool(String text) throws ParseException, JOSEException {
        SignedJWT token = SignedJWT.parse(text);
        JWKSet keys =
                JWKSet.parse(new Client(tool.get("jwks_uri").asText()).get("").body());
        require(
                token.verify(new RSASSAVerifier(
                        keys.getKeyByKeyId(token.getHeader().getKeyID()).toRSAKey())),
                "signature");
        JWTClaimsSet claims = token.getJWTClaimsSet();
        require(CLIENT.equals(claims.getIssuer()), "issuer");
        require(
                !claims.getIssueTime().toInstant().isAfter(clock.instant())
                        && claims.getExpirationTime().toInstant().isAfter(clock.instant()),
                "times");
        return claims;
    }

    /** Like Brightspace's, it names no algorithm. */
    public static RSAKey newKey() {
        try {
            return new RSAKeyGenerator(2048).keyID(Tokens.fresh()).generate();
        } catch (JOSEException failure) {
            throw new AssertionError(failure);
        }
    }

    public static String signed(JWTClaimsSet claims, RSAKey key) {
        try {
            SignedJWT token = new SignedJWT(
                    new JWSHeader.Builder(JWSAlgorithm.RS256)
                            .keyID(key.getKeyID())
                            .build(),
                    claims);
            token.sign(new RSASSASigner(key));
            return token.serialize();
        } catch (JOSEException failure) {
            throw new AssertionError(failure);
        }
    }

    private static String autoPost(String address, Map<String, String> fields) {
        return fields.entrySet().stream()
                .map(field -> "<input type=hidden name=%s value=\"%s\">"
                        .formatted(field.getKey(), Entities.escape(field.getValue())))
                .collect(Collectors.joining(
                        "",
                        "<form method=post action=\"" + address + "\">",
                        "</form><script>document.forms[0].submit()</script>"));
    }

    static void require(boolean condition, String what) {
        if (!condition) {
            throw new BadRequestResponse("The platform expected " + what);
        }
    }

    @Override
    public void close() {
        Stream.of(issuer, signOn, school).distinct().forEach(Javalin::stop);
    }
}
