package retrograde.web.server;

import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import retrograde.web.http.Page;

/** The Content-Security-Policy. Pages load nothing from other hosts, and only registered learning platforms may frame them. */
final class ContentPolicy {
    static final String HEADER = "Content-Security-Policy";
    static final String STRICTEST = text(Set.of(), Set.of());

    /** The pages for learning and teaching. Those for signing in, accounts and administration are never framed. */
    private static final Pattern FRAMABLE = Pattern.compile("/|/(courses|lti|learn|exercises|quiz|workbench)(/.*)?");

    private final Supplier<Set<String>> platformOrigins;

    ContentPolicy(Supplier<Set<String>> platformOrigins) {
        this.platformOrigins = platformOrigins;
    }

    String of(Page page, String path) {
        Set<String> framers = new TreeSet<>(page.partners());
        // A page that reports a failure of the database must not need it.
        if (FRAMABLE.matcher(path).matches() && page.statusCode() < 500) {
            framers.addAll(platformOrigins.get());
        }
        return text(page.partners(), framers);
    }

    private static String text(Set<String> formTargets, Set<String> framers) {
        return "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; connect-src 'self'; "
                + ("form-action 'self' " + String.join(" ", formTargets)).strip()
                + "; base-uri 'none'; frame-ancestors "
                + (framers.isEmpty() ? "'none'" : String.join(" ", framers));
    }
}
