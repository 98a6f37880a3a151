package retrograde.courses.assignments;

import java.security.SecureRandom;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.answers.ExerciseVersions;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.exercises.Exercise;
import retrograde.exercises.kinds.FieldOrder;
import retrograde.storage.Database;

/** The exercise that an assignment's question puts to a student. */
public final class Questions {
    private static final SecureRandom SEEDS = new SecureRandom();
    private static final int MAX_DRAWS = 8;

    private final Database database;
    private final ExerciseVersions versions;

    public Questions(Database database, ExerciseVersions versions) {
        this.database = database;
        this.versions = versions;
    }

    /** A variant is drawn when the student first opens the question, and is stored whole so that it never changes. */
    public Exercise setFor(Member student, Item item) {
        String version =
                item.version() != null ? item.version() : variant(student, item).orElseGet(() -> draw(student, item));
        return versions.get(version);
    }

    /** Every version that the question has had, oldest first. A variant has none. */
    public Stream<Exercise> versionsOf(long itemId) {
        return database
                .read(handle -> handle.select(
                                "SELECT v.hash FROM item i JOIN publication p ON p.exercise_id = i.exercise_id JOIN exercise_version v ON v.hash = p.version || "
                                        + Item.VERSION_ENDING_SQL + " WHERE i.id = ? ORDER BY p.version_number",
                                itemId)
                        .mapTo(String.class)
                        .list())
                .stream()
                .map(versions::get)
                .filter(exercise -> exercise.parts().isEmpty());
    }

    /** True if the exercise's fields go by places, and those no longer stand for what they did in its first version. */
    public boolean hasMovedFields(long itemId, Exercise exercise) {
        String order = FieldOrder.of(exercise.form());
        return !order.isEmpty()
                && versionsOf(itemId)
                        .limit(1)
                        .anyMatch(first -> !FieldOrder.of(first.form()).equals(order));
    }

    /** What staff are shown: the exercise itself, or the variant for this seed. */
    public Exercise sample(Item item, long seed) {
        return item.version() != null
                ? versions.get(item.version())
                : Variants.of(item).sample(seed);
    }

    /** Like {@link #sample}, but a part comes as the whole of its exercise. */
    public Exercise wholeSample(Item item, long seed) {
        return item.version() != null ? versions.get(item.wholeVersion()) : sample(item, seed);
    }

    // Tries a few times for a variant that no classmate has. There may be none, if the class is large.
    private String draw(Member student, Item item) {
        Exercise drawn = sample(item, SEEDS.nextLong());
        for (int draws = 1; draws < MAX_DRAWS && isTaken(item, drawn); draws++) {
            drawn = sample(item, SEEDS.nextLong());
        }
        String version = versions.keep(drawn);
        return database.write(handle -> {
            Members.lock(handle, student);
            return variant(student, item).orElseGet(() -> {
                handle.execute(
                        "INSERT INTO variant (item_id, member_id, version) VALUES (?, ?, ?)",
                        item.id(),
                        student.id(),
                        version);
                return version;
            });
        });
    }

    private boolean isTaken(Item item, Exercise drawn) {
        return database.read(handle -> handle.select(
                        "SELECT EXISTS (SELECT 1 FROM variant WHERE item_id = ? AND version = ?)",
                        item.id(),
                        drawn.version())
                .mapTo(boolean.class)
                .one());
    }

    private Optional<String> variant(Member student, Item item) {
        return database.read(handle -> handle.select(
                        "SELECT version FROM variant WHERE item_id = ? AND member_id = ?", item.id(), student.id())
                .mapTo(String.class)
                .findOne());
    }
}
