package retrograde.grading.causes;

import java.util.Optional;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;

/** The answer is right for one of the {@link Misreadings}. */
final class MisreadStatement {
    private MisreadStatement() {}

    /**
     * A lone arrow is right for some slip in many a statement, and is no reading of any. A statement that only shows
     * automata has no words to misread.
     */
    static Optional<Misreadings.Match> match(WrongAnswer wrong) {
        return !wrong.isAboutWordsAlone()
                        || wrong.acceptsOnlySingleLetters()
                        || (wrong.goal().expression().isEmpty()
                                && !wrong.goal().shown().isEmpty())
                ? Optional.empty()
                : wrong.misreadings().match(wrong.accepted(), wrong.language());
    }

    /** A misreading is telling if it can be put in the statement's own terms, unlike a slip in an unseen expression. */
    static Optional<Finding> find(WrongAnswer wrong, boolean telling, boolean finalStatesSuffice) {
        return match(wrong)
                .filter(match -> match.telling() == telling)
                .map(match -> Finding.of(
                        FindingKind.MISREAD_STATEMENT,
                        wrong.drawn()
                                ? match.message() + (finalStatesSuffice ? " " + OnlyFinalStates.MESSAGE : "")
                                : match.discreet()));
    }
}
