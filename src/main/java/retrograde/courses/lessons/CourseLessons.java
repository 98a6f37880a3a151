package retrograde.courses.lessons;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import retrograde.courses.people.Course;
import retrograde.storage.Database;
import retrograde.storage.RowValues;

/** Stores a course's lessons. */
public final class CourseLessons {
    private record Row(
            long id,
            int position,
            String title,
            String text,
            @Nullable Instant opensAt,
            String bundledTopic) {}

    private final Database database;

    public CourseLessons(Database database) {
        this.database = database;
    }

    /** In their order, drafts included. */
    public List<Lesson> of(Course course) {
        return select("course_id = ?", course.id());
    }

    public Optional<Lesson> find(Course course, long id) {
        return select("course_id = ? AND id = ?", course.id(), id).stream().findFirst();
    }

    /** The id of the course that has this lesson. */
    public Optional<Long> courseOf(long lessonId) {
        return database.read(handle -> handle.select("SELECT course_id FROM lesson WHERE id = ?", lessonId)
                .mapTo(long.class)
                .findOne());
    }

    public boolean anyIsOpen(Course course, Instant now) {
        return database.read(handle -> handle.select(
                        "SELECT EXISTS (SELECT 1 FROM lesson WHERE course_id = ? AND opens_at <= ?)", course.id(), now)
                .mapTo(boolean.class)
                .one());
    }

    private List<Lesson> select(String condition, Object... arguments) {
        return database.read(handle -> handle
                .select("SELECT * FROM lesson WHERE " + condition + " ORDER BY position, id", arguments)
                .mapTo(Row.class)
                .list()
                .stream()
                .map(row -> new Lesson(
                        row.id,
                        row.position,
                        row.title,
                        row.text,
                        row.opensAt,
                        row.bundledTopic,
                        handle.select(
                                        "SELECT exercise_id FROM lesson_exercise WHERE lesson_id = ? ORDER BY exercise_id",
                                        row.id)
                                .mapTo(long.class)
                                .list()))
                .toList());
    }

    /** Returns its id. Exercises of other courses are left out. */
    public long save(Course course, Lesson unchecked) {
        Lesson lesson = unchecked.checked();
        return database.write(handle -> {
            long id = lesson.id() != 0
                    ? lesson.id()
                    : new RowValues()
                            .with("course_id", course.id())
                            .with("position", 0)
                            .with("title", "")
                            .with("text", "")
                            .with("bundled_topic", "")
                            .insertInto(handle, "lesson");
            handle.createUpdate(
                            "UPDATE lesson SET position = :position, title = :title, text = :text, opens_at = :opensAt, bundled_topic = :bundledTopic WHERE id = :id")
                    .bindMethods(lesson.withId(id))
                    .execute();
            handle.execute("DELETE FROM lesson_exercise WHERE lesson_id = ?", id);
            lesson.exerciseIds()
                    .forEach(exercise -> handle.execute(
                            "INSERT INTO lesson_exercise (lesson_id, exercise_id) SELECT CAST(? AS BIGINT), id FROM course_exercise WHERE id = ? AND course_id = ?",
                            id,
                            exercise,
                            course.id()));
            return id;
        });
    }

    public void delete(Lesson lesson) {
        database.change(handle -> handle.execute("DELETE FROM lesson WHERE id = ?", lesson.id()));
    }

    /** The copies open so many days later, and ask the copies of the exercises. */
    public void copy(Course from, Course to, long days, Map<Long, Long> exerciseCopies) {
        for (Lesson lesson : of(from)) {
            Instant opens = lesson.opensAt() == null
                    ? null
                    : lesson.opensAt().atZone(from.timeZone()).plusDays(days).toInstant();
            long copy = save(
                    to,
                    new Lesson(
                            0,
                            lesson.position(),
                            lesson.title(),
                            lesson.text(),
                            opens,
                            lesson.bundledTopic(),
                            lesson.exerciseIds().stream()
                                    .map(id -> Objects.requireNonNull(exerciseCopies.get(id)))
                                    .toList()));
            database.change(handle -> handle.execute(
                    "UPDATE lesson SET file_id = (SELECT file_id FROM lesson WHERE id = ?) WHERE id = ?",
                    lesson.id(),
                    copy));
        }
    }
}
