package retrograde.lti.launch;

/** A login or a launch is not accepted. The message says why, to the person who tried. */
public final class LaunchRefusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public LaunchRefusal(String message) {
        super(message, null, false, false);
    }
}
