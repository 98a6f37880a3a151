package retrograde.algebra;

import java.util.function.Function;

/**
 * An isomorphism between the additive group of a finite ring and Z/m₁ × … × Z/mₖ. Multiplying by a fixed element is
 * additive, so it becomes a matrix, and one piece of linear algebra on {@code int[]} serves every ring.
 */
public final class Coordinates {
    private final int[] moduli;
    private final Function<Weight, int[]> encoder;
    private final Function<int[], Weight> decoder;

    Coordinates(int[] moduli, Function<Weight, int[]> encoder, Function<int[], Weight> decoder) {
        this.moduli = moduli.clone();
        this.encoder = encoder;
        this.decoder = decoder;
    }

    public int rank() {
        return moduli.length;
    }

    public int modulus(int coordinate) {
        return moduli[coordinate];
    }

    public int[] encode(Weight weight) {
        return encoder.apply(weight);
    }

    public Weight decode(int[] coordinates) {
        return decoder.apply(coordinates);
    }

    /** The element whose only nonzero coordinate is a 1 in the given place. */
    public Weight generator(int coordinate) {
        int[] unit = new int[rank()];
        unit[coordinate] = 1;
        return decode(unit);
    }
}
