package retrograde.courses.regrades;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import retrograde.accounts.RefusedException;
import retrograde.answers.ExerciseVersions;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.assignments.CourseExercise;
import retrograde.courses.assignments.Item;
import retrograde.courses.grades.AnswerGrader;
import retrograde.courses.grades.Attempt;
import retrograde.courses.grades.AuditTrail;
import retrograde.courses.grades.GradeChange;
import retrograde.courses.grades.Gradebooks;
import retrograde.courses.grades.Grades;
import retrograde.courses.people.Course;
import retrograde.courses.people.CourseLog;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.courses.people.People;
import retrograde.grading.Grade;
import retrograde.storage.Database;

/**
 * Brings a class's answers up to an exercise's newest version, or to today's scale of partial credit. The new grades are
 * first computed and set aside, so that they can be previewed. They are then applied to a few students at a time, so
 * that nobody's answer waits for the whole class. If that is cut short, the rest still shows as a regrade to be made.
 */
public final class Regrading implements AutoCloseable {
    private static final int STUDENTS_PER_TRANSACTION = 4;
    private static final String NEW_SCORE = "GREATEST(p.score, COALESCE(g.score, 0))";

    /** How many answers are to be regraded, how many of those have their new grade, and how many cannot be graded again. */
    public record Progress(int outdated, int computed, int ungradable) {
        public boolean isComplete() {
            return computed == outdated;
        }

        public int applicable() {
            return outdated - ungradable;
        }
    }

    /**
     * What a regrade would do: the assignments that it touches, the grades that would change, those that stay because they
     * were given by hand, and those with an answer that cannot be graded again.
     */
    public record Preview(
            List<Assignment> assignments,
            List<GradeChange> changed,
            List<GradeChange> gradedByHand,
            List<GradeChange> ungradable) {}

    private record Pending(
            long id, long memberId, long itemId, String target, boolean gradable, double score, boolean correct) {}

    private final Database database;
    private final ExerciseVersions versions;
    private final Members members;
    private final Assignments assignments;
    private final Gradebooks gradebooks;
    private final AuditTrail auditTrail;
    private final CourseLog log;
    private final PendingGrades pendingGrades;

    public Regrading(
            Database database,
            ExerciseVersions versions,
            People people,
            Assignments assignments,
            Grades grades,
            AnswerGrader grader) {
        this.database = database;
        this.versions = versions;
        this.members = people.members;
        this.assignments = assignments;
        this.gradebooks = grades.gradebooks;
        this.auditTrail = grades.auditTrail;
        this.log = people.log;
        this.pendingGrades = new PendingGrades(database, grades.submissions, grader);
    }

    /** The answers that earlier versions of the exercise graded. */
    public RegradeScope toNewestVersion(CourseExercise exercise) {
        Set<Long> items = exercise.versionNumber() < 2
                ? Set.of()
                : database.read(handle -> handle.select(
                                "SELECT id FROM item WHERE exercise_id = ? AND NOT written", exercise.id())
                        .mapTo(long.class)
                        .set());
        return new RegradeScope(
                "exercise " + exercise.id(),
                "Regraded with version " + exercise.versionNumber(),
                items,
                Optional.ofNullable(exercise.version()));
    }

    /** The wrong automata and expressions of the course that were scored on an earlier scale. */
    public RegradeScope toPresentScale(Course course) {
        Set<Long> items = assignments.of(course).stream()
                .flatMap(assignment -> assignment.items().stream())
                .map(Item::id)
                .filter(this::hasScoresOfAnEarlierScale)
                .collect(Collectors.toSet());
        return new RegradeScope(
                "course " + course.id(), "Regraded on the new scale of partial credit", items, Optional.empty());
    }

    // All variants of a question are of one kind, so one of them tells whether the scale matters to it.
    private boolean hasScoresOfAnEarlierScale(long itemId) {
        return database.read(handle -> handle.select("""
                SELECT s.version FROM submission s
                WHERE s.item_id = ? AND s.scale < ? AND NOT s.correct AND s.kind = 'COUNTED' AND s.spared_from NOT LIKE ?
                  AND NOT EXISTS (SELECT 1 FROM pending_regrade p WHERE p.submission_id = s.id AND p.version = s.version AND p.grade IS NULL)
                LIMIT 1""", itemId, Grade.SCALE, "%:" + Grade.SCALE)
                        .mapTo(String.class)
                        .findOne())
                .filter(version -> versions.get(version).usesScaleOfCredit())
                .isPresent();
    }

    /** Computes whatever is still missing, in the background. No grade changes. */
    public void prepare(RegradeScope scope) {
        pendingGrades.compute(scope);
    }

    public Progress progress(RegradeScope scope) {
        if (scope.items().isEmpty()) {
            return new Progress(0, 0, 0);
        }
        String counts =
                "COUNT(*) AS outdated, COUNT(p.submission_id) AS computed, COUNT(p.submission_id) - COUNT(p.grade) AS ungradable";
        return database.read(handle ->
                scope.outdated(handle, counts, "").mapTo(Progress.class).one());
    }

    private List<Pending> pending(RegradeScope scope) {
        return database.read(handle -> scope.outdated(
                        handle,
                        "s.id, s.member_id, s.item_id, p.version AS target, p.grade IS NOT NULL AS gradable, "
                                + NEW_SCORE + " AS score, p.correct",
                        "AND p.submission_id IS NOT NULL")
                .mapTo(Pending.class)
                .list());
    }

    public Preview preview(Course course, RegradeScope scope) {
        Map<Long, Pending> pending = pending(scope).stream().collect(Collectors.toMap(Pending::id, row -> row));
        Set<Long> touched = pending.values().stream().map(Pending::itemId).collect(Collectors.toSet());
        List<Assignment> concerned = assignments.of(course).stream()
                .map(assignment -> assignment.narrowedTo(item -> touched.contains(item.id())))
                .filter(assignment -> !assignment.items().isEmpty())
                .toList();
        List<GradeChange> all = gradebooks
                .of(members.students(course), concerned)
                .ifRescored(attempt -> regraded(attempt, pending.get(attempt.id())));
        Predicate<Attempt> ungradable = attempt -> attempt.counts()
                && pending.get(attempt.id()) != null
                && !pending.get(attempt.id()).gradable();
        return new Preview(
                concerned,
                all.stream().filter(GradeChange::changesPoints).toList(),
                all.stream().filter(change -> change.before().manual() != null).toList(),
                all.stream()
                        .filter(change -> change.before().attempts().stream().anyMatch(ungradable))
                        .toList());
    }

    private static Attempt regraded(Attempt old, @Nullable Pending pending) {
        return pending == null || !pending.gradable()
                ? old
                : new Attempt(
                        old.id(),
                        old.memberId(),
                        old.itemId(),
                        old.kind(),
                        old.arrivedAt(),
                        pending.score(),
                        pending.correct());
    }

    /**
     * Refuses unless all the new grades are ready. Returns how many grades changed.
     *
     * @param neverLower whether an answer that would score less keeps the grade that it has
     */
    public int apply(Member instructor, RegradeScope scope, boolean neverLower) {
        if (!progress(scope).isComplete()) {
            throw new RefusedException(
                    "The exercise or its answers have changed since that preview. Look at this one first.");
        }
        Map<Long, List<Pending>> byStudent =
                pending(scope).stream().filter(Pending::gradable).collect(Collectors.groupingBy(Pending::memberId));
        List<Member> students = members.all(instructor.course()).stream()
                .filter(member -> byStudent.containsKey(member.id()))
                .toList();
        String reason = scope.reason() + (neverLower ? ", never lowering a grade" : "");
        if (!students.isEmpty()) {
            log.record(instructor, reason + ": " + titles(instructor.course(), scope));
        }
        int changed = 0;
        for (int start = 0; start < students.size(); start += STUDENTS_PER_TRANSACTION) {
            List<Member> some = students.subList(start, Math.min(students.size(), start + STUDENTS_PER_TRANSACTION));
            List<Pending> answers = some.stream()
                    .flatMap(student -> byStudent.getOrDefault(student.id(), List.of()).stream())
                    .toList();
            changed += auditTrail
                    .recordForSome(
                            some, instructor, reason, scope::covers, handle -> store(handle, answers, neverLower))
                    .size();
        }
        return changed;
    }

    // Each statement needs the pending row, so an answer that another server has regraded meanwhile is left alone.
    private static void store(Handle handle, List<Pending> answers, boolean neverLower) {
        String fromPending = """
                FROM pending_regrade p LEFT JOIN group_credit g ON g.item_id = :itemId AND g.behaviour = p.behaviour
                WHERE p.submission_id = :id AND p.version = :target""";
        String isLower = "score > (SELECT " + NEW_SCORE + " " + fromPending + ")";
        List<String> statements = new ArrayList<>();
        if (neverLower) {
            statements.add("UPDATE submission SET spared_from = :spared WHERE id = :id AND " + isLower);
        }
        statements.add("UPDATE submission SET (version, regrade, correct, score, behaviour, scale, spared_from) ="
                + " (SELECT p.version, p.grade, p.correct, " + NEW_SCORE + ", p.behaviour, " + Grade.SCALE + ", '' "
                + fromPending + ")"
                + " WHERE id = :id AND spared_from <> :spared AND EXISTS (SELECT 1 " + fromPending + ")");
        statements.add("DELETE FROM pending_regrade WHERE submission_id = :id");
        for (String statement : statements) {
            PreparedBatch batch = handle.prepareBatch(statement);
            answers.forEach(answer -> batch.bind("id", answer.id())
                    .bind("itemId", answer.itemId())
                    .bind("target", answer.target())
                    .bind("spared", answer.target() + ":" + Grade.SCALE)
                    .add());
            batch.execute();
        }
    }

    /** Decides against the regrade, so that it is no longer offered for the answers that there are now. */
    public void decline(Member instructor, RegradeScope scope) {
        database.change(handle -> {
            PreparedBatch batch = handle.prepareBatch("UPDATE submission SET spared_from = ? WHERE id = ?");
            pending(scope).forEach(answer -> batch.add(answer.target() + ":" + Grade.SCALE, answer.id()));
            batch.execute();
            log.record(instructor, "Decided against a regrade of " + titles(instructor.course(), scope));
        });
    }

    private String titles(Course course, RegradeScope scope) {
        return assignments.of(course).stream()
                .flatMap(assignment -> assignment.items().stream()
                        .filter(scope::covers)
                        .map(item -> assignment.title() + ": " + item.title()))
                .collect(Collectors.joining("; "));
    }

    @Override
    public void close() {
        pendingGrades.close();
    }
}
