package retrograde.algebra;

/** The name of a semiring, or one of its elements, cannot be read. The message is written for whoever typed it. */
public final class NotationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotationException(String message) {
        super(message);
    }

    static NotationException notAnElement(String text, Semiring semiring, String howToWriteOne) {
        return new NotationException("“" + text + "” is not a weight in " + semiring.name() + ". " + howToWriteOne);
    }
}
