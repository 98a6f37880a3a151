package retrograde.courses.written;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import retrograde.accounts.RefusedException;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Item;
import retrograde.courses.grades.AuditTrail;
import retrograde.courses.grades.Gradebooks;
import retrograde.courses.people.Member;
import retrograde.grading.Grade;
import retrograde.storage.Database;

/** Stores the staff's grades of written answers, and keeps each answer's score in step with its rubric items. */
public final class WrittenGrades {
    private record Row(@Nullable Double extraShare, String comment) {}

    private final Database database;
    private final Gradebooks gradebooks;
    private final AuditTrail auditTrail;
    private final GradingQueue queue;

    WrittenGrades(Database database, Gradebooks gradebooks, AuditTrail auditTrail, GradingQueue queue) {
        this.database = database;
        this.gradebooks = gradebooks;
        this.auditTrail = auditTrail;
        this.queue = queue;
    }

    public Optional<WrittenGrade> of(long submissionId) {
        return database.read(handle -> read(handle, submissionId));
    }

    private static Optional<WrittenGrade> read(Handle handle, long submissionId) {
        return handle.select("SELECT extra_share, comment FROM written_grade WHERE submission_id = ?", submissionId)
                .mapTo(Row.class)
                .findOne()
                .map(row -> new WrittenGrade(
                        handle.select(
                                        "SELECT r.* FROM rubric_tick t JOIN rubric_item r ON r.id = t.rubric_item_id WHERE t.submission_id = ? ORDER BY r.id",
                                        submissionId)
                                .mapTo(RubricItem.class)
                                .list(),
                        row.extraShare(),
                        row.comment()));
    }

    /** The caller holds the course's lock. Refuses an answer that another grader has, or that its student has replaced. */
    public void save(
            Member staff, Member student, Assignment assignment, Item item, long submissionId, WrittenGrade grade) {
        if (grade.ticked().isEmpty() && grade.extraShare() == null) {
            throw new RefusedException("Tick an item or enter points. To give no points, enter 0.");
        }
        String comment = RefusedException.limitText(grade.comment(), "The comment", 4_000);
        auditTrail.recordFor(student, staff, "Written answer graded", other -> other.id() == item.id(), handle -> {
            if (gradebooks
                    .of(List.of(student), List.of(assignment))
                    .questionGrade(student, assignment, item)
                    .lastHandedIn()
                    .filter(last -> last.id() == submissionId)
                    .isEmpty()) {
                throw new RefusedException(student.name()
                        + " has handed in a newer answer, which is in the queue. This one is no longer graded.");
            }
            queue.holder(staff, submissionId).ifPresent(other -> {
                throw new RefusedException(other + " is grading this answer, so your grade is not saved.");
            });
            for (String table : List.of("written_grade", "rubric_tick", "grading_claim")) {
                handle.execute("DELETE FROM " + table + " WHERE submission_id = ?", submissionId);
            }
            handle.createUpdate(
                            "INSERT INTO written_grade (submission_id, extra_share, comment) VALUES (:id, :extra, :comment)")
                    .bind("id", submissionId)
                    .bind("extra", grade.extraShare())
                    .bind("comment", comment)
                    .execute();
            grade.ticked()
                    .forEach(ticked -> handle.execute(
                            "INSERT INTO rubric_tick (submission_id, rubric_item_id) VALUES (?, ?)",
                            submissionId,
                            ticked.id()));
            score(handle, submissionId);
        });
    }

    static void score(Handle handle, long submissionId) {
        Grade grade = read(handle, submissionId).orElseThrow().toGrade();
        handle.createUpdate(
                        "UPDATE submission SET kind = CASE WHEN kind = 'WRITTEN' THEN 'COUNTED' ELSE kind END, regrade = :grade, correct = :correct, score = :score WHERE id = :id")
                .bindByType("grade", grade, Grade.class)
                .bind("correct", grade.correct())
                .bind("score", grade.score())
                .bind("id", submissionId)
                .execute();
    }
}
