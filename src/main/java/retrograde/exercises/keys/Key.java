package retrograde.exercises.keys;

import java.util.List;

/**
 * One key of an exercise file. The reader refuses keys that are not described, and the authoring form is drawn from
 * the same descriptions.
 *
 * @param choices the allowed values, for the types that have them
 */
public record Key(String name, String label, Type type, boolean required, String help, List<String> choices) {
    public enum Type {
        LINE,
        MARKDOWN,
        /** An automaton in any format that is text, or an expression. */
        AUTOMATON,
        NUMBER,
        /** {@code true} or {@code false}. */
        FLAG,
        ONE_OF,
        /** A list, drawn from the choices. */
        ANY_OF,
        /** A list of short entries, such as letters or words. */
        LIST,
        MARKDOWN_LIST,
        /** A list of maps with the keys {@code text}, {@code correct} and {@code why}. */
        OPTIONS,
        /** A list of maps, each with the key {@code ask} and the keys that go with its value. */
        QUESTIONS,
        /** A list of maps with the keys {@code answer} and {@code correct}. */
        ANSWERS,
        /** A list of maps with the keys {@code text}, {@code name}, {@code needs} and {@code false}. */
        STEPS,
        /** A list of maps with the keys {@code text} and {@code points}. */
        RUBRIC
    }

    public static final Key ALPHABET =
            optional("alphabet", "Alphabet", Type.LIST, "The letters. By default, those in use.");
    public static final Key WEIGHTS = optional(
            "weights",
            "Weights",
            Type.LINE,
            "B for ordinary automata, or such as F2, Z/6, N, Z, Q, M2(F2) or min-plus.");
    public static final Key GIVEN =
            required("given", "Given", Type.AUTOMATON, "An automaton or expression that the student sees.");

    public static Key required(String name, String label, Type type, String help) {
        return new Key(name, label, type, true, help, List.of());
    }

    public static Key optional(String name, String label, Type type, String help) {
        return new Key(name, label, type, false, help, List.of());
    }

    public Key among(List<String> allowed) {
        return new Key(name, label, type, required, help, allowed);
    }
}
