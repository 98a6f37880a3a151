package retrograde.grading.causes;

import java.util.BitSet;
import java.util.Optional;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.automata.work.VectorTable;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;

/**
 * Another choice of final states would give the right language.
 */
final class OnlyFinalStates {
    static final String MESSAGE = "Your transitions track the right things. Only the final states are wrong.";

    private OnlyFinalStates() {}

    static Optional<Finding> find(WrongAnswer wrong, Budget budget) {

        return holds(wrong, budget)
                ? Optional.of(Finding.of(
                        FindingKind.ONLY_FINAL_STATES, MESSAGE + " For each state, ask which words end there."))
                : Optional.empty();
    }

    /**
     * Over B, a state may be final only if no rejected word ends in it, and it never hurts to make all those final. Over a
     * ring the same choice is tried, with the weight 1.
     */
    static boolean holds(WrongAnswer wrong, Budget budget) {
        Automaton answer = wrong.answer();
        Dfa language = wrong.language();
        if (!wrong.drawn() || language.size() == 1) {
            return false;
        }
        BitSet mustReject = new BitSet();
        VectorTable pairs = new VectorTable(budget);
        answer.initialStates().forEach(state -> pairs.intern(state, 0));
        for (int pair = 0; pair < pairs.size(); pair++) {
            int state = pairs.entry(pair, 0);
            int due = pairs.entry(pair, 1);
            mustReject.set(state, mustReject.get(state) || !language.accepts(due));
            answer.transitionsFrom(state)
                    .forEach(t -> pairs.intern(t.to(), t.isEpsilon() ? due : language.next(due, t.letter())));
        }
        budget.storeObjects(answer.size() + answer.transitions().size());
        Automaton.Builder marked = answer.toBuilder();
        answer.states()
                .forEach(state -> marked.setFinal(
                        state,
                        mustReject.get(state)
                                ? answer.semiring().zero()
                                : answer.semiring().one()));
        return wrong.hasCorrectBehaviour(marked.build(), budget);
    }
}
