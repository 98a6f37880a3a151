package retrograde.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.algebra.LocallyFiniteCommutativeRing;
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
    public static final List<LocallyFiniteCommutativeRing> RINGS =
            List.of("F2", "Z/3", "Z/4", "Z/6", "GF(4)", "Z/2[x]/(x^2)", "Z/2 x Z/4", "FinCof").stream()
                    .map(name -> (LocallyFiniteCommutativeRing) Semirings.named(name))
                    .toList();

    /** The weights that the theorem does not cover. */
    public static final List<Semiring> BEYOND_THE_THEOREM = Stream.of(
                    "N", "Z", "Q", "M2(F2)", "M2(Z)", "min-plus", "max-plus")
            .map(Semirings::named)
            .toList();

    /** All the weights that are drawn. They are few, so that runs often cancel or tie. */
    private static final Map<String, List<String>> FEW_ELEMENTS = Map.of(
            "N", List.of("1", "1", "2", "3"),
            "Z", List.of("1", "1", "-1", "-1", "2"),
            "Q", List.of("1", "-1", "1/2", "2", "-2/3"),
            "M2(F2)", List.of("1", "[1,0;0,0]", "[0,1;0,0]", "[0,0;1,0]", "[0,1;1,0]", "[1,1;0,1]"),
            "M2(Z)", List.of("-1", "[1,0;0,0]", "[0,1;0,0]", "[0,-1;1,0]", "[1,1;0,1]"),
            "min-plus", List.of("0", "0", "1", "-1", "1/2"),
            "max-plus", List.of("0", "0", "1", "2", "-1"));

    private static final Map<String, List<String>> ELEMENTS_BEYOND_THE_INTEGERS = Map.of(
            "GF(4)", List.of("x", "x+1"),
            "Z/2[x]/(x^2)", List.of("x", "x+1"),
            "Z/2 x Z/4", List.of("(1,0)", "(0,1)", "(1,2)", "(0,3)"),
            "FinCof", List.of("{0}", "{0,2}", "~{1}", "~{0,2}"));

    private RandomAutomata() {}

    public static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    public static LocallyFiniteCommutativeRing ring(Random random) {
        return pick(random, RINGS);
    }

    public static Weight nonzeroWeight(Random random, Semiring semiring) {
        List<String> few = FEW_ELEMENTS.get(semiring.name());
        if (few != null) {
            return semiring.parse(pick(random, few));
        }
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

    /** The same series, with one state doubled, and some of the arrows into it turned to the copy. */
    public static Automaton withSplitState(Random random, Automaton automaton) {
        int split = random.nextInt(automaton.size());
        Automaton.Builder result = automaton.toBuilder();
        int copy = result.addState("copy", automaton.semiring().zero(), automaton.finalWeight(split));
        automaton.transitionsFrom(split).forEach(t -> result.addTransition(copy, t.letter(), t.to(), t.weight()));
        for (Transition t : automaton.transitions()) {
            if (t.to() == split && random.nextBoolean()) {
                result.removeTransition(t);
                result.addTransition(t.from(), t.letter(), copy, t.weight());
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
