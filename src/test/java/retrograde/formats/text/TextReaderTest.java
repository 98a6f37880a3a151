package retrograde.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.formats.Readings.AB;
import static retrograde.formats.Readings.arrows;
import static retrograde.formats.Readings.ends;
import static retrograde.formats.Readings.exercise;
import static retrograde.formats.Readings.read;
import static retrograde.formats.Readings.refusal;

import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.algebra.Semirings;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.formats.AutomatonReader;
import retrograde.formats.Readings;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Position;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;

class TextReaderTest {
    @Test
    void readsPhiAsTheEmptySetUnlessItIsUsedAsAState() {
        assertThat(Readings.arrows(Readings.read("initial: p\nfinal: p\nδ(p, a) = Φ\nδ(p, b) = p")))
                .containsExactly("p b p");
        assertThat(Readings.arrows(Readings.read("initial: p\nfinal: φ\np -a-> φ")))
                .containsExactly("p a φ");
    }

    private static final String HEAD = "initial: p\nfinal: q\n";

    @Test
    void readsWeightsOnStatesAndTransitions() {
        Automaton automaton = read("# a⁺\nalphabet: a, b\nweights: Z/3\ninitial: p, q\nfinal: p, q:-1\np -a-> p")
                .automaton();
        assertThat(TextWriter.write(automaton))
                .isEqualTo("alphabet: a, b\nweights: Z/3\ninitial: p, q\nfinal: p, q:2\np -a-> p\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p -a-> q",
                "p-a->q",
                "p --a--> q",
                "p - a -> q",
                "p –a→ q",
                "p —a—> q",
                "p −a−> q",
                "p\t-a->\u00a0q",
                "p -a\uF0E0 q",
                "p a q",
                "p\ta\tq",
                "p,a,q",
                "p, a, q",
                "(p, a, q)",
                "(p, a, q),",
                "δ(p, a) = q",
                "delta(p,a)={q}",
                "δ(p, a) → q",
                "p, a -> q",
                "(p, a) -> q",
                "p a → q",
                "p -> q: a",
                "p --> q : a",
                "p -> q [a]",
                "p -> q on a",
                "p -a-> q;",
                "p -a-> q, q -b:0-> p",
                "```text\np -a-> q\n```",
                "p -a-> q # why",
                "p -a-> q // why",
                "Transitions:\n\n  p -a-> q",
                "• p -a-> q",
                "\"p\" -“a”-> q",
                "p -a->\u200B q",
                "p -a-> q\nδ(p, b) = ∅",
                "p -a-> q\np -b:0-> q"
            })
    void readsATransitionHoweverItIsTyped(String line) {
        for (ReadContext context : new ReadContext[] {AB, ReadContext.none()}) {
            Reading reading = read(HEAD + line, context);
            assertThat(arrows(reading)).containsExactly("p a q");
            assertThat(reading.automaton().stateNames()).containsExactly("p", "q");
            assertThat(reading.notes()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "INITIAL: p\nFinal: q, r", "start: p\naccept: q r", "Start state = p\nAccepting states = {q, r}",
                        "I = {p}\nF = {q; r}",
                "start p\naccept q, r", "initial : p\nfinal: q\nfinal: r", "initial: p; final: q and r",
                        "initial:p\r\nfinal:q,r,"
            })
    void readsHeadersHoweverTheyAreTyped(String headers) {
        Reading reading = read(headers + "\np -a-> q -b-> r");
        assertThat(ends(reading)).isEqualTo("[p] [q, r]");
        assertThat(arrows(reading)).containsExactly("p a q", "q b r");
        assertThat(reading.automaton().size()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsEveryEncoding(String charset, boolean marked) {
        byte[] file = ((marked ? "\uFEFF" : "") + "initial: é\r\nfinal: q\r\né –a–> q\r\n")
                .getBytes(Charset.forName(charset));
        assertThat(arrows(AutomatonReader.read(file, AB, Budget.interactive()))).containsExactly("é a q");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p -c-> q             | 4  | “c” is not a letter of the alphabet. Expected one of a, b.
            p -a, e-> q          | 7  | The empty word is written ε
            p -a->               | 7  | Expected the state
            p -> q               | 2  | has no letter
            p -a> q              | 3  | is incomplete
            p -a-> q r           | 8  | Expected the name of a state
            p -a:2-> q           | 6  | other weights need a line
            p -a,--> q           | 4  | lacks a letter
            * p -a-> q           | 1  | Expected the name of a state
            p -a:-> q            | 6  | Expected a weight
            p -a-> q:2           | 10 | goes after its letter
            p -a b-> q           | 4  | could be a choice of letters or a word
            p -a*-> q            | 4  | is an expression
            p -a/b-> q           | 4  | machine with output
            fnal: q              | 1  | Expected a transition
            final p q            | 7  | Expected a colon
            weights: R           | 10 | cannot be compared exactly
            regex: a             | 10 | Expected nothing but
            """)
    void saysWhereAndWhatWasExpected(String line, int column, String message) {
        InputException refusal = refusal(HEAD + line, AB);
        assertThat(refusal).hasMessageContaining(message);
        assertThat(refusal.line()).isEqualTo(line.startsWith("regex") ? 1 : 3);
        assertThat(refusal.column()).isEqualTo(column);
    }

    @Test
    void namesAMissingInitialStateButAllowsAnEmptyList() {
        assertThat(refusal("final: q\np -a-> q"))
                .hasMessageContaining("no initial state")
                .hasMessageContaining("initial: p");
        assertThat(refusal("p a q")).hasMessageContaining("no initial state");
        assertThat(ends(read("initial:\nfinal: none\np -a-> q"))).isEqualTo("[] []");
    }

    @Test
    void neverAddsUpWhatIsWrittenTwice() {
        Reading reading = read("initial: p, p\nfinal: q\np -a-> q\np -a, b-> q", exercise("F2", "a", "b"));
        assertThat(arrows(reading)).containsExactly("p a q", "p b q");
        assertThat(ends(reading)).isEqualTo("[p] [q]");
        assertThat(reading.notes()).hasSize(2).allMatch(note -> note.contains("given twice"));
        assertThat(refusal("weights: Z/3\n" + HEAD + "p -a-> q\np -a:2-> q"))
                .hasMessageContaining("with weights 1 and 2");
    }

    @Test
    void allowsTheEmptyWordOnlyOverB() {
        assertThat(arrows(read(HEAD + "p -eps-> q", AB))).containsExactly("p ε q");
        assertThat(refusal(HEAD + "p -ε-> q", exercise("F2", "a"))).hasMessageContaining("only over B");
    }

    @Test
    void takesAlphabetAndWeightsFromTheContext() {
        Automaton inExercise =
                read(HEAD + "p -b-> q", exercise("Z/3", "a", "b")).automaton();
        assertThat(inExercise.alphabet()).isEqualTo(Alphabet.of("a", "b"));
        assertThat(inExercise.semiring().name()).isEqualTo("Z/3");
        assertThat(read("weights: F2\n" + HEAD, AB).automaton().semiring()).isEqualTo(Semirings.F2);
        assertThat(read(HEAD + "p -a-> q", ReadContext.against(Alphabet.of("b")))
                        .automaton()
                        .alphabet())
                .isEqualTo(Alphabet.of("b", "a"));
        assertThat(refusal("alphabet: a\n" + HEAD + "p -b-> q")).hasMessageContaining("not a letter");
    }

    @Test
    void readsWeightsThatHoldCommas() {
        assertThat(arrows(read("weights: Z/2 x Z/4\n" + HEAD + "p -a:(1,3), b:(0, 2)-> q")))
                .containsExactly("p a:(1,3) q", "p b:(0,2) q");
        assertThat(arrows(read("weights: FinCof\ninitial: p:{0,2}\nfinal: q:~{1}\np -a:{0,2}, b:~{1}-> q")))
                .containsExactly("p a:{0,2} q", "p b:~{1} q");
    }

    @Test
    void tellsNamesFromSetsAndKeywords() {
        assertThat(arrows(read("initial: {p}\nfinal: {p, q}\n{p} -a-> {p,q}"))).containsExactly("{p} a {p,q}");
        assertThat(ends(read("initial: {p}\nfinal: {p, q}\n{p} -a-> {p,q}"))).isEqualTo("[{p}] [{p,q}]");
        assertThat(arrows(read(HEAD + "δ(p, a) = {p, q}"))).containsExactly("p a p", "p a q");
        assertThat(arrows(read("initial: start\nfinal: accept\nstart a accept")))
                .containsExactly("start a accept");
        assertThat(arrows(read(HEAD + "even-a -a-> odd-a\nodd-a, b -> q")))
                .containsExactly("even-a a odd-a", "odd-a b q");
        assertThat(refusal(HEAD + "p -a-> q\n{p, q} -b-> q")).hasMessageContaining("one state or several");
    }

    @Test
    void pointsOutStatesThatLookAlike() {
        assertThat(read(HEAD + "P -a-> q").notes()).containsExactly("“p” and “P” were read as two different states.");
        assertThat(read("initial: q0\nfinal: q0\nq_0 -a-> q0").notes())
                .singleElement()
                .asString()
                .contains("two different states");
        assertThat(read(HEAD + "p -a-> r").notes())
                .containsExactly("The final state “q” appears nowhere else, so no word reaches it.");
    }

    @Test
    void keepsPositionsInAComment() {
        Reading reading = read(HEAD + "# layout: p 10 -20, gone 1 2, q x y");
        assertThat(reading.positions()).isEqualTo(Map.of("p", new Position(10, -20)));
        assertThat(TextWriter.write(reading.automaton(), reading.positions())).endsWith("# layout: p 10 -20\n");
    }
}
