package retrograde.formats.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.drawing.Export;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.ReadContext;
import retrograde.testing.BruteForce;
import retrograde.testing.RandomAutomata;

class SeriesTest {
    private static final List<Word> WORDS = BruteForce.words(RandomAutomata.AB, 4);

    /** An expression, and what it gives each word by the definitions. */
    private record Written(String text, Function<Word, Weight> coefficient) {}

    private static Automaton read(String weights, String line) {
        return AutomatonReader.read(
                        "alphabet: a, b\nweights: " + weights + "\n" + line, ReadContext.none(), Budget.interactive())
                .automaton();
    }

    private static Written any(Random random, Semiring s, int depth) {
        if (depth == 0) {
            Word word = RandomAutomata.pick(random, WORDS.subList(0, 5));
            Weight weight = RandomAutomata.nonzeroWeight(random, s);
            return new Written(
                    random.nextBoolean() ? "<" + weight + ">" + word : word + "<" + weight + ">",
                    w -> w.equals(word) ? weight : s.zero());
        }
        Written left = any(random, s, depth - 1);
        Written right = any(random, s, random.nextInt(depth));
        if (random.nextBoolean() && left.coefficient().apply(Word.EMPTY).isZero()) {
            return new Written("(" + left.text() + ")*", w -> star(s, left.coefficient(), w));
        }
        return random.nextBoolean()
                ? new Written(
                        left.text() + " + " + right.text(),
                        w -> s.plus(
                                left.coefficient().apply(w), right.coefficient().apply(w)))
                : new Written(
                        "(" + left.text() + ")(" + right.text() + ")",
                        w -> cuts(s, left.coefficient(), right.coefficient(), w, 0));
    }

    private static Weight star(Semiring s, Function<Word, Weight> series, Word word) {
        return word.isEmpty() ? s.one() : cuts(s, series, rest -> star(s, series, rest), word, 1);
    }

    private static Weight cuts(
            Semiring s, Function<Word, Weight> left, Function<Word, Weight> right, Word word, int first) {
        return IntStream.rangeClosed(first, word.length())
                .mapToObj(cut -> s.times(
                        left.apply(new Word(word.letters().subList(0, cut))),
                        right.apply(new Word(word.letters().subList(cut, word.length())))))
                .reduce(s.zero(), s::plus);
    }

    private static List<Semiring> allWeights() {
        return Stream.of(List.of(Semirings.B), RandomAutomata.RINGS, RandomAutomata.BEYOND_THE_THEOREM)
                .<Semiring>flatMap(List::stream)
                .toList();
    }

    @Test
    void aWeightedExpressionMeansWhatItsDefinitionSays() {
        for (Semiring semiring : allWeights()) {
            for (int seed = 0; seed < 15; seed++) {
                Written written = any(new Random(seed), semiring, 3);
                Automaton read = read(semiring.name(), "series: " + written.text());
                assertThat(WORDS)
                        .as(semiring + ": " + written.text())
                        .allMatch(word -> BruteForce.coefficient(read, word)
                                .equals(written.coefficient().apply(word)));
            }
        }
    }

    @Test
    void whatIsWrittenReadsBack() {
        for (Semiring semiring : RandomAutomata.BEYOND_THE_THEOREM) {
            for (int seed = 0; seed < 10; seed++) {
                Automaton given = RandomAutomata.any(new Random(seed), semiring, 3);
                List<String> files = new ArrayList<>(List.of("alphabet: a, b\nweights: " + semiring + "\nseries: "
                        + SeriesWriter.write(given, Budget.batch())));
                Stream.of(Export.TEXT, Export.DOT, Export.TIKZ)
                        .forEach(format -> files.add(format.write(given, Map.of())));
                for (String file : files) {
                    Automaton back = AutomatonReader.read(file, ReadContext.none(), Budget.batch())
                            .automaton();
                    assertThat(WORDS)
                            .as(file)
                            .allMatch(word ->
                                    BruteForce.coefficient(back, word).equals(BruteForce.coefficient(given, word)));
                }
            }
        }
    }

    private static long count(String word, String factor) {
        return IntStream.range(0, word.length())
                .filter(at -> word.startsWith(factor, at))
                .count();
    }

    @Test
    void aFormulaGivesEachWordItsValueInEveryRing() {
        Map<String, ToLongFunction<String>> formulas = Map.of(
                "count(a) * count(b) - 2^length", w -> count(w, "a") * count(w, "b") - (1L << w.length()),
                "count(aa) + 3*count(ab)^2", w -> count(w, "aa") + 3 * count(w, "ab") * count(w, "ab"),
                "length * (length - 1) / 2", w -> w.length() * (w.length() - 1L) / 2,
                "(-1)^count(aba) * -2^(count(b) + 1)", w -> (count(w, "aba") % 2 * 2 - 1) * (2L << count(w, "b")),
                "[ends(b) and not contains(aa)] * count(ε) + 0^length",
                        w -> w.isEmpty() ? 1 : w.endsWith("b") && !w.contains("aa") ? w.length() + 1 : 0,
                "6^length / 3^length - 10^20 + 100^10", w -> 1L << w.length());
        for (String weights : List.of("Z", "Q", "Z/4", "GF(4)", "M2(F2)")) {
            Ring ring = (Ring) Semirings.named(weights);
            formulas.forEach((formula, value) -> {
                Automaton read = read(weights, "coefficient: " + formula);
                assertThat(WORDS)
                        .as(weights + ": " + formula)
                        .allMatch(word -> BruteForce.coefficient(read, word)
                                .equals(ring.fromInteger(value.applyAsLong(String.join("", word.letters())))));
            });
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "Z ! series: (<2>a + <-1>b)* ! aab ! -4",
                "Z ! series: (2a - b)* ! aab ! -4",
                "Z ! series: <2>a* ! aaa ! 2",
                "Z ! series: a<2>* ! aaa ! 8",
                "Z ! series: (a + \\e).(a{+} + \\z) ! aa ! 2",
                "N ! series: (a + b)* a Σ* & (<3>Σ){2} ! aa ! 18",
                "Q ! series: a(1 + a)/(1 - a)^3 ! aaaaa ! 25",
                "Q ! series: 1/(2 - a) ! aa ! 1/8",
                "Q ! series: (<1/2>ε + a)* ! a ! 4",
                "N ! coefficient: length * (length - 1) / 2 ! abab ! 6",
                "Q ! coefficient: (1/2)^(length - 1) ! abab ! 1/8",
                "max-plus ! coefficient: max(count(a), 2*count(ab)) - 1 ! abab ! 3",
                "min-plus ! series: (<1>a + b)* + <1>ε ! abaa ! 3"
            })
    void spellings(String weights, String line, String word, String coefficient) {
        assertThat(BruteForce.coefficient(read(weights, line), Word.of(word.split("", 0))))
                .hasToString(coefficient);
    }

    @Test
    void aNumeralHasItsValue() {
        Automaton read = AutomatonReader.read("weights: N\ncoefficient: value(2)", ReadContext.none(), Budget.batch())
                .automaton();
        assertThat(BruteForce.coefficient(read, Word.of("1", "1", "0", "1"))).hasToString("13");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "Z ! series: (ε + a)* ! no sum in Z",
                "Z ! series: 2*a ! written without *",
                "N ! series: a* - ε ! needs subtraction",
                "Z ! series: <1/2>a ! not a weight in Z",
                "Z ! series: 1/(2 - a) ! cannot be divided by",
                "Q ! series: 1/(1 - a)(1 - b) ! part of the divisor",
                "Q ! series: a*(1 + a)/(1 - a) ! a product or the star",
                "Z ! series: ~a ! operation on languages",
                "M2(F2) ! series: a & a ! weights that commute",
                "B ! coefficient: length ! needs weights",
                "N ! coefficient: count(a) - count(b) ! subtracts",
                "Z ! coefficient: (1/2)^length ! has fractions",
                "Q ! coefficient: 1/length ! divide only by a number",
                "Q ! coefficient: 2^(length * length) ! An exponent can only",
                "Q ! coefficient: length^length ! cannot both depend",
                "Q ! coefficient: 2 length ! the end of the formula",
                "Q ! coefficient: max(1, length) ! needs max-plus",
                "min-plus ! coefficient: max(1, length) ! Over min-plus",
                "Q ! coefficient: ((9^1000)^1000)^1000 ! too large",
                "Q ! coefficient: (9^1000)^(1000*length + 1000) ! too large"
            })
    void whatHasNoMeaningIsRefusedWithTheReason(String weights, String line, String reason) {
        assertThatThrownBy(() -> read(weights, line)).hasMessageContaining(reason);
    }

    @Test
    void aNumberIsReadExactlyOrNotTakenForALetter() {
        String json = "{\"weights\": \"Q\", \"states\": [\"p\"], \"initial\": \"p\", \"final\": [\"p\"],"
                + " \"transitions\": [{\"from\": \"p\", \"to\": \"p\", \"label\": \"a\", \"weight\": 1.00000000000000000001}]}";
        Function<String, Automaton> file = text ->
                AutomatonReader.read(text, ReadContext.none(), Budget.batch()).automaton();
        assertThat(file.apply(json).transitions().get(0).weight())
                .hasToString("100000000000000000001/100000000000000000000");
        for (String label : List.of("a|1", "a:1,5")) {
            assertThatThrownBy(() -> file.apply("weights: max-plus\ninitial: p\np -" + label + "-> p"))
                    .hasMessageContaining("a weight or a letter");
        }
    }

    @Test
    void vcsnFilesKeepTheirWeights() {
        String file =
                "digraph { vcsn_context=\"lal_char(ab), %s\" I0 -> 0 [label=\"<2>\"] 0 -> 0 [label=\"<%s>a, b\"] 0 -> F0 }";
        Map.of("z", List.of("-3", "18"), "q", List.of("1/2", "1/2"), "zmin", List.of("3", "8"))
                .forEach((weights, values) -> {
                    Automaton read = AutomatonReader.read(
                                    file.formatted(weights, values.get(0)), ReadContext.none(), Budget.batch())
                            .automaton();
                    assertThat(BruteForce.coefficient(read, Word.of("a", "b", "a")))
                            .hasToString(values.get(1));
                });
    }
}
