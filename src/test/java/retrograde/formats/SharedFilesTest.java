package retrograde.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.automata.Automaton;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.formats.core.Reading;
import retrograde.formats.text.TextWriter;
import retrograde.testing.Shared;

/** Made-up files that are written as public ones were, each beside the automaton that it means or the word "refuse". */
class SharedFilesTest {
    private static final Map<String, String> CAUSES = Map.ofEntries(
            Map.entry("colour-finals", "No state is drawn as final"),
            Map.entry("json-dollar", "empty word"),
            Map.entry("moore-dot", "Moore machine"),
            Map.entry("pushdown-no-start", "a stack"),
            Map.entry("regex-definitions", "named parts"),
            Map.entry("regex-escaped-star", "Markdown"),
            Map.entry("regex-plus", "union or “one or more”"),
            Map.entry("table-org-unmarked", "no state is marked initial"),
            Map.entry("table-unmarked", "no state is marked initial"),
            Map.entry("vcsn-transducer", "transducer"));

    /** These may be read in place of being refused, if a note says how. */
    private static final Map<String, String> NOTES = Map.of("regex-e", "The empty word is written");

    /** The shared folder expects a refusal of these, from before their weights could be read. */
    private static final Map<String, String> NOW_READ =
            Map.of("vcsn-refused", "weights: Z\ninitial: 0\nfinal: 0\n0 -c:3-> 0");

    /** Its expected automaton gives the state "-" another name. */
    private static final String RENAMED = "json-sink-name";

    @ParameterizedTest
    @ValueSource(strings = {"cases/files", "cases/more-files"})
    void eachFileIsReadRightlyOrRefusedWithItsCause(String folder) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(Shared.resolve(folder))) {
            files = all.filter(file -> !file.toString().endsWith(".expected.txt"))
                    .toList();
        }
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            String name = file.getFileName().toString().replaceFirst("\\.\\w+$", "");
            String text = Files.readString(file);
            String expected =
                    NOW_READ.getOrDefault(name, Files.readString(file.resolveSibling(name + ".expected.txt")));
            if (NOTES.containsKey(name)) {
                assertThat(Readings.read(text).notes())
                        .as(name)
                        .anyMatch(note -> note.contains(NOTES.getOrDefault(name, "")));
                continue;
            }
            if (expected.startsWith("refuse") || CAUSES.containsKey(name)) {
                assertThat(Readings.refusal(text)).as(name).hasMessageContaining(CAUSES.getOrDefault(name, "Expected"));
                continue;
            }
            Reading reading = Readings.read(text);
            Automaton meant = Readings.read(expected).automaton();
            if (reading.expression().isPresent() || name.equals(RENAMED)) {
                assertThat(Equality.supportDifference(reading.automaton(), meant, Budget.interactive()))
                        .as(name)
                        .isEmpty();
            } else {
                assertThat(lines(reading.automaton())).as(name).isEqualTo(lines(meant));
            }
        }
    }

    /** The words on each line of the text form, whatever the order of the states. */
    private static Set<Set<String>> lines(Automaton automaton) {
        return TextWriter.write(automaton)
                .lines()
                .filter(line -> !line.startsWith("states:"))
                .map(line -> line.contains("->") ? Set.of(line) : Set.of(line.split(",? ", -1)))
                .collect(Collectors.toSet());
    }
}
