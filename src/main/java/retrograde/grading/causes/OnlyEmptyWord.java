package retrograde.grading.causes;

import java.util.Optional;
import java.util.stream.IntStream;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;

/**
 * Every word but the empty one is handled rightly.
 */
final class OnlyEmptyWord {
    private OnlyEmptyWord() {}

    static Optional<Finding> find(WrongAnswer wrong, Budget budget) {

        boolean restIsRight = IntStream.range(0, wrong.wanted().alphabet().size())
                .allMatch(letter -> after(letter, wrong.given()).equals(after(letter, wrong.wanted())));
        return restIsRight
                ? Optional.of(Finding.of(
                        FindingKind.ONLY_EPSILON,
                        "Every word but the empty word is handled rightly."
                                + (wrong.drawn() ? " Look at the states that are both initial and final." : "")))
                : Optional.empty();
    }

    private static Dfa after(int letter, Dfa dfa) {
        return Dfa.explore(dfa.semiring(), dfa.alphabet(), dfa.next(0, letter), dfa::next, dfa::output);
    }
}
