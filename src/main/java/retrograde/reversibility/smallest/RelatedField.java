package retrograde.reversibility.smallest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import retrograde.algebra.Coordinates;
import retrograde.algebra.LocallyFiniteCommutativeRing;
import retrograde.algebra.Weight;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;

/**
 * A finite field in which a series over a ring can be studied. Its rank there is always a lower bound.
 *
 * @param isImage the ring maps onto the field, so a size that is impossible over the field is impossible over the ring
 * @param isSubring the field lies in the ring, so an automaton over the field is one over the ring
 */
record RelatedField(Numbering elements, int minusOne, boolean isImage, boolean isSubring) {
    private static final int LARGEST_TABLE = 256;

    /** The prime fields come first, since they have the fewest vectors to list. */
    static List<RelatedField> of(Dfa minimal, LocallyFiniteCommutativeRing ring, Budget budget) {
        Coordinates coordinates = ring.coordinates(minimal.values());
        ToIntFunction<Weight> integer = weight -> coordinates.encode(weight)[0];
        List<RelatedField> fields = new ArrayList<>();
        if (minimal.values().stream()
                .allMatch(value -> ring.fromInteger(integer.applyAsInt(value)).equals(value))) {
            IntStream.range(0, coordinates.rank())
                    .flatMap(place -> primeFactors(coordinates.modulus(place), budget))
                    .distinct()
                    .mapToObj(prime -> new RelatedField(
                            modulo(prime, ring, integer),
                            prime - 1,
                            coordinates.rank() == 1,
                            ring.fromInteger(prime).isZero()))
                    .forEach(fields::add);
        }
        if (coordinates.rank() > 1) {
            Numbering.of(minimal, LARGEST_TABLE, budget).ifPresent(all -> {
                ring.localFactors(minimal.values(), budget::spend)
                        .forEach(factor -> fields.add(residueField(ring, all, all.numberOf(factor), budget)));
            });
        }
        return fields;
    }

    private static IntStream primeFactors(int number, Budget budget) {
        IntStream.Builder primes = IntStream.builder();
        int rest = number;
        for (int factor = 2; (long) factor * factor <= rest; factor++) {
            budget.spend(2);
            for (; rest % factor == 0; rest /= factor) {
                primes.add(factor);
            }
        }
        return (rest > 1 ? primes.add(rest) : primes).build();
    }

    private static Numbering modulo(int prime, LocallyFiniteCommutativeRing ring, ToIntFunction<Weight> integer) {
        return new Numbering(
                prime,
                1,
                prime == 2 ? (x, y) -> x ^ y : (x, y) -> (int) (((long) x + y) % prime),
                prime == 2 ? (x, y) -> x & y : (x, y) -> (int) ((long) x * y % prime),
                weight -> integer.applyAsInt(weight) % prime,
                ring::fromInteger);
    }

    /** Divides by the maximal ideal of a local factor: the elements whose share in that factor is nilpotent. */
    private static RelatedField residueField(
            LocallyFiniteCommutativeRing ring, Numbering all, int factor, Budget budget) {
        budget.spend(100L * all.size() * all.size());
        int[] ideal = IntStream.range(0, all.size())
                .filter(x -> all.power(all.times(factor, x), all.size()) == 0)
                .toArray();
        int[] cosets = new int[all.size()];
        Arrays.fill(cosets, -1);
        List<Weight> representatives = new ArrayList<>();
        for (int x = 0; x < all.size(); x++) {
            if (cosets[x] < 0) {
                for (int member : ideal) {
                    cosets[all.plus(x, member)] = representatives.size();
                }
                representatives.add(all.weightOf(x));
            }
        }
        Numbering field = Numbering.tabulated(ring, representatives, weight -> cosets[all.numberOf(weight)]);
        return new RelatedField(field, field.numberOf(ring.fromInteger(-1)), true, ideal.length == 1);
    }

    int negate(int element) {
        return elements.times(minusOne, element);
    }

    /** Adds a multiple of the source to the target. */
    void addTo(int[] target, int factor, int[] source) {
        for (int i = 0; factor != 0 && i < target.length; i++) {
            target[i] = elements.plus(target[i], elements.times(factor, source[i]));
        }
    }

    /** Scales the vector so that its first nonzero entry is 1, and returns what that entry was, or 0 if there is none. */
    int normalize(int[] vector) {
        int first = 0;
        for (int i = 0; i < vector.length && first == 0; i++) {
            first = vector[i];
        }
        if (first != 0 && first != elements.one()) {
            int inverse = elements.power(first, elements.size() - 2);
            Arrays.setAll(vector, i -> elements.times(inverse, vector[i]));
        }
        return first;
    }
}
