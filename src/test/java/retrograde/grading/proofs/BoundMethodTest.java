package retrograde.grading.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.testing.RandomAutomata.AB;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.algebra.Ring;
import retrograde.algebra.Semirings;
import retrograde.automata.Automaton;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.testing.BruteForce;
import retrograde.testing.RandomAutomata;

/** Holds the bound that each certificate proves against its definition. */
class BoundMethodTest {
    private static final List<Word> WORDS = BruteForce.words(AB, 3);

    private static List<Word> some(Random random, int count) {
        return Stream.generate(() -> RandomAutomata.pick(random, WORDS))
                .limit(count)
                .toList();
    }

    /** The most members of which every two are compatible, each with itself too, by trying every subset. */
    private static int largest(int members, BiPredicate<Integer, Integer> compatible) {
        return IntStream.range(0, 1 << members)
                .mapToObj(set -> BitSet.valueOf(new long[] {set}))
                .filter(set -> set.stream().allMatch(i -> set.stream().allMatch(j -> compatible.test(i, j))))
                .mapToInt(BitSet::cardinality)
                .max()
                .orElseThrow();
    }

    private static void assertProves(BoundMethod method, Certificate certificate, int bound) {
        Budget budget = Budget.interactive();
        BoundMethod.Proved proved = method.check(certificate, budget);
        assertThat(proved.states()).as("%s for %s", certificate, method).isEqualTo(bound);
        assertThat(proved.faults().isEmpty())
                .isEqualTo(bound == certificate.prefixes().size());
        assertThat(method.grade(certificate, bound, budget).correct()).isTrue();
        assertThat(method.grade(certificate, bound + 1, budget).correct()).isFalse();
        Certificate found = method.find(bound, budget);
        assertThat(found.prefixes()).hasSize(bound);
        assertThat(method.check(found, budget).states()).isEqualTo(bound);
    }

    @Test
    void wordsProveAsManyStatesAsCanBeToldApart() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            Automaton language = RandomAutomata.deterministic(random, 5);
            List<Word> words = some(random, 1 + random.nextInt(5));
            assertProves(
                    BoundMethod.forDfas(language, Budget.batch()),
                    new Certificate(words, List.of()),
                    largest(
                            words.size(),
                            (i, j) -> i.equals(j)
                                    || WORDS.stream()
                                            .anyMatch(suffix -> BruteForce.accepts(
                                                            language,
                                                            words.get(i).then(suffix))
                                                    != BruteForce.accepts(
                                                            language,
                                                            words.get(j).then(suffix)))));
        }
    }

    @Test
    void pairsProveAsManyStatesAsTheLargestFoolingSetAmongThem() {
        Random random = new Random(2);
        for (int trial = 0; trial < 400; trial++) {
            Automaton language = RandomAutomata.deterministic(random, 5);
            List<Word> prefixes = some(random, 1 + random.nextInt(7));
            List<Word> suffixes = some(random, prefixes.size());
            BiPredicate<Integer, Integer> inside =
                    (i, j) -> BruteForce.accepts(language, prefixes.get(i).then(suffixes.get(j)));
            assertProves(
                    BoundMethod.forNfas(language, Budget.batch()),
                    new Certificate(prefixes, suffixes),
                    largest(
                            prefixes.size(),
                            (i, j) -> i.equals(j) ? inside.test(i, i) : !inside.test(i, j) || !inside.test(j, i)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"F2", "F3", "GF(4)", "Z", "Q"})
    void aTableProvesItsRank(String name) {
        Ring ring = (Ring) Semirings.named(name);
        Random random = new Random(3);
        for (int trial = 0; trial < 100; trial++) {
            Automaton series = RandomAutomata.any(random, ring, 4);
            List<Word> prefixes = some(random, 1 + random.nextInt(5));
            List<Word> suffixes = some(random, 1 + random.nextInt(5));
            assertProves(
                    BoundMethod.forSeries(series).orElseThrow(),
                    new Certificate(prefixes, suffixes),
                    BruteForce.rank(
                            ring,
                            prefixes.stream()
                                    .map(prefix -> suffixes.stream()
                                            .map(suffix -> BruteForce.coefficient(series, prefix.then(suffix)))
                                            .toList())
                                    .toList()));
        }
    }
}
