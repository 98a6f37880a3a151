package retrograde.grading.causes;

import java.util.List;
import java.util.Optional;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.grading.Goal;
import retrograde.grading.Prose;
import retrograde.grading.distance.Distance;

/**
 * An answer that is not correct, with what is known of it before any diagnosis.
 *
 * @param drawn false for an expression, whose states the student has never seen
 * @param wrongWords the shortest counterexample first; empty if only the shape is wrong
 * @param machines present if some word is wrong, and the answer and the reference have small minimal machines
 */
public record Examined(
        Goal goal,
        Guidance guidance,
        Automaton answer,
        boolean drawn,
        List<Word> wrongWords,
        boolean meetsRequirements,
        Optional<Distance> distance,
        Optional<WrongAnswer> machines) {
    boolean isRight(Automaton other, Budget budget) {
        budget.storeObjects(other.size() + other.transitions().size());
        return goal.firstDifference(other, budget).isEmpty();
    }

    /** Whether a series is asked for that may take infinitely many values, and so has no minimal machine. */
    boolean isUnboundedSeries() {
        return machines.isEmpty() && goal.isSeries() && !goal.weights().isLocallyFinite();
    }

    boolean isWrongOn(Word word, Budget budget) {
        return !goal.isMetBy(Runs.coefficient(answer, word, budget), Runs.coefficient(goal.reference(), word, budget));
    }

    /** What becomes of a counterexample, as in "“ab” is wrongly accepted". */
    String fate(Word word, Budget budget) {
        Weight given = Runs.coefficient(answer, word, budget);
        return Prose.quoted(word)
                + (goal.isSeries()
                        ? " gets " + given + " in place of " + Runs.coefficient(goal.reference(), word, budget)
                        : " is wrongly " + (given.isZero() ? "rejected" : "accepted"));
    }
}
