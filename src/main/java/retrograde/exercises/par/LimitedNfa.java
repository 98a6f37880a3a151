package retrograde.exercises.par;

import java.util.Optional;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.automata.work.Pacing;
import retrograde.grading.Goal;
import retrograde.grading.Requirement;
import retrograde.reversibility.smallest.NfaSearch;

/**
 * What a search says of an NFA within an exercise's limit on states.
 *
 * @param isRuledOut whether it is proved that there is none
 */
public record LimitedNfa(Optional<Automaton> found, boolean isRuledOut) {
    private static final LimitedNfa UNKNOWN = new LimitedNfa(Optional.empty(), false);

    /** Has a budget of its own, so that every caller gets the same result. */
    public static LimitedNfa search(Goal goal) {
        if (!goal.weights().isBoolean()
                || goal.needsReversible()
                || goal.needsDeterministic()
                || goal.maxStates().isEmpty()) {
            return UNKNOWN;
        }
        Budget budget = Budget.interactive();
        return Pacing.without(() -> budget.attempt(budget.remaining() / 8, part -> deterministicBackwards(goal, part))
                .filter(known -> known.found.isPresent())
                .or(() -> budget.attempt(budget.remaining(), part -> bySolver(goal, part)))
                .orElse(UNKNOWN));
    }

    /** This finds the automaton for "the nth letter from the end" at sizes that are beyond the solver. */
    private static LimitedNfa deterministicBackwards(Goal goal, Budget budget) {
        Automaton candidate = Dfa.minimal(goal.reference().transpose(), budget)
                .toAutomaton(budget)
                .transpose();
        return new LimitedNfa(Optional.of(candidate).filter(nfa -> goal.isMetBy(nfa, budget)), false);
    }

    private static LimitedNfa bySolver(Goal goal, Budget budget) {
        NfaSearch.Shape shape = new NfaSearch.Shape(
                goal.needsOneInitial(),
                goal.needsOneFinal(),
                goal.requires(Requirement.COMPLETE),
                goal.requires(Requirement.UNAMBIGUOUS));
        Optional<Automaton> found = NfaSearch.find(
                Dfa.minimal(goal.reference(), budget), goal.maxStates().orElseThrow(), shape, budget);
        // Removing ε keeps the states, and either the initial or the final ones. With one of each, ε may be needed.
        boolean epsilonMayHelp = goal.allowsEpsilon() && shape.oneFinal() && (shape.oneInitial() || shape.complete());
        return new LimitedNfa(
                found.map(nfa -> budget.attempt(budget.remaining(), part -> pruned(goal, nfa, part))
                        .orElse(nfa)),
                found.isEmpty() && !epsilonMayHelp);
    }

    /** A solver leaves in arrows that do no harm, which a reader would puzzle over. */
    private static Automaton pruned(Goal goal, Automaton found, Budget budget) {
        return Constructions.pruned(found, smaller -> goal.isMetBy(smaller, budget));
    }
}
