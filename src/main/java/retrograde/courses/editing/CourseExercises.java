package retrograde.courses.editing;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import retrograde.accounts.RefusedException;
import retrograde.answers.ExerciseVersions;
import retrograde.automata.work.LimitExceededException;
import retrograde.courses.assignments.CourseExercise;
import retrograde.courses.people.Course;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseCheck;
import retrograde.exercises.ExerciseFile;
import retrograde.exercises.ExerciseVariants;
import retrograde.exercises.StoredPar;
import retrograde.formats.core.InputException;
import retrograde.storage.Database;

/** A course's own exercises: their drafts, and the versions that have been proved solvable and published. */
public final class CourseExercises {
    private static final String ID = "exercise";
    private static final int MAX_TITLE_LENGTH = 200;

    public record Publication(int versionNumber, String version, Instant publishedAt) {}

    private final Database database;
    private final Clock clock;
    private final ExerciseVersions versions;

    CourseExercises(Database database, Clock clock, ExerciseVersions versions) {
        this.database = database;
        this.clock = clock;
        this.versions = versions;
    }

    /** Reads a draft, and works out its par if it needs one. Throws an {@link InputException} if it is not an exercise. */
    public static Exercise read(String source) {
        return ExerciseFile.read(ID, StoredPar.refresh(source));
    }

    public List<CourseExercise> of(Course course) {
        return database.read(
                handle -> handle.select("SELECT * FROM course_exercise WHERE course_id = ? ORDER BY id", course.id())
                        .mapTo(CourseExercise.class)
                        .list());
    }

    public Optional<CourseExercise> find(Course course, long id) {
        return database.read(
                handle -> handle.select("SELECT * FROM course_exercise WHERE id = ? AND course_id = ?", id, course.id())
                        .mapTo(CourseExercise.class)
                        .findOne());
    }

    /** Creates an unpublished exercise. The draft is not checked, so unfinished work is kept as it is. */
    public CourseExercise create(Course course, String draft) {
        String title = titleOf(draft);
        long id = database.write(
                handle -> handle.createUpdate("INSERT INTO course_exercise (course_id, title, draft) VALUES (?, ?, ?)")
                        .bind(0, course.id())
                        .bind(1, title)
                        .bind(2, draft)
                        .executeAndReturnGeneratedKeys("id")
                        .mapTo(long.class)
                        .one());
        return new CourseExercise(id, title, draft, null, 0, null);
    }

    /** Saves the draft only. Students go on seeing the published version, under its title. */
    public void saveDraft(CourseExercise exercise, String draft) {
        database.change(handle -> handle.execute(
                "UPDATE course_exercise SET draft = ?, title = CASE WHEN version IS NULL THEN ? ELSE title END WHERE id = ?",
                draft,
                titleOf(draft),
                exercise.id()));
    }

    /** Creates and publishes in one step, or does neither. */
    public CourseExercise publishNew(Course course, String source) {
        return publishNew(course, prove(source));
    }

    /** The exercise comes from {@link #prove}. */
    public CourseExercise publishNew(Course course, Exercise solvable) {
        return database.write(
                handle -> release(create(course, solvable.source()).id(), solvable));
    }

    public CourseExercise publish(CourseExercise exercise, String source) {
        return publish(exercise, prove(source));
    }

    /** From now on, answers are graded by this version, which comes from {@link #prove}. */
    public CourseExercise publish(CourseExercise exercise, Exercise solvable) {
        return release(exercise.id(), solvable);
    }

    /** Refuses an exercise that cannot be solved as stated. It can take seconds, so call it before taking a lock. */
    public Exercise prove(String source) {
        Exercise exercise = read(source);
        ExerciseCheck check = ExerciseCheck.of(exercise);
        if (!check.passed()) {
            throw new RefusedException("This cannot be published. " + String.join("\n", check.problems()));
        }
        versions.keep(exercise);
        if (exercise.varies()) {
            ExerciseVariants.all(exercise).forEach(versions::keep);
        }
        return exercise;
    }

    private CourseExercise release(long id, Exercise solvable) {
        return database.write(handle -> {
            CourseExercise old = handle.select("SELECT * FROM course_exercise WHERE id = ? FOR UPDATE", id)
                    .mapTo(CourseExercise.class)
                    .one();
            int number = old.versionNumber() + (solvable.version().equals(old.version()) ? 0 : 1);
            if (number > old.versionNumber()) {
                if (old.version() != null) {
                    ExerciseItems.follow(handle, versions, id, versions.get(old.version()), solvable);
                }
                handle.execute(
                        "INSERT INTO publication (exercise_id, version_number, version, published_at) VALUES (?, ?, ?, ?)",
                        id,
                        number,
                        solvable.version(),
                        clock.instant());
            }
            CourseExercise released = new CourseExercise(
                    id, titleOf(solvable.source()), solvable.source(), solvable.version(), number, old.fileId());
            handle.createUpdate(
                            "UPDATE course_exercise SET title = :title, draft = :draft, version = :version, version_number = :versionNumber WHERE id = :id")
                    .bindMethods(released)
                    .execute();
            return released;
        });
    }

    /** The version that students get. */
    Exercise published(Course course, long id) {
        return find(course, id)
                .map(CourseExercise::version)
                .map(versions::get)
                .orElseThrow(() -> new RefusedException("Only a published exercise of this course can be set."));
    }

    /** Returns the id of the course's copy of a bundled exercise, which is made unless there is one unchanged. */
    long copyOfBundled(Course course, Exercise bundled) {
        return of(course).stream()
                .filter(own -> bundled.isBundledVersion(own.version()))
                .findFirst()
                .orElseGet(() -> publishNew(course, bundled.source()))
                .id();
    }

    long copy(CourseExercise exercise, Course destination) {
        CourseExercise copy = create(destination, exercise.draft());
        database.change(handle ->
                handle.execute("UPDATE course_exercise SET file_id = ? WHERE id = ?", exercise.fileId(), copy.id()));
        if (exercise.version() != null) {
            saveDraft(release(copy.id(), versions.get(exercise.version())), exercise.draft());
        }
        return copy.id();
    }

    public void delete(CourseExercise exercise) {
        database.change(handle -> {
            String unused =
                    "DELETE FROM course_exercise WHERE id = ? AND NOT EXISTS (SELECT 1 FROM item WHERE exercise_id = course_exercise.id)";
            if (handle.execute(unused, exercise.id()) == 0) {
                throw new RefusedException("This exercise is in an assignment. Take it out of that first.");
            }
        });
    }

    /** The exercise's published versions, newest first. */
    public List<Publication> publications(CourseExercise exercise) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM publication WHERE exercise_id = ? ORDER BY version_number DESC", exercise.id())
                .mapTo(Publication.class)
                .list());
    }

    private static String titleOf(String draft) {
        try {
            String title = ExerciseFile.tree(draft)
                    .getOrDefault("title", "")
                    .toString()
                    .strip();
            return title.isEmpty() ? "Untitled" : title.substring(0, Math.min(title.length(), MAX_TITLE_LENGTH));
        } catch (InputException | LimitExceededException unfinished) {
            return "Untitled";
        }
    }
}
