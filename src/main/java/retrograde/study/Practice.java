package retrograde.study;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import retrograde.accounts.Person;
import retrograde.accounts.PersonalRecords;
import retrograde.answers.Answer;
import retrograde.answers.ExerciseVersions;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.grading.Grade;
import retrograde.storage.Database;
import retrograde.storage.LazyList;

/** Attempts at the bundled exercises. */
public final class Practice implements PersonalRecords {
    private static final int MAX_ANSWER_KILOBYTES = 256;
    private static final int ATTEMPTS_BEFORE_SOLUTION = 3;

    public record Summary(long id, Instant arrivedAt, boolean correct, double score) {}

    /** One person's record on one exercise. The fewest states are those of a correct answer. */
    public record Progress(
            String exerciseId,
            int attempts,
            boolean solved,
            double bestScore,
            @Nullable Integer fewestStates) {}

    record Exported(String exercise, Instant arrivedAt, String fileName, String answer, Grade grade) {}

    private final Database database;
    private final ExerciseVersions versions;

    public Practice(Database database, ExerciseVersions versions) {
        this.database = database;
        this.versions = versions;
    }

    /**
     * Grades the answer and returns the id of the attempt, which is on disk by then. The learner is asked for only if
     * there is something to keep. The same answer twice running, as from a double click, is one attempt.
     *
     * @throws InputException if the answer cannot be read
     * @throws LimitExceededException if it is too large to grade
     */
    public long attempt(Supplier<Person> learner, Exercise exercise, Answer answer, Instant arrivedAt) {
        if (answer.bytes().length > MAX_ANSWER_KILOBYTES * 1024) {
            throw new LimitExceededException("a practice answer can have at most " + MAX_ANSWER_KILOBYTES + " KB");
        }
        Grade grade = exercise.grade(answer.bytes(), Budget.interactive());
        Optional<Integer> states =
                grade.correct() ? exercise.statesOf(answer.bytes(), Budget.interactive()) : Optional.empty();
        String version = versions.keep(exercise);
        Person person = learner.get();
        return database.write(handle -> {
            Learners.lock(handle, person.id());
            return history(person, exercise).stream()
                    .findFirst()
                    .flatMap(latest -> find(person, exercise, latest.id()))
                    .filter(latest -> exercise.isBundledVersion(latest.version())
                            && latest.answer().hasSameContentAs(answer))
                    .map(PracticeAttempt::id)
                    .orElseGet(() -> insert(
                            handle,
                            person,
                            new PracticeAttempt(
                                    0, exercise.id(), version, arrivedAt, answer, grade, states.orElse(null))));
        });
    }

    private static long insert(Handle handle, Person person, PracticeAttempt attempt) {
        return handle.createUpdate("""
                        INSERT INTO practice_attempt (person_id, exercise_id, version, arrived_at, answer_bytes, answer_file_name, correct, score, grade, states)
                        VALUES (:person, :exerciseId, :version, :arrivedAt, :answer.bytes, :answer.fileName, :grade.correct, :grade.score, :grade, :states)""")
                .bind("person", person.id())
                .bindMethods(attempt)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
    }

    /** The person's attempts at the exercise, newest first. */
    public List<Summary> history(Person person, Exercise exercise) {
        return database.read(handle -> handle.select(
                        "SELECT id, arrived_at, correct, score FROM practice_attempt WHERE person_id = ? AND exercise_id = ? ORDER BY id DESC",
                        person.id(),
                        exercise.id())
                .mapTo(Summary.class)
                .list());
    }

    public Optional<PracticeAttempt> find(Person person, Exercise exercise, long id) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM practice_attempt WHERE id = ? AND person_id = ? AND exercise_id = ?",
                        id,
                        person.id(),
                        exercise.id())
                .mapTo(PracticeAttempt.class)
                .findOne());
    }

    /** The person's progress on each exercise that they have tried, by the exercise's id. One with parts has the sum of theirs. */
    public Map<String, Progress> progress(Person person) {
        Map<String, Progress> all = new HashMap<>(progressByQuestion(person));
        for (Exercise whole : Catalogue.bundled().exercises()) {
            List<Exercise> parts =
                    whole.parts().stream().filter(part -> !part.isWritten()).toList();
            List<Progress> made = parts.stream()
                    .flatMap(part -> Stream.ofNullable(all.remove(part.id())))
                    .toList();
            if (!made.isEmpty()) {
                all.put(
                        whole.id(),
                        new Progress(
                                whole.id(),
                                made.stream().mapToInt(Progress::attempts).sum(),
                                made.stream().filter(Progress::solved).count() == parts.size(),
                                made.stream().mapToDouble(Progress::bestScore).sum() / parts.size(),
                                null));
            }
        }
        return all;
    }

    private Map<String, Progress> progressByQuestion(Person person) {
        return database.read(handle -> handle.select("""
                        SELECT exercise_id, COUNT(*) AS attempts, BOOL_OR(correct) AS solved, MAX(score) AS best_score,
                    MIN(states) AS fewest_states
                        FROM practice_attempt WHERE person_id = ? GROUP BY exercise_id""", person.id())
                .mapTo(Progress.class)
                .collect(Collectors.toMap(Progress::exerciseId, progress -> progress)));
    }

    /** The ids of the exercises that this person has solved. */
    public Set<String> solved(Person person) {
        return progress(person).values().stream()
                .filter(Progress::solved)
                .map(Progress::exerciseId)
                .collect(Collectors.toSet());
    }

    /**
     * True if the exercise is solved or has been tried a few times. Someone who studies alone has nobody to ask, so
     * trying also unlocks the solution.
     */
    public static boolean earnsSolution(List<Summary> history) {
        return history.size() >= ATTEMPTS_BEFORE_SOLUTION || history.stream().anyMatch(Summary::correct);
    }

    @Override
    public String name() {
        return "practice";
    }

    @Override
    public List<?> export(Handle handle, long personId) {
        List<Long> ids = handle.select("SELECT id FROM practice_attempt WHERE person_id = ? ORDER BY id", personId)
                .mapTo(long.class)
                .list();
        return new LazyList<>(
                ids,
                id -> database.read(later -> later.select("SELECT * FROM practice_attempt WHERE id = ?", id)
                        .mapTo(PracticeAttempt.class)
                        .map(row -> new Exported(
                                row.exerciseId(),
                                row.arrivedAt(),
                                row.answer().fileName(),
                                row.answer().text(),
                                row.grade()))
                        .one()));
    }

    @Override
    public void merge(Handle handle, long visitorId, long accountId) {
        handle.execute("UPDATE practice_attempt SET person_id = ? WHERE person_id = ?", accountId, visitorId);
    }
}
