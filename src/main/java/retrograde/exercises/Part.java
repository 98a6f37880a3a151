package retrograde.exercises;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * What makes an exercise one part of a larger one. In all else a part is an exercise like any other.
 *
 * @param letter from a, by its place
 * @param introduction Markdown that all the parts share
 * @param points what the author gave it; empty if they gave no part any
 * @param after the letter of the earlier part that must be finished before this one is shown
 */
public record Part(String letter, String introduction, OptionalInt points, Optional<String> after) {
    /** Stands between the version of the whole and a part's letter, in the part's version. */
    public static final String VERSION_SEPARATOR = "/";

    /** As in (a). */
    public String label() {
        return label(letter);
    }

    public String waitInWords() {
        return after.map(earlier -> "Students see this once they have finished part " + label(earlier) + ".")
                .orElse("");
    }

    public static String label(String letter) {
        return "(" + letter + ")";
    }
}
