package retrograde.grading.causes;

import java.util.Optional;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Reachability;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Prose;

/**
 * The answer accepts no word, or every word, and why.
 */
final class AllOrNothing {
    private AllOrNothing() {}

    static Optional<Finding> find(WrongAnswer wrong, Budget budget) {

        if (!wrong.isBlanket() || wrong.hasRightSupport()) {
            return Optional.empty();
        }
        boolean everything = wrong.accepted().accepts(0);
        String reason = !wrong.drawn() ? "" : everything ? whyEverything(wrong.answer()) : whyNothing(wrong.answer());
        return Optional.of(Finding.of(
                everything ? FindingKind.ACCEPTS_EVERYTHING : FindingKind.ACCEPTS_NOTHING,
                "Your answer accepts " + (everything ? "every word" : "no word at all") + reason + "."));
    }

    private static String whyNothing(Automaton answer) {
        if (answer.initialStates().isEmpty()) {
            return ", because no state is marked as initial";
        }
        if (answer.finalStates().isEmpty()) {
            return ", because no state is marked as final";
        }
        return Reachability.useful(answer).isEmpty()
                ? ", because no path leads from an initial state to "
                        + Prose.listed(Finding.names(answer, answer.finalStates()))
                : ": it has accepting runs, but their weights always come to 0";
    }

    private static String whyEverything(Automaton answer) {
        if (Reachability.accessible(answer).stream().allMatch(answer::isFinal)) {
            return ": every state that can be reached is final, and no word gets stuck";
        }
        return Clash.allIn(answer, Clash.Direction.FORWARD).isEmpty()
                        || !answer.semiring().isBoolean()
                ? ""
                : ". A word is accepted as soon as one of its runs ends in a final state, whatever the other runs do";
    }
}
