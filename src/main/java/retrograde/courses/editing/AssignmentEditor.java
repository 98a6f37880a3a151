package retrograde.courses.editing;

import java.util.List;
import org.jdbi.v3.core.Handle;
import retrograde.accounts.RefusedException;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.CourseExercise;
import retrograde.courses.assignments.Item;
import retrograde.courses.grades.AuditTrail;
import retrograde.courses.people.Course;
import retrograde.courses.people.Member;
import retrograde.storage.Database;

/** Creates, changes and deletes assignments. No change here can lose an answer, and each shows in the audit trail. */
public final class AssignmentEditor {
    private final Database database;
    private final CourseExercises exercises;
    private final AuditTrail auditTrail;

    public AssignmentEditor(Database database, CourseExercises exercises, AuditTrail auditTrail) {
        this.database = database;
        this.exercises = exercises;
        this.auditTrail = auditTrail;
    }

    /** Returns the new assignment's id. */
    public long create(Course course, AssignmentDraft draft) {
        AssignmentDraft checked = draft.checked();
        return database.write(handle -> {
            long id = handle.createUpdate("""
                            INSERT INTO assignment (course_id, title, instructions, published, opens_at, due_at, closes_at,
                                late_percent, late_daily, max_attempts, counting, feedback, hints, solutions)
                            VALUES (:course, :title, :instructions, :published, :opensAt, :dueAt, :closesAt,
                                :latePercent, :lateDaily, :maxAttempts, :counting, :feedback, :hints, :solutions)""")
                    .bind("course", course.id())
                    .bindMethods(checked)
                    .bindMethods(checked.rules())
                    .executeAndReturnGeneratedKeys("id")
                    .mapTo(long.class)
                    .one();
            saveQuestions(handle, course, id, checked.questions());
            return id;
        });
    }

    /** Questions that the draft does not keep are removed, unless they have been answered. Returns how many grades changed. */
    public int update(Member instructor, Assignment assignment, AssignmentDraft draft) {
        AssignmentDraft checked = draft.checked();
        return auditTrail.recordForClass(
                instructor, "Assignment changed", item -> item.assignmentId() == assignment.id(), handle -> {
                    handle.createUpdate("""
                            UPDATE assignment SET title = :title, instructions = :instructions, published = :published,
                                opens_at = :opensAt, due_at = :dueAt, closes_at = :closesAt, late_percent = :latePercent,
                                late_daily = :lateDaily, max_attempts = :maxAttempts, counting = :counting,
                                feedback = :feedback, hints = :hints, solutions = :solutions
                            WHERE id = :id""")
                            .bind("id", assignment.id())
                            .bindMethods(checked)
                            .bindMethods(checked.rules())
                            .execute();
                    assignment.items().stream()
                            .filter(item -> checked.questions().stream()
                                    .noneMatch(
                                            question -> question.source().equals(new AssignmentDraft.Kept(item.id()))))
                            .forEach(item -> remove(handle, item));
                    saveQuestions(handle, assignment.course(), assignment.id(), checked.questions());
                });
    }

    public void delete(Assignment assignment) {
        database.change(handle -> {
            assignment.items().forEach(item -> remove(handle, item));
            handle.execute("DELETE FROM assignment WHERE id = ?", assignment.id());
        });
    }

    private void saveQuestions(
            Handle handle, Course course, long assignmentId, List<AssignmentDraft.Question> questions) {
        String insert =
                "INSERT INTO item (assignment_id, ordinal, points, exercise_id, generator, variant_title) VALUES (?, ?, ?, ?, ?, ?)";
        for (int ordinal = 0; ordinal < questions.size(); ordinal++) {
            AssignmentDraft.Source source = questions.get(ordinal).source();
            double points = questions.get(ordinal).points();
            if (source instanceof AssignmentDraft.Kept kept) {
                handle.execute(
                        "UPDATE item SET ordinal = ?, points = ? WHERE id = ? AND assignment_id = ?",
                        ordinal,
                        points,
                        kept.itemId(),
                        assignmentId);
            } else if (source instanceof AssignmentDraft.OfCourse own) {
                handle.execute(insert, assignmentId, ordinal, points, published(course, own.exerciseId()), null, null);
            } else if (source instanceof AssignmentDraft.Bundled bundled) {
                handle.execute(
                        insert,
                        assignmentId,
                        ordinal,
                        points,
                        exercises.copyOfBundled(course, bundled.exercise()),
                        null,
                        null);
            } else if (source instanceof AssignmentDraft.Generated generated) {
                handle.execute(
                        insert,
                        assignmentId,
                        ordinal,
                        points,
                        null,
                        generated.variants().id(),
                        generated.variants().title());
            }
        }
    }

    private long published(Course course, long exerciseId) {
        return exercises
                .find(course, exerciseId)
                .filter(CourseExercise::isPublished)
                .orElseThrow(() -> new RefusedException("Only a published exercise of this course can be set."))
                .id();
    }

    private static void remove(Handle handle, Item item) {
        boolean graded = handle.createQuery(
                        "SELECT EXISTS (SELECT 1 FROM submission WHERE item_id = :id) OR EXISTS (SELECT 1 FROM manual_grade WHERE item_id = :id)")
                .bind("id", item.id())
                .mapTo(boolean.class)
                .one();
        if (graded) {
            throw new RefusedException("“" + item.title()
                    + "” has answers or grades, so it stays. To take it out of the total, give it 0 points.");
        }
        handle.execute("DELETE FROM item WHERE id = ?", item.id());
    }
}
