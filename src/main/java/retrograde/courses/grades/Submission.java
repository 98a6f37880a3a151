package retrograde.courses.grades;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.jdbi.v3.core.mapper.Nested;
import org.jspecify.annotations.Nullable;
import retrograde.answers.Answer;
import retrograde.courses.assignments.Disclosure;
import retrograde.grading.Grade;

/**
 * An answer to a question of an assignment.
 *
 * @param feedbackShown how much of the first grade the student was shown on handing it in
 * @param version the version of the exercise that the grade now comes from
 * @param behaviour the same for all wrong answers to this question that mean the same
 */
public record Submission(
        long id,
        long memberId,
        long itemId,
        Kind kind,
        Instant arrivedAt,
        @Nested("answer") Answer answer,
        Disclosure.Feedback feedbackShown,
        String firstVersion,
        Grade firstGrade,
        String version,
        @Nullable Grade regrade,
        @Nullable String behaviour) {

    public enum Kind {
        COUNTED,
        PRACTICE,
        /** Kept for the staff to judge. It has no verdict and uses no attempt. */
        TOO_LARGE,
        /** A written answer that the staff have not graded. It uses an attempt, and counts once they have. */
        WRITTEN,
        /** Stored in time to count, and not graded yet. */
        WAITING,
        WAITING_PRACTICE,
        /** Found to be unreadable, or beyond the limit on attempts. The grade's explanation says which. */
        REFUSED;

        public boolean isWaiting() {
            return this == WAITING || this == WAITING_PRACTICE;
        }

        public boolean isPractice() {
            return this == PRACTICE || this == WAITING_PRACTICE;
        }

        public boolean hasVerdict() {
            return this == COUNTED || this == PRACTICE;
        }
    }

    public boolean isWaiting() {
        return kind.isWaiting();
    }

    public boolean isRefused() {
        return kind == Kind.REFUSED;
    }

    public boolean hasVerdict() {
        return kind.hasVerdict();
    }

    public boolean isTooLarge() {
        return kind == Kind.TOO_LARGE;
    }

    public Grade grade() {
        return requireNonNullElse(regrade, firstGrade);
    }
}
