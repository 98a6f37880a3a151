package retrograde.grading.credit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Goal;
import retrograde.grading.causes.Mistake;
import retrograde.grading.distance.Distance;

/**
 * What the rules of credit know of a wrong answer. Nothing in it depends on the names or the order of states.
 *
 * @param drawn false for an expression
 * @param given the minimal machine of the answer's behaviour, unless it is too large
 * @param faults the requirements that it misses
 * @param mayBeImpossible whether the exercise offers "impossible" as an answer
 */
public record Evidence(
        Goal goal,
        Automaton answer,
        boolean drawn,
        Optional<Dfa> given,
        Optional<Distance> distance,
        boolean hasRightBehaviour,
        List<Finding> faults,
        Set<Mistake> mistakes,
        boolean mayBeImpossible) {
    boolean has(Mistake... any) {
        return Stream.of(any).anyMatch(mistakes::contains);
    }

    /** Whether the right behaviour came with the statement, and only its shape is to be changed. */
    boolean isRepair() {
        return drawn && goal.shown().contains(goal.reference());
    }

    boolean misses(FindingKind requirement) {
        return faults.stream().anyMatch(fault -> fault.hasKind(requirement));
    }

    boolean meetsRequirements() {
        return faults.isEmpty();
    }

    boolean missesOnlyTheLimitOnStates() {
        return hasRightBehaviour && faults.stream().allMatch(fault -> fault.hasKind(FindingKind.TOO_MANY_STATES));
    }

    /** It has one arrow, which is no loop, and the task takes more than that. */
    boolean isLoneArrow() {
        return !hasRightBehaviour && isOneArrow(answer) && !isOneArrow(goal.reference());
    }

    private static boolean isOneArrow(Automaton automaton) {
        List<List<Integer>> arrows = automaton.transitions().stream()
                .map(t -> List.of(t.from(), t.to()))
                .distinct()
                .toList();
        return arrows.size() == 1 && !arrows.get(0).get(0).equals(arrows.get(0).get(1));
    }

    /** It treats all words alike. */
    boolean isBlanket() {
        return !hasRightBehaviour()
                && given.filter(machine -> machine.size() == 1).isPresent();
    }

    /** Its behaviour needs no more than one state, so it keeps track of nothing. */
    boolean remembersNothing() {
        return given.filter(machine -> machine.size() - (machine.sink().isPresent() ? 1 : 0) <= 1)
                .isPresent();
    }
}
