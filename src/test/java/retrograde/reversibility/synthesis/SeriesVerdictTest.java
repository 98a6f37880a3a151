package retrograde.reversibility.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.algebra.NumberRing;
import retrograde.algebra.Numbers;
import retrograde.algebra.PositiveSemiring;
import retrograde.algebra.Rational;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.UnsettledException;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.ReadContext;
import retrograde.reversibility.classes.LanguageClass;
import retrograde.reversibility.classes.Obstacle;
import retrograde.testing.BruteForce;
import retrograde.testing.RandomAutomata;

/** Every verdict beyond the theorem is held against the definitions: a yes by its automaton, and a no by its words. */
class SeriesVerdictTest {
    private static final List<Word> WORDS = BruteForce.words(RandomAutomata.AB, 5);

    /** An exponent at which every map on the few states here is idempotent. */
    private static final int OMEGA = 12;

    private static Automaton read(String weights, String text) {
        return AutomatonReader.read(
                        "alphabet: a, b\nweights: " + weights + "\n" + text, ReadContext.none(), Budget.batch())
                .automaton();
    }

    private static SeriesVerdict checked(Automaton series, String trial) {
        SeriesVerdict verdict = SeriesVerdict.of(series, Budget.interactive());
        Supplier<Synthesis> synthesis =
                () -> Synthesis.of(series, series.semiring(), false, false, Effort.QUICK, Budget.interactive());
        if (verdict instanceof SeriesVerdict.Reversible) {
            Automaton built = synthesis.get().result().orElseThrow();
            assertThat(BruteForce.isReversible(built)).as(trial).isTrue();
            assertThat(built.semiring()).isEqualTo(series.semiring());
            assertThat(built.weights())
                    .allMatch(
                            weight -> series.semiring().parse(weight.toString()).equals(weight));
            assertThat(WORDS)
                    .as(trial)
                    .allMatch(word -> BruteForce.coefficient(built, word).equals(BruteForce.coefficient(series, word)));
        }
        verdict.disproof()
                .ifPresent(obstacle -> assertThat(holds(obstacle, series))
                        .as(trial + ": " + obstacle)
                        .isTrue());
        return verdict;
    }

    private static boolean holds(Obstacle obstacle, Automaton series) {
        if (obstacle instanceof Obstacle.InSupport) {
            Dfa support = Dfa.minimal(series.withUnitWeights(Semirings.B), Budget.batch());
            return series.semiring() instanceof PositiveSemiring
                    && !BruteForce.classOf(support).isInside(LanguageClass.PIN_REVERSIBLE);
        }
        if (obstacle instanceof Obstacle.NonCommuting pair) {
            Word u = pair.u().power(OMEGA);
            Word v = pair.v().power(OMEGA);
            return series.semiring() instanceof Numbers
                    && !BruteForce.coefficient(series, pair.x().then(u).then(v).then(pair.y()))
                            .equals(BruteForce.coefficient(
                                    series, pair.x().then(v).then(u).then(pair.y())));
        }
        List<Word> contexts = BruteForce.words(RandomAutomata.AB, 2);
        Word u = ((Obstacle.RepeatedRoot) obstacle).u();
        return contexts.stream().anyMatch(x -> contexts.stream().anyMatch(y -> hasPolynomialFactor(series, x, u, y)));
    }

    /** Multiplying the kth term by k doubles the order of a recurrence exactly if none of its roots is repeated. */
    private static boolean hasPolynomialFactor(Automaton series, Word x, Word u, Word y) {
        int order = 2 * series.size();
        List<Weight> terms = IntStream.range(order, 3 * order)
                .mapToObj(k -> Runs.coefficient(series, x.then(u.power(k)).then(y), Budget.batch()))
                .toList();
        ToIntFunction<List<Weight>> rank = sequence -> BruteForce.rank(
                NumberRing.Q,
                IntStream.range(0, order)
                        .mapToObj(shift -> sequence.subList(shift, shift + order))
                        .toList());
        List<Weight> timesK = IntStream.range(0, terms.size())
                .mapToObj(k -> NumberRing.Q.times(Rational.of(k), terms.get(k)))
                .toList();
        return rank.applyAsInt(timesK) < 2 * rank.applyAsInt(terms);
    }

    @Test
    void everyYesHasAnAutomatonAndEveryNoAProof() {
        for (Semiring semiring : RandomAutomata.BEYOND_THE_THEOREM) {
            for (int seed = 0; seed < 30; seed++) {
                checked(RandomAutomata.any(new Random(seed), semiring, 3), semiring + ", seed " + seed);
            }
        }
    }

    @Test
    void aReversibleAutomatonInDisguiseIsNeverDenied() {
        for (Semiring semiring : RandomAutomata.BEYOND_THE_THEOREM) {
            for (int seed = 0; seed < 25; seed++) {
                Random random = new Random(seed);
                Automaton reversible = RandomAutomata.reversible(random, semiring, 3);
                String trial = semiring + ", seed " + seed;
                assertThat(checked(reversible, trial).isReversible()).as(trial).contains(true);
                assertThat(checked(RandomAutomata.withSplitState(random, reversible), trial)
                                .disproof())
                        .as(trial)
                        .isEmpty();
            }
        }
    }

    @Test
    void overZAndQFinitelyManyValuesAreDecidedByTheMonoid() {
        for (int seed = 0; seed < 80; seed++) {
            Random random = new Random(seed);
            Ring ring = random.nextBoolean() ? NumberRing.Z : NumberRing.Q;
            Automaton.Builder values = RandomAutomata.deterministic(random, 4).withUnitWeights(ring).toBuilder();
            values.setFinal(0, RandomAutomata.nonzeroWeight(random, ring));
            Automaton series = values.build();
            assertThat(checked(series, "seed " + seed).isReversible())
                    .contains(BruteForce.idempotentsCommute(Dfa.minimal(series, Budget.batch())));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "Z ! coefficient: count(a) ! Irreversible",
                "F3 ! coefficient: count(a) ! Reversible",
                "Z ! coefficient: 2^count(a) - 2^count(b) ! Reversible",
                "Z ! coefficient: [contains(a)] ! Reversible",
                "N ! coefficient: [contains(a)] ! Irreversible",
                "Q ! series: a*b* ! Irreversible",
                "M2(F2) ! series: a*b* ! Unknown",
                "Q ! series: (a + aa)* ! Unknown",
                "min-plus ! series: a* + b* ! Reversible"
            })
    void theKnownCases(String weights, String series, String verdict) {
        assertThat(SeriesVerdict.of(read(weights, series), Budget.batch())
                        .getClass()
                        .getSimpleName())
                .isEqualTo(verdict);
    }

    @Test
    void oneStateOverMatricesHasASupportThatNoCommutativeRingAllows() {
        Automaton language = read("B", "regex: a*b*");
        Automaton built = Synthesis.of(language, Semirings.named("M2(F2)"), false, true, Effort.QUICK, Budget.batch())
                .result()
                .orElseThrow();
        assertThat(built.size()).isEqualTo(1);
        assertThat(WORDS).allMatch(word -> BruteForce.accepts(built, word) == BruteForce.accepts(language, word));
        assertThatThrownBy(() -> Synthesis.of(language, NumberRing.Z, false, true, Effort.QUICK, Budget.batch()))
                .isInstanceOf(UnsettledException.class);
    }
}
