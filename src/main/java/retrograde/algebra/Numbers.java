package retrograde.algebra;

import java.util.Collection;
import java.util.Optional;

/** N, Z or Q, in exact arithmetic. Each lies inside the next, and all their weights are {@link Rational}s. */
public sealed interface Numbers extends Semiring permits Naturals, NumberRing {
    boolean contains(Rational number);

    default boolean containsAll(Collection<Weight> numbers) {
        return numbers.stream().allMatch(number -> contains((Rational) number));
    }

    @Override
    default Weight zero() {
        return Rational.ZERO;
    }

    @Override
    default Weight one() {
        return Rational.ONE;
    }

    @Override
    default Weight plus(Weight left, Weight right) {
        return ((Rational) left).plus((Rational) right);
    }

    @Override
    default Weight times(Weight left, Weight right) {
        return ((Rational) left).times((Rational) right);
    }

    /** The geometric series, where it converges. */
    @Override
    default Optional<Weight> star(Weight weight) {
        Rational ratio = (Rational) weight;
        return ratio.abs().compareTo(Rational.ONE) < 0
                ? Optional.of(Rational.ONE.dividedBy(Rational.ONE.minus(ratio)))
                : Optional.empty();
    }

    @Override
    default Weight parse(String text) {
        String advice = contains(Rational.ONE.dividedBy(Rational.of(2)))
                ? "Write an integer or a fraction, such as -2/3."
                : contains(Rational.of(-1))
                        ? "Write an integer, such as 2 or -1. Fractions need Q."
                        : "Write one of 0, 1, 2, … Negative numbers need Z, and fractions need Q.";
        return Rational.parse(text)
                .filter(this::contains)
                .orElseThrow(() -> NotationException.notAnElement(text, this, advice));
    }
}
