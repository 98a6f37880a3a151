package retrograde.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.exercises.YamlEdit;

/** The bundled exercises as each was first released, without hints and solutions. A release keeps those that it adds. */
public final class ReleasedExercises {
    public static final String FILE = "exercises.txt";

    private ReleasedExercises() {}

    /** Sources by id. */
    public static Map<String, String> all() throws IOException {
        Map<String, String> sources = new TreeMap<>();
        try (Stream<Path> releases = Files.list(Path.of("src/test/resources/releases"))) {
            for (Path file : releases.map(release -> release.resolve(FILE))
                    .filter(Files::exists)
                    .toList()) {
                Stream.of(Files.readString(file).split("(?m)^--- ", -1))
                        .skip(1)
                        .map(entry -> entry.split("\n", 2))
                        .forEach(entry -> sources.put(entry[0], entry[1]));
            }
        }
        return sources;
    }

    public static String notYetReleased() throws IOException {
        Set<String> released = all().keySet();
        return Catalogue.bundled().exercises().stream()
                .filter(exercise -> !released.contains(exercise.id()))
                .map(exercise -> "--- " + exercise.id() + "\n" + essence(exercise))
                .collect(Collectors.joining());
    }

    public static String essence(Exercise exercise) {
        String withoutHints = YamlEdit.set(exercise.source(), "hints", Optional.empty());
        return YamlEdit.set(withoutHints, "solution", Optional.empty()).stripTrailing() + "\n";
    }
}
