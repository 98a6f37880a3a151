package retrograde.grading.constructions;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Grade;

/**
 * How far an answer follows a construction. What can be copied from the statement counts only where it is wrong.
 *
 * @param wrong names the wrong steps, in a way that does not depend on how the answer spells or orders its states
 * @param firstFault empty if the answer is correct
 */
public record Progress(int right, int steps, List<String> wrong, Optional<Finding> firstFault) {
    public double share() {
        return firstFault.isEmpty() ? 1 : (double) right / Math.max(steps, right + 1);
    }

    /** With one more wrong step, which comes after the others. */
    public Progress withWrongStep(String message) {
        return new Progress(
                right,
                steps + 1,
                Stream.concat(wrong.stream(), Stream.of(message)).toList(),
                firstFault.or(() -> Optional.of(fault(message).build())));
    }

    /** The findings come before the one about the first wrong step. */
    public Grade grade(List<Finding> findings) {
        return firstFault
                .map(fault -> Grade.wrong(
                        share(),
                        right == 0
                                ? "No step of the construction is right yet."
                                : "%d of %d steps of the construction %s right."
                                        .formatted(right, Math.max(steps, right + 1), right == 1 ? "is" : "are"),
                        Stream.concat(findings.stream(), Stream.of(fault)).toList()))
                .orElse(Grade.right(List.of()));
    }

    static Finding.Builder fault(String message) {
        return Finding.builder(FindingKind.WRONG_STEP, message);
    }
}
