package retrograde.courses.grades;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import retrograde.accounts.RefusedException;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Item;
import retrograde.courses.people.Member;

/** What staff decide for one student: a manual grade, more time, more attempts. */
public final class Adjustments {
    private final AuditTrail auditTrail;

    public Adjustments(AuditTrail auditTrail) {
        this.auditTrail = auditTrail;
    }

    public void gradeByHand(Member staff, Member student, Item item, double points, String comment) {
        String reason = RefusedException.requireText(comment, "The comment", 4_000);
        auditTrail.recordFor(student, staff, "Graded by hand: " + reason, other -> other.id() == item.id(), handle -> {
            deleteManualGrade(handle, student, item);
            handle.execute(
                    "INSERT INTO manual_grade (member_id, item_id, points, comment) VALUES (?, ?, ?, ?)",
                    student.id(),
                    item.id(),
                    points,
                    reason);
        });
    }

    public void restoreComputedGrade(Member staff, Member student, Item item) {
        auditTrail.recordFor(
                student,
                staff,
                "Manual grade removed",
                other -> other.id() == item.id(),
                handle -> deleteManualGrade(handle, student, item));
    }

    private static void deleteManualGrade(Handle handle, Member student, Item item) {
        handle.execute("DELETE FROM manual_grade WHERE member_id = ? AND item_id = ?", student.id(), item.id());
    }

    /** Replaces any earlier extension. It also lifts the penalty from answers that are now on time. */
    public void extend(
            Member staff, Member student, Assignment assignment, Optional<Instant> dueAt, int extraAttempts) {
        if (dueAt.filter(time -> !time.isAfter(assignment.rules().dueAt())).isPresent()) {
            throw new RefusedException("An extension must end after the class's due time, "
                    + staff.course().when(assignment.rules().dueAt()) + ".");
        }
        List<String> terms = new ArrayList<>();
        dueAt.ifPresent(time -> terms.add("due " + staff.course().when(time)));
        if (extraAttempts > 0) {
            terms.add(extraAttempts + (extraAttempts == 1 ? " extra attempt" : " extra attempts"));
        }
        String reason = terms.isEmpty() ? "Extension removed" : "Extension: " + String.join(", ", terms);
        auditTrail.recordFor(student, staff, reason, item -> item.assignmentId() == assignment.id(), handle -> {
            handle.execute(
                    "DELETE FROM extension WHERE member_id = ? AND assignment_id = ?", student.id(), assignment.id());
            if (!terms.isEmpty()) {
                handle.execute(
                        "INSERT INTO extension (member_id, assignment_id, due_at, extra_attempts) VALUES (?, ?, ?, ?)",
                        student.id(),
                        assignment.id(),
                        dueAt.orElse(null),
                        extraAttempts);
            }
        });
    }
}
