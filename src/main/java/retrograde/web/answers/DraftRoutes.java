package retrograde.web.answers;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import retrograde.accounts.Person;
import retrograde.accounts.RefusedException;
import retrograde.study.Draft;
import retrograde.study.Drafts;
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
    private static final Pattern NAME = Pattern.compile("[\\w:.-]{1,120}");
    private static final Pattern PAGE = Pattern.compile("/\\w[\\w/.-]{0,200}");

    /** Without scripts, tabs cannot be told apart. */
    private static final String ANY_TAB = "form";

    /** A written answer as it will look, which a script fetches as the student types. */
    @Template("written-preview")
    public record WrittenPreviewModel(String text) {}

    private final Drafts drafts;

    public DraftRoutes(Services services) {
        this.drafts = services.drafts;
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
        String question = form.text("draft-key");
        String tab = form.value("draft-tab", ANY_TAB);
        String basis = form.text("draft-basis");
        if (!Stream.of(question, tab, basis.isEmpty() ? "none" : basis).allMatch(NAME.asMatchPredicate())) {
            throw new RefusedException("The draft does not say which question it is for.");
        }
        // On a shared computer, a tab may outlast the session of the person who wrote in it.
        if (!form.text("draft-account").equals(String.valueOf(account.id()))) {
            throw new RefusedException("This draft was written in another account, so it has not been saved.");
        }
        if (form.has("discard")) {
            drafts.discard(account, question, tab);
        } else {
            drafts.save(
                    account,
                    new Draft(question, tab, basis, PostedAnswer.content(form), request.arrivedAt()),
                    request::reserveStorage);
        }
        String back = request.query("back");
        return PAGE.matcher(back).matches()
                ? Reply.redirect(
                        back + "?draft=saved" + (form.has("practice") ? "&practice=on" : ""),
                        "Your draft is saved, without any file that you chose. It has not been handed in.")
                : Reply.text(200, "text/plain", "ok\n");
    }
}
