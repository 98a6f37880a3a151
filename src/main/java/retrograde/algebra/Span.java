package retrograde.algebra;

import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * A growing subgroup of Z/m₁ × … × Z/mₙ, kept in Howell form so that membership is exact although Z/m has zero
 * divisors.
 *
 * <p>Think of the lattice in Zⁿ that the vectors added so far span together with all mⱼ·eⱼ. It has a triangular basis:
 * row j starts in column j with a divisor of mⱼ, its pivot. Each change to the rows is unimodular, so they stay a basis.
 */
public final class Span {
    /** Below this, a {@code long} holds millions of products, so entries need reducing only when they are looked at. */
    private static final int SMALL_MODULUS = 1 << 20;

    private static final int[] UNTOUCHED = {};

    private final int[] moduli;
    private final boolean smallModuli;
    private final int[] pivots;
    private final int[][] rows;
    private final LongConsumer work;

    /** Starts as the zero subgroup. Tells {@code work} the number of steps ahead of each pass over a row. */
    public Span(int[] moduli, LongConsumer work) {
        this.moduli = moduli.clone();
        this.smallModuli = Arrays.stream(moduli).allMatch(modulus -> modulus < SMALL_MODULUS);
        this.pivots = moduli.clone();
        this.rows = new int[moduli.length][];
        this.work = work;
        Arrays.fill(rows, UNTOUCHED);
    }

    /** Adds the vector, and tells whether it lay outside the span. Takes O(n²). */
    public boolean add(int[] vector) {
        work.accept(vector.length);
        long[] rest = Arrays.stream(vector).asLongStream().toArray();
        boolean grew = false;
        for (int column = 0; column < rest.length; column++) {
            int entry = rest[column] == 0 ? 0 : Math.floorMod(rest[column], moduli[column]);
            if (entry == 0) {
                continue;
            }
            if (entry % pivots[column] == 0) {
                subtractRow(column, entry / pivots[column], rest);
            } else {
                lowerPivot(column, entry, rest);
                grew = true;
            }
        }
        return grew;
    }

    private void subtractRow(int column, long times, long[] rest) {
        int[] row = rows[column];
        work.accept(smallModuli ? 1 + (rest.length - column) / 4 : 2L * (rest.length - column));
        for (int i = column + 1; i < rest.length; i++) {
            rest[i] -= times * row[i];
        }
        if (!smallModuli) {
            for (int i = column + 1; i < rest.length; i++) {
                rest[i] %= moduli[i];
            }
        }
    }

    /** Runs Euclid's algorithm on the row and the rest: the row gets the gcd as its pivot, the rest gets 0. */
    private void lowerPivot(int column, int entry, long[] rest) {
        work.accept(8L * rest.length);
        long gcd = pivots[column];
        long ofRow = 1;
        long ofRest = 0;
        for (long other = entry, otherOfRow = 0, otherOfRest = 1; other != 0; ) {
            long quotient = gcd / other;
            long remainder = gcd - quotient * other;
            long nextOfRow = ofRow - quotient * otherOfRow;
            long nextOfRest = ofRest - quotient * otherOfRest;
            gcd = other;
            ofRow = otherOfRow;
            ofRest = otherOfRest;
            other = remainder;
            otherOfRow = nextOfRow;
            otherOfRest = nextOfRest;
        }
        if (rows[column].length == 0) {
            rows[column] = new int[rest.length];
        }
        int[] row = rows[column];
        long restScale = pivots[column] / gcd;
        long rowScale = entry / gcd;
        for (int i = column + 1; i < rest.length; i++) {
            long restEntry = Math.floorMod(rest[i], moduli[i]);
            rest[i] = (restScale * restEntry - rowScale * row[i]) % moduli[i];
            row[i] = Math.floorMod(ofRow * row[i] + ofRest * restEntry, moduli[i]);
        }
        pivots[column] = (int) gcd;
    }
}
