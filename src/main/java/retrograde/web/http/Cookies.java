package retrograde.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.SameSite;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Optional;

/** The names and the policy of the site's cookies: scripts can read none, and other sites' forms do not carry them. */
public final class Cookies {
    static final String SESSION = "retrograde-session";
    public static final String CSRF = "retrograde-csrf";
    public static final String NOTICE = "retrograde-notice";

    private final Context context;
    private final boolean secure;

    Cookies(Context context, Deployment deployment) {
        this.context = context;
        this.secure = deployment.isHttps();
    }

    public Optional<String> get(String name) {
        try {
            return Optional.ofNullable(context.cookie(name))
                    .filter(value -> !value.isEmpty())
                    .map(value -> URLDecoder.decode(value, UTF_8));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    public void set(String name, String value, Duration lifetime) {
        context.cookie(new Cookie(
                name,
                URLEncoder.encode(value, UTF_8),
                "/",
                (int) lifetime.toSeconds(),
                secure,
                true,
                null,
                SameSite.LAX));
    }

    void remove(String name) {
        set(name, "", Duration.ZERO);
    }

    /** Reads a cookie that is meant for one page only. */
    public Optional<String> take(String name) {
        Optional<String> value = get(name);
        value.ifPresent(present -> remove(name));
        return value;
    }
}
