package retrograde.lti.launch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retrograde.lti.platforms.Addresses;
import retrograde.lti.platforms.Platform;
import retrograde.lti.platforms.PlatformException;
import retrograde.lti.platforms.PlatformKeys;
import retrograde.lti.platforms.Platforms;
import retrograde.lti.platforms.Tickets;

/** Decides whether a login and its launch really come from a registered platform. Every refusal is a {@link LaunchRefusal}. */
public final class LaunchCheck {
    private static final Duration GRACE_AFTER_EXPIRY = Duration.ofSeconds(10);
    private static final Duration MAX_CLOCK_LEAD = Duration.ofMinutes(2);
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Platforms platforms;
    private final Tickets tickets;
    private final PlatformKeys keys;
    private final Clock clock;

    public LaunchCheck(Platforms platforms, Tickets tickets, Clock clock) {
        this.platforms = platforms;
        this.tickets = tickets;
        this.keys = new PlatformKeys(clock);
        this.clock = clock;
    }

    /** The registration that a login means. The client id and the deployment may be empty. */
    public Platform platformFor(String issuer, String clientId, String deploymentId) {
        List<Platform> named = platforms.withIssuer(issuer).stream()
                .filter(platform -> clientId.isEmpty() || platform.clientId().equals(clientId))
                .toList();
        require(
                !named.isEmpty(),
                "This learning platform is not registered here. Ask this site's administrator to add it.");
        List<Platform> meant = named.size() == 1
                ? named
                : named.stream()
                        .filter(platform -> platform.deployments().contains(deploymentId))
                        .toList();
        require(
                meant.size() == 1,
                "This platform is registered more than once, and did not say which client id it means.");
        return meant.get(0);
    }

    /** The caller has made sure that this browser began the login. A token is accepted once, on whichever server. */
    public Launch check(LoginState state, String idToken) {
        require(state.isCurrent(clock.instant()), "The launch took too long. Open the link again.");
        Platform platform = platforms
                .find(state.platformId())
                .orElseThrow(() -> new LaunchRefusal("This learning platform is no longer registered here."));
        JsonNode claims = signedClaims(platform, idToken);
        require(
                claims.path("nonce").asText().equals(state.nonce()),
                "The platform's token belongs to another login, since its nonce differs.");
        require(
                claims.path(Launch.CLAIM + "version").asText().equals("1.3.0"),
                "This site speaks LTI 1.3, and the platform sent another version.");
        Launch launch = Launch.of(platform, claims);
        require(
                platforms.admitsDeployment(platform, launch.deploymentId()),
                "The deployment “" + launch.deploymentId()
                        + "” is not allowed here yet. Ask this site's administrator to allow it.");
        require(
                !launch.asksForALink() || platform.owns(launch.returnUrl()),
                "The platform wants your choice sent to an address that is not registered for it. Ask this site's administrator to add "
                        + Addresses.origin(launch.returnUrl()).orElse("it") + ".");
        require(
                tickets.add(Tickets.Purpose.NONCE, state.nonce(), ""),
                "This launch has been used already. Open the link again.");
        return launch;
    }

    private JsonNode signedClaims(Platform platform, String idToken) {
        try {
            SignedJWT token = SignedJWT.parse(idToken);
            require(
                    keys.verify(platform, token),
                    "The signature on the platform's token does not match its public keys.");
            JWTClaimsSet claims = token.getJWTClaimsSet();
            require(platform.issuer().equals(claims.getIssuer()), "The token names another issuer than the platform.");
            checkAudience(platform, claims);
            checkTimes(claims.getIssueTime(), claims.getNotBeforeTime(), claims.getExpirationTime());
            return JSON.valueToTree(claims.toJSONObject());
        } catch (ParseException unreadable) {
            throw new LaunchRefusal("The platform sent no signed token.");
        } catch (PlatformException unreachable) {
            throw new LaunchRefusal("The platform's public keys could not be fetched. " + unreachable.reason());
        }
    }

    private static void checkAudience(Platform platform, JWTClaimsSet claims) throws ParseException {
        String party = claims.getStringClaim("azp");
        boolean ours = party == null ? claims.getAudience().size() == 1 : party.equals(platform.clientId());
        require(
                ours && claims.getAudience().contains(platform.clientId()),
                "The token's audience is another tool than this one.");
    }

    private void checkTimes(@Nullable Date issued, @Nullable Date notBefore, @Nullable Date expiry) {
        Instant now = clock.instant();
        require(
                expiry != null && now.isBefore(expiry.toInstant().plus(GRACE_AFTER_EXPIRY)),
                "The platform's token has expired. Open the link again. If this keeps happening, one of the two servers has a wrong clock.");
        require(
                issued != null
                        && Stream.of(issued, notBefore)
                                .filter(Objects::nonNull)
                                .allMatch(time -> time.toInstant().isBefore(now.plus(MAX_CLOCK_LEAD))),
                "The platform's token is dated in the future. One of the two servers has a wrong clock.");
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new LaunchRefusal(otherwise);
        }
    }
}
