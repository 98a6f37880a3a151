package retrograde.automata;

import java.util.List;
import java.util.Optional;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.work.Budget;

/**
 * Concatenation and star of series, on automata without ε-transitions and over one alphabet. They work over every
 * semiring, and keep the order of the weights.
 */
public final class SeriesOperations {
    private SeriesOperations() {}

    /** Gives the empty word this coefficient, and all other words zero. */
    public static Automaton scalar(Semiring semiring, Alphabet alphabet, Weight coefficient) {
        Automaton.Builder result = Automaton.builder(semiring, alphabet);
        result.addState("q0", coefficient, semiring.one());
        return result.build();
    }

    /** Gives each of these letters the coefficient 1. */
    public static Automaton letters(Semiring semiring, Alphabet alphabet, List<String> letters) {
        Automaton.Builder result = scalar(semiring, alphabet, semiring.one()).toBuilder();
        result.setFinal(0, semiring.zero());
        int end = result.addState("q1", semiring.zero(), semiring.one());
        letters.forEach(letter -> result.addTransition(0, alphabet.indexOf(letter), end, semiring.one()));
        return result.build();
    }

    public static Weight ofEmptyWord(Automaton automaton) {
        Semiring semiring = automaton.semiring();
        return automaton.initialStates().stream()
                .map(state -> semiring.times(automaton.initialWeight(state), automaton.finalWeight(state)))
                .reduce(semiring.zero(), semiring::plus);
    }

    /** A word gets the sum, over the ways to cut it in two, of the product of the parts' coefficients. */
    public static Automaton concatenation(Automaton first, Automaton second, Budget budget) {
        return followedBy(first, second, ofEmptyWord(second), budget);
    }

    /** The same series, except that the empty word gets zero. */
    public static Automaton withoutEmptyWord(Automaton automaton, Budget budget) {
        Semiring semiring = automaton.semiring();
        return followedBy(scalar(semiring, automaton.alphabet(), semiring.one()), automaton, semiring.zero(), budget);
    }

    /** The sum of all powers. Empty if the powers of the empty word's coefficient have no sum. */
    public static Optional<Automaton> star(Automaton automaton, Budget budget) {
        Semiring semiring = automaton.semiring();
        return semiring.star(ofEmptyWord(automaton)).map(between -> {
            Automaton.Builder result = scalar(semiring, automaton.alphabet(), semiring.one()).toBuilder();
            addWithoutInitialStates(automaton, result, budget);
            List<Transition> entries = entries(automaton, 1);
            leave(0, between, entries, semiring.one(), result, semiring, budget);
            for (int state : automaton.finalStates()) {
                Weight exit = semiring.times(automaton.finalWeight(state), between);
                leave(1 + state, exit, entries, semiring.one(), result, semiring, budget);
            }
            return tidied(result);
        });
    }

    private static Automaton followedBy(Automaton first, Automaton second, Weight ofEmptyWord, Budget budget) {
        budget.storeObjects(4L * (first.size() + first.transitions().size()));
        Automaton.Builder result = first.toBuilder();
        addWithoutInitialStates(second, result, budget);
        List<Transition> entries = entries(second, first.size());
        first.finalStates()
                .forEach(state ->
                        leave(state, first.finalWeight(state), entries, ofEmptyWord, result, first.semiring(), budget));
        return tidied(result);
    }

    private static void addWithoutInitialStates(Automaton automaton, Automaton.Builder result, Budget budget) {
        budget.storeObjects(4L * (automaton.size() + automaton.transitions().size()));
        int offset = result.size();
        result.addCopy(automaton, state -> true, weight -> weight);
        automaton
                .initialStates()
                .forEach(state ->
                        result.setInitial(offset + state, automaton.semiring().zero()));
    }

    /** The first steps of the runs, each with its initial weight, into a copy whose states start at the offset. */
    private static List<Transition> entries(Automaton automaton, int offset) {
        return automaton.initialStates().stream()
                .flatMap(state -> automaton.transitionsFrom(state).stream())
                .map(t -> new Transition(
                        t.from(),
                        t.letter(),
                        offset + t.to(),
                        automaton.semiring().times(automaton.initialWeight(t.from()), t.weight())))
                .toList();
    }

    /** After paying the exit weight, a run may take any of the entries, or stop for a further weight. */
    private static void leave(
            int state,
            Weight exit,
            List<Transition> entries,
            Weight toStop,
            Automaton.Builder result,
            Semiring semiring,
            Budget budget) {
        Weight last = semiring.times(exit, toStop);
        budget.spend(last.cost());
        result.setFinal(state, last);
        for (Transition entry : entries) {
            Weight weight = semiring.times(exit, entry.weight());
            budget.storeObjects(2);
            budget.spend(weight.cost());
            result.addTransition(state, entry.letter(), entry.to(), weight);
        }
    }

    private static Automaton tidied(Automaton.Builder result) {
        return Constructions.renumbered(Reachability.trim(result.build()));
    }
}
