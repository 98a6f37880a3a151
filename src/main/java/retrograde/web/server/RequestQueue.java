package retrograde.web.server;

import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.QoSHandler;
import org.eclipse.jetty.util.Callback;

/**
 * Lets a crowd wait its turn, as at the end of an exam. A request comes here with its time of arrival already noted,
 * and waits without a thread. So threads stay free to note the arrival of those behind it.
 */
final class RequestQueue extends QoSHandler {
    /** Well above the number of costly requests, which keep their place while they rest. */
    static final int MAX_RUNNING = 128;

    private static final int MAX_RUNNING_WITH_A_PASSWORD = 8;
    private static final int MAX_WAITING = 1_500;

    private RequestQueue(int maxRunning) {
        setMaxRequestCount(maxRunning);
        setMaxSuspendedRequestCount(MAX_WAITING);
    }

    static RequestQueue forEverything() {
        RequestQueue queue = new RequestQueue(MAX_RUNNING);
        queue.excludePath("/healthz");
        return queue;
    }

    /** Hashing a password is slow by design. A class that signs in must not hold up those whose exam has begun. */
    static RequestQueue forPasswords() {
        RequestQueue queue = new RequestQueue(MAX_RUNNING_WITH_A_PASSWORD);
        queue.includeMethod("POST");
        queue.includePath("/sign-in", "/sign-up");
        return queue;
    }

    @Override
    public boolean onConditionsMet(Request request, Response response, Callback callback) throws Exception {
        // The connection is idle because of us, which is no reason to give the request up.
        request.addIdleTimeoutListener(timeout -> false);
        return super.onConditionsMet(request, response, callback);
    }

    /** Jetty's refusal would lose the form. {@link AdmissionControl} refuses with a page that hands it back. */
    @Override
    protected void reject(Request request, Response response, Callback callback, int status) {
        try {
            if (!nextHandler(request, response, callback)) {
                super.reject(request, response, callback, status);
            }
        } catch (Exception failure) {
            callback.failed(failure);
        }
    }
}
