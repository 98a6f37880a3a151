package retrograde.exercises.fields;

import java.math.BigDecimal;
import java.math.BigInteger;
import retrograde.automata.work.LimitExceededException;

/** A rational number in its lowest terms. Whatever is undefined throws an {@link ArithmeticException}. */
record Fraction(BigInteger numerator, BigInteger denominator) implements Comparable<Fraction> {
    private static final int MAX_BITS = 8000;

    Fraction {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        checkSize(Math.max(numerator.bitLength(), denominator.bitLength()));
        if (!denominator.equals(BigInteger.ONE)) {
            BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
            numerator = numerator.divide(common);
            denominator = denominator.divide(common);
        }
    }

    private static void checkSize(long bits) {
        if (bits > MAX_BITS) {
            throw new LimitExceededException("it leads to a number with thousands of digits");
        }
    }

    static Fraction of(long whole) {
        return of(BigInteger.valueOf(whole));
    }

    static Fraction of(BigInteger whole) {
        return new Fraction(whole, BigInteger.ONE);
    }

    static Fraction of(BigDecimal decimal) {
        return new Fraction(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    boolean isWhole() {
        return denominator.equals(BigInteger.ONE);
    }

    int bits() {
        return Math.max(numerator.bitLength(), denominator.bitLength());
    }

    Fraction plus(Fraction other) {
        return new Fraction(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    Fraction minus(Fraction other) {
        return plus(new Fraction(other.numerator.negate(), other.denominator));
    }

    Fraction times(Fraction other) {
        return new Fraction(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    Fraction over(Fraction other) {
        return new Fraction(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    Fraction floor() {
        return of(numerator.subtract(numerator.mod(denominator)).divide(denominator));
    }

    Fraction mod(Fraction modulus) {
        return minus(modulus.times(over(modulus).floor()));
    }

    Fraction power(Fraction exponent) {
        if (!exponent.isWhole()) {
            throw new ArithmeticException("an exponent that is no whole number");
        }
        checkSize(
                exponent.bits() > 30
                        ? Long.MAX_VALUE
                        : (bits() - 1L) * exponent.numerator.abs().longValue());
        int times = exponent.numerator.abs().intValue();
        Fraction power = new Fraction(numerator.pow(times), denominator.pow(times));
        return exponent.numerator.signum() < 0 ? of(1).over(power) : power;
    }

    @Override
    public int compareTo(Fraction other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public String toString() {
        return isWhole() ? numerator.toString() : numerator + "/" + denominator;
    }
}
