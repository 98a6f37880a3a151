package retrograde.exercises;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.comments.CommentType;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.scanner.Scanner;
import org.yaml.snakeyaml.scanner.ScannerImpl;
import org.yaml.snakeyaml.tokens.CommentToken;
import org.yaml.snakeyaml.tokens.Token;
import retrograde.exercises.keys.PartKeys;
import retrograde.exercises.keys.YamlText;
import retrograde.formats.core.InputException;

/** Changes keys of an exercise file and leaves the rest as its author wrote it, comments and order included. */
public final class YamlEdit {
    private YamlEdit() {}

    /** An empty value removes the key. A new key goes at the end. Comments inside the old value move above the key. */
    public static String set(String source, String key, Optional<Object> value) {
        Map<String, Object> wanted = new LinkedHashMap<>(ExerciseFile.tree(source));
        value.ifPresentOrElse(present -> wanted.put(key, present), () -> wanted.remove(key));
        String entry =
                value.map(present -> ExerciseFile.write(Map.of(key, present))).orElse("");
        try {
            String spliced = splice(source, key, entry);
            return ExerciseFile.tree(spliced).equals(wanted) ? spliced : ExerciseFile.write(wanted);
        } catch (InputException | YAMLException unusualLayout) {
            return ExerciseFile.write(wanted);
        }
    }

    /** Each part of the exercise as a YAML text of its own, without what it takes from the whole. */
    public static List<String> parts(String source) {
        List<String> parts = new ArrayList<>();
        if (ExerciseFile.tree(source).get(PartKeys.PARTS) instanceof List<?> list) {
            list.forEach(part ->
                    parts.add(YamlText.write(part instanceof Map<?, ?> map ? map : Map.of("statement", part))));
        }
        return parts;
    }

    public static String setParts(String source, List<String> parts) {
        return set(
                source,
                PartKeys.PARTS,
                Optional.<Object>of(parts.stream().map(ExerciseFile::tree).toList())
                        .filter(list -> !parts.isEmpty()));
    }

    /** Adds a key that the file lacks at its top, or at its end if the layout allows only that. */
    static String setFirst(String source, String key, String value) {
        String atEnd = set(source, key, Optional.of(value));
        String atTop = ExerciseFile.write(Map.of(key, value)) + source;
        try {
            return ExerciseFile.tree(atTop).equals(ExerciseFile.tree(atEnd)) ? atTop : atEnd;
        } catch (InputException unusualLayout) {
            return atEnd;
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
        return joined(lines.subList(0, start))
                + commentsIn(joined(lines.subList(start, end)))
                + entry
                + joined(lines.subList(end, lines.size()));
    }

    // Only the scanner can tell a comment from a # in a quoted or literal text.
    private static String commentsIn(String entry) {
        Scanner tokens = new ScannerImpl(new StreamReader(entry), new LoaderOptions().setProcessComments(true));
        List<String> comments = new ArrayList<>();
        while (!tokens.checkToken(Token.ID.StreamEnd)) {
            if (tokens.getToken() instanceof CommentToken comment
                    && comment.getCommentType() != CommentType.BLANK_LINE) {
                comments.add("#" + comment.getValue().replaceFirst("^#", ""));
            }
        }
        return joined(comments);
    }

    private static String joined(List<String> lines) {
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }
}
