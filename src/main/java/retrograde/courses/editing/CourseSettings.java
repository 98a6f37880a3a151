package retrograde.courses.editing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import retrograde.accounts.Person;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.assignments.Exam;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Rules;
import retrograde.courses.assignments.Variants;
import retrograde.courses.grades.AuditTrail;
import retrograde.courses.lessons.CourseLessons;
import retrograde.courses.people.Course;
import retrograde.courses.people.CourseLog;
import retrograde.courses.people.Courses;
import retrograde.courses.people.Member;
import retrograde.storage.Database;

/** Changes to a course as a whole: its title and time zone, and a copy of it for another term. */
public final class CourseSettings {
    private final Database database;
    private final Courses courses;
    private final CourseExercises exercises;
    private final Assignments assignments;
    private final AssignmentEditor editor;
    private final AuditTrail auditTrail;
    private final CourseLog log;
    private final CourseLessons lessons;

    CourseSettings(
            Database database,
            Courses courses,
            CourseExercises exercises,
            Assignments assignments,
            AssignmentEditor editor,
            CourseLessons lessons,
            AuditTrail auditTrail,
            CourseLog log) {
        this.lessons = lessons;
        this.log = log;
        this.database = database;
        this.courses = courses;
        this.exercises = exercises;
        this.assignments = assignments;
        this.editor = editor;
        this.auditTrail = auditTrail;
    }

    /** Deadlines stay at the same instants, and are shown in the new zone. */
    public void update(Member instructor, String title, ZoneId zone) {
        Predicate<Item> concerned = item -> !zone.equals(instructor.course().timeZone());
        auditTrail.recordForClass(instructor, "Time zone changed", concerned, handle -> {
            courses.update(instructor.course(), title, zone);
            List<String> changes = new ArrayList<>();
            CourseLog.noteChange(
                    changes, "Title of the course", instructor.course().title(), title.strip());
            CourseLog.noteChange(
                    changes, "Time zone", instructor.course().timeZone().getId(), zone.getId());
            changes.forEach(change -> log.record(instructor, change));
        });
    }

    /** Voids the old code, and makes a new one or none. */
    public void changeJoinCode(Member instructor, boolean joinable) {
        database.change(handle -> {
            courses.changeJoinCode(instructor.course(), joinable);
            log.record(instructor, joinable ? "A new code to join by" : "Joining by code switched off");
        });
    }

    public void setArchived(Member instructor, boolean archived) {
        database.change(handle -> {
            courses.setArchived(instructor.course(), archived);
            log.record(instructor, archived ? "Course archived" : "Course taken out of the archive");
        });
    }

    /**
     * Copies the exercises and lessons, and the assignments as drafts, moved so that the first opens on the given day. People and
     * their work stay behind. Returns the founder as the copy's instructor.
     */
    public Member copy(Course original, Person founder, String title, LocalDate firstOpening) {
        List<Assignment> set = assignments.of(original);
        long days = set.stream()
                .map(assignment ->
                        original.localTime(assignment.rules().opensAt()).toLocalDate())
                .min(Comparator.naturalOrder())
                .map(first -> ChronoUnit.DAYS.between(first, firstOpening))
                .orElse(0L);
        return database.write(handle -> {
            Member instructor = courses.create(founder, title, original.timeZone());
            Map<Long, Long> copies = new HashMap<>();
            exercises
                    .of(original)
                    .forEach(exercise -> copies.put(exercise.id(), exercises.copy(exercise, instructor.course())));
            for (Assignment assignment : set) {
                List<AssignmentDraft.Question> questions = assignment.items().stream()
                        .map(item -> new AssignmentDraft.Question(source(item, copies), item.points()))
                        .toList();
                Rules rules = assignment.rules().postponed(days, original.timeZone());
                long copy = editor.create(
                        instructor.course(),
                        new AssignmentDraft(
                                assignment.title(),
                                assignment.instructions(),
                                false,
                                rules,
                                withNewCode(assignment.exam()),
                                List.of(),
                                questions));
                handle.execute(
                        "UPDATE assignment SET file_id = (SELECT file_id FROM assignment WHERE id = ?) WHERE id = ?",
                        assignment.id(),
                        copy);
            }
            lessons.copy(original, instructor.course(), days, copies);
            return instructor;
        });
    }

    /** Last term's students know the old code. */
    private static Exam withNewCode(Exam exam) {
        return exam.needsCode() ? new Exam(exam.minutes(), Courses.freshCode(), exam.closesSite()) : exam;
    }

    private static AssignmentDraft.Source source(Item item, Map<Long, Long> copies) {
        return item.generator() == null
                ? new AssignmentDraft.Copied(item, requireNonNull(copies.get(item.exerciseId())))
                : new AssignmentDraft.Generated(Variants.of(item));
    }
}
