package retrograde.web.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Optional;

/** The site's cookies. Scripts can read none of them, and other sites' forms do not carry them. */
final class Cookies {
    static final String SESSION = "retrograde-session";
    static final String CSRF = "retrograde-csrf";
    static final String NOTICE = "retrograde-notice";

    private final Context context;
    private final boolean secure;

    Cookies(Context context, Deployment deployment) {
        this.context = context;
        this.secure = deployment.isHttps();
    }

    Optional<String> get(String name) {
        try {
            return Optional.ofNullable(context.cookie(name))
                    .filter(value -> !value.isEmpty())
                    .map(value -> URLDecoder.decode(value, UTF_8));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    void set(String name, String value, Duration lifetime) {
        context.addHeader(
                "Set-Cookie",
                name + "=" + URLEncoder.encode(value, UTF_8) + "; Max-Age=" + lifetime.toSeconds()
                        + "; Path=/; HttpOnly; SameSite=Lax" + (secure ? "; Secure" : ""));
    }

    void remove(String name) {
        set(name, "", Duration.ZERO);
    }

    /** Reads a cookie that is meant for one page only. */
    Optional<String> take(String name) {
        Optional<String> value = get(name);
        value.ifPresent(present -> remove(name));
        return value;
    }
}
