package retrograde.algebra;

/**
 * A nontrivial, locally finite, commutative semiring: either {@link Semirings#B} or a {@link Ring}. Two spellings of one
 * semiring, such as F2 and Z/2, are equal and differ only in {@link #name}.
 */
public sealed interface Semiring permits BooleanSemiring, Ring {
    /** The name as the text form writes it, which {@link Semirings#named} reads back. */
    String name();

    Weight zero();

    Weight one();

    Weight plus(Weight left, Weight right);

    Weight times(Weight left, Weight right);

    /** Reads an element, or throws a {@link NotationException} that says how elements are written. */
    Weight parse(String text);

    default boolean isBoolean() {
        return this instanceof BooleanSemiring;
    }
}
