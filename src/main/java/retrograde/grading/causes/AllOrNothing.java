package retrograde.grading.causes;

import java.util.List;
import java.util.Optional;
import retrograde.algebra.Tropical;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.automata.Reachability;
import retrograde.automata.Word;
import retrograde.automata.WordPaths;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Prose;

/**
 * The answer accepts no word, or every word, and why.
 */
final class AllOrNothing {
    private AllOrNothing() {}

    static Optional<Finding> noPath(Examined examined, Budget budget) {
        String nothing = examined.isUnboundedSeries()
                ? "gives every word " + examined.goal().weights().zero()
                : "accepts no word at all";
        return Reachability.useful(examined.answer()).isEmpty()
                ? Optional.of(Finding.of(
                        FindingKind.ACCEPTS_NOTHING,
                        "Your answer " + nothing + (examined.drawn() ? whyNothing(examined.answer()) : "") + "."))
                : Optional.empty();
    }

    static Optional<Finding> find(WrongAnswer wrong, Budget budget) {

        if (!wrong.isBlanket() || wrong.hasRightSupport()) {
            return Optional.empty();
        }
        boolean everything = wrong.accepted().accepts(0);
        String reason =
                !wrong.drawn() ? "" : everything ? whyEverything(wrong.answer(), budget) : whyNothing(wrong.answer());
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

    private static String whyEverything(Automaton answer, Budget budget) {
        List<Integer> starts = answer.initialStates();
        Optional<Integer> alone = starts.stream()
                .filter(start -> starts.size() > 1 && answer.semiring().isBoolean())
                .filter(start -> Languages.isEmpty(Dfa.minimal(RightBranch.from(start, answer, budget), budget)
                        .complement()))
                .findFirst();
        if (alone.isPresent()) {
            return ": the runs from " + Prose.quoted(answer.name(alone.get()))
                    + " do that by themselves, so the rest of the drawing makes no difference";
        }
        Optional<Integer> looping = WordPaths.of(answer, Word.EMPTY).end().stream()
                .filter(state -> answer.semiring().isBoolean() && answer.size() > 1 && answer.isFinal(state))
                .filter(state -> answer.transitionsFrom(state).stream()
                                .filter(t -> t.to() == state && !t.isEpsilon())
                                .count()
                        == answer.alphabet().size())
                .findFirst();
        if (looping.isPresent()) {
            return ": a run can start in " + Prose.quoted(answer.name(looping.get()))
                    + ", which is final, and stay there on every letter. One accepting run is enough, so the rest of the drawing makes no difference";
        }
        if (answer.semiring() instanceof Tropical) {
            return ". A word is rejected only if it has no run, whatever the weights are";
        }
        if (answer.weights().stream()
                .anyMatch(weight ->
                        !weight.isZero() && !weight.equals(answer.semiring().one()))) {
            return ". A word is rejected only if it gets 0, and your weights never come to that. They are multiplied along a run, and the runs are added";
        }

        if (Reachability.accessible(answer).stream().allMatch(answer::isFinal)) {
            return ": every state that can be reached is final, and no word gets stuck"
                    + (answer.size() == 1 && answer.alphabet().size() > 1
                            ? ". Loops on one state can be taken in any order"
                            : "");
        }
        return Clash.allIn(answer, Clash.Direction.FORWARD).isEmpty()
                        || !answer.semiring().isBoolean()
                ? ""
                : ". A word is accepted as soon as one of its runs ends in a final state, whatever the other runs do";
    }
}
