package retrograde.exercises.keys;

import java.util.List;

/** The keys that every kind of exercise has, before and after its own. */
public final class CommonKeys {
    public static final Key SCORING =
            Key.optional("scoring", "Scoring", Key.Type.ONE_OF, "").among(List.of("partial", "all-or-nothing"));

    public static final List<Key> OPENING = List.of(
            Key.required("title", "Title", Key.Type.LINE, ""),
            Key.required(
                    "statement", "Statement", Key.Type.MARKDOWN, "Markdown, with mathematics between dollar signs."));

    public static final List<Key> CLOSING = List.of(
            Key.optional("hints", "Hints", Key.Type.MARKDOWN_LIST, "Shown one at a time, on request."),
            Key.optional("solution", "Worked solution", Key.Type.MARKDOWN, "A correct answer is shown under it."),
            Key.optional("level", "Level", Key.Type.ONE_OF, "From 1, first steps, to 3, hard.")
                    .among(List.of("1", "2", "3")),
            Key.optional(
                    Parameters.KEY,
                    "Parameters, for a variant for each student",
                    Key.Type.MARKDOWN,
                    "A line for each, such as “m: 3..5” or “w: ab, ba”. Write <<m>> wherever its value goes."),
            SCORING,
            Key.optional("answers", "Test answers", Key.Type.ANSWERS, "Each must get the verdict that you expect."));

    private CommonKeys() {}
}
