package retrograde.grading.causes;

import java.util.Optional;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;

/**
 * Says what the student has built.
 */
final class DescribedLanguage {
    private DescribedLanguage() {}

    static Optional<Finding> inWords(WrongAnswer wrong, Budget budget) {
        return wrong.accepted().size() == 1 || wrong.hasRightSupport()
                ? Optional.empty()
                : LanguageInWords.of(wrong.accepted(), budget).map(DescribedLanguage::finding);
    }

    /** Nearly every small automaton has a short expression, so this explains less. */
    static Optional<Finding> asExpression(WrongAnswer wrong, Budget budget) {
        return wrong.accepted().size() == 1 || wrong.hasRightSupport() || !wrong.drawn()
                ? Optional.empty()
                : LanguageInWords.asExpression(wrong.accepted(), budget).map(DescribedLanguage::finding);
    }

    private static Finding finding(LanguageInWords described) {
        return Finding.builder(
                        FindingKind.DESCRIBED_LANGUAGE,
                        "You accept exactly " + described.phrase("the words", true)
                                + ". Compare that with the statement.")
                .expression(described.expression())
                .build();
    }
}
