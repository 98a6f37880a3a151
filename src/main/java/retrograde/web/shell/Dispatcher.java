package retrograde.web.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.net.URLEncoder;
import java.time.Clock;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import retrograde.accounts.Accounts;
import retrograde.accounts.RefusedException;
import retrograde.accounts.Sessions;
import retrograde.automata.LimitExceededException;
import retrograde.formats.core.InputException;
import retrograde.storage.StorageException;
import retrograde.study.Allowance;

/** Takes a request through the steps that all routes share, and sends the reply, or the page that says what went wrong. */
public final class Dispatcher {
    private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);

    private final Deployment deployment;
    private final Clock clock;
    private final Accounts accounts;
    private final Sessions sessions;
    private final Allowance allowance;
    private final Templates templates;
    private final Traffic traffic = new Traffic();

    public Dispatcher(
            Deployment deployment,
            Clock clock,
            Accounts accounts,
            Sessions sessions,
            Allowance allowance,
            Markdown markdown) {
        this.allowance = allowance;
        this.deployment = deployment;
        this.clock = clock;
        this.accounts = accounts;
        this.sessions = sessions;
        this.templates = new Templates(markdown);
    }

    void serve(Routes.Route route, Context context) {
        Request request = new Request(context, deployment, sessions, allowance, clock.instant());
        Csrf csrf = new Csrf(context, request.cookies());
        try {
            if (route.kind() == Routes.Kind.POST) {
                request.readForm(clock);
            }
            if (route.kind() != Routes.Kind.API) {
                request.identify();
            }
            traffic.admit(request.client(), request.size(), () -> {
                send(answer(route, request, csrf), request, csrf, context);
                return true;
            });
        } catch (RuntimeException failure) {
            Problem problem = explain(route, failure);
            problem.retryAfter().ifPresent(seconds -> context.header("Retry-After", String.valueOf(seconds)));
            send(ErrorReplies.to(route.kind(), request, problem), request, csrf, context);
        }
    }

    private Reply answer(Routes.Route route, Request request, Csrf csrf) {
        Form form = request.form();
        if (form.wasSent() && !csrf.accepts(form)) {
            return ErrorReplies.unverifiedForm(request, csrf.cameFromThisSite());
        }
        // A form that met an expired session comes back with the credentials added, and then goes on its way.
        if (form.has("_username")) {
            try {
                request.signIn(
                        accounts.authenticate(form.text("_username"), form.text("_password"), request.clientAddress()));
            } catch (RefusedException refusal) {
                return ErrorReplies.page(request, Problem.signInNeeded(), true).with("refusal", refusal.getMessage());
            }
        }
        return route.handler().apply(request);
    }

    private static Problem explain(Routes.Route route, RuntimeException failure) {
        if (failure instanceof Problem problem) {
            return problem;
        }
        if (failure instanceof RefusedException
                || failure instanceof InputException
                || failure instanceof LimitExceededException) {
            return new Problem(422, "That cannot be done", String.valueOf(failure.getMessage()));
        }
        // The route's pattern is logged and not the address, which may hold a one-time token.
        LOG.error("{} {} failed", route.kind(), route.path(), failure);
        return failure instanceof StorageException
                ? new Problem(
                        503, "The database is not answering", "This may not have been saved. Try again in a moment.")
                : new Problem(500, "Something went wrong", "The fault is the server's, and it has been logged.");
    }

    private void send(Reply reply, Request request, Csrf csrf, Context context) {
        context.header("Cache-Control", "private, no-cache");
        if (reply instanceof Page page) {
            page.with("viewer", request.account())
                    .with("form", request.form())
                    .with("here", context.path())
                    .with("csrf", csrf.token())
                    .with("notice", request.cookies().take(Cookies.NOTICE));
            String html = templates.render(page);
            page.headers().forEach(context::header);
            context.status(page.statusCode())
                    .contentType("text/html; charset=utf-8")
                    .result(html.getBytes(UTF_8));
        } else if (reply instanceof Reply.Redirect redirect) {
            if (!redirect.notice().isEmpty()) {
                request.cookies().set(Cookies.NOTICE, redirect.notice(), Duration.ofMinutes(1));
            }
            context.status(HttpStatus.SEE_OTHER).header("Location", redirect.path());
        } else if (reply instanceof Reply.Content content) {
            content.fileName().ifPresent(name -> context.header("Content-Disposition", attachment(name)));
            context.status(content.status()).contentType(content.type()).result(content.bytes());
        }
    }

    private static String attachment(String fileName) {
        String safe = fileName.replaceAll("[^\\p{L}\\p{N}._-]+", "-");
        return "attachment; filename=\"" + safe.replaceAll("[^\\w.-]", "_") + "\"; filename*=UTF-8''"
                + URLEncoder.encode(safe, UTF_8);
    }
}
