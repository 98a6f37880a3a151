package retrograde.web.shell;

/** Ends a request with an error page. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String title;

    public Problem(int status, String title, String explanation) {
        super(explanation, null, false, false);
        this.status = status;
        this.title = title;
    }

    /** Also the answer to someone who may not know whether the thing exists. */
    public static Problem notFound() {
        return new Problem(404, "Page not found", "There is nothing at this address, or it is not yours to see.");
    }

    public static Problem forbidden(String explanation) {
        return new Problem(403, "Not allowed", explanation);
    }

    public static Problem spentLink() {
        return new Problem(410, "This link no longer works", "It has been used or has expired. Ask for a new one.");
    }

    static Problem signInNeeded() {
        return new Problem(401, "Sign in to continue", "You are no longer signed in, so nothing has been saved yet.");
    }

    static Problem tooLarge() {
        return new Problem(
                413,
                "Too large",
                "What you sent is larger than " + Form.MAX_MEGABYTES
                        + " MB, or arrived damaged. Go back and send less.");
    }

    int status() {
        return status;
    }

    String title() {
        return title;
    }
}
