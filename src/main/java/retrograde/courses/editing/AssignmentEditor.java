package retrograde.courses.editing;

import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Handle;
import retrograde.accounts.RefusedException;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Variants;
import retrograde.courses.grades.AuditTrail;
import retrograde.courses.people.Course;
import retrograde.courses.people.CourseLog;
import retrograde.courses.people.Courses;
import retrograde.courses.people.Member;
import retrograde.exercises.Exercise;
import retrograde.exercises.Part;
import retrograde.storage.Database;
import retrograde.storage.RowValues;

/** Creates, changes and deletes assignments. No change here can lose an answer, and each shows in the audit trail. */
public final class AssignmentEditor {

    private final Database database;
    private final CourseExercises exercises;

    private final Assignments assignments;

    private final AuditTrail auditTrail;
    private final CourseLog log;

    AssignmentEditor(
            Database database,
            CourseExercises exercises,
            Assignments assignments,
            AuditTrail auditTrail,
            CourseLog log) {
        this.database = database;
        this.exercises = exercises;

        this.assignments = assignments;

        this.auditTrail = auditTrail;
        this.log = log;
    }

    /** Whether the edit would show the solutions while someone can still answer. */
    public boolean releasesEarly(Assignment assignment, AssignmentDraft draft, Instant now) {
        Assignment after = draft.checked().appliedTo(assignment);
        boolean wereOut = assignment.published() && assignments.solutionsAreOut(assignment, now);
        // Moving the closing time into the past releases solutions too, if they are set to follow it.
        return !wereOut
                && after.published()
                && assignments.solutionsAreOut(after, now)
                && !(assignments.isClosedForEveryone(assignment, now) && assignments.isClosedForEveryone(after, now));
    }

    /** Returns the new assignment's id. */
    public long create(Course course, AssignmentDraft draft) {
        AssignmentDraft checked = draft.checked();
        return database.write(handle -> {
            Courses.lock(handle, course);
            long id = settings(checked).with("course_id", course.id()).insertInto(handle, "assignment");
            saveSectionDates(handle, id, checked);
            saveQuestions(handle, course, id, checked.questions());
            return id;
        });
    }

    /** Questions that the draft does not keep are removed, unless they have been answered. Returns how many grades changed. */
    public int update(Member instructor, Assignment assignment, AssignmentDraft draft) {
        AssignmentDraft checked = draft.checked();
        List<String> changes = AssignmentChanges.of(assignment, checked);
        String details = String.join("; ", changes);
        return auditTrail.recordForClass(
                instructor,
                "Assignment changed. " + details,
                item -> item.assignmentId() == assignment.id(),
                handle -> {
                    if (!changes.isEmpty()) {
                        log.record(instructor, "“" + assignment.title() + "” changed. " + details);
                    }
                    saveSectionDates(handle, assignment.id(), checked);
                    settings(checked).update(handle, "assignment", assignment.id());
                    assignment.items().stream()
                            .filter(item -> checked.questions().stream()
                                    .noneMatch(
                                            question -> question.source().equals(new AssignmentDraft.Kept(item.id()))))
                            .forEach(item -> remove(handle, item));
                    saveQuestions(handle, assignment.course(), assignment.id(), checked.questions());
                });
    }

    private static RowValues settings(AssignmentDraft draft) {
        return new RowValues()
                .with("title", draft.title())
                .with("instructions", draft.instructions())
                .with("published", draft.published())
                .withAll("", draft.rules())
                .withAll("exam_", draft.exam());
    }

    private static void saveSectionDates(Handle handle, long id, AssignmentDraft draft) {
        handle.execute("DELETE FROM section_dates WHERE assignment_id = ?", id);
        draft.sectionDates()
                .forEach(dates -> handle.execute(
                        "INSERT INTO section_dates (assignment_id, section, opens_at, due_at, closes_at) VALUES (?, ?, ?, ?, ?)",
                        id,
                        dates.section(),
                        dates.opensAt(),
                        dates.dueAt(),
                        dates.closesAt()));
    }

    /** It waits for the answers that are being stored, which H2's foreign keys alone would not see. */
    public void delete(Member instructor, Assignment assignment) {
        auditTrail.recordForClass(instructor, "Assignment deleted", item -> false, handle -> {
            log.record(instructor, "“" + assignment.title() + "” deleted");
            assignment.items().forEach(item -> remove(handle, item));
            handle.execute("DELETE FROM assignment WHERE id = ?", assignment.id());
        });
    }

    private void saveQuestions(
            Handle handle, Course course, long assignmentId, List<AssignmentDraft.Question> questions) {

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
                ExerciseItems.add(
                        handle,
                        assignmentId,
                        ordinal,
                        own.exerciseId(),
                        exercises.published(course, own.exerciseId()),
                        points);
            } else if (source instanceof AssignmentDraft.Bundled bundled) {
                long id = exercises.copyOfBundled(course, bundled.exercise());
                ExerciseItems.add(handle, assignmentId, ordinal, id, exercises.published(course, id), points);
            } else if (source instanceof AssignmentDraft.PartOf part) {
                Exercise whole = exercises.published(course, part.exerciseId());
                ExerciseItems.insert(
                        handle,
                        assignmentId,
                        ordinal,
                        part.exerciseId(),
                        whole.question(part.letter())
                                .orElseThrow(() -> new RefusedException(
                                        "“" + whole.title() + "” has no part " + Part.label(part.letter()) + ".")),
                        points);
            } else if (source instanceof AssignmentDraft.Copied copied) {
                ExerciseItems.copy(
                        handle,
                        assignmentId,
                        ordinal,
                        copied.exerciseId(),
                        exercises.published(course, copied.exerciseId()),
                        copied.original());
            } else if (source instanceof AssignmentDraft.Generated generated) {
                handle.execute(
                        "INSERT INTO item (assignment_id, ordinal, points, generator, variant_title) VALUES (?, ?, ?, ?, ?)",
                        assignmentId,
                        ordinal,
                        points,
                        generated.variants().id(),
                        generated.variants().title());
            }
        }
        ExerciseItems.keepPartsTogether(handle, assignmentId);
        assignments.find(course, assignmentId).orElseThrow().items().stream()
                .filter(item -> item.retryShare() == null)
                .forEach(item -> ExerciseItems.setRetryShare(
                        handle,
                        item.id(),
                        item.exerciseId() == null
                                ? Variants.of(item).sample(0)
                                : exercises
                                        .published(course, item.exerciseId())
                                        .question(item.letter())
                                        .orElseThrow()));
    }

    private static void remove(Handle handle, Item item) {
        if (ExerciseItems.hasWork(handle, item.id())) {
            throw new RefusedException("“" + item.title()
                    + "” has answers or grades, so it stays. To take it out of the total, give it 0 points.");
        }
        handle.execute("DELETE FROM item WHERE id = ?", item.id());
    }
}
