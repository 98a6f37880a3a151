package retrograde.grading.credit;

import java.util.Optional;
import java.util.function.Function;
import retrograde.automata.work.Budget;
import retrograde.grading.FindingKind;

/** What all the rules of credit work with: the facts about one answer, the exercise's shares, and the steps that remain. */
record Scoring(Evidence evidence, Shares shares, Budget budget) {
    /** The most for work that has not come to the heart of the task. */
    static final int FOR_A_BEGINNING = 10;

    private static final long STEPS_FOR_A_RULE = 20_000_000;

    /** What is left of the credit for an answer's words if it clashes, where not clashing is the task. */
    private static final int KEPT_DESPITE_A_CLASH = 60;

    <T> Optional<T> attempt(Function<Budget, T> rule) {
        return budget.attempt(STEPS_FOR_A_RULE, rule);
    }

    /** So many per cent of a share, for an answer with wrong words. */
    Credit forWords(Shares.Share share, int percent, String reason) {
        Credit credit = Credit.of(shares.scaled(share, percent), reason);
        return evidence.goal().needsReversible()
                        && evidence.misses(FindingKind.NOT_REVERSIBLE)
                        && shares.of(Shares.Share.REQUIREMENT) > 0
                ? credit.times(KEPT_DESPITE_A_CLASH, "for a clash")
                : lessRequirement(credit);
    }

    Credit lessRequirement(Credit credit) {
        int lost = evidence.meetsRequirements() ? 0 : shares.of(Shares.Share.REQUIREMENT);
        return credit.minus(lost, lost + "% for a missed requirement");
    }
}
