package retrograde.exercises.par;

import java.util.Optional;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.grading.Goal;
import retrograde.grading.Solvability;
import retrograde.reversibility.smallest.Target;
import retrograde.reversibility.synthesis.Effort;
import retrograde.reversibility.synthesis.Synthesis;

/** Looks for the smallest answer to an exercise. It has a budget of its own, so that every caller gets the same result. */
public final class ParSearch {
    private ParSearch() {}

    /**
     * Empty if the goal does not ask for a reversible automaton, or if none is found that meets its other requirements.
     *
     * @param goal has no limit on the states
     */
    public static Optional<Synthesis.Built> smallest(Goal goal) {
        if (!goal.needsReversible()) {
            return Optional.empty();
        }
        Budget budget = Budget.interactive();
        return budget.attempt(
                        budget.remaining(),
                        part -> goal.weights().isCoveredByTheTheorem()
                                ? Synthesis.of(target(goal, part), Effort.FULL, part)
                                : Solvability.synthesis(goal, Effort.FULL, part))
                .filter(Synthesis.Built.class::isInstance)
                .map(Synthesis.Built.class::cast)
                .filter(built -> goal.isMetBy(built.automaton(), Budget.interactive()));
    }

    /** A language may be given any nonzero coefficients, which can save states over its characteristic series. */
    private static Target target(Goal goal, Budget budget) {
        Dfa minimal = Dfa.minimal(goal.reference(), budget);
        return new Target(
                goal.isSeries() ? minimal : minimal.characteristic(goal.weights()),
                goal.needsOneInitial(),
                !goal.isSeries());
    }
}
