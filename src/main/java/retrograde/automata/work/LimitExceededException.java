package retrograde.automata.work;

/** The input is too large to handle. Nothing is known about whether it is right. */
public sealed class LimitExceededException extends RuntimeException permits UnsettledException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    /** Takes a clause that can follow "This is too large:", such as "it has more than 100,000 states". */
    public LimitExceededException(String reason) {
        this("This is too large: " + reason + ".", reason);
    }

    LimitExceededException(String message, String reason) {
        super(message);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
