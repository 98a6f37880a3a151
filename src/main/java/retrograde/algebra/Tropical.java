package retrograde.algebra;

import java.util.List;

/**
 * Min-plus or max-plus, on the rationals. The numbers along a run are added, and the best run counts. So the semiring's
 * 1 is the number 0, and its zero, for a word without a run, is infinite.
 */
public record Tropical(boolean takesMaximum) implements PositiveSemiring {
    private record Finite(Rational number) implements Weight {
        @Override
        public boolean isZero() {
            return false;
        }

        @Override
        public long cost() {
            return number.cost();
        }

        @Override
        public String toString() {
            return number.toString();
        }
    }

    private record Infinite(boolean negative) implements Weight {
        @Override
        public boolean isZero() {
            return true;
        }

        @Override
        public String toString() {
            return negative ? "-∞" : "∞";
        }
    }

    public Weight weight(Rational number) {
        return new Finite(number);
    }

    /** The number of a weight that is not infinite. */
    public Rational number(Weight weight) {
        return ((Finite) weight).number();
    }

    /** "min" or "max". */
    public String choice() {
        return takesMaximum ? "max" : "min";
    }

    @Override
    public String name() {
        return choice() + "-plus";
    }

    @Override
    public Weight zero() {
        return new Infinite(takesMaximum);
    }

    @Override
    public Weight one() {
        return weight(Rational.ZERO);
    }

    @Override
    public Weight plus(Weight left, Weight right) {
        if (left.isZero() || right.isZero()) {
            return left.isZero() ? right : left;
        }
        return (number(left).compareTo(number(right)) > 0) == takesMaximum ? left : right;
    }

    @Override
    public Weight times(Weight left, Weight right) {
        return left.isZero() || right.isZero() ? zero() : weight(number(left).plus(number(right)));
    }

    @Override
    public Weight parse(String text) {
        if (Notation.compact(text).matches((takesMaximum ? "-" : "\\+?") + "(?i)(∞|oo|inf|infinity|\\\\infty)")) {
            return zero();
        }
        return weight(Rational.parse(text)
                .orElseThrow(() -> NotationException.notAnElement(
                        text,
                        this,
                        "Write a number, such as 0 or -2, or " + (takesMaximum ? "-inf" : "inf")
                                + " where there is no run.")));
    }

    @Override
    public String writeSum(List<String> terms) {
        return terms.size() == 1 ? terms.get(0) : choice() + "(" + String.join(", ", terms) + ")";
    }

    @Override
    public String writeProduct(Weight left, Weight right) {
        return left + " + " + right.asOperand();
    }

    @Override
    public String toString() {
        return name();
    }
}
