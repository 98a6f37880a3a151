package retrograde.courses.grades;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.Nested;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import retrograde.accounts.RefusedException;
import retrograde.answers.Answer;
import retrograde.answers.ExerciseVersions;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.assignments.CourseExercise;
import retrograde.courses.assignments.Item;
import retrograde.courses.people.Course;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.exercises.Exercise;
import retrograde.grading.Grade;
import retrograde.storage.Database;

/**
 * Brings a class's answers up to an exercise's newest version. The new grades are first computed in the background and
 * set aside in the database, so they can be previewed, and are then applied in one transaction.
 */
public final class Regrading implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Regrading.class);
    private static final int BATCH = 200;

    /** The graded answers of earlier versions, each with its new grade if that has been computed. */
    private static final String OUTDATED = """
             FROM item i JOIN submission s ON s.item_id = i.id
            LEFT JOIN pending_regrade p ON p.submission_id = s.id AND p.version = :version
            WHERE i.exercise_id = :id AND s.kind <> 'TOO_LARGE' AND s.version <> :version
            """;

    /**
     * How many answers were graded by earlier versions, how many of those have been graded again so far, and how many
     * of those the new version could not grade.
     */
    public record Progress(int outdated, int computed, int ungradable) {
        public boolean isComplete() {
            return computed == outdated;
        }

        public int applicable() {
            return outdated - ungradable;
        }
    }

    /**
     * What a regrade would do: the grades that would change, those that stay because they were given by hand, and those
     * with an answer that the new version cannot grade.
     */
    public record Preview(List<GradeChange> changed, List<GradeChange> gradedByHand, List<GradeChange> ungradable) {}

    private record Outdated(long id, @Nested("answer") Answer answer) {}

    private record Pending(long id, boolean gradable, double score, boolean correct) {}

    private final Database database;
    private final ExerciseVersions versions;
    private final Members members;
    private final Assignments assignments;
    private final AuditTrail auditTrail;
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final Set<Long> running = ConcurrentHashMap.newKeySet();

    public Regrading(
            Database database,
            ExerciseVersions versions,
            Members members,
            Assignments assignments,
            AuditTrail auditTrail) {
        this.database = database;
        this.versions = versions;
        this.members = members;
        this.assignments = assignments;
        this.auditTrail = auditTrail;
    }

    /** Computes whatever is still missing, in the background. No grade changes. */
    public void prepare(CourseExercise exercise) {
        String version = exercise.version();
        if (version != null && running.add(exercise.id())) {
            worker.execute(() -> {
                try {
                    computeAll(exercise, versions.get(version));
                } catch (RuntimeException failure) {
                    LOG.error("Regrading exercise {} stopped", exercise.id(), failure);
                } finally {
                    running.remove(exercise.id());
                }
            });
        }
    }

    private void computeAll(CourseExercise exercise, Exercise newest) {
        List<Long> ids = database.read(handle -> outdated(handle, exercise, "s.id", "AND p.submission_id IS NULL")
                .mapTo(long.class)
                .list());
        for (int start = 0; start < ids.size() && !worker.isShutdown(); start += BATCH) {
            Map<Long, Optional<GradedAnswer>> results =
                    answers(ids.subList(start, Math.min(ids.size(), start + BATCH))).parallelStream()
                            .collect(Collectors.toMap(Outdated::id, row -> GradedAnswer.again(newest, row.answer())));
            storePending(newest.version(), results);
        }
    }

    private List<Outdated> answers(List<Long> ids) {
        return database.read(handle -> handle.createQuery(
                        "SELECT id, answer_bytes, answer_file_name FROM submission WHERE id = ANY(:ids)")
                .bind("ids", ids.toArray(Long[]::new))
                .mapTo(Outdated.class)
                .list());
    }

    /**
     * If another server has already stored some of these grades, the rest wait for the next call of {@link #prepare}.
     */
    private void storePending(String version, Map<Long, Optional<GradedAnswer>> results) {
        database.changeUnlessDuplicate(handle -> {
            PreparedBatch batch = handle.prepareBatch("""
                    INSERT INTO pending_regrade (submission_id, version, grade, correct, score, behaviour)
                    VALUES (:id, :version, :grade, :correct, :score, :behaviour)""");
            results.forEach((id, graded) -> batch.bind("id", id)
                    .bind("version", version)
                    .bindByType("grade", graded.map(GradedAnswer::grade).orElse(null), Grade.class)
                    .bind(
                            "correct",
                            graded.filter(found -> found.grade().correct()).isPresent())
                    .bind("score", graded.map(found -> found.grade().score()).orElse(0.0))
                    .bind("behaviour", graded.map(GradedAnswer::behaviour).orElse(null))
                    .add());
            batch.execute();
        });
    }

    public Progress progress(CourseExercise exercise) {
        if (exercise.versionNumber() < 2) {
            return new Progress(0, 0, 0);
        }
        String counts =
                "COUNT(*) AS outdated, COUNT(p.submission_id) AS computed, COUNT(p.submission_id) - COUNT(p.grade) AS ungradable";
        return database.read(handle ->
                outdated(handle, exercise, counts, "").mapTo(Progress.class).one());
    }

    public Preview preview(Course course, CourseExercise exercise) {
        List<Assignment> concerned = assignments.of(course).stream()
                .map(assignment -> assignment.narrowedTo(usesExercise(exercise)))
                .toList();
        return database.read(handle -> {
            Map<Long, Pending> pending = outdated(
                            handle,
                            exercise,
                            "s.id, p.grade IS NOT NULL AS gradable, p.score, p.correct",
                            "AND p.submission_id IS NOT NULL")
                    .mapTo(Pending.class)
                    .collect(Collectors.toMap(Pending::id, row -> row));
            Gradebook now = Gradebook.read(handle, members.students(course), concerned);
            List<GradeChange> all = now.revised(attempt -> regraded(attempt, pending.get(attempt.id())))
                    .since(now);
            Predicate<Attempt> ungradable = attempt -> attempt.counts()
                    && pending.get(attempt.id()) != null
                    && !pending.get(attempt.id()).gradable();
            return new Preview(
                    all.stream().filter(GradeChange::changesPoints).toList(),
                    all.stream()
                            .filter(change -> change.before().manual() != null)
                            .toList(),
                    all.stream()
                            .filter(change ->
                                    change.before().attempts().stream().anyMatch(ungradable))
                            .toList());
        });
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

    /** Refuses unless the version is the one that was previewed and all its grades are ready. */
    public void apply(Member instructor, CourseExercise exercise, int previewedVersionNumber) {
        auditTrail.recordForClass(
                instructor, "Regraded with version " + exercise.versionNumber(), usesExercise(exercise), handle -> {
                    if (previewedVersionNumber != exercise.versionNumber()
                            || !progress(exercise).isComplete()) {
                        throw new RefusedException(
                                "The exercise or its answers have changed since that preview. Look at this one first.");
                    }
                    PreparedBatch update = handle.prepareBatch("""
                    UPDATE submission SET (version, regrade, correct, score, behaviour) =
                        (SELECT version, grade, correct, score, behaviour FROM pending_regrade WHERE submission_id = :id AND version = :version)
                    WHERE id = :id""");
                    PreparedBatch delete = handle.prepareBatch("DELETE FROM pending_regrade WHERE submission_id = :id");
                    for (long id : outdated(handle, exercise, "s.id", "AND p.grade IS NOT NULL")
                            .mapTo(long.class)
                            .list()) {
                        update.bind("id", id)
                                .bind("version", exercise.version())
                                .add();
                        delete.bind("id", id).add();
                    }
                    update.execute();
                    delete.execute();
                });
    }

    private static Query outdated(Handle handle, CourseExercise exercise, String columns, String condition) {
        return handle.createQuery("SELECT " + columns + OUTDATED + condition)
                .bind("id", exercise.id())
                .bind("version", exercise.version());
    }

    private static Predicate<Item> usesExercise(CourseExercise exercise) {
        return item -> Objects.equals(item.exerciseId(), exercise.id());
    }

    /** Lets the batch under way finish. The worker is never interrupted, since that would close H2's file. */
    @Override
    public void close() {
        worker.shutdown();
        try {
            worker.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
