package retrograde.grading;

import java.util.List;
import java.util.Optional;

/**
 * The score of a wrong automaton, by the first rule that applies. Nothing here depends on the names of states.
 *
 * @param handedBack it is an automaton from the statement
 * @param blanket it treats all words alike: it accepts everything, or nothing
 */
record PartialCredit(
        boolean rightBehaviour,
        boolean rightShape,
        boolean oneSlip,
        boolean handedBack,
        boolean blanket,
        Optional<Agreement> agreement) {

    private static final double ONE_SLIP = 0.7;
    private static final double ONE_SLIP_AND_WRONG_SHAPE = 0.5;
    private static final double RIGHT_BEHAVIOUR_ALONE = 0.4;
    private static final double MAX_FOR_AGREEMENT = 0.45;
    private static final double MAX_FOR_AGREEMENT_AND_WRONG_SHAPE = 0.25;

    Grade grade(List<Finding> findings) {
        if (handedBack) {
            return Grade.wrong(0, "This is the automaton from the statement, which earns nothing.", findings);
        }
        if (blanket) {
            return Grade.wrong(0, "Accepting everything, or nothing, earns nothing.", findings);
        }
        if (oneSlip && rightShape) {
            return Grade.wrong(ONE_SLIP, "One change away from correct, with every requirement met.", findings);
        }
        if (oneSlip) {
            return Grade.wrong(
                    ONE_SLIP_AND_WRONG_SHAPE, "One change away from correct, but a requirement is not met.", findings);
        }
        if (rightBehaviour) {
            return Grade.wrong(
                    RIGHT_BEHAVIOUR_ALONE, "Every word is handled rightly, but a requirement is not met.", findings);
        }
        return agreement
                .map(share -> Grade.wrong(
                        share.beyondChance() * (rightShape ? MAX_FOR_AGREEMENT : MAX_FOR_AGREEMENT_AND_WRONG_SHAPE),
                        "Averaged over the lengths up to %d, %d%% of the words in the language and %d%% of the others are handled rightly%s."
                                .formatted(
                                        share.longest(),
                                        percent(share.inside()),
                                        percent(share.outside()),
                                        rightShape ? "" : ", and a requirement is not met"),
                        findings))
                .orElseGet(() ->
                        Grade.wrong(0, "The answer is wrong, and too large to work out partial credit for.", findings));
    }

    private static int percent(double share) {
        return (int) Math.floor(100 * share + 1e-9);
    }
}
