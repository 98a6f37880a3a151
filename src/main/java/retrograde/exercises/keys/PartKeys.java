package retrograde.exercises.keys;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The keys of an exercise with parts, and those that each of its parts has besides its kind's. */
public final class PartKeys {
    public static final String PARTS = "parts";
    public static final int MAX_PARTS = 26;

    /** Names the earlier part whose automaton a proof is about. */
    public static final String OF = "of";

    /** A part takes each of these from the whole, if its kind has the key and it does not set it itself. */
    public static final List<Key> SHARED = List.of(
            Key.ALPHABET,
            Key.WEIGHTS,
            Key.optional(
                    "language",
                    "Language",
                    Key.Type.LINE,
                    "For every part that asks about a language and names none itself."),
            Key.optional(
                    "given",
                    "Given",
                    Key.Type.AUTOMATON,
                    "For every part that shows an automaton and has none of its own."));

    public static final List<Key> OWN = List.of(
            Key.optional(
                    "points",
                    "Points",
                    Key.Type.NUMBER,
                    "If no part has any, they share the exercise's points equally."),
            Key.optional(
                    "after",
                    "Shown after part",
                    Key.Type.LINE,
                    "The letter of an earlier part that this one would give away."));

    private PartKeys() {}

    /** The letter of the part that the key names. */
    public static Optional<String> letterIn(Entries entries, String key) {
        return entries.optionalText(key)
                .map(text -> text.toLowerCase(Locale.ROOT).replaceAll("[()]", ""));
    }
}
