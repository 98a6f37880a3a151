package retrograde.formats.core;

/** The input cannot be read. The message is written for whoever made it, and starts with the place if there is one. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;

    public InputException(String problem) {
        this(0, 0, problem);
    }

    public InputException(int line, int column, String problem) {
        super(line > 0 ? "Line " + line + ", column " + column + ": " + problem : problem);
        this.line = line;
        this.column = column;
    }

    /** Counted from 1, or 0 if the problem is with the input as a whole. */
    public int line() {
        return line;
    }

    /** Counted from 1, or 0 if the problem is with the input as a whole. */
    public int column() {
        return column;
    }
}
