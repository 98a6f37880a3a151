package retrograde.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static retrograde.algebra.Semirings.B;
import static retrograde.testing.RandomAutomata.pick;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.testing.RandomAutomata;
import retrograde.testing.Trials;

class ExportTest {
    private static final List<String> AWKWARD = List.of(
            "a",
            "b",
            "ab",
            "0",
            ",",
            "a, b",
            "\"",
            "\\",
            "\\n",
            "#",
            "-",
            "->",
            "→",
            "a:2",
            "<2>a",
            "{p,q}",
            "(",
            "λ",
            "eps",
            "Σ",
            "–",
            "é",
            "𝔸",
            "a-c",
            "&amp;",
            "</text><script>",
            "none",
            "and",
            "initial",
            "start",
            "final: p",
            "\\input{x}",
            "%",
            "q_0",
            "*",
            ";",
            "//");

    static Automaton read(String text) {
        return AutomatonReader.read(text, ReadContext.none(), Budget.interactive())
                .automaton();
    }

    /** A random automaton whose states and letters have names that mean something in one format or another. */
    private static Automaton awkward(Random random, Semiring semiring) {
        Automaton plain = RandomAutomata.any(random, semiring, 4);
        int first = random.nextInt(AWKWARD.size());
        int second = (first + 1 + random.nextInt(AWKWARD.size() - 1)) % AWKWARD.size();
        Automaton.Builder result = Automaton.builder(semiring, Alphabet.of(AWKWARD.get(first), AWKWARD.get(second)));
        plain.states()
                .forEach(s -> result.addState(
                        pick(random, AWKWARD),
                        random.nextInt(9) == 0 ? semiring.zero() : plain.initialWeight(s),
                        plain.finalWeight(s)));
        plain.transitions().forEach(t -> result.addTransition(t.from(), t.letter(), t.to(), t.weight()));
        return result.build();
    }

    @Test
    void textAndDotReadBackAsTheSameAutomaton() {
        Trials.forSeeds(1_000, random -> {
            Automaton automaton = awkward(random, random.nextBoolean() ? B : RandomAutomata.ring(random));
            assertThat(read(Export.TEXT.write(automaton))).isEqualTo(automaton);
            assertThat(read(Export.DOT.write(automaton))).isEqualTo(automaton);
        });
    }

    @Test
    void jflapReadsBackTheSameOrSaysWhatChanged() {
        Trials.forSeeds(300, random -> {
            Automaton automaton = awkward(random, B);
            Automaton back = read(Export.JFF.write(automaton));
            if (automaton.initialStates().size() == 1) {
                assertThat(back).isEqualTo(automaton);
            } else {
                assertThat(Equality.supportDifference(back, automaton, Budget.interactive()))
                        .isEmpty();
                assertThat(Export.JFF.caveats(automaton))
                        .anyMatch(caveat -> caveat.contains("exactly one initial state"));
            }
        });
        assertThatThrownBy(() -> Export.JFF.write(read("weights: F2\ninitial: p")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot hold weights");
    }

    @Test
    void svgIsWellFormedAndNamesStayText() {
        Trials.forSeeds(100, random -> {
            Automaton automaton = awkward(random, RandomAutomata.ring(random));
            String svg = Export.SVG.write(automaton);
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(svg)));
            assertThat(document.getElementsByTagName("circle").getLength())
                    .isEqualTo(automaton.size() + automaton.finalStates().size());
            assertThat(svg).doesNotContain("<script", " style=", "NaN");
        });
    }

    @Test
    void tikzUsesTheAutomataLibrary() {
        assertThat(Export.TIKZ.write(read("weights: Z/3\ninitial: q0\nfinal: q1:2\nq0 -a-> q1 -b:2-> q0 -b-> q0")))
                .isEqualTo("""
                % Needs \\usepackage{tikz} and \\usetikzlibrary{automata}.
                % alphabet: a, b
                % weights: Z/3
                \\begin{tikzpicture}[>=stealth, shorten >=1pt, auto, semithick, initial text={}]
                  \\node[state, initial] (s0) at (0.0, 0.0) {$q_{0}$};
                  \\node[state, accepting] (s1) at (2.2, 0.0) {$q_{1}$};
                  \\draw[->] (s1) -- ++(0:1) node[anchor=180] {$2$};
                  \\path[->]
                    (s0) edge[loop above] node {$b$} (s0)
                    (s0) edge[bend left=18] node {$a$} (s1)
                    (s1) edge[bend left=18] node {$b{:}2$} (s0);
                \\end{tikzpicture}
                """);
    }

    @Test
    void tikzReadsBackAsTheSameAutomaton() {
        Trials.forSeeds(60, random -> {
            Semiring semiring = Semirings.named(pick(random, List.of("B", "F2", "Z/6", "GF(8)", "Z/2 x Z/3")));
            Automaton automaton = RandomAutomata.any(random, semiring, 4);
            assertThat(read(Export.TIKZ.write(automaton))).isEqualTo(automaton);
        });
    }

    @Test
    void tikzReadsBackAwkwardNamesRightlyOrNotAtAll() {
        List<Automaton> readBack = new ArrayList<>();
        Trials.forSeeds(200, random -> {
            Automaton automaton = awkward(random, B);
            try {
                Automaton back = read(Export.TIKZ.write(automaton));
                assertThat(back.transitions()).isEqualTo(automaton.transitions());
                readBack.add(back);
            } catch (InputException refused) {
                assertThat(refused).hasMessageStartingWith("Line ");
            }
        });
        assertThat(readBack).hasSizeGreaterThan(120);
    }

    @Test
    void tikzWritesManyLettersAsRangesAndWrapsWhatIsLeft() {
        Automaton automaton = read("initial: p\nfinal: q\np -a-j, l-z-> p\np -0, 2, 4, 6, 8, A, C, E-> q");
        String tikz = Export.TIKZ.write(automaton);
        assertThat(tikz).contains("{$a\\mbox{--}j, l\\mbox{--}z$}", "align=center] {$0, 2, 4, 6, 8,$\\\\$A, C, E$}");
        assertThat(read(tikz)).isEqualTo(automaton);
    }

    @Test
    void aNameNeverBecomesATexCommand() {
        assertThat(TexText.math("\\input{x}%$^^5c")).isEqualTo("\\backslash input\\{x\\}\\%\\$\\hat{\\ }\\hat{\\ }5c");
        assertThat(TexText.weight("x^12+1")).isEqualTo("x^{12}+1");
        assertThat(Export.TIKZ.caveats(read("initial: 中"))).hasSize(1);
    }
}
