package retrograde.algebra;

import java.util.List;
import java.util.Optional;

/**
 * A nontrivial semiring. Two spellings of one, such as F2 and Z/2, are equal and differ only in {@link #name}. An
 * algorithm that needs more than sums and products asks for it by one of the subtypes.
 */
public sealed interface Semiring permits Ring, PositiveSemiring, Numbers {
    /** The name as the text form writes it, which {@link Semirings#named} reads back. */
    String name();

    Weight zero();

    Weight one();

    Weight plus(Weight left, Weight right);

    /** Along a run, the earlier weight is the left one. */
    Weight times(Weight left, Weight right);

    /** Reads an element, or throws a {@link NotationException} that says how elements are written. */
    Weight parse(String text);

    /** The value of 1 + w + w² + …, where it has one. */
    default Optional<Weight> star(Weight weight) {
        return Optional.of(one()).filter(plus(one(), weight)::equals);
    }

    /** A sum of terms as a reader would write it. */
    default String writeSum(List<String> terms) {
        return String.join(" + ", terms);
    }

    default String writeProduct(Weight left, Weight right) {
        return left.asOperand() + "·" + right.asOperand();
    }

    default boolean isBoolean() {
        return this instanceof BooleanSemiring;
    }

    default boolean isCommutative() {
        return !(this instanceof MatrixRing);
    }

    /** If so, every automaton reaches only finitely many vectors of weights. */
    default boolean isLocallyFinite() {
        return isBoolean() || this instanceof LocallyFiniteRing;
    }

    /** If so, the monoid alone decides which languages and series have a reversible automaton. */
    default boolean isCoveredByTheTheorem() {
        return isBoolean() || this instanceof LocallyFiniteCommutativeRing;
    }
}
