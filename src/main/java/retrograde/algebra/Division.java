package retrograde.algebra;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * Division with remainder, which is all that Gaussian elimination needs. In a field the remainder is always 0.
 *
 * @param quotient takes a dividend and a divisor that is not 0
 * @param normaliser for a weight other than 0, the unit that makes it 1 in a field, and positive in Z
 */
public record Division(Ring ring, BinaryOperator<Weight> quotient, UnaryOperator<Weight> normaliser) {
    public static final Division IN_Q = new Division(
            NumberRing.Q,
            (dividend, divisor) -> ((Rational) dividend).dividedBy((Rational) divisor),
            weight -> Rational.ONE.dividedBy((Rational) weight));

    /** Takes whole multiples only, of fractions too. */
    public static final Division IN_Z = new Division(
            NumberRing.Q,
            (dividend, divisor) ->
                    ((Rational) dividend).dividedBy((Rational) divisor).floor(),
            weight -> Rational.of(((Rational) weight).signum()));

    /** In the weights themselves if they are a field, and in Q for N and Z. Empty for all others. */
    public static Optional<Division> inFieldOf(Semiring weights) {
        if (!(weights instanceof LocallyFiniteCommutativeRing ring)) {
            return weights instanceof Numbers ? Optional.of(IN_Q) : Optional.empty();
        }
        return ring.sizeAsField().map(size -> {
            Map<Weight, Weight> inverses = new HashMap<>();
            UnaryOperator<Weight> inverse = weight ->
                    inverses.computeIfAbsent(weight, unseen -> ring.power(weight, size.subtract(BigInteger.TWO)));
            return new Division(ring, (dividend, divisor) -> ring.times(dividend, inverse.apply(divisor)), inverse);
        });
    }
}
