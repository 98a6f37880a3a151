package retrograde.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import retrograde.algebra.Coordinates;
import retrograde.algebra.LocallyFiniteRing;
import retrograde.algebra.Weight;
import retrograde.automata.work.Budget;
import retrograde.automata.work.IntList;

/**
 * The linear representation of an automaton over a ring, written out in the ring's {@link Coordinates}. State q owns
 * the places q·rank … q·rank + rank − 1, and a vector lists place, value, place, value, … in ascending order.
 */
public final class LinearAction implements Action {
    /** What one operation on weights costs for each coordinate. */
    private static final int RING_OPERATION = 30;

    private final Automaton automaton;
    private final LocallyFiniteRing ring;
    private final Budget budget;
    private final Coordinates coordinates;
    private final int rank;
    private final int[] moduli;
    private final BitSet useful;
    private final Map<Weight, int[][]> multiplications = new HashMap<>();

    /** Row {@code place · (letters + 1) + letter} of the matrices. The extra letter stands for the final weights. */
    private final IntList rowStarts = new IntList();

    private final IntList columns = new IntList();
    private final IntList entries = new IntList();
    private final long[] sums;
    private final boolean[] touched;
    private final IntList touchedPlaces = new IntList();

    public LinearAction(Automaton automaton, LocallyFiniteRing ring, Budget budget) {
        this.automaton = automaton;
        this.ring = ring;
        this.budget = budget;
        Set<Weight> weights = automaton.weights();
        coordinates = ring.coordinates(weights);
        rank = coordinates.rank();
        budget.store((long) automaton.size() * rank * (finalLetter() + 4)
                + 4L * automaton.transitions().size());
        moduli = IntStream.range(0, Math.max(1, automaton.size()) * rank)
                .map(place -> coordinates.modulus(place % rank))
                .toArray();
        useful = Reachability.useful(automaton);
        sums = new long[moduli.length];
        touched = new boolean[moduli.length];
        automaton.states().forEach(this::addRows);
        rowStarts.add(columns.size());
    }

    private int finalLetter() {
        return automaton.alphabet().size();
    }

    private void addRows(int state) {
        for (int coordinate = 0; coordinate < rank; coordinate++) {
            int started = 0;
            for (Transition transition : automaton.transitionsFrom(state)) {
                for (; started <= transition.letter(); started++) {
                    rowStarts.add(columns.size());
                }
                if (useful.get(transition.to())) {
                    addEntries(transition.to(), multiplication(transition.weight())[coordinate]);
                }
            }
            for (; started <= finalLetter(); started++) {
                rowStarts.add(columns.size());
            }
            addEntries(0, multiplication(automaton.finalWeight(state))[coordinate]);
        }
    }

    private void addEntries(int target, int[] values) {
        budget.spend(rank);
        for (int coordinate = 0; coordinate < rank; coordinate++) {
            if (values[coordinate] != 0) {
                budget.store(2);
                columns.add(target * rank + coordinate);
                entries.add(values[coordinate]);
            }
        }
    }

    /** The matrix of multiplication by the weight. */
    private int[][] multiplication(Weight weight) {
        return multiplications.computeIfAbsent(weight, factor -> {
            budget.spend((long) rank * rank * (RING_OPERATION + rank));
            int[][] rows = new int[rank][];
            Arrays.setAll(rows, i -> coordinates.encode(ring.times(coordinates.generator(i), factor)));
            return rows;
        });
    }

    /** The modulus of each place. */
    public int[] moduli() {
        return moduli.clone();
    }

    @Override
    public int[] initial() {
        useful.stream().filter(automaton::isInitial).forEach(state -> {
            int[] values = coordinates.encode(automaton.initialWeight(state));
            for (int coordinate = 0; coordinate < rank; coordinate++) {
                add(state * rank + coordinate, values[coordinate]);
            }
        });
        return collect();
    }

    @Override
    public int[] step(int[] vector, int letter) {
        for (int i = 0; i < vector.length; i += 2) {
            int row = vector[i] * (finalLetter() + 1) + letter;
            int end = rowStarts.get(row + 1);
            budget.spend(2L + end - rowStarts.get(row));
            for (int j = rowStarts.get(row); j < end; j++) {
                add(columns.get(j), (long) vector[i + 1] * entries.get(j));
            }
        }
        return collect();
    }

    @Override
    public Weight output(int[] vector) {
        budget.spend((long) RING_OPERATION * rank);
        return coordinates.decode(unpack(step(vector, finalLetter()), rank));
    }

    /** The first places of a vector, with the zeros written out. */
    public static int[] unpack(int[] vector, int places) {
        int[] values = new int[places];
        for (int i = 0; i < vector.length; i += 2) {
            values[vector[i]] = vector[i + 1];
        }
        return values;
    }

    private void add(int place, long product) {
        if (!touched[place]) {
            touched[place] = true;
            touchedPlaces.add(place);
        }
        // A product is below 2⁶², so reducing only from there on never overflows.
        long sum = sums[place] + product;
        sums[place] = sum < 1L << 62 ? sum : sum % moduli[place];
    }

    private int[] collect() {
        int[] places = touchedPlaces.toArray();
        budget.spend(8L * places.length);
        touchedPlaces.clear();
        Arrays.sort(places);
        int[] vector = new int[2 * places.length];
        int length = 0;
        for (int place : places) {
            int value = (int) (sums[place] % moduli[place]);
            if (value != 0) {
                vector[length++] = place;
                vector[length++] = value;
            }
            sums[place] = 0;
            touched[place] = false;
        }
        return length == vector.length ? vector : Arrays.copyOf(vector, length);
    }
}
