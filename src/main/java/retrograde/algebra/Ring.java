package retrograde.algebra;

import java.util.Collection;

/** A nontrivial, locally finite, commutative ring. To add one, implement this and list it in {@link Semirings}. */
public non-sealed interface Ring extends Semiring {
    /** The image of an integer: 1 + … + 1, or its negative. */
    Weight fromInteger(long integer);

    /** Coordinates for a finite subring that holds all the given weights. */
    Coordinates coordinates(Collection<Weight> weights);

    default Weight negate(Weight weight) {
        return times(fromInteger(-1), weight);
    }

    default Weight minus(Weight left, Weight right) {
        return plus(left, negate(right));
    }
}
