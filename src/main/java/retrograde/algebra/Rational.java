package retrograde.algebra;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An element of N, Z or Q, in lowest terms and with a positive denominator. */
public final class Rational implements Weight, Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);

    private static final Pattern NOTATION = Pattern.compile("([+-]?\\d{1,1000})(?:([/.])(\\d{1,1000}))?");

    private final BigInteger numerator;
    private final BigInteger denominator;

    private Rational(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Rational of(long integer) {
        return of(BigInteger.valueOf(integer));
    }

    public static Rational of(BigInteger integer) {
        return new Rational(integer, BigInteger.ONE);
    }

    private static Rational reduced(BigInteger numerator, BigInteger denominator) {
        BigInteger common = numerator.gcd(denominator);
        BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
        return new Rational(numerator.divide(divisor), denominator.divide(divisor));
    }

    /** Reads an integer, a fraction or a decimal, which is exact: 0.1 is 1/10. Brackets may stand around it. */
    public static Optional<Rational> parse(String text) {
        Matcher parts = NOTATION.matcher(Notation.compact(text).replaceFirst("^\\((.*)\\)$", "$1"));
        if (!parts.matches()) {
            return Optional.empty();
        }
        if (parts.group(2) == null) {
            return Optional.of(of(new BigInteger(parts.group(1))));
        }
        if (parts.group(2).equals(".")) {
            return Optional.of(reduced(
                    new BigInteger(parts.group(1) + parts.group(3)),
                    BigInteger.TEN.pow(parts.group(3).length())));
        }
        return Optional.of(new BigInteger(parts.group(3)))
                .filter(below -> below.signum() != 0)
                .map(below -> reduced(new BigInteger(parts.group(1)), below));
    }

    public BigInteger numerator() {
        return numerator;
    }

    public BigInteger denominator() {
        return denominator;
    }

    public boolean isInteger() {
        return denominator.equals(BigInteger.ONE);
    }

    public int signum() {
        return numerator.signum();
    }

    public Rational plus(Rational other) {
        return isInteger() && other.isInteger()
                ? of(numerator.add(other.numerator))
                : reduced(
                        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                        denominator.multiply(other.denominator));
    }

    public Rational minus(Rational other) {
        return plus(other.negate());
    }

    public Rational times(Rational other) {
        return isInteger() && other.isInteger()
                ? of(numerator.multiply(other.numerator))
                : reduced(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    /** The divisor must not be 0. */
    public Rational dividedBy(Rational divisor) {
        if (divisor.isZero()) {
            throw new ArithmeticException("Division by 0");
        }
        return reduced(numerator.multiply(divisor.denominator), denominator.multiply(divisor.numerator));
    }

    /** A negative exponent needs a base other than 0. */
    public Rational power(int exponent) {
        return exponent < 0
                ? ONE.dividedBy(this).power(-exponent)
                : new Rational(numerator.pow(exponent), denominator.pow(exponent));
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational floor() {
        return of(numerator.subtract(numerator.mod(denominator)).divide(denominator));
    }

    @Override
    public boolean isZero() {
        return signum() == 0;
    }

    /** A fraction costs far more than an integer, because it is put in lowest terms. */
    @Override
    public long cost() {
        long words = ((long) numerator.bitLength() + denominator.bitLength()) / Integer.SIZE;
        return isInteger() ? 12 + 12 * words + words * words / 4 : 80 + 400 * words + 12 * words * words;
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    /** Powers of 2 share few values of {@link BigInteger#hashCode}, so the length is mixed in. */
    @Override
    public int hashCode() {
        return (31 * numerator.hashCode() + denominator.hashCode()) * 8191
                + numerator.bitLength()
                - denominator.bitLength();
    }

    @Override
    public String toString() {
        return isInteger() ? numerator.toString() : numerator + "/" + denominator;
    }
}
