package retrograde.algebra;

import java.math.BigInteger;

/** A semiring in which one can subtract. To add one, implement this and list it in {@link Semirings}. */
public non-sealed interface Ring extends Semiring {
    /** The image of an integer: 1 + … + 1, or its negative. */
    Weight fromInteger(long integer);

    default Weight fromInteger(BigInteger integer) {
        int half = Integer.SIZE;
        return integer.bitLength() < Long.SIZE
                ? fromInteger(integer.longValue())
                : plus(
                        times(fromInteger(integer.shiftRight(half)), fromInteger(1L << half)),
                        fromInteger(Integer.toUnsignedLong(integer.intValue())));
    }

    default Weight negate(Weight weight) {
        return times(fromInteger(-1), weight);
    }

    default Weight minus(Weight left, Weight right) {
        return plus(left, negate(right));
    }
}
