package retrograde.web.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.web.http.Form;
import retrograde.web.http.Page;
import retrograde.web.http.Problem;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;

/** Replies to requests that could not be served. Whatever a form held is handed back, so that no work is lost. */
final class ErrorReplies {
    private static final int SIGN_IN_NEEDED = 401;
    private static final String RELOAD = "Reload this page, and your browser will send it again.";

    private ErrorReplies() {}

    static Reply to(Routes.Kind kind, Request request, Problem problem) {
        if (kind == Routes.Kind.API) {
            String errorKind = problem.status() == 413
                    ? "limit"
                    : problem.status() < 500 && problem.retryAfter().isEmpty() ? "input" : "server";
            return Reply.json(
                    problem.status(),
                    Map.of("error", Map.of("kind", errorKind, "message", String.valueOf(problem.getMessage()))));
        }
        if (kind == Routes.Kind.GET && problem.status() == SIGN_IN_NEEDED) {
            return Reply.redirect("/sign-in?next=" + URLEncoder.encode(request.target(), UTF_8));
        }
        if (kind == Routes.Kind.POST
                && !request.form().wasSent()
                && problem.retryAfter().isPresent()) {
            return withoutForm(problem.status(), problem.title(), problem.getMessage() + " " + RELOAD);
        }
        return page(
                request,
                problem,
                problem.status() == SIGN_IN_NEEDED
                        || problem.status() >= 500
                        || problem.retryAfter().isPresent());
    }

    static Page noRoomForPage() {
        return withoutForm(
                503,
                "The reply is too large",
                "The server has no room for a page that repeats all that you sent. Go back to see your form.");
    }

    private static Page withoutForm(int status, String title, String explanation) {
        return Page.of(title, new ProblemModel(explanation, Optional.empty(), false, List.of(), List.of()))
                .status(status);
    }

    static Page unverifiedForm(Request request, boolean cameFromThisSite) {
        String explanation =
                "The browser's cookie was missing or had changed, so nothing has been saved. This site needs cookies.";
        return page(request, new Problem(403, "The form could not be verified", explanation), cameFromThisSite);
    }

    static Page page(Request request, Problem problem, boolean offerToSendAgain) {
        Form form = request.form();
        List<Form.Field> kept = form.keptFields();
        ProblemModel model = new ProblemModel(
                String.valueOf(problem.getMessage()),
                offerToSendAgain && form.wasSent() ? Optional.of(request.target()) : Optional.empty(),
                problem.status() == SIGN_IN_NEEDED,
                Stream.concat(kept.stream(), form.carriedFiles().stream()).toList(),
                kept.stream().filter(ErrorReplies::isWriting).toList());
        return Page.of(problem.title(), model).status(problem.status());
    }

    private static boolean isWriting(Form.Field field) {
        return !field.value().isBlank()
                && (field.name().startsWith("answer") || field.value().contains("\n"));
    }
}
