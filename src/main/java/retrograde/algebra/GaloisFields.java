package retrograde.algebra;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The finite fields. GF(pᵏ) is Z/p[x]/(f) for the irreducible f of degree k that is least when its coefficients are
 * read as a numeral in base p: x²+x+1 for GF(4), x³+x+1 for GF(8), x²+1 for GF(9).
 */
final class GaloisFields {
    private static final int MAX_EXTENSION_SIZE = 1 << 20;
    private static final Pattern NAME = Pattern.compile("(?i)G?F_?[({]?(\\d+)(?:\\^(\\d{1,2}))?[)}]?");

    private GaloisFields() {}

    static Optional<Ring> named(String name) {
        Matcher matcher = NAME.matcher(name);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        int base = IntegersModulo.size(matcher.group(1), name);
        int exponent = matcher.group(2) == null ? 1 : Integer.parseInt(matcher.group(2));
        int size = IntegersModulo.size(Long.toString((long) Math.pow(base, exponent)), name);
        int prime = leastFactor(size);
        int degree = size < 2 ? 0 : (int) Math.round(Math.log(size) / Math.log(prime));
        if (degree == 0 || Math.pow(prime, degree) != size) {
            throw new NotationException("No field has " + size + " elements: the number must be a power of a prime."
                    + (size < 2 ? "" : " The integers modulo " + size + " are written Z/" + size + "."));
        }
        if (degree == 1) {
            return Optional.of(IntegersModulo.primeField(prime));
        }
        if (size > MAX_EXTENSION_SIZE) {
            throw new NotationException("Beyond " + MAX_EXTENSION_SIZE
                    + " elements, give the field's polynomial, as in Z/2[x]/(x^21+x^2+1).");
        }
        return Optional.of(new PolynomialQuotient(prime, leastIrreducible(prime, degree), "GF(" + size + ")"));
    }

    static boolean isPrime(int number) {
        return number > 1 && leastFactor(number) == number;
    }

    private static int leastFactor(int number) {
        for (int factor = 2; (long) factor * factor <= number; factor++) {
            if (number % factor == 0) {
                return factor;
            }
        }
        return number;
    }

    private static Polynomial leastIrreducible(int prime, int degree) {
        for (int numeral = 0; ; numeral++) {
            Polynomial candidate = monic(prime, degree, numeral);
            if (isIrreducible(candidate, prime)) {
                return candidate;
            }
        }
    }

    private static boolean isIrreducible(Polynomial candidate, int prime) {
        for (int degree = 1, count = prime; 2 * degree <= candidate.degree(); degree++, count *= prime) {
            for (int numeral = 0; numeral < count; numeral++) {
                if (candidate.remainder(monic(prime, degree, numeral), prime).isZero()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The monic polynomial whose lower coefficients are the digits of the numeral. */
    private static Polynomial monic(int prime, int degree, int numeral) {
        int[] coefficients = new int[degree + 1];
        for (int i = 0, rest = numeral; i < degree; i++, rest /= prime) {
            coefficients[i] = rest % prime;
        }
        coefficients[degree] = 1;
        return new Polynomial(coefficients);
    }
}
