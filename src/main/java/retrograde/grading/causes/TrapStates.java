package retrograde.grading.causes;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Reachability;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Prose;
import retrograde.grading.Requirement;

/**
 * States that no accepting run passes through, and that take part in a clash.
 */
final class TrapStates {
    private TrapStates() {}

    static Optional<Finding> find(Examined examined, Budget budget) {
        // A complete automaton cannot do without its trap.
        if (!examined.goal().needsReversible() || examined.goal().requires(Requirement.COMPLETE)) {
            return Optional.empty();
        }
        Automaton answer = examined.answer();
        BitSet useful = Reachability.useful(answer);
        List<Integer> traps = Clash.allIn(answer, Clash.Direction.BACKWARD).stream()
                .map(Clash::sharedState)
                .filter(state -> !useful.get(state))
                .distinct()
                .toList();
        if (traps.isEmpty() || useful.isEmpty()) {
            return Optional.empty();
        }
        String message = !Reachability.accessible(answer).get(traps.get(0)) && traps.size() == 1
                ? "No word leads to %s, so it does nothing, but its clash still counts."
                        .formatted(Prose.listed(Finding.names(answer, traps)))
                : "No accepting run passes through %s. A reversible automaton needs no trap state: delete it, and a missing transition rejects the word."
                        .formatted(Prose.listed(Finding.names(answer, traps)));
        return Optional.of(Finding.builder(FindingKind.TRAP_STATE, message)
                .states(answer, traps)
                .build());
    }
}
