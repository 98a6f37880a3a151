package retrograde.courses.assignments;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** More time or more attempts for one student on one assignment. Without a due time, the class's applies. */
public record Extension(
        long memberId, long assignmentId, @Nullable Instant dueAt, int extraAttempts) {}
