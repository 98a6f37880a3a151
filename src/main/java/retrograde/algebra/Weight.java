package retrograde.algebra;

/**
 * An element of a {@link Semiring}: an immutable value, meaningful only to the semiring that made it. Its {@code
 * toString} is its notation, free of spaces, which {@link Semiring#parse} reads back.
 */
public interface Weight {
    boolean isZero();

    /** The steps to pay for having computed this weight. They grow with its length, and are 0 if that is bounded. */
    default long cost() {
        return 0;
    }

    /** The notation, in brackets if it could be misread inside a sum or a product. */
    default String asOperand() {
        String text = toString();
        return text.startsWith("-") || (text.contains("+") && !text.startsWith("[")) ? "(" + text + ")" : text;
    }
}
