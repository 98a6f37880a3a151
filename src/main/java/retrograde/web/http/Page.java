package retrograde.web.http;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** A page to be rendered: a model, which names its {@link Template}, and what the layout around it needs. */
public final class Page implements Reply {
    private final String title;
    private final Record model;
    private final Set<String> scripts = new LinkedHashSet<>();
    private final Set<String> stylesheets = new LinkedHashSet<>();
    private final Set<String> partners = new TreeSet<>();
    private final Map<String, String> headers = new HashMap<>();
    private Optional<String> refusal = Optional.empty();
    private int status = 200;
    private boolean inLayout = true;
    private boolean archived;
    private boolean complete = true;

    private Page(String title, Record model) {
        if (!model.getClass().isAnnotationPresent(Template.class)) {
            throw new IllegalArgumentException(model.getClass().getName() + " lacks @Template");
        }
        this.title = title;
        this.model = model;
    }

    public static Page of(String title, Record model) {
        return new Page(title, model);
    }

    /** A template without the layout, for a script to put into a page. */
    public static Page fragment(Record model) {
        Page page = new Page("", model);
        page.inLayout = false;
        return page;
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

    /** Lets these origins frame the page, and lets its forms go to them. */
    public Page sharedWith(Collection<String> origins) {
        partners.addAll(origins);
        return this;
    }

    public Set<String> partners() {
        return partners;
    }

    /** Leaves out the forms that would change a course, apart from those marked {@code data-even-if-archived}. */
    public Page archived() {
        archived = true;
        return this;
    }

    public boolean isArchived() {
        return archived;
    }

    /** Leaves out what handing in cannot change: the menus, the statement and the help. */
    public Page onlyWhatChanges() {
        complete = false;
        return this;
    }

    public boolean isComplete() {
        return complete;
    }

    /** Tells a script that has posted a form where the page that it got in reply can be loaded again. */
    public Page locatedAt(String address) {
        headers.put("Content-Location", address);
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

    /** Has the browser go to this address after a while, with or without JavaScript. */
    public Page goingOnTo(String address, Duration pause) {
        headers.put("Refresh", pause.toSeconds() + "; url=" + address);
        return this;
    }

    /** Says at the top of the page why what was sent was not accepted. */
    public Page refusing(String reason) {
        refusal = Optional.of(reason);
        return status(422);
    }

    public String title() {
        return title;
    }

    public Record model() {
        return model;
    }

    public String template() {
        return model.getClass().getAnnotation(Template.class).value();
    }

    public boolean isInLayout() {
        return inLayout;
    }

    public Set<String> scripts() {
        return scripts;
    }

    public Set<String> stylesheets() {
        return stylesheets;
    }

    public Optional<String> refusal() {
        return refusal;
    }

    public Map<String, String> headers() {
        return headers;
    }

    public int statusCode() {
        return status;
    }
}
