package retrograde.web.http;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A template with its variables. The layout wraps it, and supplies {@code viewer}, {@code form}, {@code say} and {@code markdown}. */
public final class Page implements Reply {
    private final String template;
    private final Map<String, @Nullable Object> variables = new HashMap<>();
    private final Set<String> scripts = new LinkedHashSet<>();
    private final Set<String> stylesheets = new LinkedHashSet<>();
    private final Map<String, String> headers = new HashMap<>();
    private int status = 200;
    private boolean inLayout = true;

    private Page(String template) {
        this.template = template;
        variables.putAll(Map.of("template", template, "scripts", scripts, "stylesheets", stylesheets));
    }

    /** The template is named by its path under {@code templates/}, without {@code .html}. */
    public static Page of(String template, String title) {
        return new Page(template).with("title", title);
    }

    /** A template without the layout, for a script to put into a page. */
    public static Page fragment(String template) {
        Page page = new Page(template);
        page.inLayout = false;
        return page;
    }

    /** An empty {@code Optional} becomes null, which is what templates test for. */
    public Page with(String name, @Nullable Object value) {
        variables.put(name, value instanceof Optional<?> optional ? optional.orElse(null) : value);
        return this;
    }

    /** Adds an ES module, by its path under {@code public/}. */
    public Page script(String path) {
        scripts.add(path);
        return this;
    }

    public Page stylesheet(String path) {
        stylesheets.add(path);
        return this;
    }

    public Page status(int code) {
        status = code;
        return this;
    }

    /** Has the browser load the page again after a second, with or without JavaScript. */
    public Page reloading() {
        headers.put("Refresh", "1");
        return this;
    }

    /** Says at the top of the page why what was sent was not accepted. */
    public Page refusing(String reason) {
        return with("refusal", reason).status(422);
    }

    public String outermostTemplate() {
        return inLayout ? "layout" : template;
    }

    public Map<String, @Nullable Object> variables() {
        return variables;
    }

    public Map<String, String> headers() {
        return headers;
    }

    public int statusCode() {
        return status;
    }
}
