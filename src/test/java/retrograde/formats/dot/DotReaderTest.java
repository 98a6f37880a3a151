package retrograde.formats.dot;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.formats.Readings.arrows;
import static retrograde.formats.Readings.ends;
import static retrograde.formats.Readings.exercise;
import static retrograde.formats.Readings.read;
import static retrograde.formats.Readings.refusal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.formats.Readings;
import retrograde.formats.core.Reading;
import retrograde.formats.text.TextWriter;

class DotReaderTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "i [shape=point]; i -> p; q [shape=doublecircle]",
                "i [style=invis]; i -> p [label=start]; q [peripheries=2]",
                "\"\" -> p; o [shape=point]; q -> o",
                "start -> p; node [shape=doublecircle] q; node [shape=circle]",
                "go [shape=plaintext]; title [shape=none]; go -> p; {node [shape=doublecircle] q} p -> q [style=invis]",
                "x [label=“”]; x –> p; q [Shape=DoubleCircle]",
                "p [initial=true]; q [shape=doublecircle]"
            })
    void findsInitialAndFinalStatesHoweverTheyAreDrawn(String marks) {
        Reading reading = read("digraph {" + marks + "; p -> q [label=a]}");
        assertThat(ends(reading)).isEqualTo("[p] [q]");
        assertThat(arrows(reading)).containsExactly("p a q");
        assertThat(reading.automaton().size()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            p -> q -> r [label=a]                       # p a q/q a r
            edge [label=a]; {edge [label=b]} p -> q, r  # p a q/p a r
            p -> q [label="a\\nb"]                      # p a q/p b q
            p -> q [label="&epsilon;"]                  # p ε q
            p -> q [label="\\lambda"]                   # p ε q
            p -> q [label=a dir=back]                   # q a p
            p -> q [label=coin]                         # p coin q
            start -> p [label=a]                        # start a p
            q [label="r"]; p -> q [xlabel=a]            # p a r
            """)
    void readsWhatThePictureShows(String statements, String transitions) {
        assertThat(arrows(read("digraph { __start0 -> p; " + statements + " }")))
                .containsExactly(transitions.split("/", -1));
    }

    @Test
    void readsWeights() {
        Reading reading = read("""
                digraph { i, o [shape=point]; p [shape=doublecircle]
                i -> p [label="<2>"]; p -> p [label="<3>a, b:4"]; p -> o [label="<-1>"] }""", exercise("Z/5", "a", "b"));
        assertThat(TextWriter.write(reading.automaton()))
                .endsWith("initial: p:2\nfinal: p:4\np -a:3-> p\np -b:4-> p\n");
    }

    @Test
    void pointsOutADefaultThatComesTooLate() {
        Reading reading = read("digraph { start -> p; node [shape=doublecircle]; p }");
        assertThat(ends(reading)).isEqualTo("[p] []");
        assertThat(reading.notes()).first().asString().contains("not read as final");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            digraph { I0 -> 0; 0 -> 1 [label=a]; 1 -> F1 }                                     # 0 a 1 # [0] [1]
            digraph { vcsn_context="lal_char(ab), b" I0 -> 0 -> F0; 0 -> 0 [label="[^]"] }     # 0 a 0/0 b 0 # [0] [0]
            digraph { vcsn_context="lal_char(a-c)_b" I0 -> 0; 0 -> 0 [label="[^ac]"] }         # 0 b 0 # [0] []
            digraph { p [shape=triangle, peripheries=2]; p -> p [label="(0, 1),(1,0)"] }       # p "(0,1)" p/p "(1,0)" p # [p] [p]
            digraph { final=""; start -> p; q [color=red]; p -> q [label=a] }                  # p a q # [p] []
            """)
    void readsTheHabitsOfOtherTools(String dot, String transitions, String ends) {
        assertThat(Readings.arrows(read(dot))).containsExactly(transitions.split("/", -1));
        assertThat(ends(read(dot))).isEqualTo(ends);
    }

    @Test
    void takesTheWeightsOfAVcsnContext() {
        assertThat(read("digraph { vcsn_context=\"letterset<char_letters(a)>, f2\" I0 -> 0 -> F0 }")
                        .automaton()
                        .semiring()
                        .name())
                .isEqualTo("F2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            digraph { vcsn_context="lal_char(a), r" I0 -> 0 }                    # the weights “r”
            digraph { vcsn_context="lan_char(a), log" I0 -> 0 }                  # cannot be compared exactly
            digraph { vcsn_context="lat<lal_char(a), lal_char(x)>, b" I0 -> 0 }  # transducer
            digraph { vcsn_context="lao, expressionset<lal_char(a), b>" }        # is not supported
            digraph { start -> p; p [label="p / 0"]; q [label="q / 1"] }         # Moore machine
            digraph { start -> p; q [style=filled, fillcolor=green] }            # No state is drawn as final
            digraph { start -> p; p -> p [label=a]; p -> p [label="(a,a)"] }     # one letter or a list
            """)
    void refusesWhatWouldReadAsAnotherLanguage(String dot, String cause) {
        assertThat(Readings.refusal(dot)).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            digraph { start -> p; p -> q }                                      # has no label
            digraph { i [shape=point]; i -> p [label=1] }                       # a letter or a weight
            digraph { start -> p; p -> q [label=a dir=both] }                   # direction is unclear
            strict digraph { start -> p; p -> q [label=a]; p -> q [label=b] }   # strict graph
            graph { p -- q }                                                    # undirected
            digraph { p -> q [label=a,b] }                                      # “=” after the attribute “b”
            digraph { p -> q [label="a] }                                       # never closed
            digraph { start -> p                                                # ends before the graph does
            digraph { start -> p } digraph {}                                   # after one graph
            """)
    void refusesWithTheCause(String dot, String cause) {
        assertThat(refusal(dot)).hasMessageStartingWith("Line 1, column").hasMessageContaining(cause);
    }
}
