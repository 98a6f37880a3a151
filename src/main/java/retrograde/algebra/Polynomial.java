package retrograde.algebra;

import java.util.Arrays;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A polynomial in x over Z/n. Each operation takes n as an argument. Its leading coefficient is never 0. */
final class Polynomial implements Weight {
    private static final int MAX_EXPONENT = 1024;
    private static final Pattern TERM =
            Pattern.compile("([+-]?)(?:(\\d{1,100})(?:[*·](?=[xX]))?)?([xX](?:\\^(\\d{1,4}))?)?");

    private final int[] coefficients;

    /** Takes the coefficients of 1, x, x², …, already reduced. */
    Polynomial(int... coefficients) {
        int length = coefficients.length;
        while (length > 0 && coefficients[length - 1] == 0) {
            length--;
        }
        this.coefficients = Arrays.copyOf(coefficients, length);
    }

    /** Reads a sum of terms such as {@code 2x^2-x+1}, or returns empty if the text is not one. */
    static Optional<Polynomial> parse(String text, int modulus) {
        Polynomial sum = new Polynomial();
        Matcher term = TERM.matcher(text);
        int position = 0;
        do {
            if (!term.region(position, text.length()).lookingAt()
                    || (term.group(2) == null && term.group(3) == null)
                    || (position > 0 && term.group(1).isEmpty())) {
                return Optional.empty();
            }
            int exponent = term.group(3) == null ? 0 : term.group(4) == null ? 1 : Integer.parseInt(term.group(4));
            if (exponent > MAX_EXPONENT) {
                return Optional.empty();
            }
            int[] monomial = new int[exponent + 1];
            String factor = term.group(1) + (term.group(2) == null ? "1" : term.group(2));
            monomial[exponent] = IntegersModulo.residue(factor, modulus).orElseThrow();
            sum = sum.plus(new Polynomial(monomial), modulus);
            position = term.end();
        } while (position < text.length());
        return Optional.of(sum);
    }

    /** The degree, which is −1 for the zero polynomial. */
    int degree() {
        return coefficients.length - 1;
    }

    int coefficient(int exponent) {
        return exponent < coefficients.length ? coefficients[exponent] : 0;
    }

    Polynomial plus(Polynomial other, int modulus) {
        int[] sum = new int[Math.max(coefficients.length, other.coefficients.length)];
        Arrays.setAll(sum, i -> (int) (((long) coefficient(i) + other.coefficient(i)) % modulus));
        return new Polynomial(sum);
    }

    Polynomial times(Polynomial other, int modulus) {
        int[] product = new int[coefficients.length + other.coefficients.length];
        for (int i = 0; i < coefficients.length; i++) {
            other.addMultipleTo(product, coefficients[i], i, modulus);
        }
        return new Polynomial(product);
    }

    Polynomial remainder(Polynomial monic, int modulus) {
        int[] rest = coefficients.clone();
        for (int top = degree(); top >= monic.degree(); top--) {
            monic.addMultipleTo(rest, modulus - rest[top], top - monic.degree(), modulus);
        }
        return new Polynomial(rest);
    }

    private void addMultipleTo(int[] target, long factor, int shift, int modulus) {
        for (int i = 0; factor % modulus != 0 && i < coefficients.length; i++) {
            target[i + shift] = (int) ((target[i + shift] + factor * coefficients[i]) % modulus);
        }
    }

    @Override
    public boolean isZero() {
        return coefficients.length == 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial polynomial && Arrays.equals(coefficients, polynomial.coefficients);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(coefficients);
    }

    @Override
    public String toString() {
        StringJoiner terms = new StringJoiner("+").setEmptyValue("0");
        for (int exponent = degree(); exponent >= 0; exponent--) {
            int coefficient = coefficients[exponent];
            if (coefficient != 0) {
                String power = exponent == 0 ? "" : exponent == 1 ? "x" : "x^" + exponent;
                terms.add(coefficient == 1 && exponent > 0 ? power : coefficient + power);
            }
        }
        return terms.toString();
    }
}
