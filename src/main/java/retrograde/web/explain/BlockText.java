package retrograde.web.explain;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.automata.work.Budget;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;

/**
 * The text of a fenced block: some lines of its own, and then up to two automata, each after a line of three dashes.
 * Whatever is wrong with it is an {@link InputException}.
 */
record BlockText(List<String> lines, List<String> automata) {
    static BlockText of(String text) {
        List<String> parts = List.of(text.split("(?m)^---[ \\t]*$\\n?", -1));
        return new BlockText(parts.get(0).lines().toList(), parts.subList(1, parts.size()));
    }

    /** The value in a line such as “word: ab”. */
    Optional<String> setting(String name) {
        return lines.stream()
                .filter(line -> line.startsWith(name + ":"))
                .map(line -> line.substring(name.length() + 1).strip())
                .findFirst();
    }

    /** The values in a line such as “order: q, p”, which may stand in brackets as in an exercise's file. */
    List<String> list(String name) {
        String line = setting(name).orElse("");
        boolean isBracketed = line.startsWith("[") && line.endsWith("]");
        return Stream.of((isBracketed ? line.substring(1, line.length() - 1) : line).split(",", -1))
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    String required(String name) {
        return setting(name)
                .orElseThrow(() -> new InputException("This block needs a line that starts with “" + name + ":”."));
    }

    Reading automaton(int index, Budget budget) {
        if (index >= automata.size()) {
            throw new InputException("This block needs " + (index == 0 ? "an" : "a second")
                    + " automaton, after a line of three dashes.");
        }
        return AutomatonReader.read(automata.get(index), ReadContext.none(), budget);
    }
}
