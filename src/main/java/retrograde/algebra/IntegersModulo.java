package retrograde.algebra;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ring Z/n for n ≥ 2, which is a field when n is prime. */
final class IntegersModulo implements LocallyFiniteCommutativeRing {
    private static final Pattern NAME = Pattern.compile("(?i)Z(?:/|_|mod)?\\(?(\\d+)\\)?Z?");
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,100}");

    private final int modulus;
    private final String name;

    private IntegersModulo(int modulus, String name) {
        this.modulus = modulus;
        this.name = name;
    }

    static IntegersModulo primeField(int prime) {
        return new IntegersModulo(prime, "F" + prime);
    }

    static Optional<Ring> named(String name) {
        Matcher matcher = NAME.matcher(name);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        int modulus = size(matcher.group(1), name);
        if (modulus == 0) {
            throw new NotationException(name + " is the ring of all integers, which is written Z.");
        }
        if (modulus == 1) {
            throw new NotationException("In " + name
                    + ", 0 = 1, so every word has coefficient 0. The theory covers nontrivial rings only.");
        }
        return Optional.of(new IntegersModulo(modulus, "Z/" + modulus));
    }

    /** Reads the number in a ring's name. */
    static int size(String digits, String ringName) {
        try {
            return Integer.parseInt(digits);
        } catch (NumberFormatException tooLarge) {
            throw new NotationException(
                    ringName + " is too large: the number can be at most " + Integer.MAX_VALUE + ".");
        }
    }

    /** The residue of a decimal integer, or empty if the text is not one. */
    static Optional<Integer> residue(String text, int modulus) {
        return INTEGER.matcher(text).matches()
                ? Optional.of(
                        new BigInteger(text).mod(BigInteger.valueOf(modulus)).intValue())
                : Optional.empty();
    }

    int modulus() {
        return modulus;
    }

    @Override
    public Optional<BigInteger> sizeAsField() {
        return GaloisFields.isPrime(modulus) ? Optional.of(BigInteger.valueOf(modulus)) : Optional.empty();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Weight zero() {
        return Residue.ZERO;
    }

    @Override
    public Weight one() {
        return Residue.ONE;
    }

    @Override
    public Weight fromInteger(long integer) {
        return new Residue(Math.floorMod(integer, modulus));
    }

    @Override
    public Weight plus(Weight left, Weight right) {
        return fromInteger((long) Residue.of(left) + Residue.of(right));
    }

    @Override
    public Weight times(Weight left, Weight right) {
        return fromInteger((long) Residue.of(left) * Residue.of(right));
    }

    @Override
    public Weight parse(String text) {
        return new Residue(residue(Notation.compact(text), modulus)
                .orElseThrow(() -> NotationException.notAnElement(text, this, "Write an integer, such as 1 or -1.")));
    }

    @Override
    public Coordinates coordinates(Collection<Weight> weights) {
        return new Coordinates(
                new int[] {modulus}, weight -> new int[] {Residue.of(weight)}, digits -> new Residue(digits[0]));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntegersModulo ring && ring.modulus == modulus;
    }

    @Override
    public int hashCode() {
        return modulus;
    }

    @Override
    public String toString() {
        return name;
    }
}
