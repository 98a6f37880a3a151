package retrograde.grading.causes;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.WordPaths;
import retrograde.automata.work.Budget;
import retrograde.automata.work.VectorTable;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Prose;
import retrograde.grading.RequirementCheck;

/**
 * Another choice of final states would give the right language.
 */
final class OnlyFinalStates {
    static final String MESSAGE = "Your transitions track the right things. Only the final states are wrong.";

    private OnlyFinalStates() {}

    static Optional<Finding> find(Examined examined, Budget budget) {
        Automaton answer = examined.answer();
        Word word = examined.wrongWords().get(0);
        List<Integer> ends = WordPaths.of(answer, word).end();
        boolean isAccepted = !Runs.coefficient(answer, word, budget).isZero();
        List<Integer> telling = ends.stream()
                .filter(state -> !isAccepted || !answer.semiring().isBoolean() || answer.isFinal(state))
                .toList();
        String place = telling.isEmpty()
                ? ""
                : " %s ends in %s, and so %s."
                        .formatted(
                                Prose.quoted(word),
                                Prose.listed(Finding.names(answer, telling)),
                                examined.fate(word, budget)
                                        .substring(Prose.quoted(word).length() + 1));
        String message = examined.goal().isSeries() ? MESSAGE.replace("final states", "final weights") : MESSAGE;
        return Optional.of(Finding.builder(
                        FindingKind.ONLY_FINAL_STATES, message + place + " For each state, ask which words end there.")
                .word(word)
                .states(answer, telling)
                .build());
    }

    /** The requirements count too, or the transitions would not be right. */
    static boolean holds(Examined answer, Budget budget) {
        if (!answer.drawn()
                || RequirementCheck.faults(answer.goal(), answer.answer(), budget).stream()
                        .anyMatch(fault ->
                                !fault.hasKind(FindingKind.SEVERAL_FINAL) && !fault.hasKind(FindingKind.NOT_MINIMAL))) {
            return false;
        }
        return answer.isUnboundedSeries()
                ? SeriesCauses.needsOnlyOtherFinalWeights(answer, budget)
                : answer.machines()
                        .flatMap(wrong -> remarked(wrong, budget))
                        .filter(marked -> answer.goal().isMetBy(marked, budget))
                        .isPresent();
    }

    /**
     * Over B, a state may be final only if no rejected word ends in it, and it never hurts to make all those final. Over a
     * ring the same choice is tried, with the weight 1.
     */
    private static Optional<Automaton> remarked(WrongAnswer wrong, Budget budget) {
        Automaton answer = wrong.answer();
        Dfa language = wrong.language();
        if (language.size() == 1) {
            return Optional.empty();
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
        return Optional.of(marked.build());
    }
}
