package retrograde.grading.causes;

import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;

/** The answer is the opposite of what is asked: its complement, or its mirror image. */
final class ComplementOrMirrorImage {
    static final Finding COMPLEMENT = Finding.of(
            FindingKind.COMPLEMENT,
            "Your answer accepts exactly the words that it should reject: it is the complement.");
    static final Finding MIRROR_IMAGE = Finding.of(
            FindingKind.MIRROR_IMAGE,
            "Your answer is right for words read from right to left: it is the mirror image.");

    private ComplementOrMirrorImage() {}

    static boolean isMirrorImage(Examined answer, Budget budget) {
        return answer.answer().semiring().isCommutative()
                && answer.isRight(answer.answer().transpose(), budget);
    }
}
