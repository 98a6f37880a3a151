package retrograde.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.algebra.Weight;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;

/** Small random automata over {a, b} for the property tests. */
public final class RandomAutomata {
    public static final Alphabet AB = Alphabet.of("a", "b");

    /** Fields, zero divisors, nilpotents, a product and the infinite ring. */
    public static final List<Ring> RINGS =
            List.of("F2", "Z/3", "Z/4", "Z/6", "GF(4)", "Z/2[x]/(x^2)", "Z/2 x Z/4", "FinCof").stream()
                    .map(name -> (Ring) Semirings.named(name))
                    .toList();

    private static final Map<String, List<String>> ELEMENTS_BEYOND_THE_INTEGERS = Map.of(
            "GF(4)", List.of("x", "x+1"),
            "Z/2[x]/(x^2)", List.of("x", "x+1"),
            "Z/2 x Z/4", List.of("(1,0)", "(0,1)", "(1,2)", "(0,3)"),
            "FinCof", List.of("{0}", "{0,2}", "~{1}", "~{0,2}"));

    private RandomAutomata() {}

    public static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    public static Ring ring(Random random) {
        return pick(random, RINGS);
    }

    public static Weight nonzeroWeight(Random random, Semiring semiring) {
        List<String> others = ELEMENTS_BEYOND_THE_INTEGERS.getOrDefault(semiring.name(), List.of());
        if (!others.isEmpty() && random.nextBoolean()) {
            return semiring.parse(pick(random, others));
        }
        Weight weight = semiring instanceof Ring ring ? ring.fromInteger(random.nextInt(12)) : semiring.one();
        return weight.isZero() ? semiring.one() : weight;
    }

    /** Nondeterministic, with 1 to {@code maxStates} states, and over B sometimes with ε-transitions. */
    public static Automaton any(Random random, Semiring semiring, int maxStates) {
        Automaton.Builder result = states(random, semiring, maxStates, 0.4);
        double density = (0.6 + random.nextDouble()) / result.size();
        int firstLetter = semiring.isBoolean() && random.nextInt(4) == 0 ? Transition.EPSILON : 0;
        for (int from = 0; from < result.size(); from++) {
            for (int letter = firstLetter; letter < AB.size(); letter++) {
                for (int to = 0; to < result.size(); to++) {
                    if (random.nextDouble() < (letter == Transition.EPSILON ? density / 3 : density)) {
                        result.addTransition(from, letter, to, nonzeroWeight(random, semiring));
                    }
                }
            }
        }
        return result.build();
    }

    /** Each letter acts as a partial injection. Any number of states may be initial. */
    public static Automaton reversible(Random random, Semiring semiring, int maxStates) {
        return withInjections(random, semiring, states(random, semiring, maxStates, 0.5));
    }

    public static Automaton reversibleWithOneInitial(Random random, Semiring semiring, int maxStates) {
        return withInjections(random, semiring, states(random, semiring, maxStates, 0));
    }

    /** Complete and deterministic, over B. */
    public static Automaton deterministic(Random random, int maxStates) {
        Automaton.Builder result = states(random, Semirings.B, maxStates, 0);
        for (int from = 0; from < result.size(); from++) {
            for (int letter = 0; letter < AB.size(); letter++) {
                result.addTransition(from, letter, random.nextInt(result.size()), Semirings.B.one());
            }
        }
        return result.build();
    }

    private static Automaton withInjections(Random random, Semiring semiring, Automaton.Builder result) {
        for (int letter = 0; letter < AB.size(); letter++) {
            List<Integer> targets =
                    new ArrayList<>(IntStream.range(0, result.size()).boxed().toList());
            Collections.shuffle(targets, random);
            for (int from = 0; from < result.size(); from++) {
                if (random.nextInt(4) > 0) {
                    result.addTransition(from, letter, targets.get(from), nonzeroWeight(random, semiring));
                }
            }
        }
        return result.build();
    }

    private static Automaton.Builder states(Random random, Semiring semiring, int maxStates, double furtherInitial) {
        Automaton.Builder result = Automaton.builder(semiring, AB);
        for (int left = 1 + random.nextInt(maxStates); left > 0; left--) {
            int state = result.addState();
            if (state == 0 || random.nextDouble() < furtherInitial) {
                result.setInitial(state, nonzeroWeight(random, semiring));
            }
            if (random.nextBoolean()) {
                result.setFinal(state, nonzeroWeight(random, semiring));
            }
        }
        return result;
    }
}
