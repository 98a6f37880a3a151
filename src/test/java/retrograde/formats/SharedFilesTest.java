package retrograde.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import retrograde.automata.Automaton;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.formats.core.Reading;
import retrograde.testing.Shared;

/** Made-up files that are written as public ones were, each beside the automaton that it means or the word "refuse". */
class SharedFilesTest {
    private static final Map<String, String> CAUSES = Map.of(
            "colour-finals", "No state is drawn as final",
            "moore-dot", "Moore machine",
            "regex-plus", "union or “one or more”",
            "table-unmarked", "no state is marked initial",
            "vcsn-refused", "weights in Z",
            "vcsn-transducer", "transducer");

    @Test
    void eachFileIsReadRightlyOrRefusedWithItsCause() throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(Shared.resolve("cases/files"))) {
            files = all.filter(file -> !file.toString().endsWith(".expected.txt"))
                    .toList();
        }
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            String name = file.getFileName().toString().replaceFirst("\\.\\w+$", "");
            String text = Files.readString(file);
            String expected = Files.readString(file.resolveSibling(name + ".expected.txt"));
            if (expected.startsWith("refuse") || CAUSES.containsKey(name)) {
                assertThat(Readings.refusal(text)).as(name).hasMessageContaining(CAUSES.getOrDefault(name, "Expected"));
                continue;
            }
            Reading reading = Readings.read(text);
            Automaton meant = Readings.read(expected).automaton();
            if (reading.expression().isPresent()) {
                assertThat(Equality.supportDifference(reading.automaton(), meant, Budget.interactive()))
                        .as(name)
                        .isEmpty();
            } else {
                assertThat(reading.automaton()).as(name).isEqualTo(meant);
            }
        }
    }
}
