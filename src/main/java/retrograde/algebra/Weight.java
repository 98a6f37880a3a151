package retrograde.algebra;

/**
 * An element of a {@link Semiring}: an immutable value, meaningful only to the semiring that made it. Its
 * {@code toString} is its notation, free of spaces, which {@link Semiring#parse} reads back.
 */
public interface Weight {
    boolean isZero();
}
