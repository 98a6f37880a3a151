package retrograde.automata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.algebra.NumberRing;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.work.Budget;
import retrograde.automata.work.UnsettledException;
import retrograde.testing.BruteForce;
import retrograde.testing.RandomAutomata;

class LinearMinimizationTest {
    private static final List<Word> WORDS = BruteForce.words(RandomAutomata.AB, 4);

    /** An automaton with n states needs prefixes and suffixes shorter than n. */
    private static int rankOfTheTable(Automaton automaton) {
        List<Word> words = BruteForce.words(RandomAutomata.AB, 3);
        Ring ring = automaton.semiring() instanceof Ring own ? own : NumberRing.Z;
        return BruteForce.rank(
                ring,
                words.stream()
                        .map(x -> words.stream()
                                .map(y -> BruteForce.coefficient(automaton, x.then(y)))
                                .toList())
                        .toList());
    }

    private static void assertSameSeries(Automaton one, Automaton other, String trial) {
        assertThat(WORDS)
                .as(trial)
                .allMatch(word -> BruteForce.coefficient(one, word).equals(BruteForce.coefficient(other, word)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"N", "Z", "Q", "F2", "F3", "GF(4)"})
    void theRankIsThatOfTheTableOfCoefficientsAndIsAttained(String weights) {
        Semiring semiring = Semirings.named(weights);
        Budget budget = Budget.batch();
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            String trial = "seed " + seed;
            Automaton given = RandomAutomata.any(random, semiring, 4);
            Automaton padded = given;
            for (int i = random.nextInt(9); i > 0; i--) {
                padded = RandomAutomata.withSplitState(random, padded);
            }
            LinearMinimization series = LinearMinimization.of(padded, budget).orElseThrow();
            assertThat(series.rank()).as(trial).isEqualTo(rankOfTheTable(given));
            assertSameSeries(given, series.overTheField(), trial);
            Optional<Automaton> own = series.overOwnWeights(budget);
            assertThat(own.isPresent() || weights.equals("N")).as(trial).isTrue();
            own.ifPresent(found -> {
                assertThat(found.size()).isEqualTo(series.rank());
                assertThat(found.weights())
                        .allMatch(weight -> semiring.parse(weight.toString()).equals(weight));
                assertSameSeries(given, found, trial);
            });
            budget.attempt(200_000, series::deterministic).ifPresent(found -> {
                assertThat(Clash.allIn(found, Clash.Direction.FORWARD)).isEmpty();
                assertSameSeries(given, found, trial);
            });
            CoefficientTable table = series.table(budget);
            assertThat(table)
                    .as(trial)
                    .isEqualTo(
                            LinearMinimization.of(given, budget).orElseThrow().table(budget));
            table.rows()
                    .forEach(row -> assertThat(row.coefficients())
                            .isEqualTo(table.suffixes().stream()
                                    .map(suffix -> BruteForce.coefficient(
                                            given, row.prefix().then(suffix)))
                                    .toList()));
        }
    }

    @Test
    void thereIsNoRankWithoutAField() {
        for (String weights : List.of("B", "Z/4", "Z/2 x Z/2", "M2(F2)", "min-plus")) {
            assertThat(LinearMinimization.of(
                            RandomAutomata.any(new Random(0), Semirings.named(weights), 2), Budget.batch()))
                    .isEmpty();
        }
    }

    @Test
    void aMachineIsFoundExactlyIfTheValuesStopGrowingInNumber() {
        Set<Boolean> verdicts = new HashSet<>();
        for (int seed = 0; seed < 80; seed++) {
            Random random = new Random(seed);
            Automaton given = RandomAutomata.any(random, random.nextBoolean() ? NumberRing.Z : NumberRing.Q, 2);
            Automaton noise = RandomAutomata.any(random, given.semiring(), 2);
            Automaton hidden = Constructions.disjointUnion(given, Constructions.difference(noise, noise));
            IntFunction<Long> values = length -> BruteForce.words(RandomAutomata.AB, length).stream()
                    .map(word -> Runs.coefficient(given, word, Budget.batch()))
                    .distinct()
                    .count();
            boolean isFinite = values.apply(5).equals(values.apply(8));
            verdicts.add(isFinite);
            if (isFinite) {
                assertSameSeries(
                        given, Dfa.minimal(hidden, Budget.batch()).toAutomaton(Budget.batch()), "seed " + seed);
            } else {
                assertThatThrownBy(() -> Dfa.minimal(hidden, Budget.batch()), "seed " + seed)
                        .isInstanceOf(UnsettledException.class);
            }
        }
        assertThat(verdicts).hasSize(2);
    }
}
