package retrograde.web.answers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import retrograde.accounts.Person;
import retrograde.accounts.RefusedException;
import retrograde.study.Draft;
import retrograde.study.Drafts;
import retrograde.web.http.Form;
import retrograde.web.http.Problem;
import retrograde.web.http.Request;

/**
 * Keeps what a posted answer form held besides what it was sent for. A request for a regrade is typed in the same form
 * as the answer, so that without scripts neither button erases the other's text.
 */
public final class FormDrafts {
    public static final String REQUEST = "message";

    private static final Pattern NAME = Pattern.compile("[\\w:.-]{1,120}");
    private static final String KEY = "draft-key";
    private static final String REQUEST_ENDING = ":request";

    /** Without scripts, tabs cannot be told apart. */
    private static final String ANY_TAB = "form";

    private final Drafts drafts;

    public FormDrafts(Drafts drafts) {
        this.drafts = drafts;
    }

    /** Saves the answer as a draft, or discards the draft if the form says so. */
    void saveAnswer(Request request, Person account) {
        Form form = request.form();
        String question = form.text(KEY);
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
    }

    /** Saves the answer if no script has done so and it may have been edited. Returns whether it did. */
    public boolean keepAnswer(Request request) {
        Optional<Person> writer = writer(request)
                .filter(account -> request.form().has("without-scripts") && PostedAnswer.mayBeEdited(request.form()));
        writer.ifPresent(account -> saveAnswer(request, account));
        return writer.isPresent();
    }

    /** Saves the request that was being typed. An answer is never held up because there is no room for that. */
    public void keepRequest(Request request) {
        String text = request.form().text(REQUEST);
        if (text.isBlank()) {
            if (request.form().has("kept-request")) {
                discardRequest(request);
            }
            return;
        }
        Draft draft = new Draft(
                request.form().text(KEY) + REQUEST_ENDING,
                ANY_TAB,
                "",
                new Draft.Content(Map.of(REQUEST, List.of(text))),
                request.arrivedAt());
        try {
            writer(request).ifPresent(account -> drafts.save(account, draft, request::reserveStorage));
        } catch (Problem | RefusedException noRoom) {
            // The answer matters more than the request's draft.
        }
    }

    public void discardRequest(Request request) {
        writer(request)
                .ifPresent(account -> drafts.discard(account, request.form().text(KEY) + REQUEST_ENDING, ANY_TAB));
    }

    /** The request that was kept beside the answer with this key, or else an empty text. */
    public String requestBeside(Request request, String draftKey) {
        return request.account().stream()
                .flatMap(account -> drafts.of(account, draftKey + REQUEST_ENDING).stream())
                .flatMap(draft -> draft.content().fields().getOrDefault(REQUEST, List.of()).stream())
                .findFirst()
                .orElse("");
    }

    /** Empty for a program's form, which names no draft, and for a form that was filled in another account. */
    private static Optional<Person> writer(Request request) {
        Form form = request.form();
        return request.account()
                .filter(account -> NAME.matcher(form.text(KEY)).matches()
                        && form.text("draft-account").equals(String.valueOf(account.id())));
    }
}
