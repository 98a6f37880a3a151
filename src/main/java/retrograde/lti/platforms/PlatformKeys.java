package retrograde.lti.platforms;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKMatcher;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/** Checks signatures against the public keys of platforms, which may change at any time. */
public final class PlatformKeys {
    private static final Duration TIME_KEPT = Duration.ofMinutes(10);

    /** Anyone can send a token with an unknown key, and that must not make us call the platform each time. */
    private static final Duration PAUSE_AFTER_A_FUTILE_FETCH = Duration.ofSeconds(5);

    private final Cache<String, JWKSet> known =
            Caffeine.newBuilder().expireAfterWrite(TIME_KEPT).build();
    private final Cache<String, Instant> fetchedInVain =
            Caffeine.newBuilder().maximumSize(1_000).build();
    private final Clock clock;

    public PlatformKeys(Clock clock) {
        this.clock = clock;
    }

    /** Throws a {@link PlatformException} if the keys are needed and cannot be had. */
    public boolean verify(Platform platform, SignedJWT token) {
        String address = platform.keysUrl();
        if (!JWSAlgorithm.Family.RSA.contains(token.getHeader().getAlgorithm())) {
            return false;
        }
        if (isSignedBy(known.get(address, unused -> fetch(platform)), token)) {
            return true;
        }
        Instant last = fetchedInVain.getIfPresent(address);
        if (last != null && clock.instant().isBefore(last.plus(PAUSE_AFTER_A_FUTILE_FETCH))) {
            return false;
        }
        fetchedInVain.put(address, clock.instant());
        JWKSet fresh = fetch(platform);
        known.put(address, fresh);
        boolean signed = isSignedBy(fresh, token);
        if (signed) {
            fetchedInVain.invalidate(address);
        }
        return signed;
    }

    private static JWKSet fetch(Platform platform) {
        try {
            return JWKSet.parse(
                    PlatformHttp.send(platform.origins(), platform.keysUrl(), PlatformHttp.get("application/json"))
                            .body());
        } catch (ParseException unreadable) {
            throw new PlatformException("The platform's public keys cannot be read.");
        }
    }

    private static boolean isSignedBy(JWKSet keys, SignedJWT token) {
        try {
            for (JWK key : new JWKSelector(JWKMatcher.forJWSHeader(token.getHeader())).select(keys)) {
                if (token.verify(new RSASSAVerifier(key.toRSAKey()))) {
                    return true;
                }
            }
            return false;
        } catch (JOSEException unusable) {
            return false;
        }
    }
}
