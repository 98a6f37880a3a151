package retrograde.automata;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.work.Budget;
import retrograde.automata.work.IntList;
import retrograde.automata.work.VectorTable;

/**
 * The constructions that work over every semiring. Each keeps reversible automata reversible. The operands share one
 * semiring, and the result is over the union of their alphabets.
 */
public final class Constructions {
    private Constructions() {}

    /** One state, which gives every word the same coefficient. */
    public static Automaton constant(Semiring semiring, Alphabet alphabet, Weight coefficient) {
        Automaton.Builder result = Automaton.builder(semiring, alphabet);
        int state = result.addState("all", coefficient, semiring.one());
        for (int letter = 0; letter < alphabet.size(); letter++) {
            result.addTransition(state, letter, state, semiring.one());
        }
        return result.build();
    }

    /** The automata side by side, in order. It realises the sum of their series. */
    public static Automaton disjointUnion(Semiring semiring, Alphabet alphabet, List<Automaton> summands) {
        Automaton.Builder result = Automaton.builder(semiring, alphabet);
        for (Automaton summand : summands) {
            requireSame(semiring, summand.semiring());
            result.addCopy(summand, state -> true, UnaryOperator.identity());
        }
        return result.build();
    }

    public static Automaton disjointUnion(Automaton left, Automaton right) {
        return disjointUnion(left.semiring(), left.alphabet().union(right.alphabet()), List.of(left, right));
    }

    /** Multiplies every coefficient by the scalar, through the initial weights. */
    public static Automaton scalarMultiple(Weight scalar, Automaton automaton) {
        Automaton.Builder result = automaton.toBuilder();
        for (int state : automaton.initialStates()) {
            result.setInitial(state, automaton.semiring().times(scalar, automaton.initialWeight(state)));
        }
        return result.build();
    }

    /** The left series minus the right one, over a ring. */
    public static Automaton difference(Automaton left, Automaton right) {
        Ring ring = (Ring) right.semiring();
        return disjointUnion(left, scalarMultiple(ring.fromInteger(-1), right));
    }

    /** One trim automaton for each initial state, with that one alone initial. Their series add up to the whole. */
    public static List<Automaton> summands(Automaton automaton, Budget budget) {
        List<Integer> initials = automaton.initialStates();
        budget.storeObjects((long) initials.size()
                * (automaton.size() + automaton.transitions().size()));
        return initials.stream()
                .map(kept -> {
                    Automaton.Builder summand = automaton.toBuilder();
                    initials.forEach(state ->
                            summand.setInitial(state, automaton.semiring().zero()));
                    summand.setInitial(kept, automaton.initialWeight(kept));
                    Automaton whole = summand.build();
                    Automaton trim = Reachability.trim(whole);
                    return trim.size() > 0 ? trim : whole.restrictedTo(state -> state == kept);
                })
                .toList();
    }

    /**
     * Runs both at once, on the reachable pairs of states. If the weights commute it multiplies the two coefficients of each word, so over B
     * and over F2 it intersects languages.
     */
    public static Automaton product(Automaton first, Automaton second, Budget budget) {
        Semiring semiring = first.semiring();
        requireSame(semiring, second.semiring());
        Alphabet alphabet = first.alphabet().union(second.alphabet());
        Automaton left = withoutEpsilon(first.withAlphabet(alphabet), budget);
        Automaton right = withoutEpsilon(second.withAlphabet(alphabet), budget);
        Automaton.Builder result = Automaton.builder(semiring, alphabet);
        VectorTable pairs = new VectorTable(budget);
        for (int p : left.initialStates()) {
            for (int q : right.initialStates()) {
                pairState(left, p, right, q, pairs, result, budget);
            }
        }
        for (int pair = 0; pair < pairs.size(); pair++) {
            List<Transition> rightSteps = right.transitionsFrom(pairs.entry(pair, 1));
            for (Transition l : left.transitionsFrom(pairs.entry(pair, 0))) {
                budget.spend(1L + rightSteps.size());
                for (Transition r : rightSteps) {
                    if (l.letter() == r.letter()) {
                        budget.storeObjects(1);
                        int target = pairState(left, l.to(), right, r.to(), pairs, result, budget);
                        Weight weight = semiring.times(l.weight(), r.weight());
                        budget.spend(weight.cost());
                        result.addTransition(pair, l.letter(), target, weight);
                    }
                }
            }
        }
        return result.build();
    }

    private static int pairState(
            Automaton left, int p, Automaton right, int q, VectorTable pairs, Automaton.Builder result, Budget budget) {
        int pair = pairs.intern(p, q);
        if (pair == result.size()) {
            String name = left.name(p) + "_" + right.name(q);
            budget.storeObjects(2L + name.length() / 32);
            budget.spend(left.initialWeight(p).cost()
                    + right.initialWeight(q).cost()
                    + left.finalWeight(p).cost()
                    + right.finalWeight(q).cost());
            result.addState(
                    name,
                    left.semiring().times(left.initialWeight(p), right.initialWeight(q)),
                    left.semiring().times(left.finalWeight(p), right.finalWeight(q)));
        }
        return pair;
    }

    /** The same states and language. Each state takes over the transitions and finality of those ε leads it to. */
    public static Automaton withoutEpsilon(Automaton automaton, Budget budget) {
        if (!automaton.hasEpsilonTransitions()) {
            return automaton;
        }
        Semiring semiring = automaton.semiring();
        Automaton.Builder result = Automaton.builder(semiring, automaton.alphabet());
        automaton
                .states()
                .forEach(s -> result.addState(automaton.name(s), automaton.initialWeight(s), semiring.zero()));
        int[] lastSeenFrom = new int[automaton.size()];
        IntList pending = new IntList();
        for (int source = 0; source < automaton.size(); source++) {
            pending.add(source);
            while (!pending.isEmpty()) {
                int state = pending.removeLast();
                if (lastSeenFrom[state] == source + 1) {
                    continue;
                }
                lastSeenFrom[state] = source + 1;
                budget.storeObjects(automaton.transitionsFrom(state).size());
                if (automaton.isFinal(state)) {
                    result.setFinal(source, semiring.one());
                }
                for (Transition transition : automaton.transitionsFrom(state)) {
                    if (transition.isEpsilon()) {
                        pending.add(transition.to());
                    } else {
                        result.addTransition(source, transition.letter(), transition.to(), transition.weight());
                    }
                }
            }
        }
        return result.build();
    }

    /** Drops each arrow in turn, and then the useless states, if the automaton still passes the test without them. */
    public static Automaton pruned(Automaton automaton, Predicate<Automaton> test) {
        Automaton best = automaton;
        for (Transition arrow : automaton.transitions()) {
            Automaton.Builder without = best.toBuilder();
            without.removeTransition(arrow);
            Automaton smaller = without.build();
            best = test.test(smaller) ? smaller : best;
        }
        Automaton trim = renumbered(Reachability.trim(best));
        return trim.size() > 0 && test.test(trim) ? trim : best;
    }

    /** The same automaton with its states named q0, q1, … */
    public static Automaton renumbered(Automaton automaton) {
        Automaton.Builder result = Automaton.builder(automaton.semiring(), automaton.alphabet());
        automaton.states().forEach(s -> result.addState("q" + s, automaton.initialWeight(s), automaton.finalWeight(s)));
        automaton.transitions().forEach(t -> result.addTransition(t.from(), t.letter(), t.to(), t.weight()));
        return result.build();
    }

    private static void requireSame(Semiring expected, Semiring actual) {
        if (!expected.equals(actual)) {
            throw new IllegalArgumentException("Weights differ: " + expected + " and " + actual);
        }
    }
}
