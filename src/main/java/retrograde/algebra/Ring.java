package retrograde.algebra;

import java.util.Collection;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/** A nontrivial, locally finite, commutative ring. To add one, implement this and list it in {@link Semirings}. */
public non-sealed interface Ring extends Semiring {
    /** The image of an integer: 1 + … + 1, or its negative. */
    Weight fromInteger(long integer);

    /** Coordinates for a finite subring that holds all the given weights. */
    Coordinates coordinates(Collection<Weight> weights);

    /** If so, {@link #coordinates} are always those of the whole ring. */
    default boolean isFinite() {
        return true;
    }

    default Weight negate(Weight weight) {
        return times(fromInteger(-1), weight);
    }

    default Weight minus(Weight left, Weight right) {
        return plus(left, negate(right));
    }

    /**
     * The units of the local rings whose product is the subring of {@link #coordinates}: its least nonzero idempotents.
     * Looks at every element, and reports the steps it takes.
     */
    default List<Weight> localFactors(Collection<Weight> weights, LongConsumer steps) {
        Coordinates coordinates = coordinates(weights);
        List<Weight> factors = List.of(one());
        int[] digits = new int[coordinates.rank()];
        for (int place = 0; place < digits.length; ) {
            steps.accept(40L * digits.length * digits.length);
            Weight element = coordinates.decode(digits.clone());
            if (times(element, element).equals(element)) {
                steps.accept(80L * digits.length * factors.size());
                factors = factors.stream()
                        .flatMap(factor -> Stream.of(times(factor, element), minus(factor, times(factor, element))))
                        .filter(factor -> !factor.isZero())
                        .toList();
            }
            for (place = 0; place < digits.length && ++digits[place] == coordinates.modulus(place); place++) {
                digits[place] = 0;
            }
        }
        return factors;
    }
}
