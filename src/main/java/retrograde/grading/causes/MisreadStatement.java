package retrograde.grading.causes;

import java.util.Optional;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;

/**
 * The answer is right for one of the {@link Misreadings}.
 */
final class MisreadStatement {
    private MisreadStatement() {}

    /** For a misreading that can be put in the statement's own terms. */
    static Optional<Finding> telling(WrongAnswer wrong, Budget budget) {
        return find(wrong, true, budget);
    }

    /** For one that cannot, such as a slip in an expression that the student has not seen. It earns the same, and says less. */
    static Optional<Finding> vague(WrongAnswer wrong, Budget budget) {
        return find(wrong, false, budget);
    }

    private static Optional<Finding> find(WrongAnswer wrong, boolean telling, Budget budget) {
        if (!wrong.isAboutWordsAlone()) {
            return Optional.empty();
        }
        return wrong.misreadings()
                .match(wrong.accepted(), wrong.language())
                .filter(match -> match.telling() == telling)
                .map(match -> {
                    String marks = OnlyFinalStates.holds(wrong, budget) ? " " + OnlyFinalStates.MESSAGE : "";
                    return Finding.of(
                            FindingKind.MISREAD_STATEMENT, wrong.drawn() ? match.message() + marks : match.discreet());
                });
    }
}
