package retrograde.lti.launch;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import retrograde.accounts.Tokens;
import retrograde.lti.platforms.Addresses;
import retrograde.lti.platforms.Platform;
import retrograde.lti.platforms.ToolDescription;

/**
 * The state of one login, which the browser carries to the platform and back. Nothing is stored until a launch has
 * proved genuine: the nonce is a hash of the state, so the platform's signature covers the state too.
 */
public record LoginState(long platformId, Instant startedAt, String secret) {
    public static final Duration LIFETIME = Duration.ofMinutes(10);

    private static final Pattern TEXT = Pattern.compile("(\\d{1,18})\\.(\\d{1,12})\\.([\\w-]{32})");

    public static LoginState begin(Platform platform, Instant now) {
        return new LoginState(platform.id(), now, Tokens.fresh());
    }

    public static Optional<LoginState> parse(String text) {
        Matcher parts = TEXT.matcher(text);
        return parts.matches()
                ? Optional.of(new LoginState(
                        Long.parseLong(parts.group(1)),
                        Instant.ofEpochSecond(Long.parseLong(parts.group(2))),
                        parts.group(3)))
                : Optional.empty();
    }

    public String text() {
        return platformId + "." + startedAt.getEpochSecond() + "." + secret;
    }

    public String nonce() {
        return Tokens.hash(text());
    }

    boolean isCurrent(Instant now) {
        return Duration.between(startedAt, now).abs().compareTo(LIFETIME) <= 0;
    }

    /** Where the browser asks the platform who its user is. The hints are the platform's own, and go back unchanged. */
    public String authorizationUrl(Platform platform, ToolDescription tool, String loginHint, String messageHint) {
        Map<String, String> query = new HashMap<>(Map.of(
                "scope",
                "openid",
                "response_type",
                "id_token",
                "response_mode",
                "form_post",
                "prompt",
                "none",
                "client_id",
                platform.clientId(),
                "redirect_uri",
                tool.launchUrl(),
                "login_hint",
                loginHint,
                "state",
                text(),
                "nonce",
                nonce()));
        if (!messageHint.isEmpty()) {
            query.put("lti_message_hint", messageHint);
        }
        return Addresses.withQuery(platform.authorizationUrl(), query);
    }
}
