package retrograde.web.http;

import io.javalin.http.Context;
import java.net.URI;
import java.util.Optional;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;

/**
 * How browsers reach the server, and whether it logs their requests.
 *
 * @param publicUrl the address in links that are handed to people; if absent, the one that the request was sent to
 * @param behindProxy whether the last entry of {@code X-Forwarded-For} can be believed
 */
public record Deployment(Optional<URI> publicUrl, boolean behindProxy, boolean logsRequests) {
    public static final Deployment DIRECT = new Deployment(Optional.empty(), false, false);

    public boolean isHttps() {
        return publicUrl.filter(url -> "https".equals(url.getScheme())).isPresent();
    }

    /** A proxy adds the address that it saw at the end of the header, or as a header of its own after the client's. */
    public String clientAddress(org.eclipse.jetty.server.Request request) {
        String forwarded = String.join(",", request.getHeaders().getValuesList("X-Forwarded-For"));
        return behindProxy && !forwarded.isBlank()
                ? forwarded.substring(forwarded.lastIndexOf(',') + 1).strip()
                : org.eclipse.jetty.server.Request.getRemoteAddr(request);
    }

    public String clientAddress(Context context) {
        return clientAddress(ServletContextRequest.getServletContextRequest(context.req()));
    }

    /** The scheme, host and port of the public address, with no slash at the end. */
    public Optional<String> origin() {
        return publicUrl.map(url -> url.getScheme() + "://" + url.getRawAuthority());
    }
}
