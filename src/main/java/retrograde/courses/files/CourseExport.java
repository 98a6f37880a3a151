package retrograde.courses.files;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import retrograde.answers.ExerciseVersions;
import retrograde.automata.work.LimitExceededException;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.assignments.CourseExercise;
import retrograde.courses.assignments.Item;
import retrograde.courses.editing.CourseExercises;
import retrograde.courses.lessons.CourseLessons;
import retrograde.courses.people.Course;
import retrograde.courses.people.Courses;
import retrograde.courses.written.Rubrics;
import retrograde.exercises.Exercise;
import retrograde.exercises.kinds.RubricLine;
import retrograde.formats.core.InputException;
import retrograde.storage.Database;

/** Writes a course as files. It holds no people, answers or access codes. */
public final class CourseExport {
    /** A file, with the id of the row that it was written from. */
    record Stored(long rowId, CourseFile file) {}

    private record Named(long id, String title, @Nullable String fileId) {}

    private final Database database;
    private final Clock clock;
    private final ExerciseVersions versions;
    private final CourseExercises exercises;
    private final Assignments assignments;
    private final CourseLessons lessons;

    public CourseExport(
            Database database,
            Clock clock,
            ExerciseVersions versions,
            CourseExercises exercises,
            Assignments assignments,
            CourseLessons lessons) {
        this.database = database;
        this.clock = clock;
        this.versions = versions;
        this.exercises = exercises;
        this.assignments = assignments;
        this.lessons = lessons;
    }

    /** The texts of the course's folder, by path. */
    public SortedMap<String, String> folder(Course course) {
        return database.write(handle -> {
            SortedMap<String, String> texts = new TreeMap<>();
            StringBuilder checksums = new StringBuilder();
            Map<String, Stored> site = read(course);
            LocalDate start = term(handle, course).start();
            handle.execute("UPDATE course SET term_start = ? WHERE id = ?", start, course.id());
            site.values().stream().map(Stored::file).forEach(file -> {
                if (!file.text().isEmpty()) {
                    texts.put(file.path(), file.text());
                }
                if (!file.draft().isEmpty() || file.text().isEmpty()) {
                    texts.put(CourseFile.DRAFTS + file.id() + ".yaml", file.draft());
                }
                checksums.append(file.checksum()).append(' ').append(file.key()).append('\n');
                note(handle, course, file, "exported", file.checksum());
            });
            texts.put(
                    CourseFolder.COURSE_FILE,
                    "# Week 1 starts on this Monday. Change it to move every date of the course.\ntermStarts: " + start
                            + "\n");
            texts.put(CourseFolder.CHECKSUMS, checksums.toString());
            return texts;
        });
    }

    /** The exercises alone, as last saved. One that is unfinished goes among the drafts, where an import takes it. */
    public SortedMap<String, String> exercises(Course course) {
        List<CourseFile> files = database.write(handle -> read(course).values().stream()
                .map(Stored::file)
                .filter(file -> file.sort() == CourseFile.Sort.EXERCISE)
                .map(file -> note(handle, course, file, "exported", file.checksum()))
                .toList());
        SortedMap<String, String> texts = new TreeMap<>();
        files.forEach(file -> {
            boolean isPublished = file.draft().isEmpty() && !file.text().isEmpty();
            texts.put(
                    (isPublished || isExercise(file.draft()) ? "" : CourseFile.DRAFTS) + file.id() + ".yaml",
                    isPublished ? file.text() : file.draft());
        });
        return texts;
    }

    private static boolean isExercise(String draft) {
        try {
            CourseExercises.read(draft);
            return true;
        } catch (InputException | LimitExceededException unfinished) {
            return false;
        }
    }

    /** The name of the file that one exercise is downloaded as. */
    public String fileName(Course course, CourseExercise exercise) {
        return database.write(handle -> read(course).values().stream()
                .filter(stored -> stored.file().sort() == CourseFile.Sort.EXERCISE && stored.rowId() == exercise.id())
                .map(stored -> note(
                                        handle,
                                        course,
                                        stored.file(),
                                        "exported",
                                        stored.file().checksum())
                                .id() + ".yaml")
                .findFirst()
                .orElse("exercise.yaml"));
    }

    static CourseFile note(Handle handle, Course course, CourseFile file, String column, String checksum) {
        if (handle.execute(
                        "UPDATE course_file SET " + column + " = ? WHERE course_id = ? AND path = ?",
                        checksum,
                        course.id(),
                        file.key())
                == 0) {
            handle.execute(
                    "INSERT INTO course_file (course_id, path, " + column + ") VALUES (?, ?, ?)",
                    course.id(),
                    file.key(),
                    checksum);
        }
        return file;
    }

    /** What the site holds, by key. It takes the course's lock, and names whatever has no file yet. */
    SortedMap<String, Stored> read(Course course) {
        return database.write(handle -> {
            Courses.lock(handle, course);
            TermCalendar term = term(handle, course);
            String start = term.start().toString();
            Map<Long, String> exerciseIds = ids(handle, course, CourseFile.Sort.EXERCISE);
            Map<Long, String> lessonIds = ids(handle, course, CourseFile.Sort.LESSON);
            Map<Long, String> assignmentIds = ids(handle, course, CourseFile.Sort.ASSIGNMENT);
            SortedMap<String, Stored> site = new TreeMap<>();
            BiConsumer<Long, CourseFile> add = (id, file) -> site.put(file.key(), new Stored(id, file));
            for (CourseExercise exercise : exercises.of(course)) {
                String published = exercise.version() == null
                        ? ""
                        : versions.get(exercise.version()).source();
                add.accept(
                        exercise.id(),
                        CourseFile.of(
                                CourseFile.Sort.EXERCISE,
                                Objects.requireNonNull(exerciseIds.get(exercise.id())),
                                published,
                                exercise.draft().equals(published) ? "" : exercise.draft(),
                                ""));
            }
            lessons.of(course)
                    .forEach(lesson -> add.accept(
                            lesson.id(),
                            CourseFile.of(
                                    CourseFile.Sort.LESSON,
                                    Objects.requireNonNull(lessonIds.get(lesson.id())),
                                    LessonFile.write(lesson, term, exerciseIds),
                                    "",
                                    start)));
            assignments
                    .of(course)
                    .forEach(assignment -> add.accept(
                            assignment.id(),
                            CourseFile.of(
                                    CourseFile.Sort.ASSIGNMENT,
                                    Objects.requireNonNull(assignmentIds.get(assignment.id())),
                                    AssignmentFile.write(
                                            assignment, term, exerciseIds, item -> ownRubric(handle, course, item)),
                                    "",
                                    start)));
            return site;
        });
    }

    /** The rubric of a written question, if the staff have made it differ from its exercise's. */
    private Optional<List<RubricLine>> ownRubric(Handle handle, Course course, Item item) {
        return Optional.of(item)
                .filter(Item::written)
                .map(written -> Rubrics.linesOf(handle, item.id()))
                .filter(lines -> !AssignmentFile.written(lines, item)
                        .equals(AssignmentFile.written(rubricOfExercise(course, item), item)));
    }

    List<RubricLine> rubricOfExercise(Course course, Item item) {
        return Optional.ofNullable(item.exerciseId())
                .flatMap(id -> exercises.find(course, id))
                .map(CourseExercise::version)
                .flatMap(version -> versions.get(version).question(item.letter()))
                .map(Exercise::rubric)
                .orElse(List.of());
    }

    /** Until a folder has fixed it, the term starts with the first assignment or lesson. */
    private TermCalendar term(Handle handle, Course course) {
        LocalDate start = handle.select("SELECT term_start FROM course WHERE id = ?", course.id())
                .mapTo(LocalDate.class)
                .findOne()
                .orElseGet(() -> course.localTime(Stream.concat(
                                        assignments.of(course).stream()
                                                .map(assignment ->
                                                        assignment.rules().opensAt()),
                                        lessons.of(course).stream()
                                                .flatMap(lesson -> Stream.ofNullable(lesson.opensAt())))
                                .min(Comparator.naturalOrder())
                                .orElse(clock.instant()))
                        .toLocalDate());
        return new TermCalendar(start, course);
    }

    private static Map<Long, String> ids(Handle handle, Course course, CourseFile.Sort sort) {
        List<Named> rows = handle.select(
                        "SELECT id, title, file_id FROM " + sort.table + " WHERE course_id = ? ORDER BY id",
                        course.id())
                .mapTo(Named.class)
                .list();
        // Some file systems do not tell upper case from lower.
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        rows.forEach(row -> Optional.ofNullable(row.fileId).ifPresent(taken::add));
        Map<Long, String> ids = new HashMap<>();
        for (Named row : rows) {
            String id = row.fileId;
            if (id == null) {
                id = CourseFile.firstFree(CourseFile.idFor(row.title), taken::add);
                name(handle, sort, row.id, id);
            }
            ids.put(row.id, id);
        }
        return ids;
    }

    static void name(Handle handle, CourseFile.Sort sort, long rowId, String id) {
        handle.execute("UPDATE " + sort.table + " SET file_id = ? WHERE id = ?", id, rowId);
    }
}
