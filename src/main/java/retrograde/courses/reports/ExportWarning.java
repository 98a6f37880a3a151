package retrograde.courses.reports;

import org.jspecify.annotations.Nullable;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.people.Member;

/**
 * A row or a column that a platform would reject or confuse, and what the export does about it.
 *
 * @param subject the student's name, or the assignment's title
 * @param memberId null if the warning is about a column
 */
public record ExportWarning(String subject, @Nullable Long memberId, String message) {
    static ExportWarning about(Member student, String message) {
        return new ExportWarning(student.name(), student.id(), message);
    }

    static ExportWarning about(Assignment assignment, String message) {
        return new ExportWarning(assignment.title(), null, message);
    }
}
