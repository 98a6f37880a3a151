package retrograde.reversibility.smallest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.automata.work.VectorTable;

/**
 * Looks for vectors that span a minimal representation, and that each letter sends injectively, up to scalars, to one
 * another or to zero. They are the states of a reversible automaton. Every reversible automaton with as many states as
 * the rank arises in this way; a larger one need not.
 *
 * <p>A vector is coded as the number whose digits are its entries, after scaling. Code 0 is the zero vector.
 */
final class OrbitSearch {
    private static final long MAX_VECTORS = 1 << 26;

    private final MinimalRepresentation representation;
    private final int base;
    private final int rank;
    private final int[][] next;

    /** Tabulates each letter on every vector, of which there are size^rank. */
    OrbitSearch(MinimalRepresentation representation, Budget budget) {
        this.representation = representation;
        this.base = representation.field().elements().size();
        this.rank = representation.rank();
        double vectors = Math.pow(base, rank);
        int letters = representation.letters();
        // Refusing before any step is spent leaves the steps to the other methods.
        if (vectors > MAX_VECTORS || vectors * letters * (12 + rank * rank / (base - 1.0)) > budget.remaining()) {
            throw new LimitExceededException("there are too many vectors to list");
        }
        budget.store((long) (vectors * letters));
        next = new int[letters][(int) vectors];
        for (int code = 1; code < vectors; code++) {
            int[] vector = decode(code);
            budget.spend(rank);
            if (representation.field().normalize(vector)
                    == representation.field().elements().one()) {
                for (int letter = 0; letter < letters; letter++) {
                    budget.spend((long) rank * rank);
                    next[letter][code] = encode(representation.step(vector, letter));
                }
            }
        }
    }

    private int encode(int[] vector) {
        representation.field().normalize(vector);
        int code = 0;
        for (int i = rank - 1; i >= 0; i--) {
            code = code * base + vector[i];
        }
        return code;
    }

    private int[] decode(int code) {
        int[] vector = new int[rank];
        for (int i = 0, rest = code; i < rank; i++, rest /= base) {
            vector[i] = rest % base;
        }
        return vector;
    }

    /** An automaton with at most this many states, which is at least the rank. */
    Optional<Automaton> find(int states, Budget budget) {
        VectorTable distinct = new VectorTable(budget);
        for (int code = 1; code < Math.pow(base, rank); code++) {
            budget.spend(3L * rank);
            if (encode(decode(code)) == code) {
                orbit(code, states, budget).ifPresent(distinct::intern);
            }
        }
        List<int[]> orbits = IntStream.range(0, distinct.size())
                .mapToObj(distinct::get)
                .sorted(Comparator.comparingInt(orbit -> -orbit.length))
                .toList();
        return complete(new int[0], orbits, states, budget)
                .map(codes -> representation.on(
                        Arrays.stream(codes).mapToObj(this::decode).toList(), budget));
    }

    /** The sorted nonzero vectors that this one reaches, unless they are too many or have a clash. */
    private Optional<int[]> orbit(int code, int limit, Budget budget) {
        int[] members = new int[limit];
        members[0] = code;
        int count = 1;
        for (int i = 0; i < count; i++) {
            budget.spend((4L + count / 2) * next.length);
            for (int[] letter : next) {
                int image = letter[members[i]];
                if (image != 0 && !holds(members, count, image)) {
                    if (count == limit) {
                        return Optional.empty();
                    }
                    members[count++] = image;
                }
            }
        }
        int[] orbit = Arrays.copyOf(members, count);
        Arrays.sort(orbit);
        return hasClash(orbit, budget) ? Optional.empty() : Optional.of(orbit);
    }

    private static boolean holds(int[] codes, int count, int code) {
        for (int i = 0; i < count; i++) {
            if (codes[i] == code) {
                return true;
            }
        }
        return false;
    }

    private boolean hasClash(int[] codes, Budget budget) {
        int[] images = new int[codes.length];
        for (int[] letter : next) {
            budget.spend(4L + (long) codes.length * codes.length / 2);
            for (int i = 0; i < codes.length; i++) {
                images[i] = letter[codes[i]];
                if (images[i] != 0 && holds(images, i, images[i])) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Backtracks over unions of orbits. Modulo the chosen vectors, some further vector must be nonzero in each remaining
     * coordinate, so the search branches on the coordinate that the fewest orbits serve.
     */
    private Optional<int[]> complete(int[] chosen, List<int[]> orbits, int states, Budget budget) {
        Echelon span = new Echelon(representation.field(), budget);
        Arrays.stream(chosen).forEach(code -> span.add(decode(code)));
        if (span.rank() == rank) {
            return Optional.of(chosen);
        }
        List<int[]> open = new ArrayList<>();
        Map<Integer, List<int[]>> serving = new TreeMap<>();
        Echelon reachable = new Echelon(representation.field(), budget);
        for (int[] orbit : orbits) {
            int[] union = union(chosen, orbit, budget);
            if (union.length > states || hasClash(union, budget)) {
                continue;
            }
            List<int[]> added = Arrays.stream(orbit)
                    .filter(code -> !holds(chosen, chosen.length, code))
                    .mapToObj(code -> span.remainder(decode(code)))
                    .toList();
            Echelon gained = new Echelon(representation.field(), budget);
            added.forEach(gained::add);
            if (gained.rank() > 0 && union.length - span.rank() - gained.rank() <= states - rank) {
                open.add(orbit);
                added.forEach(reachable::add);
                IntStream.range(0, rank)
                        .filter(place -> added.stream().anyMatch(vector -> vector[place] != 0))
                        .forEach(place -> serving.computeIfAbsent(place, unused -> new ArrayList<>())
                                .add(orbit));
            }
        }
        if (span.rank() + reachable.rank() < rank) {
            return Optional.empty();
        }
        for (int[] orbit : Collections.min(serving.values(), Comparator.comparingInt(List::size))) {
            budget.spend(open.size());
            open.remove(orbit);
            Optional<int[]> found = complete(union(chosen, orbit, budget), open, states, budget);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static int[] union(int[] chosen, int[] orbit, Budget budget) {
        budget.spend(20L + (long) chosen.length * orbit.length / 2);
        int[] union = Arrays.copyOf(chosen, chosen.length + orbit.length);
        int count = chosen.length;
        for (int code : orbit) {
            if (!holds(chosen, chosen.length, code)) {
                union[count++] = code;
            }
        }
        return Arrays.copyOf(union, count);
    }
}
