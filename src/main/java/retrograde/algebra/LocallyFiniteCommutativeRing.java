package retrograde.algebra;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/** A ring that meets the hypotheses of the paper's theorem. */
public interface LocallyFiniteCommutativeRing extends LocallyFiniteRing {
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

    /** The number of elements, if this is a field. */
    default Optional<BigInteger> sizeAsField() {
        return Optional.empty();
    }

    default Weight power(Weight base, BigInteger exponent) {
        Weight result = one();
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            result = times(result, result);
            result = exponent.testBit(bit) ? times(result, base) : result;
        }
        return result;
    }
}
