package retrograde.web.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import retrograde.accounts.Accounts;
import retrograde.accounts.RefusedException;
import retrograde.accounts.Sessions;
import retrograde.automata.work.LimitExceededException;
import retrograde.formats.core.InputException;
import retrograde.storage.StorageException;
import retrograde.study.StorageQuota;
import retrograde.web.http.BodyMemory;
import retrograde.web.http.Cookies;
import retrograde.web.http.Deployment;
import retrograde.web.http.Form;
import retrograde.web.http.Page;
import retrograde.web.http.Problem;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.view.Markdown;
import retrograde.web.view.RequestModel;
import retrograde.web.view.Templates;

/**
 * Takes a request through the steps that all routes share, and sends the reply, or the page that says what went wrong.
 */
public final class Dispatcher {
    private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);

    private final Deployment deployment;

    private final Accounts accounts;
    private final Sessions sessions;
    private final StorageQuota allowance;
    private final Templates templates;
    private final ContentPolicy policy;
    private final Predicate<Request> offersTools;
    private final AdmissionControl admissionControl = new AdmissionControl();

    public Dispatcher(
            Deployment deployment,
            Accounts accounts,
            Sessions sessions,
            StorageQuota allowance,
            Markdown markdown,
            Supplier<Set<String>> platformOrigins,
            Predicate<Request> offersTools) {
        this.offersTools = offersTools;
        this.policy = new ContentPolicy(platformOrigins);

        this.allowance = allowance;
        this.deployment = deployment;

        this.accounts = accounts;
        this.sessions = sessions;
        this.templates = new Templates(markdown);
    }

    void serve(Routes.Route route, Context context) {
        Request request = new Request(context, deployment, sessions, allowance);
        Csrf csrf = new Csrf(context, request.cookies());
        int bodyBytes = request.body().length;
        try {
            request.received().refusal().ifPresent(refusal -> {
                throw refusal;
            });
            // An ordinary form is parsed at once, so that even a refusal to admit it can hand it back.
            if (route.kind().hasForm() && bodyBytes <= BodyMemory.ORDINARY_BYTES) {
                request.readForm();
            }
            if (route.kind() != Routes.Kind.API) {
                request.identify();
            }
            admissionControl.admit(request.client(), bodyBytes, admission -> {
                serveAdmitted(route, request, csrf, context, admission);
                return true;
            });
        } catch (RuntimeException failure) {
            send(errorReply(route, request, failure, context), request, csrf, context);
        }
    }

    /** A failure's page is made here too, since it repeats the form and so may need as much memory as the work. */
    private void serveAdmitted(
            Routes.Route route, Request request, Csrf csrf, Context context, AdmissionControl.Admission admission) {
        try {
            if (route.kind().hasForm()) {
                request.readForm();
            }
            request.admittedBy(admission);
            if (request.form().holdsArchive()) {
                admission.becomeLarge();
            }
            Reply reply = answer(route, request, csrf);
            if (reply instanceof Reply.Streamed) {
                admission.becomeDownload();
            }
            send(reply, request, csrf, context);
        } catch (RuntimeException failure) {
            send(errorReply(route, request, failure, context), request, csrf, context);
        }
    }

    private static Reply errorReply(Routes.Route route, Request request, RuntimeException failure, Context context) {
        Problem problem = explain(route, failure);
        problem.retryAfter().ifPresent(seconds -> context.header("Retry-After", String.valueOf(seconds)));
        return ErrorReplies.to(route.kind(), request, problem);
    }

    private Reply answer(Routes.Route route, Request request, Csrf csrf) {
        if (route.kind() == Routes.Kind.CROSS_SITE) {
            return route.handler().apply(request);
        }
        Form form = request.form();
        if (form.wasSent() && !csrf.accepts(form)) {
            return ErrorReplies.unverifiedForm(request, csrf.cameFromThisSite());
        }
        // If the session had expired, the form is sent again with a username and password. Sign in, and then run its
        // route.
        if (!form.text("_username").isEmpty()) {
            try {
                request.signIn(
                        accounts.authenticate(form.text("_username"), form.text("_password"), request.clientAddress()));
            } catch (RefusedException refusal) {
                return ErrorReplies.page(request, Problem.signInNeeded(), true)
                        .refusing(String.valueOf(refusal.getMessage()))
                        .status(Problem.signInNeeded().status());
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
        // Back shows a stored page without asking, even one marked no-cache, and even after its reader has signed out.
        context.header("Cache-Control", "no-store");
        if (reply instanceof Page page) {
            sendPage(page, request, csrf, context);
        } else if (reply instanceof Reply.Redirect redirect) {
            if (!redirect.notice().isEmpty()) {
                String cookie = redirect.isWarning() ? Cookies.WARNING : Cookies.NOTICE;
                request.cookies().set(cookie, redirect.notice(), Duration.ofMinutes(1));
            }
            context.status(HttpStatus.SEE_OTHER).header("Location", redirect.path());
        } else if (reply instanceof Reply.Content content) {
            content.fileName().ifPresent(name -> context.header("Content-Disposition", attachment(name)));
            context.status(content.status()).contentType(content.type()).result(content.bytes());
        } else if (reply instanceof Reply.Streamed download) {
            context.header("Content-Disposition", attachment(download.fileName()))
                    .contentType(download.type());
            stream(download, context);
        }
    }

    /** A download that fails halfway is broken off, so that it cannot pass for a whole file. */
    private static void stream(Reply.Streamed download, Context context) {
        try {
            download.writing().to(new FilterOutputStream(context.res().getOutputStream()) {
                @Override
                public void write(byte[] bytes, int from, int length) throws IOException {
                    out.write(bytes, from, length);
                }

                @Override
                public void close() {}
            });
        } catch (IOException | RuntimeException failure) {
            LOG.warn("A download was broken off: {}", failure.toString());
            ServletContextRequest.getServletContextRequest(context.req())
                    .getServletChannel()
                    .abort(failure);
        }
    }

    private void sendPage(Page page, Request request, Csrf csrf, Context context) {
        Page sent = page;
        byte[] html = render(page, request, csrf, context);
        // A page that repeats a large form stays in memory for as long as its reader takes.
        if (request.body().length > BodyMemory.ORDINARY_BYTES
                && !request.received().memory().tryGrowTo(request.body().length + (long) html.length)) {
            sent = ErrorReplies.noRoomForPage();
            html = render(sent, request, csrf, context);
        }
        context.header(ContentPolicy.HEADER, policy.of(sent, context.path()));
        sent.headers().forEach(context::header);
        context.status(sent.statusCode())
                .contentType("text/html; charset=utf-8")
                .result(html);
    }

    private byte[] render(Page page, Request request, Csrf csrf, Context context) {
        RequestModel shared = new RequestModel(
                request.account(),
                request.form(),
                context.path(),
                csrf.token(),
                request.cookies().take(Cookies.NOTICE),
                request.cookies().take(Cookies.WARNING),
                request.isInFrame(),
                // The database may be what has failed.
                page.statusCode() < 500 && page.isComplete() && offersTools.test(request),
                request.target());
        return templates.render(page, shared).getBytes(UTF_8);
    }

    private static String attachment(String fileName) {
        String safe = fileName.replaceAll("[^\\p{L}\\p{N}._-]+", "-");
        return "attachment; filename=\"" + safe.replaceAll("[^\\w.-]", "_") + "\"; filename*=UTF-8''"
                + URLEncoder.encode(safe, UTF_8);
    }
}
