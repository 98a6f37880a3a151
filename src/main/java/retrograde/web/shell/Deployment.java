package retrograde.web.shell;

import java.net.URI;
import java.util.Optional;

/**
 * How browsers reach the server.
 *
 * @param publicUrl the address in links that are handed to people; if absent, the one that the request was sent to
 * @param behindProxy whether the last entry of {@code X-Forwarded-For} can be believed
 */
public record Deployment(Optional<URI> publicUrl, boolean behindProxy) {
    public static final Deployment DIRECT = new Deployment(Optional.empty(), false);

    boolean isHttps() {
        return publicUrl.filter(url -> "https".equals(url.getScheme())).isPresent();
    }

    /** The scheme, host and port of the public address, with no slash at the end. */
    public Optional<String> origin() {
        return publicUrl.map(url -> url.getScheme() + "://" + url.getRawAuthority());
    }
}
