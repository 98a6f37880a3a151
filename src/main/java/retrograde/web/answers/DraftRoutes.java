package retrograde.web.answers;

import java.util.regex.Pattern;
import retrograde.accounts.Person;
import retrograde.web.http.Access;
import retrograde.web.http.Form;
import retrograde.web.http.Page;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;
import retrograde.web.services.Services;

/** Saves and discards drafts. A script posts here at each pause, and a page without scripts has a button that does. */
public final class DraftRoutes {

    private static final Pattern PAGE = Pattern.compile("/\\w[\\w/.-]{0,200}");

    /** A written answer as it will look, which a script fetches as the student types. */
    @Template("written-preview")
    public record WrittenPreviewModel(String text) {}

    private final FormDrafts drafts;

    public DraftRoutes(Services services) {
        this.drafts = new FormDrafts(services.drafts);
    }

    public void register(Routes routes) {
        routes.post("/drafts", Access.ACCOUNT, this::save);
        routes.post(
                "/drafts/preview",
                Access.ACCOUNT,
                request -> Page.fragment(new WrittenPreviewModel(request.form().text(PostedAnswer.TEXT))));
    }

    private Reply save(Request request, Person account) {
        Form form = request.form();
        drafts.saveAnswer(request, account);
        drafts.keepRequest(request);
        String back = request.query("back");
        return PAGE.matcher(back).matches()
                ? Reply.redirect(
                        back + "?draft=saved" + (form.has("practice") ? "&practice=on" : ""),
                        "Your draft is saved, without any file that you chose. It has not been handed in.")
                : Reply.text(200, "text/plain", "ok\n");
    }
}
