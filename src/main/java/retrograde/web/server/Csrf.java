package retrograde.web.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import java.security.MessageDigest;
import java.time.Duration;
import retrograde.accounts.Tokens;
import retrograde.web.http.Cookies;
import retrograde.web.http.Form;

/**
 * Tells the site's own forms from forged ones. The token is a cookie that each form repeats. It is independent of the
 * session, so a form still goes through after the session has expired, and a visitor needs no row in the database.
 */
final class Csrf {

    private static final Duration LIFETIME = Duration.ofDays(365);

    private final Context context;
    private final Cookies cookies;

    Csrf(Context context, Cookies cookies) {
        this.context = context;
        this.cookies = cookies;
    }

    /** The token for the forms of the page being rendered. */
    String token() {
        return cookies.get(Cookies.CSRF).orElseGet(() -> {
            String fresh = Tokens.fresh();
            cookies.set(Cookies.CSRF, fresh, LIFETIME);
            return fresh;
        });
    }

    // A neighbouring host of the same domain can plant a cookie, so the header Sec-Fetch-Site is checked too.
    boolean accepts(Form form) {
        String site = requireNonNullElse(context.header("Sec-Fetch-Site"), "none");
        return (site.equals("same-origin") || site.equals("none"))
                && cookies.get(Cookies.CSRF)
                        .filter(token -> MessageDigest.isEqual(
                                token.getBytes(UTF_8),
                                form.text(Form.CSRF_FIELD).getBytes(UTF_8)))
                        .isPresent();
    }

    /** Whether the browser vouches that the form was on one of our pages, so that it is safe to offer it again. */
    boolean cameFromThisSite() {
        return "same-origin".equals(context.header("Sec-Fetch-Site"))
                || requireNonNullElse(context.header("Origin"), "").endsWith("://" + context.host());
    }
}
