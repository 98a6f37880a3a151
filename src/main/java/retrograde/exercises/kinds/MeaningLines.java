package retrograde.exercises.kinds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Notes;
import retrograde.formats.core.Quoting;
import retrograde.formats.core.SourceText;

/**
 * The text of a proof by meanings: a line {@code STATE: MEANING} for each state. If the proof is about the student's own
 * automaton, that follows below a line {@code automaton}, so that the answer can be graded by itself.
 *
 * @param byState in the order of the lines
 */
record MeaningLines(Map<String, String> byState, Optional<String> automaton) {
    private static final String DIVIDER = "automaton";
    private static final Pattern LINE = Pattern.compile("(?s)(\"(?:\\\\.|[^\"\\\\])++\"|[^:\"]++)\\h*+:(.*)");

    static MeaningLines read(String text) {
        List<String> lines = text.lines().toList();
        int divider = lines.stream().map(String::strip).toList().lastIndexOf(DIVIDER);
        Map<String, String> byState = new LinkedHashMap<>();
        for (String written : divider < 0 ? lines : lines.subList(0, divider)) {
            String line = written.replace('\u00a0', ' ').strip();
            if (line.isEmpty() || line.startsWith("# ")) {
                continue;
            }
            Matcher parts = LINE.matcher(line);
            if (!parts.matches()) {
                throw new InputException(
                        "Expected a state, a colon and its meaning, such as “p: where ends(a)”, and found "
                                + Notes.cite(line) + ".");
            }
            SourceText name = new SourceText(parts.group(1).strip(), 0, 0);
            String state = Quoting.isQuoted(name) ? Quoting.unquote(name) : name.text();
            if (byState.put(state, parts.group(2).strip()) != null) {
                throw new InputException(
                        "The state " + Notes.cite(state) + " has two lines. Expected one meaning for it.");
            }
        }
        return new MeaningLines(
                byState,
                Optional.of(divider)
                        .filter(at -> at >= 0)
                        .map(at -> String.join("\n", lines.subList(at + 1, lines.size())) + "\n"));
    }

    String write() {
        return byState.entrySet().stream()
                .map(line -> ((line.getKey().matches("[\\p{L}\\p{N}_{}(),'.+-]+")
                                                ? line.getKey()
                                                : Quoting.quote(line.getKey()))
                                        + ": " + line.getValue().replaceAll("\\R+", " "))
                                .strip()
                        + "\n")
                .collect(Collectors.joining(
                        "", "", automaton.map(text -> DIVIDER + "\n" + text).orElse("")));
    }

    /** The name of a state's field in a form. Different states get different names, made of letters, digits and _ alone. */
    static String fieldOf(String state) {
        return state.chars()
                .mapToObj(c -> c < 128 && Character.isLetterOrDigit(c)
                        ? Character.toString(c)
                        : "_" + Integer.toHexString(c) + "_")
                .collect(Collectors.joining());
    }

    /** By the names of the fields, with the automaton under a name that no field has. */
    Map<String, String> byField() {
        Map<String, String> values = new TreeMap<>();
        byState.forEach((state, meaning) -> values.put(fieldOf(state), meaning));
        automaton.ifPresent(text -> values.put("(automaton)", text));
        return values;
    }
}
