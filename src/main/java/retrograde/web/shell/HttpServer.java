package retrograde.web.shell;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.NotFoundResponse;
import java.time.Duration;
import java.util.Map;
import org.eclipse.jetty.server.handler.GracefulHandler;

/** Serves the routes and the static files with Javalin. */
public final class HttpServer implements AutoCloseable {

    private static final Duration TIME_TO_FINISH_REQUESTS = Duration.ofSeconds(10);
    private static final Map<String, String> SECURITY_HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; "
                    + "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options",
            "nosniff",
            "Referrer-Policy",
            "same-origin",
            "Cross-Origin-Opener-Policy",
            "same-origin");
    private static final Routes.Route NOT_FOUND = new Routes.Route(Routes.Kind.GET, "*", request -> {
        throw Problem.notFound();
    });

    private final StaticFiles staticFiles = new StaticFiles();
    private final Javalin javalin;

    public HttpServer(Routes routes, Dispatcher dispatcher, Deployment deployment) {
        javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.jetty.modifyServer(server -> {
                server.insertHandler(new GracefulHandler());
                server.setStopTimeout(TIME_TO_FINISH_REQUESTS.toMillis());
            });
            limitRequests(config);
            RequestLog.install(config, deployment);

            config.routes.before(context -> secure(context, deployment));
            for (Routes.Route route : routes.all()) {
                HandlerType method = route.kind() == Routes.Kind.GET ? HandlerType.GET : HandlerType.POST;
                config.routes.addHttpHandler(method, route.path(), context -> dispatcher.serve(route, context));
            }
            config.routes.exception(NotFoundResponse.class, (missing, context) -> {
                if (!staticFiles.serve(context)) {
                    dispatcher.serve(NOT_FOUND, context);
                }
            });
        });
    }

    private static void limitRequests(JavalinConfig config) {
        config.http.maxRequestSize = Form.MAX_BYTES;
        config.jetty.modifyServletContextHandler(handler -> handler.setMaxFormContentSize(Form.MAX_BYTES));
    }

    private static void secure(Context context, Deployment deployment) {
        SECURITY_HEADERS.forEach(context::header);
        if (deployment.isHttps()) {
            context.header("Strict-Transport-Security", "max-age=31536000");
        }
    }

    /** Returns the port, which the system chooses if it is given as 0. */
    public int listen(String host, int port) {
        return javalin.start(host, port).port();
    }

    @Override
    public void close() {
        javalin.stop();
    }
}
