package retrograde.exercises.keys;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.formats.core.InputException;

/**
 * The values that an exercise's placeholders, such as {@code <<m>>}, can take. Each line is chosen from independently,
 * and the names on one line get their values together.
 */
public final class Parameters {
    public static final String KEY = "parameters";
    public static final int MAX_VARIANTS = 100;
    static final Parameters NONE = new Parameters(List.of());
    static final Pattern PLACEHOLDER = Pattern.compile("<<(\\p{L}\\w*)>>");

    private static final Pattern RANGE = Pattern.compile("(-?\\d{1,9})\\.\\.(-?\\d{1,9})");

    private final List<List<Map<String, String>>> lines;

    private Parameters(List<List<Map<String, String>>> lines) {
        this.lines = lines;
    }

    /** The value is a map from names to lists, or the same as lines of text. */
    static Parameters of(Object value) {
        List<List<Map<String, String>>> lines = new ArrayList<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((names, choices) -> lines.add(line(
                    names.toString(),
                    choices instanceof List<?> list
                            ? list.stream().map(String::valueOf).toList()
                            : split(choices.toString()))));
        } else {
            value.toString()
                    .lines()
                    .filter(line -> !line.isBlank())
                    .map(line -> (line + " ").split(":", 2))
                    .forEach(halves -> {
                        if (halves.length < 2) {
                            throw new InputException("Expected lines such as “m: 3..5” or “w: ab, ba”.");
                        }
                        lines.add(line(halves[0], split(halves[1])));
                    });
        }
        List<String> names =
                lines.stream().flatMap(line -> line.get(0).keySet().stream()).toList();
        if (Set.copyOf(names).size() < names.size()) {
            throw new InputException("A name is given twice.");
        }
        if (lines.stream().mapToDouble(List::size).reduce(1, (left, right) -> left * right) > MAX_VARIANTS) {
            throw tooMany();
        }
        return new Parameters(lines);
    }

    /** A map as the lines of text that mean the same. */
    public static String asLines(Map<?, ?> map) {
        return map.entrySet().stream()
                .map(line -> line.getKey() + ": "
                        + (line.getValue() instanceof List<?> list
                                ? joined(list.stream().map(String::valueOf).toList())
                                : line.getValue()))
                .collect(Collectors.joining("\n"));
    }

    private static String joined(List<String> values) {
        return values.stream().anyMatch(value -> value.contains(","))
                ? String.join("; ", values) + ";"
                : String.join(", ", values);
    }

    /** Semicolons separate values that hold commas. */
    private static List<String> split(String values) {
        return Stream.of(values.split(values.contains(";") ? ";" : ",", -1))
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    private static List<Map<String, String>> line(String heading, List<String> choices) {
        List<String> names = List.of(heading.strip().split("[\\s,]+", -1));
        if (choices.isEmpty()
                || !names.stream()
                        .allMatch(
                                name -> PLACEHOLDER.matcher("<<" + name + ">>").matches())) {
            throw new InputException("Expected a name that starts with a letter, and its values, as in “m: 3..5”.");
        }
        return choices.stream()
                .flatMap(Parameters::expanded)
                .distinct()
                .map(choice -> {
                    List<String> values = names.size() == 1 ? List.of(choice) : List.of(choice.split("\\s+", -1));
                    if (values.size() != names.size()) {
                        throw new InputException("“" + choice + "” should have a value for each of "
                                + String.join(", ", names) + ", with spaces between them.");
                    }
                    Map<String, String> together = new LinkedHashMap<>();
                    IntStream.range(0, names.size()).forEach(i -> together.put(names.get(i), values.get(i)));
                    return together;
                })
                .toList();
    }

    private static Stream<String> expanded(String choice) {
        Matcher range = RANGE.matcher(choice.strip());
        if (!range.matches()) {
            return Stream.of(choice.strip());
        }
        int first = Integer.parseInt(range.group(1));
        int last = Integer.parseInt(range.group(2));
        if (last < first || (long) last - first >= MAX_VARIANTS) {
            throw last < first ? new InputException("The range " + choice + " is empty.") : tooMany();
        }
        return IntStream.rangeClosed(first, last).mapToObj(String::valueOf);
    }

    private static InputException tooMany() {
        return new InputException("These make more than " + MAX_VARIANTS
                + " variants, and each has to be proved solvable. Give fewer values.");
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    /** Every way to choose the values. A file is read with the first. */
    public List<Map<String, String>> combinations() {
        List<Map<String, String>> all = List.of(Map.of());
        for (List<Map<String, String>> line : lines) {
            all = all.stream()
                    .flatMap(earlier -> line.stream().map(choice -> {
                        Map<String, String> both = new LinkedHashMap<>(earlier);
                        both.putAll(choice);
                        return both;
                    }))
                    .toList();
        }
        return all;
    }
}
