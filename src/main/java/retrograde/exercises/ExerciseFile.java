package retrograde.exercises;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yaml.snakeyaml.nodes.MappingNode;
import retrograde.automata.work.Budget;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.exercises.keys.PartKeys;
import retrograde.exercises.keys.YamlText;
import retrograde.exercises.kinds.Kind;
import retrograde.formats.core.InputException;

/** Reads and writes the YAML of one exercise. */
public final class ExerciseFile {
    private ExerciseFile() {}

    /**
     * Throws an {@link InputException} that names the line and the key. Whether the exercise can be solved is for
     * {@link ExerciseCheck} to say.
     */
    public static Exercise read(String id, String yaml) {
        Entries entries = entries(yaml);
        Exercise exercise = outline(id, yaml, entries);
        exercise.readTask(entries);
        List<Entries> ofParts = entriesOfParts(entries);
        for (int i = 0; i < ofParts.size(); i++) {
            Exercise part = exercise.parts().get(i);
            Entries own = ofParts.get(i);
            inPart(i, () -> part.readTask(own));
        }
        return exercise;
    }

    /** For a file that is known to be sound. Its task is read on first use. */
    static Exercise readLazily(String id, String yaml) {
        return outline(id, yaml, entries(yaml));
    }

    static Entries entries(String yaml) {
        return new Entries(YamlText.parse(yaml), Budget.interactive());
    }

    private static Exercise outline(String id, String yaml, Entries entries) {
        // A file from a later release is refused for its format, before any key that is not known here.
        entries.isOldFormat();
        Kind kind = kindOf(entries);
        allowOnly(
                entries,
                kind.keys(),
                kind == Kind.PARTS ? List.of(Entries.FORMAT, PartKeys.PARTS) : List.of(Entries.FORMAT));
        List<Entries> ofParts = entriesOfParts(entries);
        if (kind == Kind.PARTS && (ofParts.size() < 2 || ofParts.size() > PartKeys.MAX_PARTS)) {
            throw entries.problem(PartKeys.PARTS, "Expected 2 to " + PartKeys.MAX_PARTS + " parts.");
        }
        if (entries.has(PartKeys.OF)) {
            throw entries.problem(PartKeys.OF, "Only a part can be about an earlier part.");
        }
        boolean hasPoints = ofParts.stream().anyMatch(part -> part.has("points"));
        List<Exercise> parts = IntStream.range(0, ofParts.size())
                .mapToObj(i -> inPart(i, () -> {
                    Entries own = ofParts.get(i);
                    Part part = new Part(
                            letter(i),
                            entries.text("statement"),
                            hasPoints
                                    ? OptionalInt.of(
                                            own.number("points", 0, 10_000).orElse(1))
                                    : OptionalInt.empty(),
                            after(own, i));
                    return new Exercise(id + "." + part.letter(), yaml, kindOf(own), own, Optional.of(part), List.of());
                }))
                .toList();
        return new Exercise(id, yaml, kind, entries, Optional.empty(), parts);
    }

    private static Kind kindOf(Entries entries) {
        String kindId =
                entries.optionalText("kind").orElse((entries.has(PartKeys.PARTS) ? Kind.PARTS : Kind.CONSTRUCT).id());
        return Kind.withId(kindId.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> entries.problem(
                        "kind",
                        "“" + kindId + "” is not one of "
                                + Stream.of(Kind.values()).map(Kind::id).collect(joining(", ")) + "."));
    }

    private static void allowOnly(Entries entries, List<Key> keys, List<String> others) {
        // The par is no key of the authoring form, since publishing writes it.
        Stream<String> unlisted = keys.stream().anyMatch(key -> key.name().equals("require"))
                ? Stream.of("kind", StoredPar.KEY)
                : Stream.of("kind");
        entries.allowOnly(Stream.of(others.stream(), unlisted, keys.stream().map(Key::name))
                .flatMap(names -> names)
                .toList());
    }

    /** Each part's keys, with those that it takes from the whole. */
    static List<Entries> entriesOfParts(Entries whole) {
        List<Entries> parts = whole.maps(PartKeys.PARTS);
        for (int i = 0; i < parts.size(); i++) {
            Entries part = parts.get(i);
            inPart(i, () -> {
                List<Key> keys = kindOf(part).keysAsPart();
                if (part.has(PartKeys.PARTS)) {
                    throw part.problem(PartKeys.PARTS, "A part cannot have parts of its own.");
                }
                allowOnly(part, keys, List.of());
                Stream.of(Entries.FORMAT, "title", "level").forEach(key -> part.inherit(whole, key));
                PartKeys.SHARED.stream()
                        .map(Key::name)
                        .filter(shared ->
                                keys.stream().anyMatch(key -> key.name().equals(shared)))
                        .forEach(shared -> part.inherit(whole, shared));
                return part;
            });
        }
        return parts;
    }

    private static Optional<String> after(Entries part, int place) {
        // A proof about an earlier answer waits for that answer.
        String key = part.has(PartKeys.OF) ? PartKeys.OF : "after";
        Optional<String> after = PartKeys.letterIn(part, key);
        if (part.has("after") && !PartKeys.letterIn(part, "after").equals(after)) {
            throw part.problem("after", "This part waits for the one that “of” names, and cannot wait for another.");
        }
        if (after.isPresent()
                && IntStream.range(0, place)
                        .noneMatch(earlier -> letter(earlier).equals(after.get()))) {
            throw part.problem(key, "Expected the letter of an earlier part.");
        }
        return after;
    }

    public static String letter(int place) {
        return Character.toString('a' + place);
    }

    /** Names the part in whatever goes wrong, after the line's number. */
    static <T> T inPart(int place, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InputException unreadable) {
            throw new InputException(inPart(letter(place), String.valueOf(unreadable.getMessage())));
        }
    }

    static String inPart(String letter, String message) {
        return message.replaceFirst("^(Line \\d+\\. )?", "$1Part " + Part.label(letter) + ". ");
    }

    /** The file's keys as a tree of maps, lists and strings, whether or not they make an exercise. */
    public static Map<String, Object> tree(String yaml) {
        if (YamlText.parse(yaml) instanceof MappingNode map) {
            return YamlText.toMap(map);
        }
        throw new InputException("Expected keys with values, such as “title: At least one a”.");
    }

    /** The YAML for such a tree, with the keys in the map's own order. */
    public static String write(Map<String, ?> tree) {
        return YamlText.write(tree);
    }
}
