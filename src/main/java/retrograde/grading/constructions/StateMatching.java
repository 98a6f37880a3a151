package retrograde.grading.constructions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;
import retrograde.automata.work.Budget;
import retrograde.automata.work.VectorTable;
import retrograde.grading.distance.SameDrawing;

/** Matches the states of a construction's result with those of an answer, by their arrows and marks alone. */
final class StateMatching {
    static final int NONE = -1;

    private static final int DEPTH = 4;
    private static final int BEAM = 24;
    /** What a matched arrow or mark is worth, where each level of equal surroundings is worth 1. */
    private static final int MATCH = 6;

    private StateMatching() {}

    /** An automaton, prepared for matching. */
    static final class Graph {
        private final Automaton automaton;
        private final List<List<Transition>> entering = new ArrayList<>();
        /** For each state, hashes of what lies 1, 2, … steps ahead of it and behind it. */
        private final int[][] surroundings;
        /** How many states, initial states, final states and arrows with each label there are. */
        private final int[] counts;
        /** How often each shape of one state's arrows and marks occurs. */
        private final Map<Integer, Integer> shapes = new HashMap<>();
        /** For each state and label, how many arrows leave it, and then how many enter it. */
        private final int[][] degrees;
        /** Each state comes after a neighbour, unless it starts a component. */
        private final List<Integer> order;
        /** For each state, the number of its marks, its loops and its arrows to and from earlier states. */
        private final int[] settled;

        Graph(Automaton automaton, Budget budget) {
            budget.storeObjects(automaton.size() + automaton.transitions().size());
            this.automaton = automaton;
            this.counts = new int[4 + automaton.alphabet().size()];
            counts[0] = automaton.size();
            counts[1] = automaton.initialStates().size();
            counts[2] = automaton.finalStates().size();
            budget.store(2L * automaton.size() * (automaton.alphabet().size() + 1));
            this.degrees = new int[automaton.size()][2 * automaton.alphabet().size() + 2];
            automaton.states().forEach(state -> entering.add(new ArrayList<>()));
            for (Transition t : automaton.transitions()) {
                degrees[t.from()][2 * t.letter() + 2]++;
                degrees[t.to()][2 * t.letter() + 3]++;
                entering.get(t.to()).add(t);
                counts[4 + t.letter()]++;
            }
            this.surroundings = new int[automaton.size()][2 * DEPTH];
            for (int level = 0; level < 2 * DEPTH; level += 2) {
                for (Transition t : automaton.transitions()) {
                    surroundings[t.from()][level] += hash(t.letter(), level == 0 ? 0 : surroundings[t.to()][level - 2]);
                    surroundings[t.to()][level + 1] +=
                            hash(t.letter(), level == 0 ? 0 : surroundings[t.from()][level - 1]);
                }
            }
            automaton
                    .states()
                    .forEach(state -> shapes.merge(
                            hash(surroundings[state][0], surroundings[state][1], marks(state)), 1, Integer::sum));
            this.order = connectedOrder();
            int[] places = new int[automaton.size()];
            IntStream.range(0, places.length).forEach(place -> places[order.get(place)] = place);
            this.settled = automaton
                    .states()
                    .map(state -> Integer.bitCount(marks(state)))
                    .toArray();
            automaton.transitions().forEach(t -> settled[places[t.from()] > places[t.to()] ? t.from() : t.to()]++);
        }

        private static int hash(int... parts) {
            return VectorTable.hash(parts);
        }

        private int marks(int state) {
            return (automaton.isInitial(state) ? 1 : 0) + (automaton.isFinal(state) ? 2 : 0);
        }

        private List<Integer> connectedOrder() {
            Set<Integer> seen = new LinkedHashSet<>();
            Deque<Integer> pending = new ArrayDeque<>(automaton.initialStates());
            automaton.states().forEach(pending::add);
            while (!pending.isEmpty()) {
                int state = pending.pop();
                if (seen.add(state)) {
                    entering.get(state).forEach(t -> pending.push(t.from()));
                    automaton.transitionsFrom(state).forEach(t -> pending.push(t.to()));
                }
            }
            return List.copyOf(seen);
        }

        private int items() {
            return Arrays.stream(counts).sum();
        }

        /** No matching leaves fewer states, arrows and marks unmatched. */
        int leastDifferences(Graph other) {
            return IntStream.range(0, counts.length)
                    .map(i -> Math.abs(counts[i] - other.counts[i]))
                    .sum();
        }

        /** A quick guess, which is small if a good matching is likely. */
        int unlikeness(Graph other) {
            return leastDifferences(other) + counts[0] + other.counts[0] - 2 * sharedShapes(other);
        }

        private int sharedShapes(Graph other) {
            return shapes.entrySet().stream()
                    .mapToInt(shape -> Math.min(shape.getValue(), other.shapes.getOrDefault(shape.getKey(), 0)))
                    .sum();
        }
    }

    /** Exact, by backtracking. */
    static boolean areIsomorphic(Graph due, Graph drawn, Budget budget) {
        return Arrays.equals(due.counts, drawn.counts)
                && due.shapes.equals(drawn.shapes)
                && SameDrawing.fingerprintOfAll(due.automaton, budget)
                        .equals(SameDrawing.fingerprintOfAll(drawn.automaton, budget))
                && within(due, drawn, 0, budget).isPresent();
    }

    /**
     * For each state of the result, a state of the answer or {@link #NONE}, so that many arrows and marks agree. It keeps only the most promising few attempts, so it may miss the best. */
    static int[] promising(Graph due, Graph drawn, Budget budget) {
        return search(due, drawn, budget).images;
    }

    /** A matching that leaves at most so many states, arrows and marks of the two unmatched, if there is any. */
    static Optional<int[]> within(Graph due, Graph drawn, int differences, Budget budget) {
        budget.spend(10L * due.shapes.size());
        // One difference changes the shapes of at most two states.
        if (due.leastDifferences(drawn) > differences
                || Math.max(due.counts[0], drawn.counts[0]) - due.sharedShapes(drawn) > 2 * differences) {
            return Optional.empty();
        }
        int ofDue = (differences + due.items() - drawn.items()) / 2;
        int ofDrawn = (differences + drawn.items() - due.items()) / 2;
        return completed(
                        due,
                        drawn,
                        Partial.empty(due),
                        0,
                        new Allowance(ofDue, ofDue, ofDue, ofDrawn, ofDrawn, differences == 0),
                        budget)
                .map(whole -> whole.images);
    }

    /**
     * How much more may stay unmatched. The first counts what the placed states have settled. The others count ahead, by
     * the arrows that an image lacks or has to spare, so that a hopeless choice is dropped at once.
     */
    private record Allowance(
            int settled, int lackingOut, int lackingIn, int spareOut, int spareIn, boolean sameSurroundings) {
        Allowance after(Graph due, Graph drawn, int state, int image, int gain) {
            int[] lacking = new int[2];
            int[] spare = new int[2];
            for (int i = 0; i < due.degrees[state].length; i++) {
                int surplus = (image == NONE ? 0 : drawn.degrees[image][i]) - due.degrees[state][i];
                (surplus > 0 ? spare : lacking)[i % 2] += Math.abs(surplus);
            }
            int marks = image == NONE ? 0 : drawn.marks(image);
            int lost = Integer.bitCount(due.marks(state) & ~marks) + (image == NONE ? 1 : 0);
            int extra = Integer.bitCount(marks & ~due.marks(state));
            return new Allowance(
                    settled - due.settled[state] + gain,
                    lackingOut - lacking[0] - lost,
                    lackingIn - lacking[1] - lost,
                    spareOut - spare[0] - extra,
                    spareIn - spare[1] - extra,
                    sameSurroundings);
        }

        boolean isLeft() {
            return settled >= 0 && lackingOut >= 0 && lackingIn >= 0 && spareOut >= 0 && spareIn >= 0;
        }
    }

    private static Optional<Partial> completed(
            Graph due, Graph drawn, Partial partial, int placed, Allowance allowance, Budget budget) {
        if (placed == due.order.size()) {
            return Optional.of(partial);
        }
        int state = due.order.get(placed);
        int[] gains = partial.gains(due, drawn, state, budget);
        for (int choice = 0; choice <= gains.length; choice++) {
            int image = choice < gains.length ? choice : NONE;
            int gain = image == NONE ? -1 : gains[image];
            if (allowance.settled + gain >= due.settled[state]
                    && (image == NONE
                            || (!partial.used.get(image)
                                    && (!allowance.sameSurroundings
                                            || Arrays.equals(due.surroundings[state], drawn.surroundings[image]))))) {
                budget.spend(due.degrees[state].length);
                Allowance left = allowance.after(due, drawn, state, image, gain);
                Optional<Partial> whole = left.isLeft()
                        ? completed(due, drawn, partial.with(state, image, 0, 0), placed + 1, left, budget)
                        : Optional.empty();
                if (whole.isPresent()) {
                    return whole;
                }
            }
        }
        return Optional.empty();
    }

    private static Partial search(Graph due, Graph drawn, Budget budget) {
        List<Partial> beam = List.of(Partial.empty(due));
        int size = drawn.automaton.size();
        for (int state : due.order) {
            int[] likeness = new int[size];
            Arrays.setAll(likeness, image -> likeness(due.surroundings[state], drawn.surroundings[image]));
            List<Partial> next = new ArrayList<>();
            for (Partial partial : beam) {
                int[] gains = partial.gains(due, drawn, state, budget);
                for (int image = NONE; image < size; image++) {
                    boolean isWorthIt =
                            image == NONE || (!partial.used.get(image) && gains[image] + likeness[image] > 0);
                    int promise = image == NONE ? 2 : MATCH * gains[image] + likeness[image];
                    if (isWorthIt && (next.size() < BEAM || next.get(BEAM - 1).promise < partial.promise + promise)) {
                        budget.spend(40L + due.order.size());
                        keep(next, partial.with(state, image, image == NONE ? 0 : 1 + gains[image], promise));
                    }
                }
            }
            beam = next;
        }
        return Collections.max(beam, Comparator.comparingInt(partial -> partial.matched));
    }

    private static int likeness(int[] one, int[] other) {
        int equal = 0;
        for (int level = 0; level < one.length; level++) {
            equal += one[level] == other[level] ? 1 : 0;
        }
        return equal;
    }

    private static void keep(List<Partial> beam, Partial partial) {
        int place = beam.size();
        while (place > 0 && beam.get(place - 1).promise < partial.promise) {
            place--;
        }
        beam.add(place, partial);
        if (beam.size() > BEAM) {
            beam.remove(BEAM);
        }
    }

    /** A matching of some of the states. */
    private static final class Partial {
        final int[] images;
        final BitSet used;
        final int matched;
        final int promise;

        private Partial(int[] images, BitSet used, int matched, int promise) {
            this.images = images;
            this.used = used;
            this.matched = matched;
            this.promise = promise;
        }

        static Partial empty(Graph due) {
            int[] images = new int[due.automaton.size()];
            Arrays.fill(images, NONE);
            return new Partial(images, new BitSet(), 0, 0);
        }

        Partial with(int state, int image, int gain, int morePromise) {
            Partial larger = new Partial(images.clone(), (BitSet) used.clone(), matched + gain, promise + morePromise);
            larger.images[state] = image;
            if (image != NONE) {
                larger.used.set(image);
            }
            return larger;
        }

        /** For each state of the answer, how many more arrows and marks agree if it is this state's image. */
        int[] gains(Graph due, Graph drawn, int state, Budget budget) {
            int[] gains = new int[drawn.automaton.size()];
            budget.spend(20L + 4L * gains.length);
            int marks = due.marks(state);
            for (int image = 0; marks != 0 && image < gains.length; image++) {
                gains[image] = Integer.bitCount(marks & drawn.marks(image));
            }
            for (Transition t : due.automaton.transitionsFrom(state)) {
                if (t.to() == state || images[t.to()] != NONE) {
                    List<Transition> alike =
                            t.to() == state ? drawn.automaton.transitions() : drawn.entering.get(images[t.to()]);
                    budget.spend(alike.size());
                    for (Transition other : alike) {
                        gains[other.from()] +=
                                other.letter() == t.letter() && (t.to() != state || other.from() == other.to()) ? 1 : 0;
                    }
                }
            }
            for (Transition t : due.entering.get(state)) {
                if (images[t.from()] != NONE) {
                    List<Transition> alike = drawn.automaton.transitionsFrom(images[t.from()]);
                    budget.spend(alike.size());
                    for (Transition other : alike) {
                        gains[other.to()] += other.letter() == t.letter() ? 1 : 0;
                    }
                }
            }
            return gains;
        }
    }
}
