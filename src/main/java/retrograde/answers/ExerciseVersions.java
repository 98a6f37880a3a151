package retrograde.answers;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Optional;
import retrograde.automata.work.Pacing;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseFile;
import retrograde.exercises.Part;
import retrograde.storage.Database;

/** Keeps each version of an exercise that is used, so that an old answer can always be shown with its own question. */
public final class ExerciseVersions {
    private static final int CACHED = 2_000;

    private record Row(String exerciseId, String source) {}

    private final Database database;
    private final Cache<String, Exercise> parsed =
            Caffeine.newBuilder().maximumSize(CACHED).build();

    public ExerciseVersions(Database database) {
        this.database = database;
    }

    /** Returns the key under which {@link #get} finds it, and keeps its parts too. Call it before the transaction that refers to the key. */
    public String keep(Exercise exercise) {
        exercise.parts().forEach(this::keep);
        String version = exercise.version();
        if (find(version).isEmpty()) {
            database.changeUnlessDuplicate(handle -> handle.execute(
                    "INSERT INTO exercise_version (hash, exercise_id, source) VALUES (?, ?, ?)",
                    version,
                    exercise.id(),
                    exercise.source()));
        }
        return version;
    }

    public Exercise get(String version) {
        int separator = version.indexOf(Part.VERSION_SEPARATOR);
        if (separator >= 0) {
            return parse(version.substring(0, separator), version)
                    .question(version.substring(separator + 1))
                    .orElseThrow();
        }
        return parse(version, version);
    }

    /** All the parts of an exercise share one reading of it, which is made from the row of any of them. */
    private Exercise parse(String wholeVersion, String version) {
        return parsed.get(wholeVersion, missing -> {
            Row row = database.read(
                    handle -> handle.select("SELECT exercise_id, source FROM exercise_version WHERE hash = ?", version)
                            .mapTo(Row.class)
                            .one());
            return Pacing.without(() -> ExerciseFile.read(row.exerciseId(), row.source()));
        });
    }

    /** The version in which to show a regraded answer. One in fields means what it meant where it was given. */
    public Exercise forShowing(Answer answer, String givenIn, String gradedBy) {
        Exercise first = get(givenIn);
        return first.form().isForFields(answer.bytes()) ? first : get(gradedBy);
    }

    private Optional<String> find(String version) {
        return database.read(handle -> handle.select("SELECT hash FROM exercise_version WHERE hash = ?", version)
                .mapTo(String.class)
                .findOne());
    }
}
