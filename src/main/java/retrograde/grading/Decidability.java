package retrograde.grading;

import java.util.Optional;
import retrograde.algebra.Numbers;
import retrograde.algebra.PositiveSemiring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Tropical;
import retrograde.automata.Ambiguity;
import retrograde.automata.work.Budget;

/** Tells the goals for which every answer can be judged from those that would need a guess. */
public final class Decidability {
    private Decidability() {}

    /** For the author: why some answers could not be judged, and what to change. Empty if all can. */
    public static Optional<String> problem(Goal goal, Budget budget) {
        Semiring weights = goal.weights();
        if (weights.isCoveredByTheTheorem()) {
            return Optional.empty();
        }
        return goal.isSeries() ? ofSeries(goal, budget) : ofSupport(goal);
    }

    private static Optional<String> ofSeries(Goal goal, Budget budget) {
        Semiring weights = goal.weights();
        if (goal.requires(Requirement.MINIMAL) && !(weights instanceof Numbers)) {
            return Optional.of("The smallest deterministic automaton for a series cannot be found over "
                    + weights.name() + ". Require “deterministic”, and give maxStates.");
        }
        if (!(weights instanceof Tropical)) {
            return Optional.empty();
        }
        String undecidable = "Equality over " + weights.name()
                + " is undecidable in general, and is decided only for unambiguous automata. ";
        if (!goal.needsSingleRuns()) {
            return Optional.of(undecidable
                    + "Ask for an automaton that is “unambiguous” or “deterministic”, or ask for coefficients.");
        }
        return Ambiguity.in(goal.reference(), budget)
                .map(found -> undecidable + "In the reference, the word " + Prose.quoted(found.word())
                        + " has two accepting runs.");
    }

    private static Optional<String> ofSupport(Goal goal) {
        Semiring weights = goal.weights();
        if (weights.isLocallyFinite()
                || weights instanceof PositiveSemiring
                || (weights instanceof Numbers && goal.needsSingleRuns())) {
            return Optional.empty();
        }
        return Optional.of("Over " + weights.name()
                + " the support of an answer need not be regular, and whether it is a given language is"
                + " undecidable in general. Ask for a series, such as “coefficient: [contains(a)]”, which is 1 where the condition holds and 0 elsewhere"
                + (weights instanceof Numbers ? ", or require “unambiguous”." : "."));
    }
}
