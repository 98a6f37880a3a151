package retrograde.grading.causes;

import java.util.Optional;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;

/**
 * The answer is the opposite of what is asked: its complement, or its mirror image.
 */
final class ComplementOrMirrorImage {
    private ComplementOrMirrorImage() {}

    static Optional<Finding> complement(WrongAnswer wrong, Budget budget) {
        return wrong.accepted().equals(wrong.language().complement())
                ? Optional.of(Finding.of(
                        FindingKind.COMPLEMENT,
                        "Your answer accepts exactly the words that it should reject: it is the complement."))
                : Optional.empty();
    }

    static Optional<Finding> mirrorImage(WrongAnswer wrong, Budget budget) {
        return wrong.answer().semiring().isCommutative()
                        && wrong.hasCorrectBehaviour(wrong.answer().transpose(), budget)
                ? Optional.of(Finding.of(
                        FindingKind.MIRROR_IMAGE,
                        "Your answer is right for words read from right to left: it is the mirror image."))
                : Optional.empty();
    }
}
