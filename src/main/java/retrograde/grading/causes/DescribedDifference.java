package retrograde.grading.causes;

import java.util.Optional;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;

/**
 * The words that are wrongly rejected, or wrongly accepted, have a short description. It is held back where it would
 * describe the reference itself, and from a student who could copy it into an expression.
 */
final class DescribedDifference {
    private DescribedDifference() {}

    static Optional<Finding> missing(WrongAnswer wrong, Budget budget) {
        return wrong.missing().equals(wrong.language()) || wrong.hasShortReference()
                ? Optional.empty()
                : describe(
                        wrong, wrong.missing(), FindingKind.MISSING_WORDS, "The words that you wrongly reject", budget);
    }

    static Optional<Finding> extra(WrongAnswer wrong, Budget budget) {
        return wrong.extra().equals(wrong.language().complement())
                ? Optional.empty()
                : describe(wrong, wrong.extra(), FindingKind.EXTRA_WORDS, "The words that you wrongly accept", budget);
    }

    private static Optional<Finding> describe(
            WrongAnswer wrong, Dfa words, FindingKind kind, String subject, Budget budget) {
        if (!wrong.drawn() || Languages.isEmpty(words)) {
            return Optional.empty();
        }
        return LanguageInWords.of(words, budget)
                .filter(described -> !described.mentions(wrong.language(), budget))
                .map(described -> {
                    // Where an expression is a valid answer, this one and the answer's own would add up to the
                    // reference.
                    boolean withExpression = wrong.goal().constrainsShape();
                    String phrase = described.phrase("those", withExpression);
                    Finding.Builder finding = Finding.builder(kind, subject + " are exactly " + phrase + ".")
                            .word(Languages.shortest(words));
                    return (withExpression ? finding.expression(described.expression()) : finding).build();
                });
    }
}
