package retrograde.courses.assignments;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import retrograde.courses.people.Member;

/**
 * What one student is granted on one assignment. Without a due time, the class's applies.
 *
 * @param extraMinutes added to the time limit of an exam
 * @param excused whether the assignment is left out of the student's grades
 */
public record Extension(
        long memberId,
        long assignmentId,
        @Nullable Instant dueAt,
        int extraAttempts,
        int extraMinutes,
        boolean excused) {
    public static Extension none(Member student, Assignment assignment) {
        return new Extension(student.id(), assignment.id(), null, 0, 0, false);
    }

    /** Whether it gives more time or attempts. */
    public boolean givesMore() {
        return dueAt != null || extraAttempts > 0 || extraMinutes > 0;
    }
}
