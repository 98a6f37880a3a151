package retrograde.courses.assignments;

import java.security.SecureRandom;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.answers.ExerciseVersions;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseVariants;
import retrograde.exercises.Part;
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
        String version = varies(item)
                ? variant(student, item).orElseGet(() -> draw(student, item))
                : Objects.requireNonNull(item.version());
        return versions.get(version);
    }

    /** Whether each student gets a variant of their own. */
    public boolean varies(Item item) {
        return item.version() == null || versions.get(item.version()).varies();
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
        return partOf(wholeSample(item, seed), item).orElseThrow();
    }

    private static Optional<Exercise> partOf(Exercise whole, Item item) {
        return whole.question(item.letter());
    }

    /** Like {@link #sample}, but a part comes as the whole of its exercise. */
    public Exercise wholeSample(Item item, long seed) {
        return item.version() != null
                ? ExerciseVariants.numbered(versions.get(item.wholeVersion()), seed)
                : Variants.of(item).sample(seed);
    }

    // Tries a few times for a variant that no classmate has. There may be none, if the class is large.
    private String draw(Member student, Item item) {
        Exercise drawn = wholeSample(item, SEEDS.nextLong());
        for (int draws = 1;
                draws < MAX_DRAWS && isTaken(item, partOf(drawn, item).orElseThrow());
                draws++) {
            drawn = wholeSample(item, SEEDS.nextLong());
        }
        Exercise fresh = drawn;
        versions.keep(fresh);
        return database.write(handle -> {
            Members.lock(handle, student);
            return variant(student, item).orElseGet(() -> {
                String version = ofOtherParts(student, item)
                        .or(() -> partOf(fresh, item))
                        .orElseThrow()
                        .version();
                handle.execute(
                        "INSERT INTO variant (item_id, member_id, version) VALUES (?, ?, ?)",
                        item.id(),
                        student.id(),
                        version);
                return version;
            });
        });
    }

    /** All the parts of an exercise come from one variant. */
    private Optional<Exercise> ofOtherParts(Member student, Item item) {
        return item.part() == null
                ? Optional.empty()
                : database.read(handle -> handle.select(
                                        "SELECT v.version FROM item i JOIN variant v ON v.item_id = i.id WHERE i.assignment_id = ? AND i.exercise_id = ? AND v.member_id = ? ORDER BY i.part",
                                        item.assignmentId(),
                                        item.exerciseId(),
                                        student.id())
                                .mapTo(String.class)
                                .findFirst())
                        .flatMap(version -> partOf(versions.get(version.split(Part.VERSION_SEPARATOR, 2)[0]), item));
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
