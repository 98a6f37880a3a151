package retrograde.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The ring Z/n[x]/(f) for a monic f of degree at least 1. Its elements are the polynomials of lower degree. */
final class PolynomialQuotient implements LocallyFiniteCommutativeRing {
    private static final int MAX_DEGREE = 32;
    private static final Pattern NAME = Pattern.compile("(?i)(?:\\((.+)\\)|(.+))\\[x]/[(<⟨](.*)[)>⟩]");

    private final int modulus;
    private final Polynomial divisor;
    private final String name;

    PolynomialQuotient(int modulus, Polynomial divisor, String name) {
        this.modulus = modulus;
        this.divisor = divisor;
        this.name = name;
    }

    static Optional<Ring> named(String name) {
        Matcher matcher = NAME.matcher(name);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        Semiring base = Semirings.named(matcher.group(matcher.group(1) == null ? 2 : 1));
        if (!(base instanceof IntegersModulo integers)) {
            throw new NotationException("In " + name + " the coefficients must come from Z/n, as in Z/2[x]/(x^2).");
        }
        Polynomial divisor = Polynomial.parse(matcher.group(3), integers.modulus())
                .orElseThrow(() -> new NotationException(
                        "“" + matcher.group(3) + "” is not a polynomial in x. Write one such as x^2+x+1."));
        if (divisor.degree() < 1 || divisor.degree() > MAX_DEGREE || divisor.coefficient(divisor.degree()) != 1) {
            throw new NotationException("In " + name + " the polynomial must be monic (its leading coefficient is 1)"
                    + " and of degree 1 to " + MAX_DEGREE + ".");
        }
        return Optional.of(new PolynomialQuotient(integers.modulus(), divisor, base.name() + "[x]/(" + divisor + ")"));
    }

    @Override
    public Optional<BigInteger> sizeAsField() {
        if (!GaloisFields.isPrime(modulus)) {
            return Optional.empty();
        }
        // Rabin's test: x lies in the field of this size, and differs by a unit from its image in each smaller one.
        BigInteger prime = BigInteger.valueOf(modulus);
        int degree = divisor.degree();
        BigInteger size = prime.pow(degree);
        Weight x = new Polynomial(0, 1).remainder(divisor, modulus);
        boolean isField = power(x, size).equals(x)
                && IntStream.rangeClosed(2, degree)
                        .filter(factor -> degree % factor == 0 && GaloisFields.isPrime(factor))
                        .mapToObj(factor -> minus(power(x, prime.pow(degree / factor)), x))
                        .allMatch(unit ->
                                power(unit, size.subtract(BigInteger.ONE)).equals(one()));
        return isField ? Optional.of(size) : Optional.empty();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Weight zero() {
        return new Polynomial();
    }

    @Override
    public Weight one() {
        return new Polynomial(1);
    }

    @Override
    public Weight fromInteger(long integer) {
        return new Polynomial(Math.floorMod(integer, modulus));
    }

    @Override
    public Weight plus(Weight left, Weight right) {
        return ((Polynomial) left).plus((Polynomial) right, modulus);
    }

    @Override
    public Weight times(Weight left, Weight right) {
        return ((Polynomial) left).times((Polynomial) right, modulus).remainder(divisor, modulus);
    }

    @Override
    public Weight parse(String text) {
        return Polynomial.parse(Notation.compact(text), modulus)
                .orElseThrow(() -> NotationException.notAnElement(text, this, "Write a polynomial in x, such as x+1."))
                .remainder(divisor, modulus);
    }

    @Override
    public Coordinates coordinates(Collection<Weight> weights) {
        int[] moduli = new int[divisor.degree()];
        Arrays.fill(moduli, modulus);
        return new Coordinates(moduli, this::coefficients, Polynomial::new);
    }

    private int[] coefficients(Weight weight) {
        int[] coefficients = new int[divisor.degree()];
        Arrays.setAll(coefficients, ((Polynomial) weight)::coefficient);
        return coefficients;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PolynomialQuotient ring && ring.modulus == modulus && ring.divisor.equals(divisor);
    }

    @Override
    public int hashCode() {
        return 31 * modulus + divisor.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
