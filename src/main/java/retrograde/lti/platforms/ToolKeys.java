package retrograde.lti.platforms;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import retrograde.accounts.Tokens;
import retrograde.storage.Database;

/** The keys with which this site signs what it sends to platforms. The first is made when it is first needed. */
public final class ToolKeys {
    private static final int BITS = 2048;

    private final Database database;
    private final Clock clock;

    public ToolKeys(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** The public halves of the key in use and of the one before it, as a JSON Web Key Set. */
    public Map<String, Object> published() {
        return new JWKSet(List.<JWK>copyOf(keys())).toJSONObject(true);
    }

    /** When the key in use was made, if there is one yet. */
    public Optional<Instant> madeAt() {
        return database.read(handle -> handle.select("SELECT created_at FROM lti_key ORDER BY id DESC LIMIT 1")
                .mapTo(Instant.class)
                .findOne());
    }

    /** Signs with a new key from now on. The last one stays published for messages under way, until the next rotation. */
    public void rotate() {
        try {
            RSAKey key = new RSAKeyGenerator(BITS)
                    .keyUse(KeyUse.SIGNATURE)
                    .algorithm(JWSAlgorithm.RS256)
                    .keyIDFromThumbprint(true)
                    .generate();
            database.change(handle -> {
                handle.execute("DELETE FROM lti_key WHERE id < (SELECT MAX(id) FROM lti_key)");
                handle.execute(
                        "INSERT INTO lti_key (jwk, created_at) VALUES (?, ?)", key.toJSONString(), clock.instant());
            });
        } catch (JOSEException impossible) {
            throw new IllegalStateException("Every Java has RSA", impossible);
        }
    }

    /** Adds the times and a unique id to the claims, and signs them. */
    public String sign(JWTClaimsSet.Builder claims, Duration lifetime) {
        RSAKey key = keys().get(0);
        // Moodle refuses a token from a clock that is only seconds ahead of its own.
        Instant issued = clock.instant().minusSeconds(30);
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .type(JOSEObjectType.JWT)
                        .keyID(key.getKeyID())
                        .build(),
                claims.issueTime(Date.from(issued))
                        .expirationTime(Date.from(clock.instant().plus(lifetime)))
                        .jwtID(Tokens.fresh())
                        .build());
        try {
            token.sign(new RSASSASigner(key));
        } catch (JOSEException damaged) {
            throw new IllegalStateException("The stored key cannot sign", damaged);
        }
        return token.serialize();
    }

    /** The newest first. */
    private synchronized List<RSAKey> keys() {
        if (madeAt().isEmpty()) {
            rotate();
        }
        return database.read(handle -> handle.select("SELECT jwk FROM lti_key ORDER BY id DESC")
                .mapTo(String.class)
                .map(ToolKeys::parse)
                .list());
    }

    private static RSAKey parse(String json) {
        try {
            return RSAKey.parse(json);
        } catch (ParseException damaged) {
            throw new IllegalStateException("A stored key cannot be read", damaged);
        }
    }
}
