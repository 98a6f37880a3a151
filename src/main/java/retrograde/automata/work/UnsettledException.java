package retrograde.automata.work;

/**
 * No number of steps would help: the question is undecidable or open for these weights, or it asks for something finite
 * of a series with infinitely many values. As with any limit, nothing is known about the answer.
 */
public final class UnsettledException extends LimitExceededException {
    private static final long serialVersionUID = 1L;

    /** Takes a clause that can follow "because". */
    public UnsettledException(String reason) {
        super("This cannot be worked out, because " + reason + ".", reason);
    }
}
