package retrograde.grading;

import java.util.ArrayList;
import java.util.List;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Reachability;
import retrograde.automata.Runs;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;

/** The standard ways to free an automaton of ε, give it one final state, and make it complete. */
final class Reshaping {
    private Reshaping() {}

    /** Automata that have as many of these three shapes as the goal asks for. Each must still be checked. */
    static List<Automaton> towards(Goal goal, Automaton given, Budget budget) {
        Automaton plain = goal.requires(Requirement.EPSILON_FREE) ? Constructions.withoutEpsilon(given, budget) : given;
        List<Automaton> shapes = new ArrayList<>(List.of(plain));
        if (goal.requires(Requirement.ONE_FINAL) && plain.finalStates().size() > 1) {
            shapes.addAll(withOneFinalState(Constructions.withoutEpsilon(plain, budget), budget));
        }
        return shapes.stream()
                .map(shape -> goal.requires(Requirement.COMPLETE) ? completed(shape, budget) : shape)
                .filter(shape -> !shape.equals(given))
                .toList();
    }

    /** A new final state gets a copy of each transition into an old one. The ways differ in how they accept ε. */
    private static List<Automaton> withOneFinalState(Automaton given, Budget budget) {
        budget.storeObjects(8L * (given.size() + given.transitions().size()));
        Semiring weights = given.semiring();
        Automaton.Builder result = given.toBuilder();
        given.states().forEach(state -> result.setFinal(state, weights.zero()));
        int end = result.addState("end", weights.zero(), weights.one());
        given.transitions()
                .forEach(t -> result.addTransition(
                        t.from(), t.letter(), end, weights.times(t.weight(), given.finalWeight(t.to()))));
        Automaton withoutEmptyWord = result.build();
        Weight ofEmptyWord = Runs.coefficient(given, Word.EMPTY, budget);
        if (ofEmptyWord.isZero()) {
            return List.of(Reachability.trim(withoutEmptyWord));
        }
        result.setInitial(end, ofEmptyWord);
        List<Automaton> ways = new ArrayList<>(List.of(result.build()));
        if (weights.isBoolean()) {
            Automaton.Builder silent = given.toBuilder();
            silent.addState("end", weights.zero(), weights.one());
            for (int state : given.finalStates()) {
                silent.setFinal(state, weights.zero());
                silent.addTransition(state, Transition.EPSILON, end, weights.one());
            }
            ways.add(silent.build());
            // With one state as both the initial and the final one, the language becomes its own star.
            for (int state : given.initialStates()) {
                result.setInitial(state, weights.zero());
                withoutEmptyWord
                        .transitionsFrom(state)
                        .forEach(t -> result.addTransition(end, t.letter(), t.to(), t.weight()));
            }
            ways.add(result.build());
        }
        return ways.stream().map(Reachability::trim).toList();
    }

    /** Sends each missing transition to a trap, which is a state that accepts nothing or else a new one. */
    private static Automaton completed(Automaton given, Budget budget) {
        budget.storeObjects((given.size() + 1L) * (given.alphabet().size() + 1)
                + given.transitions().size());
        if (given.hasEveryLetterEverywhere()) {
            return given;
        }
        Weight one = given.semiring().one();
        Automaton.Builder result = given.toBuilder();
        int dead = Reachability.coaccessible(given).nextClearBit(0);
        int trap = dead < given.size() ? dead : result.addState("trap");
        Automaton enlarged = result.build();
        enlarged.states()
                .forEach(state -> enlarged.missingLetters(state)
                        .forEach(letter -> result.addTransition(state, letter, trap, one)));
        return result.build();
    }
}
