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
    public static final Ring F2 = IntegersModulo.primeField(2);

    static final String NOT_LOCALLY_FINITE = "It is not locally finite: 1, 1 + 1, 1 + 1 + 1, … are all different, so"
            + " a series can take infinitely many values and no finite monoid decides it. Use a finite ring, such as Z/3.";

    private static final int MAX_NAME_LENGTH = 300;

    /**
     * Each family of rings tries to read the name. Products come first, because their names contain those of other
     * rings.
     */
    private static final List<Function<String, Optional<Ring>>> FAMILIES = List.of(
            ProductRing::named,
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
            case "z", "q", "r", "c", "n", "integers", "rationals", "reals", "naturals" ->
                throw new NotationException("The theory does not cover " + name.strip() + ". " + NOT_LOCALLY_FINITE);
            case "t", "tropical", "arctic", "min-plus", "max-plus", "minplus", "maxplus", "(min,+)", "(max,+)" ->
                throw new NotationException("The theory does not cover tropical weights. They form no ring, as nothing"
                        + " can be subtracted, and they are not locally finite. Use B or a finite ring, such as Z/3.");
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
                    "The theory does not cover " + asWritten + ". It is not locally finite: x, x², x³,"
                            + " … are all different. Divide by a monic polynomial, as in Z/2[x]/(x^2).");
        }
        throw new NotationException("“" + asWritten + "” is not a known kind of weights. Expected B, F2, GF(4), Z/6,"
                + " Z/2[x]/(x^2), a product such as Z/2 x Z/4, or FinCof.");
    }
}
