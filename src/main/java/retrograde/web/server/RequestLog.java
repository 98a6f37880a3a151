package retrograde.web.server;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.router.Endpoint;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import retrograde.web.http.Deployment;

/** A line for each request. It names the route and not the address, whose path or query may hold a one-time token. */
final class RequestLog {
    private static final Logger LOG = LoggerFactory.getLogger("requests");

    private RequestLog() {}

    static void install(JavalinConfig config, Deployment deployment) {
        if (deployment.logsRequests()) {
            config.requestLogger.http((context, millis) -> LOG.info(
                    "{} {} {} {} {} ms",
                    deployment.clientAddress(context),
                    context.method(),
                    route(context),
                    context.statusCode(),
                    Math.round(millis)));
        }
    }

    private static String route(Context context) {
        Endpoint matched = context.endpoints().lastHttpEndpoint();
        return matched == null ? "-" : matched.path;
    }
}
