package retrograde.courses.grades;

import java.time.Instant;
import java.util.Comparator;

/** A {@link Submission} without its answer and findings, which is all that points and lists need. */
public record Attempt(
        long id, long memberId, long itemId, Submission.Kind kind, Instant arrivedAt, double score, boolean correct) {
    static final Comparator<Attempt> BY_ARRIVAL =
            Comparator.comparing(Attempt::arrivedAt).thenComparingLong(Attempt::id);

    public boolean counts() {
        return kind == Submission.Kind.COUNTED;
    }

    public boolean usesAttempt() {
        return counts() || kind == Submission.Kind.WRITTEN;
    }

    public boolean isMeantToCount() {
        return !kind.isPractice() && kind != Submission.Kind.REFUSED;
    }

    public boolean isTooLarge() {
        return kind == Submission.Kind.TOO_LARGE;
    }
}
