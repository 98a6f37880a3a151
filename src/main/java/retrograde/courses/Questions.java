package retrograde.courses;

import static java.util.Objects.requireNonNull;

import retrograde.exercises.Exercise;
import retrograde.storage.Database;
import retrograde.storage.ExerciseVersions;

/** The exercise that an assignment's question puts to a student. */
public final class Questions {
    private final ExerciseVersions versions;

    public Questions(Database database, ExerciseVersions versions) {
        this.versions = versions;
    }

    public Exercise setFor(Member student, Item item) {
        return sample(item);
    }

    public Exercise sample(Item item) {
        return versions.get(requireNonNull(item.version()));
    }
}
