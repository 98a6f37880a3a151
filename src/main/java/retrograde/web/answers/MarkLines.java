package retrograde.web.answers;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import retrograde.automata.Automaton;
import retrograde.automata.WordPaths;
import retrograde.drawing.Marks;
import retrograde.formats.WordReader;

/** The comment by which a figure points out what its text discusses: “# mark: clashes”, “# mark: run ab” or “# mark: states p, q”. */
final class MarkLines {
    private static final Pattern LINE = Pattern.compile("(?m)^# *mark: *(clashes|run|states)\\b(.*)$");

    private MarkLines() {}

    static Marks in(String text, Automaton automaton) {
        Matcher line = LINE.matcher(text);
        if (!line.find()) {
            return Marks.none();
        }
        if (line.group(1).equals("clashes")) {
            return Marks.clashes(automaton);
        }
        if (line.group(1).equals("run")) {
            WordPaths paths =
                    WordPaths.of(automaton, WordReader.read(line.group(2).strip(), automaton.alphabet()));
            return new Marks(Marks.Kind.PATH, Set.copyOf(paths.end()), paths.transitions());
        }
        List<String> names = List.of(line.group(2).strip().split(" *, *", -1));
        return new Marks(
                Marks.Kind.PATH,
                automaton
                        .states()
                        .boxed()
                        .filter(state -> names.contains(automaton.name(state)))
                        .collect(Collectors.toSet()),
                Set.of());
    }
}
