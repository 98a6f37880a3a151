package retrograde.grading.causes;

import java.util.Optional;
import java.util.stream.IntStream;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.distance.Distance;

/** Every word but the empty one is handled rightly. */
final class OnlyEmptyWord {
    private OnlyEmptyWord() {}

    static boolean holds(Examined answer, Budget budget) {
        return answer.isUnboundedSeries()
                ? SeriesCauses.isRightButForTheEmptyWord(answer, budget)
                : answer.machines()
                        .filter(wrong -> IntStream.range(
                                        0, wrong.wanted().alphabet().size())
                                .allMatch(letter -> Languages.after(letter, wrong.given())
                                        .equals(Languages.after(letter, wrong.wanted()))))
                        .isPresent();
    }

    /** The marks are named only if changing them is enough. Otherwise the empty word may need a state of its own. */
    static Optional<Finding> find(Examined answer, Budget budget) {
        boolean marksSuffice =
                answer.distance().filter(Distance::touchesOnlyMarks).isPresent();
        return Optional.of(Finding.of(
                FindingKind.ONLY_EPSILON,
                "Every word but the empty word is handled rightly."
                        + (marksSuffice
                                ? " Look at the states that are both initial and final."
                                : answer.drawn() ? " Its runs are the states that are both initial and final." : "")));
    }
}
