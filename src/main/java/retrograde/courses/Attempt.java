package retrograde.courses;

import java.time.Instant;

/** As much of a {@link Submission} as points and lists need. */
public record Attempt(
        long id, long memberId, long itemId, Submission.Kind kind, Instant arrivedAt, double score, boolean correct) {
    public boolean counts() {
        return kind == Submission.Kind.COUNTED;
    }

    public boolean isTooLarge() {
        return kind == Submission.Kind.TOO_LARGE;
    }
}
