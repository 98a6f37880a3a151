package retrograde.algebra;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Finds a semiring by its name. */
public final class Semirings {
    /** The Boolean semiring, where 1 + 1 = 1. An automaton over it is an ordinary NFA. */
    public static final Semiring B = new BooleanSemiring();

    /** The field with two elements, over which a word is accepted when it has an odd number of runs. */
    public static final LocallyFiniteCommutativeRing F2 = IntegersModulo.primeField(2);

    private static final int MAX_NAME_LENGTH = 300;

    /**
     * Each family of rings tries to read the name. Products come first, because their names contain those of other
     * rings.
     */
    private static final List<Function<String, Optional<Ring>>> FAMILIES = List.of(
            ProductRing::named,
            MatrixRing::named,
            PolynomialQuotient::named,
            IntegersModulo::named,
            GaloisFields::named,
            FiniteCofiniteSets::named);

    private Semirings() {}

    /** The semiring of this name. Throws a {@link NotationException} that says why there is none. */
    public static Semiring named(String name) {
        if (name.length() > MAX_NAME_LENGTH) {
            throw new NotationException("The name of the weights is longer than " + MAX_NAME_LENGTH + " characters.");
        }
        String compact = Notation.compact(name);
        return switch (compact.toLowerCase(Locale.ROOT)) {
            case "b", "bool", "boolean" -> B;
            case "n", "naturals" -> Naturals.N;
            case "z", "integers" -> NumberRing.Z;
            case "q", "rationals" -> NumberRing.Q;
            case "min-plus", "minplus", "(min,+)", "tropical" -> new Tropical(false);
            case "max-plus", "maxplus", "(max,+)", "arctic" -> new Tropical(true);
            case "r", "c", "reals" ->
                throw new NotationException("Weights in " + name.strip()
                        + " cannot be compared exactly. Use Q, where a decimal such as 0.25 is exact.");
            default -> ring(compact, name.strip());
        };
    }

    private static Ring ring(String compact, String asWritten) {
        for (Function<String, Optional<Ring>> family : FAMILIES) {
            Optional<Ring> ring = family.apply(compact);
            if (ring.isPresent()) {
                return ring.get();
            }
        }
        if (compact.toLowerCase(Locale.ROOT).endsWith("[x]")) {
            throw new NotationException(
                    asWritten + " is not supported. Divide by a monic polynomial, as in Z/2[x]/(x^2).");
        }
        throw new NotationException(
                "“" + asWritten + "” is not a known kind of weights. Expected B, N, Z, Q, F2, GF(4), Z/6,"
                        + " Z/2[x]/(x^2), a product such as Z/2 x Z/4, FinCof, matrices such as M2(F2), min-plus or max-plus.");
    }
}
