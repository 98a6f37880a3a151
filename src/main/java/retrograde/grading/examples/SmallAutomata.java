package retrograde.grading.examples;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;

/** Every automaton of one sort without ε-transitions and with at most so many states, whose weights are 0 and 1. */
record SmallAutomata(Semiring weights, Alphabet alphabet, int maxStates, Sort sort) {
    private static final int MAX_STATES_COUNTED = 16;

    enum Sort {
        ANY,
        /** At most one arrow leaves a state on a letter. */
        ONE_TARGET,
        /** The same, and only the first state may be initial, which loses nothing but names. */
        DETERMINISTIC,
        /** The first state is initial, and exactly one arrow leaves a state on a letter. */
        COMPLETE_DFA
    }

    /** Roughly, if it is large. */
    double count() {
        return maxStates > MAX_STATES_COUNTED
                ? Double.POSITIVE_INFINITY
                : IntStream.rangeClosed(0, maxStates).mapToDouble(this::count).sum();
    }

    private double count(int states) {
        return states == 0
                ? 1
                : (double) starts(states)
                        * (1 << states)
                        * Math.pow(targets(states), (double) states * alphabet.size());
    }

    private int starts(int states) {
        return sort == Sort.COMPLETE_DFA ? 1 : sort == Sort.DETERMINISTIC ? 2 : 1 << states;
    }

    private int targets(int states) {
        return sort == Sort.ANY ? 1 << states : sort == Sort.COMPLETE_DFA ? states : states + 1;
    }

    /** The smaller come first, except that the automaton without states comes last. */
    Stream<Automaton> stream() {
        return Stream.concat(
                IntStream.rangeClosed(1, maxStates)
                        .boxed()
                        .flatMap(states -> LongStream.range(0, Math.round(count(states)))
                                .mapToObj(number -> numbered(states, number))),
                Stream.of(Automaton.builder(weights, alphabet).build()));
    }

    private Automaton numbered(int states, long number) {
        long initial = (number + 1) % starts(states) + (sort == Sort.COMPLETE_DFA ? 1 : 0);
        long rest = number / starts(states);
        Automaton.Builder built = Automaton.builder(weights, alphabet);
        for (int state = 0; state < states; state++) {
            built.addState("q" + state, bit(initial, state), bit(rest, state));
        }
        rest >>= states;
        for (int row = 0; row < states * alphabet.size(); row++) {
            long choice = rest % targets(states);
            rest /= targets(states);
            long chosen = sort == Sort.ANY ? choice : sort == Sort.COMPLETE_DFA ? 1L << choice : (1L << choice) >> 1;
            for (int to = 0; to < states; to++) {
                built.addTransition(row / alphabet.size(), row % alphabet.size(), to, bit(chosen, to));
            }
        }
        return built.build();
    }

    private Weight bit(long bits, int place) {
        return (bits >> place & 1) == 1 ? weights.one() : weights.zero();
    }
}
