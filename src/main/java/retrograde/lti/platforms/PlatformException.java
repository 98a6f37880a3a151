package retrograde.lti.platforms;

import java.time.Duration;

/** A call to a platform did not succeed. The message says why, for staff. */
public final class PlatformException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final long secondsToWait;

    /** For a failure that is not the platform's answer to this very request, and may well pass. */
    public PlatformException(String message) {
        this(message, 0, 0);
    }

    PlatformException(String message, int status, long secondsToWait) {
        super(message, null, false, false);
        this.status = status;
        this.secondsToWait = secondsToWait;
    }

    /** The HTTP status, or 0. */
    public int status() {
        return status;
    }

    /** How long the platform asked to be left alone. */
    public Duration retryAfter() {
        return Duration.ofSeconds(secondsToWait);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
