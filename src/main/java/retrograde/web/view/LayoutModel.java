package retrograde.web.view;

import java.util.Optional;
import java.util.Set;
import retrograde.web.http.Page;

/** What every template may know of the page around it, and the two objects that write text for it. */
record LayoutModel(
        String title,
        String template,
        boolean complete,
        Set<String> scripts,
        Set<String> stylesheets,
        Optional<String> refusal,
        Markdown markdown,
        Wording say) {
    static LayoutModel of(Page page, Markdown markdown) {
        return new LayoutModel(
                page.title(),
                page.template(),
                page.isComplete(),
                page.scripts(),
                page.stylesheets(),
                page.refusal(),
                markdown,
                new Wording());
    }

    public Assets assets() {
        return Assets.BUNDLED;
    }
}
