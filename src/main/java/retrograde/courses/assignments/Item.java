package retrograde.courses.assignments;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import retrograde.exercises.Part;

/**
 * One question of an assignment. It has either an exercise of the course, with the version that is now published, or a
 * generator that makes a variant for each student. Each part of an exercise is a question of its own.
 *
 * @param part the part's letter
 * @param waitsFor the letter of the part that a student must finish first
 * @param written whether the staff grade it
 * @param retryShare see {@link Rules#retryShare}
 */
public record Item(
        long id,
        long assignmentId,
        String title,
        double points,
        @Nullable Long exerciseId,
        @Nullable String version,
        @Nullable String generator,
        @Nullable String part,
        @Nullable String waitsFor,
        boolean written,
        @Nullable Double retryShare) {
    /** SQL for what follows the version of an exercise in that of its item {@code i}. */
    public static final String VERSION_ENDING_SQL = "COALESCE('" + Part.VERSION_SEPARATOR + "' || i.part, '')";

    /** SQL for the title of the item {@code i}, whose exercise is {@code e}. */
    public static final String TITLE_SQL = "COALESCE(e.title, i.variant_title) || COALESCE(' (' || i.part || ')', '')";

    /** The version of the exercise, of which this may be a part. */
    String wholeVersion() {
        return Objects.requireNonNull(version).split(Part.VERSION_SEPARATOR, 2)[0];
    }

    public Item worth(double otherPoints) {
        return new Item(
                id,
                assignmentId,
                title,
                otherPoints,
                exerciseId,
                version,
                generator,
                part,
                waitsFor,
                written,
                retryShare);
    }

    /** True of the item itself, and of the other parts of its exercise. */
    public boolean sharesPageWith(Item other) {
        return id == other.id
                || (part != null && assignmentId == other.assignmentId && Objects.equals(exerciseId, other.exerciseId));
    }

    /** The part's letter, or else empty. */
    public String letter() {
        return Objects.requireNonNullElse(part, "");
    }

    /** Tells the ids in a page apart, where it has several parts. */
    public String idEnding() {
        return part == null ? "" : "-" + part;
    }

    /** The title without the part's letter. */
    public String exerciseTitle() {
        return part == null ? title : title.substring(0, title.lastIndexOf(" ("));
    }
}
