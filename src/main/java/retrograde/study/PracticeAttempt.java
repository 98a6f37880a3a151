package retrograde.study;

import java.time.Instant;
import org.jdbi.v3.core.mapper.Nested;
import org.jspecify.annotations.Nullable;
import retrograde.answers.Answer;
import retrograde.grading.Grade;

/**
 * A graded answer to a bundled exercise, with the version of the exercise that graded it.
 *
 * @param states present for a correct answer that is an automaton
 */
public record PracticeAttempt(
        long id,
        String exerciseId,
        String version,
        Instant arrivedAt,
        @Nested("answer") Answer answer,
        Grade grade,
        @Nullable Integer states) {}
