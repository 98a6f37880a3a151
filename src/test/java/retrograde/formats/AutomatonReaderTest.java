package retrograde.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static retrograde.formats.Readings.AB;
import static retrograde.formats.Readings.arrows;
import static retrograde.formats.Readings.ends;
import static retrograde.formats.Readings.read;
import static retrograde.formats.Readings.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.formats.core.Format;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Position;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.text.TextWriter;

class AutomatonReaderTest {
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"EXPRESSION", "DESCRIPTION", "SERIES", "FORMULA"})
    void tellsTheFormatByContentHoweverTheFileWasSaved(Format format) {
        String text = ExampleFiles.BY_FORMAT.get(format);
        for (byte[] file : List.of(
                text.getBytes(UTF_8),
                ("\uFEFF\r\n" + text.replace("\n", "\r\n")).getBytes(UTF_8),
                text.getBytes(UTF_16))) {
            Reading reading = AutomatonReader.read(file, ReadContext.none(), Budget.interactive());
            assertThat(reading.format()).isEqualTo(format);
            assertThat(TextWriter.write(reading.automaton()))
                    .isEqualTo("alphabet: a, b\ninitial: q0\nfinal: q1\nq0 -a-> q1\nq1 -b-> q0\n");
            assertThat(reading.notes()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"JFLAP", "JFLAP8", "DOT", "AUTOMATARIUM", "TIKZ", "FSM_DESIGNER", "AUTOMATON_SIMULATOR"})
    void keepsPositions(Format format) {
        assertThat(read(ExampleFiles.BY_FORMAT.get(format)).positions()).containsEntry("q0", new Position(10, 20));
    }

    @Test
    void namesAMissingInitialStateInEveryFormat() {
        assertThat(List.of(
                        ExampleFiles.JFLAP.replace("<initial/>", ""),
                        ExampleFiles.JFLAP8.replace("start_state", "other"),
                        ExampleFiles.DOT.replace("in -> q0;", ""),
                        ExampleFiles.AUTOMATARIUM.replace("\"initialState\": 0", "\"initialState\": null"),
                        ExampleFiles.TABLE.replace("→", "")))
                .allSatisfy(text -> assertThat(refusal(text))
                        .hasMessageFindingMatch("no initial state|no state is marked initial"));
    }

    @Test
    void identifiesJflapStatesByIdAndNotByName() {
        Reading twins = read(ExampleFiles.JFLAP.replace("q1", "q0"));
        assertThat(arrows(twins)).containsExactly("q0 a q0_1", "q0_1 b q0");
        assertThat(twins.notes()).singleElement().asString().contains("Several states");
        assertThat(ends(read(ExampleFiles.JFLAP.replaceAll(" name=\"..\"|</?automaton>", ""))))
                .isEqualTo("[q7] [q3]");
        assertThat(refusal(ExampleFiles.JFLAP.replace("<to>3", "<to>4")))
                .hasMessageStartingWith("Line 5")
                .hasMessageContaining("“4”");
        assertThat(refusal(ExampleFiles.JFLAP.replace("id=\"3\"", "id=\"7\"")))
                .hasMessageContaining("Two states have the id");
    }

    @Test
    void readsJflapExpressions() {
        assertThat(read("<structure><type>re</type><expression>(a+!)b*</expression></structure>")
                        .expression())
                .contains("(a | ε)b*");
    }

    @Test
    void readsAutomatariumLabelsAsAlternatives() {
        for (String label : List.of("ab", "a b", "[a-b]", "a[b-z]", "!c")) {
            assertThat(arrows(read(ExampleFiles.AUTOMATARIUM.replace("\"a\"", "\"" + label + "\""), AB)))
                    .containsExactly("q0 a q1", "q0 b q1", "q1 b q0");
        }
    }

    @Test
    void neverResolvesEntities(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("letter.txt"), "a");
        String xml = "<!DOCTYPE structure [<!ENTITY x SYSTEM '" + file.toUri()
                + "'>]><structure><type>&x;</type></structure>";
        assertThat(refusal(xml)).hasMessageContaining("DOCTYPE, which is never read");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            <structure><type>pda</type></structure>                   # pushdown automaton
            <structure><type>turing</type></structure>                # Turing machine
            <structure><type>grammar</type></structure>               # grammar
            <structure><type>mealy</type></structure>                 # Mealy machine
            <structure type="pda"/>                                   # pushdown automaton
            {"projectType": "PDA", "states": [], "transitions": []}   # pushdown automaton
            {"name": "homework"}                                      # not a project of Automatarium
            {"states": [                                              # damaged or cut short
            <structure><type>fa</type>                                # damaged or cut short
            <!DOCTYPE html><html></html>                              # web page
            <?xml version="1.0"?><svg/>                               # SVG picture
            \\begin{tikzpicture}                                      # LaTeX
            S -> aSb | ab                                             # grammar
            d(p, a, Z) = (q, AZ)                                      # pushdown automaton
            %PDF-1.7                                                  # PDF
            ÿØÿà                                                      # photo
            PK\3\4xl/workbook.xml                                     # saved as CSV
            {\\rtf1                                                   # plain text
            a\1b                                                      # not a text file
            ''                                                        # no automaton here
            """)
    void saysWhatAnUnwantedFileIs(String content, String what) {
        assertThatThrownBy(() -> AutomatonReader.read(content.getBytes(ISO_8859_1), AB, Budget.interactive()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(what)
                .hasMessageContaining("Expected");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            @DFA 1/0 a 1/1 b 0                             ~ FAdo
            @NFA 1 * 0/0 a 1                               ~ FAdo
            @NFA-explicit/%Initial p/%Final q/p a q        ~ Mata
            msd_2//0 1/0 -> 0/1 -> 1//1 0/0 -> 1           ~ Walnut
            {0, 1}/0 1/0 -> 0                              ~ Walnut
            0 1 a/1 0 b/1                                  ~ AT&T
            0\t1\ta\ta\t0.5/1\t2.0                         ~ AT&T
            '#states/p/#initial/p/#transitions/p:a>p'      ~ noam
            x := Automaton("det", 2, 1, [[2, 1]], [1], [2]); ~ GAP
            """)
    void namesTheFormatsOfOtherTools(String text, String tool) {
        assertThat(Readings.refusal(text.replace('/', '\n'))).hasMessageContaining("text format of " + tool);
    }

    @Test
    void alwaysSaysThatNoStateIsFinal() {
        assertThat(List.of(
                        "initial: p",
                        "initial: p\nfinal:",
                        "weights: F2\ninitial: p\nfinal: p:0",
                        ",a\n→p,p",
                        ExampleFiles.JFLAP.replace("<final/>", ""),
                        ExampleFiles.DOT.replace("doublecircle", "circle"),
                        ExampleFiles.TIKZ.replace("accepting", "red"),
                        ExampleFiles.MERMAID.replace("q1 --> [*]", ""),
                        ExampleFiles.FSM_DESIGNER.replace("true", "false")))
                .allSatisfy(text -> assertThat(read(text).notes())
                        .singleElement()
                        .asString()
                        .startsWith("No state is final"));
    }

    @Test
    void readsTheLatexOfFiniteStateMachineDesigner() {
        Reading reading = read(ExampleFiles.DESIGNER_LATEX);
        assertThat(Readings.arrows(reading)).containsExactly("q0 ε q1", "q0 a q1", "q1 b q1");
        assertThat(Readings.ends(reading)).isEqualTo("[q0] [q1]");
    }

    @Test
    void refusesWhatIsTooLargeOrTooDeep() {
        String nodes = "{" + IntStream.range(0, 2000).mapToObj(i -> "n" + i).collect(joining(" ")) + "}";
        Map.of(
                        "#".repeat(16_000_001),
                        "bytes",
                        "<structure>" + "<a>".repeat(9_000),
                        "nested",
                        "digraph " + "{".repeat(9_000),
                        "nested",
                        "{\"a\":" + "[".repeat(9_000),
                        "nested",
                        "digraph {" + nodes + " -> " + nodes + "}",
                        "transitions",
                        "alphabet: " + nodes + "\ninitial: p\np -" + "Σ,".repeat(100_000) + "Σ-> p",
                        "steps",
                        "initial: " + "p".repeat(9_000),
                        "characters")
                .forEach((text, reason) -> assertThatThrownBy(() -> read(text))
                        .isInstanceOf(LimitExceededException.class)
                        .hasMessageContaining(reason));
    }
}
