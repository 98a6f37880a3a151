package retrograde.courses.assignments;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One student's sitting of an exam. It has a finishing time only if they ended it before their time was up. */
public record Sitting(
        long memberId,
        long assignmentId,
        Instant startedAt,
        @Nullable Instant finishedAt) {}
