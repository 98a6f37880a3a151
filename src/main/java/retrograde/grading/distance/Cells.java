package retrograde.grading.distance;

import java.util.Arrays;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;
import retrograde.automata.work.Budget;

/**
 * An automaton that the search changes in place. Every possible mark and transition is a numbered cell that holds the
 * number of a weight, 0 where nothing is drawn. A set of states is a {@code long} with a bit for each.
 */
final class Cells {
    static final int MAX_STATES = Long.SIZE;

    private static final int STATE_BITS = 6;

    /** The labels are the letters, then ε. */
    final int epsilon;

    final int states;

    /** The search adds no ε-transition to an answer that has none. */
    final boolean hasEpsilon;

    final boolean isBoolean;

    private final Automaton original;
    private final WeightTable weights;
    private final int initialRow;
    private final int finalRow;
    private final byte[] values;
    private final long[] targets;
    private final long[] sources;

    /** The states that an ε-transition leaves or enters now, or has at any time in the search. */
    private long nearEpsilon;

    Cells(Automaton automaton, WeightTable weights, Budget budget) {
        this.original = automaton;
        this.weights = weights;
        states = automaton.size();
        hasEpsilon = automaton.hasEpsilonTransitions();
        isBoolean = automaton.semiring().isBoolean();
        epsilon = automaton.alphabet().size();
        // The marks are kept like transitions out of state 0, under two more labels.
        initialRow = epsilon + 1;
        finalRow = epsilon + 2;
        budget.store((epsilon + 3L) * MAX_STATES * (MAX_STATES / 4 + 4));
        values = new byte[cell(finalRow + 1, 0, 0)];
        targets = new long[(finalRow + 1) * MAX_STATES];
        sources = new long[targets.length];
        for (int state = 0; state < states; state++) {
            set(initialCell(state), weights.numberOf(automaton.initialWeight(state)));
            set(finalCell(state), weights.numberOf(automaton.finalWeight(state)));
        }
        for (Transition t : automaton.transitions()) {
            set(cell(t.isEpsilon() ? epsilon : t.letter(), t.from(), t.to()), weights.numberOf(t.weight()));
        }
    }

    static int cell(int label, int from, int to) {
        return (((label << STATE_BITS) | from) << STATE_BITS) | to;
    }

    /** The first state of a set. Counting bits takes no branch, unlike counting zeros in code that is not yet optimised. */
    static int lowest(long set) {
        return Long.bitCount((set & -set) - 1);
    }

    static int label(int cell) {
        return cell >> (2 * STATE_BITS);
    }

    static int from(int cell) {
        return (cell >> STATE_BITS) & (MAX_STATES - 1);
    }

    static int to(int cell) {
        return cell & (MAX_STATES - 1);
    }

    int initialCell(int state) {
        return cell(initialRow, 0, state);
    }

    int finalCell(int state) {
        return cell(finalRow, 0, state);
    }

    /** One more than the highest number of a cell. */
    int count() {
        return values.length;
    }

    Distance.Part part(int cell) {
        return label(cell) <= epsilon
                ? Distance.Part.TRANSITION
                : label(cell) == initialRow ? Distance.Part.INITIAL : Distance.Part.FINAL;
    }

    Distance.Place place(int cell) {
        return part(cell) != Distance.Part.TRANSITION
                ? new Distance.Place(part(cell), original.name(to(cell)), "")
                : new Distance.Place(
                        part(cell),
                        original.name(from(cell)),
                        label(cell) == epsilon ? "ε" : original.alphabet().letter(label(cell)));
    }

    int get(int cell) {
        return values[cell];
    }

    void set(int cell, int value) {
        if ((values[cell] == 0) != (value == 0)) {
            targets[label(cell) * MAX_STATES + from(cell)] ^= 1L << to(cell);
            sources[label(cell) * MAX_STATES + to(cell)] ^= 1L << from(cell);
        }
        if (label(cell) == epsilon) {
            nearEpsilon |= (1L << from(cell)) | (1L << to(cell));
        }
        values[cell] = (byte) value;
    }

    long all() {
        return states == 0 ? 0 : -1L >>> (MAX_STATES - states);
    }

    long initial() {
        return targets(initialRow, 0);
    }

    long accepting() {
        return targets(finalRow, 0);
    }

    long targets(int label, int from) {
        return targets[label * MAX_STATES + from];
    }

    long sources(int label, int to) {
        return sources[label * MAX_STATES + to];
    }

    /** The states that one transition with this label leads to from the set. */
    long after(long set, int label) {
        return step(set, label, targets);
    }

    /** For each length, the states that the word's prefix of that length leads to. */
    long[] reached(int[] word) {
        long[] sets = new long[word.length + 1];
        sets[0] = closed(initial(), targets);
        for (int i = 0; i < word.length; i++) {
            sets[i + 1] = closed(step(sets[i], word[i], targets), targets);
        }
        return sets;
    }

    /** For each position, the states from which the rest of the word leads to a final state. */
    long[] finishing(int[] word) {
        long[] sets = new long[word.length + 1];
        sets[word.length] = closed(accepting(), sources);
        for (int i = word.length - 1; i >= 0; i--) {
            sets[i] = closed(step(sets[i + 1], word[i], sources), sources);
        }
        return sets;
    }

    /** The number of the word's coefficient. */
    int coefficient(int[] word) {
        if (isBoolean) {
            long set = closed(initial(), targets);
            for (int i = 0; i < word.length && set != 0; i++) {
                set = closed(step(set, word[i], targets), targets);
            }
            return (set & accepting()) == 0 ? 0 : 1;
        }
        int[] vector = new int[states];
        Arrays.setAll(vector, state -> get(initialCell(state)));
        for (int letter : word) {
            vector = step(vector, letter);
        }
        int sum = 0;
        for (int state = 0; state < states; state++) {
            sum = weights.plus(sum, weights.times(vector[state], get(finalCell(state))));
        }
        return sum;
    }

    private int[] step(int[] vector, int letter) {
        int[] next = new int[states];
        for (int from = 0; from < states; from++) {
            for (long rest = vector[from] == 0 ? 0 : targets(letter, from); rest != 0; rest &= rest - 1) {
                int to = lowest(rest);
                next[to] = weights.plus(next[to], weights.times(vector[from], get(cell(letter, from, to))));
            }
        }
        return next;
    }

    private static long step(long set, int label, long[] arrows) {
        long next = 0;
        for (long rest = set; rest != 0; rest &= rest - 1) {
            next |= arrows[label * MAX_STATES + lowest(rest)];
        }
        return next;
    }

    private long closed(long set, long[] arrows) {
        return (set & nearEpsilon) == 0 ? set : closure(set, arrows);
    }

    private long closure(long set, long[] arrows) {
        long all = set;
        for (long fresh = set; fresh != 0; all |= fresh) {
            fresh = step(fresh & nearEpsilon, epsilon, arrows) & ~all;
        }
        return all;
    }

    Automaton toAutomaton() {
        Automaton.Builder result = Automaton.builder(original.semiring(), original.alphabet());
        for (int state = 0; state < states; state++) {
            result.addState(
                    original.name(state),
                    weights.element(get(initialCell(state))),
                    weights.element(get(finalCell(state))));
        }
        for (int label = 0; label <= epsilon; label++) {
            for (int from = 0; from < states; from++) {
                for (long rest = targets(label, from); rest != 0; rest &= rest - 1) {
                    int to = lowest(rest);
                    result.addTransition(
                            from,
                            label == epsilon ? Transition.EPSILON : label,
                            to,
                            weights.element(get(cell(label, from, to))));
                }
            }
        }
        return result.build();
    }
}
