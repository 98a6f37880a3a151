package retrograde.courses.files;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.accounts.RefusedException;
import retrograde.automata.work.LimitExceededException;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.assignments.CourseExercise;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Variants;
import retrograde.courses.editing.AssignmentDraft;
import retrograde.courses.editing.AssignmentEditor;
import retrograde.courses.editing.CourseExercises;
import retrograde.courses.editing.Editing;
import retrograde.courses.lessons.CourseLessons;
import retrograde.courses.people.Course;
import retrograde.courses.people.CourseLog;
import retrograde.courses.people.Member;
import retrograde.courses.written.Rubrics;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseFile;
import retrograde.exercises.kinds.RubricLine;
import retrograde.formats.core.InputException;
import retrograde.storage.Database;

/** Brings a course up to date from a folder. It deletes nothing that the folder lacks, and does all or nothing. */
public final class CourseImport {
    /**
     * A folder whose exercises have been read and checked, which is slow and needs no lock.
     *
     * @param solvable by their text
     * @param problems of the others, by their text
     */
    public record Prepared(CourseFolder folder, Map<String, Exercise> solvable, Map<String, String> problems) {}

    /** {@code onlyOnSite} has the paths of what the folder lacks. */
    public record Plan(List<FileChange> changes, List<String> onlyOnSite) {}

    /** {@code cautions} are for the instructor to read before they confirm. */
    public record Outcome(int published, int drafts, int others, List<String> cautions) {}

    private final Database database;
    private final CourseExport export;
    private final CourseExercises exercises;
    private final AssignmentEditor editor;
    private final Assignments assignments;
    private final CourseLessons lessons;
    private final CourseLog log;

    public CourseImport(
            Database database,
            CourseExport export,
            Editing editing,
            Assignments assignments,
            CourseLessons lessons,
            CourseLog log) {
        this.database = database;
        this.export = export;
        this.exercises = editing.exercises;
        this.editor = editing.assignmentEditor;
        this.assignments = assignments;
        this.lessons = lessons;
        this.log = log;
    }

    /** Throws an {@link InputException} that names the file and the line if an exercise that differs cannot be read. */
    public Prepared prepare(Course course, CourseFolder folder) {
        Prepared prepared = new Prepared(folder, new HashMap<>(), new HashMap<>());
        plan(course, folder).changes.stream()
                .filter(change -> change.status() != FileChange.Status.SAME)
                .map(FileChange::file)
                .filter(file ->
                        file.sort() == CourseFile.Sort.EXERCISE && !file.text().isEmpty())
                .forEach(file -> CourseFolder.blaming(file.path(), () -> prove(prepared, file)));
        return prepared;
    }

    private Optional<Exercise> prove(Prepared prepared, CourseFile file) {
        if (!prepared.solvable.containsKey(file.text()) && !prepared.problems.containsKey(file.text())) {
            try {
                prepared.solvable.put(file.text(), exercises.prove(file.text()));
            } catch (RefusedException unsolvable) {
                prepared.problems.put(file.text(), String.valueOf(unsolvable.getMessage()));
            }
        }
        return Optional.ofNullable(prepared.solvable.get(file.text()));
    }

    public Plan plan(Course course, CourseFolder folder) {
        return database.write(handle -> {
            Map<String, CourseExport.Stored> site = export.read(course);
            Set<String> named = new HashSet<>();
            List<FileChange> changes = new ArrayList<>();
            for (CourseFile sent : folder.files()) {
                CourseFile file = folder.termStart().isPresent() ? sent : placed(sent, site, named);
                named.add(file.key());
                Optional<CourseFile> stored =
                        Optional.ofNullable(site.get(file.key())).map(CourseExport.Stored::file);
                FileChange.History history = handle.select(
                                "SELECT * FROM course_file WHERE course_id = ? AND path = ?", course.id(), file.key())
                        .mapTo(FileChange.History.class)
                        .findOne()
                        .orElse(FileChange.History.NONE);
                changes.add(
                        folder.termStart().isEmpty()
                                        && stored.filter(old -> lastSaved(old).equals(lastSaved(file)))
                                                .isPresent()
                                ? new FileChange(file, stored, FileChange.Status.SAME)
                                : FileChange.of(
                                        file,
                                        stored,
                                        history,
                                        Optional.ofNullable(folder.checksums().get(file.key()))));
            }
            return new Plan(
                    changes,
                    folder.termStart().isEmpty()
                            ? List.of()
                            : site.values().stream()
                                    .map(CourseExport.Stored::file)
                                    .filter(file -> !named.contains(file.key()))
                                    .map(CourseFile::path)
                                    .toList());
        });
    }

    /**
     * Loose files are often all called q1.yaml, so one takes the place of its namesake only if they share the title or
     * the statement. One that the course has under another name is that exercise.
     */
    private static CourseFile placed(CourseFile file, Map<String, CourseExport.Stored> site, Set<String> named) {
        String id = CourseFile.firstFree(file.id(), free -> {
            CourseExport.Stored namesake = site.get(file.withId(free).key());
            return !named.contains(file.withId(free).key())
                    && (namesake == null || isRevisionOf(namesake.file(), file));
        });
        return site.containsKey(file.withId(id).key())
                ? file.withId(id)
                : file.withId(site.values().stream()
                        .map(CourseExport.Stored::file)
                        .filter(old -> lastSaved(old).equals(lastSaved(file)))
                        .map(CourseFile::id)
                        .findFirst()
                        .orElse(id));
    }

    private static boolean isRevisionOf(CourseFile old, CourseFile file) {
        try {
            Map<String, Object> before = ExerciseFile.tree(lastSaved(old));
            Map<String, Object> after = ExerciseFile.tree(lastSaved(file));
            return Stream.of("title", "statement").anyMatch(key -> Objects.equals(before.get(key), after.get(key)));
        } catch (InputException | LimitExceededException unfinished) {
            return true;
        }
    }

    private static String lastSaved(CourseFile file) {
        return file.draft().isEmpty() ? file.text() : file.draft();
    }

    /** The plan was made in this transaction. A refusal names its file. */
    public Outcome apply(Member instructor, Prepared prepared, Plan plan, Predicate<FileChange> isTaken, Instant now) {
        Course course = instructor.course();
        List<FileChange> taken = plan.changes.stream()
                .filter(change -> change.status() != FileChange.Status.SAME && isTaken.test(change))
                .toList();
        return database.write(handle -> {
            Map<String, Long> rows = new HashMap<>();
            export.read(course).forEach((key, stored) -> rows.put(key, stored.rowId()));
            Function<String, Optional<Long>> exerciseId =
                    id -> Optional.ofNullable(rows.get(CourseFile.Sort.EXERCISE.folder + "/" + id));
            List<String> cautions = new ArrayList<>();
            prepared.folder
                    .termStart()
                    .ifPresent(start ->
                            handle.execute("UPDATE course SET term_start = ? WHERE id = ?", start, course.id()));
            for (FileChange change : taken) {
                CourseFile file = change.file();
                Optional<Long> row = Optional.ofNullable(rows.get(file.key()));
                Supplier<TermCalendar> term =
                        () -> new TermCalendar(prepared.folder.termStart().orElseThrow(), course);
                long id = CourseFolder.blaming(file.path(), () -> switch (file.sort()) {
                    case EXERCISE -> saveExercise(course, row, prepared, file, cautions);
                    case LESSON ->
                        lessons.save(
                                course,
                                LessonFile.read(file.text(), term.get(), exerciseId)
                                        .withId(row.orElse(0L)));
                    case ASSIGNMENT ->
                        saveAssignment(
                                instructor,
                                row,
                                AssignmentFile.read(file.text(), term.get()),
                                exerciseId,
                                now,
                                cautions);
                });
                CourseExport.name(handle, file.sort(), id, file.id());
                rows.put(file.key(), id);
            }
            Map<String, CourseExport.Stored> after = export.read(course);
            plan.changes.stream()
                    .filter(change -> change.status() == FileChange.Status.SAME || taken.contains(change))
                    .map(FileChange::file)
                    .forEach(file -> {
                        CourseExport.note(handle, course, file, "imported_file", file.checksum());
                        CourseExport.note(
                                handle,
                                course,
                                file,
                                "imported_site",
                                Objects.requireNonNull(after.get(file.key()))
                                        .file()
                                        .checksum());
                    });
            if (!taken.isEmpty()) {
                log.record(
                        instructor,
                        "Imported "
                                + taken.stream()
                                        .map(change -> change.file().key())
                                        .collect(Collectors.joining(", ")));
            }
            List<CourseFile> ofExercises = taken.stream()
                    .map(FileChange::file)
                    .filter(file -> file.sort() == CourseFile.Sort.EXERCISE)
                    .toList();
            int published = (int) ofExercises.stream()
                    .filter(file -> prepared.solvable.containsKey(file.text()))
                    .count();
            return new Outcome(published, ofExercises.size() - published, taken.size() - ofExercises.size(), cautions);
        });
    }

    private long saveExercise(
            Course course, Optional<Long> row, Prepared prepared, CourseFile file, List<String> cautions) {
        CourseExercise exercise = row.flatMap(id -> exercises.find(course, id))
                .orElseGet(() -> exercises.create(course, lastSaved(file)));
        Optional<Exercise> solvable = file.text().isEmpty() ? Optional.empty() : prove(prepared, file);
        solvable.ifPresent(proved -> exercises.publish(exercise, proved));
        if (solvable.isEmpty() || !file.draft().isEmpty()) {
            exercises.saveDraft(exercise, lastSaved(file));
        }
        Optional.ofNullable(prepared.problems.get(file.text()))
                .ifPresent(problem -> cautions.add(file.path() + " is only saved as a draft. " + problem));
        return exercise.id();
    }

    private long saveAssignment(
            Member instructor,
            Optional<Long> row,
            AssignmentFile file,
            Function<String, Optional<Long>> exerciseId,
            Instant now,
            List<String> cautions) {
        Optional<Assignment> existing = row.flatMap(id -> assignments.find(instructor.course(), id));
        List<Item> unclaimed = new ArrayList<>(existing.map(Assignment::items).orElse(List.of()));
        AssignmentDraft draft = withEveryPart(file, unclaimed, exerciseId)
                .draft(
                        asked -> source(asked, unclaimed, exerciseId),
                        existing.map(old -> old.exam().accessCode()).orElse(""));
        if (existing.map(old -> editor.releasesEarly(old, draft, now)).orElse(draft.startsWithSolutionsOut(now))) {
            cautions.add("This releases the solutions of “" + draft.title() + "” before it has closed for everyone.");
        }
        existing.ifPresent(old -> editor.update(instructor, old, draft));
        long id = existing.map(Assignment::id).orElseGet(() -> editor.create(instructor.course(), draft));
        setRubrics(assignments.find(instructor.course(), id).orElseThrow(), file, exerciseId, cautions);
        return id;
    }

    /** Each written question gets the rubric that the file gives it, or else its exercise's. */
    private void setRubrics(
            Assignment assignment,
            AssignmentFile file,
            Function<String, Optional<Long>> exerciseId,
            List<String> cautions) {
        List<Item> unclaimed = new ArrayList<>(assignment.items());
        for (AssignmentFile.Asked asked :
                withEveryPart(file, assignment.items(), exerciseId).questions()) {
            Optional<Item> written = source(asked, unclaimed, exerciseId) instanceof AssignmentDraft.Kept kept
                    ? assignment.item(kept.itemId()).filter(Item::written)
                    : Optional.empty();
            if (asked.entries().has("rubric")
                    && (written.isEmpty() || asked.rubric().isEmpty())) {
                throw asked.entries().problem("rubric", "Only a written question, or one written part, has a rubric.");
            }
            written.ifPresent(item -> database.change(handle -> {
                List<RubricLine> wanted =
                        asked.rubric().orElseGet(() -> export.rubricOfExercise(assignment.course(), item));
                if (!AssignmentFile.written(wanted, item)
                                .equals(AssignmentFile.written(Rubrics.linesOf(handle, item.id()), item))
                        && !Rubrics.startFrom(handle, item.id(), wanted)) {
                    cautions.add(
                            "“" + item.title()
                                    + "” keeps its rubric, because answers have been graded with it. Change it on its grading page.");
                }
            }));
        }
    }

    /** A question that names an exercise with parts as a whole stands for the parts that are set, with their points. */
    private static AssignmentFile withEveryPart(
            AssignmentFile file, List<Item> set, Function<String, Optional<Long>> exerciseId) {
        return new AssignmentFile(
                file.settings(),
                file.questions().stream()
                        .flatMap(asked -> {
                            List<AssignmentFile.Asked> parts = set.stream()
                                    .filter(item -> asked.part().isEmpty()
                                            && item.part() != null
                                            && exerciseId
                                                    .apply(asked.exercise())
                                                    .equals(Optional.ofNullable(item.exerciseId())))
                                    .map(item -> new AssignmentFile.Asked(
                                            asked.exercise(),
                                            Objects.requireNonNull(item.part()),
                                            Optional.empty(),
                                            item.points(),
                                            Optional.empty(),
                                            asked.entries()))
                                    .toList();
                            return parts.isEmpty() ? Stream.of(asked) : parts.stream();
                        })
                        .toList());
    }

    /** A question that the assignment has already stays the same question, with its answers. */
    private static AssignmentDraft.Source source(
            AssignmentFile.Asked asked, List<Item> unclaimed, Function<String, Optional<Long>> exerciseId) {
        Optional<Long> exercise = asked.generator().isPresent()
                ? Optional.empty()
                : Optional.of(exerciseId
                        .apply(asked.exercise())
                        .orElseThrow(() -> asked.entries()
                                .problem("exercise", "There is no exercise “" + asked.exercise() + "”.")));
        Optional<Item> kept = unclaimed.stream()
                .filter(item -> exercise.equals(Optional.ofNullable(item.exerciseId()))
                        && asked.generator().map(Variants::id).equals(Optional.ofNullable(item.generator())))
                .filter(item -> asked.part().equals(item.letter()))
                .findFirst();
        if (kept.isPresent()) {
            unclaimed.remove(kept.get());
            return new AssignmentDraft.Kept(kept.get().id());
        }
        return exercise.<AssignmentDraft.Source>map(id -> asked.part().isEmpty()
                        ? new AssignmentDraft.OfCourse(id)
                        : new AssignmentDraft.PartOf(id, asked.part()))
                .orElseGet(() -> new AssignmentDraft.Generated(asked.generator().orElseThrow()));
    }
}
