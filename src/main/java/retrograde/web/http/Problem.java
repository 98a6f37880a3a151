package retrograde.web.http;

import java.time.Duration;
import java.util.OptionalLong;

/** Ends a request with an error page. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final Duration RETRY_AFTER = Duration.ofSeconds(5);

    private final int status;
    private final String title;
    private long secondsToWait;

    public Problem(int status, String title, String explanation) {
        super(explanation, null, false, false);
        this.status = status;
        this.title = title;
    }

    /** Status 404. It is also given to someone who is not allowed to learn whether the thing exists. */
    public static Problem notFound() {
        return new Problem(404, "Page not found", "There is nothing at this address, or it is not yours to see.");
    }

    public static Problem forbidden(String explanation) {
        return new Problem(403, "Not allowed", explanation);
    }

    public static Problem spentLink() {
        return new Problem(410, "This link no longer works", "It has been used or has expired. Ask for a new one.");
    }

    /** For a request that may well succeed if it is sent again after a while. */
    static Problem later(int status, String title, String explanation, Duration wait) {
        Problem problem = new Problem(status, title, explanation);
        problem.secondsToWait = wait.toSeconds();
        return problem;
    }

    public OptionalLong retryAfter() {
        return secondsToWait > 0 ? OptionalLong.of(secondsToWait) : OptionalLong.empty();
    }

    public static Problem signInNeeded() {
        return new Problem(401, "Sign in to continue", "You are no longer signed in, so nothing has been saved yet.");
    }

    public static Problem tooLarge() {
        return new Problem(
                413,
                "Too large",
                "What you sent is larger than " + ReceivedBody.MAX_MEGABYTES + " MB. Go back and send less.");
    }

    static Problem tooManyFields() {
        return new Problem(
                413, "Too large", "The form has more than " + Form.MAX_FIELDS + " fields. Go back and send less.");
    }

    public static Problem damaged() {
        return new Problem(
                400,
                "The form did not arrive whole",
                "It was cut short or damaged on its way, so nothing has been saved. Go back and send it again.");
    }

    public static Problem tooSlow() {
        return new Problem(
                408,
                "The upload took too long",
                "It stalled or was too slow, so nothing has been saved. Go back and send it again.");
    }

    public static Problem restarting() {
        return later(
                503,
                "The server is restarting",
                "It stopped before all that you sent had arrived, so nothing has been saved.",
                RETRY_AFTER);
    }

    public static Problem busy() {
        return later(503, "The server is busy", "Nothing has been saved. Try again in a few seconds.", RETRY_AFTER);
    }

    public static Problem tooMuchAtOnce() {
        return later(
                429,
                "Too much at once",
                "Your earlier requests are still being worked on, so this one has not been saved.",
                RETRY_AFTER);
    }

    public int status() {
        return status;
    }

    public String title() {
        return title;
    }
}
