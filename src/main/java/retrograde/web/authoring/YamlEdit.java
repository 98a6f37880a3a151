package retrograde.web.authoring;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import retrograde.exercises.ExerciseFile;
import retrograde.formats.InputException;

/** Changes keys of an exercise file and leaves the rest as its author wrote it, comments and order included. */
final class YamlEdit {
    private YamlEdit() {}

    /** An empty value removes the key. A new key goes at the end. */
    static String set(String source, String key, Optional<Object> value) {
        Map<String, Object> wanted = new LinkedHashMap<>(ExerciseFile.tree(source));
        value.ifPresentOrElse(present -> wanted.put(key, present), () -> wanted.remove(key));
        String spliced = splice(
                source,
                key,
                value.map(present -> ExerciseFile.write(Map.of(key, present))).orElse(""));
        try {
            return ExerciseFile.tree(spliced).equals(wanted) ? spliced : ExerciseFile.write(wanted);
        } catch (InputException unusualLayout) {
            return ExerciseFile.write(wanted);
        }
    }

    // A key's entry runs from its own line over all that are indented or are items of a list, with any gaps between
    // them.
    private static String splice(String source, String key, String entry) {
        List<String> lines = source.lines().toList();
        int start = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).startsWith(key + ":"))
                .findFirst()
                .orElse(lines.size());
        int end = Math.min(start + 1, lines.size());
        for (int i = end; i < lines.size() && !lines.get(i).matches("[^\\s#-].*"); i++) {
            if (!lines.get(i).isBlank() && !lines.get(i).startsWith("#")) {
                end = i + 1;
            }
        }
        return joined(lines.subList(0, start)) + entry + joined(lines.subList(end, lines.size()));
    }

    private static String joined(List<String> lines) {
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }
}
