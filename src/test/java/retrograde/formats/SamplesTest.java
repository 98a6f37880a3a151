package retrograde.formats;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.text.TextWriter;
import retrograde.testing.Shared;

/** Files saved by real tools. Each language here was worked out from the file's own states and arrows. */
class SamplesTest {
    private static final Map<String, String> LANGUAGES = pairs("""
            convertHarderConversion.json                 B*A
            fsa-multi-state-transition-expansion.json    a|b|c|d
            fsa-multi-test.json                          a
            fsa-single-state-self-transition-lambda.json ∅
            dfa.dot                                      ab(cab)*
            nfa.dot                                      (a(b(cb)*c? | c(bc)*b?))*
            style-chain.dot                              aa
            style-comma.dot                              (a|b)(b(a|b))*
            style-commalist.dot                          a|b
            style-gallery.dot                            a(ba)*
            style-parallel.dot                           (a|b)^+
            style-point.dot                              a(ba)*
            style-subgraph.dot                           (a|ab)*a
            style-unicode.dot                            ε
            DFA_withTrapState.jff                        b^+a
            DFAprop1.jff                                 ab(aab|abab)*(a|ab)
            EvenBinaryEvenOnesDFA.jff                    (0|10*1)*0
            RILinearGramNFACON.jff                       (b|ab*a)*
            csabs.jff                                    c*(a|b)^+
            evenaAtLeastOnebZeroOrOdda.jff               (aa)*b^+(ε|a(aa)*)
            single-attribute-multiple-states.jff         a*
            single-attribute.jff                         a*
            stminDFA2.jff                                ((aa|bb)a*b | (ab|ba)b*a)*(ab|ba)b*
            Slide01Pag24.jflap                           (10 10 | 20)(20 | 10 10 | 10 20) | 10 20 (10 | 20)
            Slide02-03Pag12A.jflap                       Σ*(0Σ*0 | 1Σ*1 | 9Σ*9)
            Slide02-03Pag12B.jflap                       [1-9]^+0 | ε | [0-9] | [0-8]^+9
            Slide04Pag04.jflap                           ("+"|"-")?([0-9]*"."[0-9]^+ | [0-9]^+".")
            Tutorato01C.jflap                            Σ*(001* | 110*)
            Tutorato01CConsegna.jflap                    Σ*(001* | 110*)
            Tutorato01E.jflap                            a*b*c*
            Tutorato01F.jflap                            (0 | 1(01*0)*1)*
            """);

    private static final Map<String, String> REFUSALS = pairs("""
            bepsi.json       Turing machine
            testTM.jff       Turing machine
            style-broken.dot Line 1, column 35
            RegExCon2.jff    “a + aa*b” is an expression
            RegExCon3.jff    is an expression
            lexer-ranges.jff “[a-zA-Z0-9]^i” is an expression
            lexer-words.jff  “not digit”
            """);

    private static Map<String, String> pairs(String table) {
        return table.lines().map(line -> line.split(" +", 2)).collect(toMap(pair -> pair[0], pair -> pair[1]));
    }

    @Test
    void everySampleIsReadRightlyOrRefusedWithTheCause() throws IOException {
        for (Path file : files("automatarium", "dot", "jflap", "jflap8")) {
            String name = file.getFileName().toString();
            if (REFUSALS.containsKey(name)) {
                assertThatThrownBy(() -> read(file))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(REFUSALS.get(name));
            } else {
                assertThat(LANGUAGES).containsKey(name);
                Automaton automaton = read(file).automaton();
                Automaton expected = Readings.read(
                                "regex: " + LANGUAGES.get(name), ReadContext.against(automaton.alphabet()))
                        .automaton();
                assertThat(Equality.supportDifference(automaton, expected, Budget.interactive()))
                        .as(name)
                        .isEmpty();
            }
        }
    }

    @Test
    void theAutomataFromModelCheckingKeepEveryTransition() throws IOException {
        for (Path file : files("verification")) {
            if (file.toString().endsWith(".txt")) {
                Reading reading = read(file);
                assertThat(reading.notes()).isEmpty();
                assertThat(arrowLines(TextWriter.write(reading.automaton())))
                        .isEqualTo(arrowLines(Files.readString(file)));
            }
        }
    }

    private static List<String> arrowLines(String text) {
        return text.lines()
                .filter(line -> line.contains("->"))
                .sorted()
                .distinct()
                .toList();
    }

    private static Reading read(Path file) throws IOException {
        return AutomatonReader.read(Files.readAllBytes(file), ReadContext.none(), Budget.interactive());
    }

    private static List<Path> files(String... folders) throws IOException {
        try (Stream<Path> all = Files.walk(Shared.resolve("samples"))) {
            List<Path> files = all.filter(file -> List.of(folders)
                            .contains(file.getParent().getFileName().toString()))
                    .toList();
            assertThat(files).isNotEmpty();
            return files;
        }
    }
}
