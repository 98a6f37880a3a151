package retrograde.grading.credit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Goal;
import retrograde.grading.distance.Distance;

/**
 * What the rules of credit know of a wrong answer. Nothing in it depends on the names or the order of states.
 *
 * @param drawn false for an expression
 * @param given the minimal machine of the answer's behaviour, unless it is too large
 */
public record Evidence(
        Goal goal,
        Automaton answer,
        boolean drawn,
        Optional<Dfa> given,
        Optional<Distance> distance,
        List<Finding> findings) {
    boolean has(FindingKind... kinds) {
        return findings.stream().anyMatch(finding -> Stream.of(kinds).anyMatch(finding::hasKind));
    }

    boolean hasRightBehaviour() {
        return !has(FindingKind.WRONG_WORD);
    }

    boolean meetsRequirements() {
        return findings.stream().noneMatch(finding -> finding.role() == FindingKind.Role.REQUIREMENT);
    }

    boolean missesOnlyTheLimitOnStates() {
        return hasRightBehaviour()
                && findings.stream()
                        .filter(finding -> finding.role() == FindingKind.Role.REQUIREMENT)
                        .allMatch(finding -> finding.hasKind(FindingKind.TOO_MANY_STATES));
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
