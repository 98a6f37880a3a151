package retrograde.reversibility.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.algebra.Semirings.B;
import static retrograde.algebra.Semirings.F2;
import static retrograde.testing.Trials.forSeeds;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.testing.BruteForce;
import retrograde.testing.Examples;
import retrograde.testing.RandomAutomata;

class ClassificationTest {
    private static Dfa randomLanguage(Random random) {
        Automaton automaton = switch (random.nextInt(4)) {
            case 0 -> RandomAutomata.deterministic(random, 4);
            case 1 -> RandomAutomata.reversible(random, B, 4);
            case 2 -> RandomAutomata.reversible(random, F2, 4);
            default -> RandomAutomata.any(random, B, 3);
        };
        return Dfa.minimalOfSupport(automaton, Budget.batch());
    }

    @ParameterizedTest
    @CsvSource({
        "(ab)*,BIDETERMINISTIC",
        "∅,BIDETERMINISTIC",
        "ε|a,ONE_REVERSIBLE",
        "aa|ab|ba,ONE_REVERSIBLE",
        "ab|bb|ba,ONE_REVERSIBLE",
        "a*|b*,PIN_REVERSIBLE",
        "aa*,ECOM",
        "a*b*,REGULAR"
    })
    void eachClassHasItsExample(String expression, LanguageClass expected) {
        Dfa minimal = Examples.minimal(expression);
        Classification classification = Classification.of(minimal, Budget.batch());
        assertThat(classification.smallestClass()).isEqualTo(expected);
        classification.obstacle().ifPresent(obstacle -> assertHolds(obstacle, minimal));
    }

    @Test
    void theClassesAgreeWithTheListedMonoidAndEveryObstacleHolds() {
        Set<LanguageClass> met = EnumSet.noneOf(LanguageClass.class);
        forSeeds(2500, random -> {
            Dfa minimal = randomLanguage(random);
            Classification classification = Classification.of(minimal, Budget.batch());
            assertThat(classification.smallestClass()).isEqualTo(BruteForce.classOf(minimal));
            classification.obstacle().ifPresent(obstacle -> assertHolds(obstacle, minimal));
            met.add(classification.smallestClass());
        });
        assertThat(met).containsExactly(LanguageClass.values());
    }

    @Test
    void theOrderItselfGivesAValidPairWithoutTryingShortWords() {
        forSeeds(3000, random -> {
            Dfa minimal = randomLanguage(random);
            new IdempotentOrder(minimal, Budget.batch())
                    .nonCommutingWords()
                    .ifPresent(words -> assertHolds(
                            Witnesses.nonCommuting(minimal, words.u(), words.v(), Budget.batch())
                                    .orElseThrow(),
                            minimal));
        });
    }

    @Test
    void theLanguagesOfAtMostThreeStatesFallIntoTheKnownCounts() {
        Set<Dfa> languages = new HashSet<>();
        for (int code = 0; code < 729 * 8; code++) {
            int finals = code % 8;
            int table = code / 8;
            Dfa dfa = Dfa.explore(
                    B,
                    RandomAutomata.AB,
                    0,
                    (state, letter) -> table / (int) Math.pow(3, 2 * state + letter) % 3,
                    state -> (finals >> state & 1) == 1 ? B.one() : B.zero());
            languages.add(dfa.minimize(Budget.batch()));
        }
        List<Classification> all = languages.stream()
                .map(dfa -> Classification.of(dfa, Budget.batch()))
                .toList();
        assertThat(all).hasSize(1054);
        assertThat(all).filteredOn(one -> one.isIn(LanguageClass.ECOM)).hasSize(218);
        assertThat(all)
                .filteredOn(one -> one.isIn(LanguageClass.PIN_REVERSIBLE))
                .hasSize(148);
        assertThat(all)
                .filteredOn(one -> one.isIn(LanguageClass.ONE_REVERSIBLE))
                .hasSize(141);
    }

    @Test
    void aReversibleSupportDoesNotMakeASeriesReversible() {
        Automaton series =
                Examples.automaton("weights: Z/3; initial: p; final: p, q:2; p -a-> q; q -a-> q; p -b-> p; q -b-> p");
        assertThat(Classification.of(Dfa.minimalOfSupport(series, Budget.batch()), Budget.batch())
                        .obstacle())
                .isEmpty();
        assertThat(Classification.ofSeries(Dfa.minimal(series, Budget.batch()), Budget.batch()))
                .isPresent();
    }

    @Test
    void aMachineTooLargeForABitMatrixIsClassifiedAlike() {
        int[] cycle = IntStream.range(0, 9000).map(i -> (i + 1) % 9000).toArray();
        assertThat(Classification.of(Examples.ofMaps(cycle), Budget.batch()).smallestClass())
                .isEqualTo(LanguageClass.BIDETERMINISTIC);
        cycle[8999] = 1;
        assertThat(Classification.of(Examples.ofMaps(cycle).complement().minimize(Budget.batch()), Budget.batch())
                        .smallestClass())
                .isEqualTo(LanguageClass.ECOM);
    }

    @Test
    void aLongTailLeavesTheClassOfALanguageAlone() {
        Dfa minimal = Examples.minimal("(a*|b*)c((c^90)^100)");
        assertThat(minimal.size()).as("too many states for a bit matrix").isGreaterThan(8192);
        assertThat(Classification.of(minimal, Budget.batch()).smallestClass()).isEqualTo(LanguageClass.PIN_REVERSIBLE);
    }

    @Test
    void theIdempotentPowerIsThePowerThatIsIdempotent() {
        forSeeds(500, random -> {
            Dfa dfa = Dfa.determinize(RandomAutomata.deterministic(random, 12), Budget.batch());
            Word word = RandomAutomata.pick(random, BruteForce.words(RandomAutomata.AB, 3));
            assertThat(Arrays.stream(IdempotentPower.of(dfa, word, Budget.batch()))
                            .boxed()
                            .toList())
                    .isEqualTo(BruteForce.omega(BruteForce.map(dfa, word)));
        });
    }

    private static void assertHolds(Obstacle obstacle, Dfa dfa) {
        Predicate<Word> accepted = word -> !dfa.coefficient(word).isZero();
        if (obstacle instanceof Obstacle.NonCommuting pair) {
            List<Integer> e = BruteForce.omega(BruteForce.map(dfa, pair.u()));
            List<Integer> f = BruteForce.omega(BruteForce.map(dfa, pair.v()));
            int start = dfa.next(0, pair.x());
            assertThat(dfa.output(dfa.next(f.get(e.get(start)), pair.y()))).isEqualTo(pair.uFirst());
            assertThat(dfa.output(dfa.next(e.get(f.get(start)), pair.y())))
                    .isEqualTo(pair.vFirst())
                    .isNotEqualTo(pair.uFirst());
        } else if (obstacle instanceof Obstacle.Pumping loop) {
            assertThat(IntStream.rangeClosed(0, dfa.size() + 1))
                    .allMatch(
                            k -> accepted.test(loop.x().then(loop.u().power(k)).then(loop.y())) == (k > 0));
        } else if (obstacle instanceof Obstacle.NoReturn loop) {
            Word once = loop.x().then(loop.u());
            assertThat(dfa.next(0, once)).isEqualTo(dfa.next(0, once.then(loop.u())));
            assertThat(once.then(loop.z())).matches(accepted);
            assertThat(accepted.test(once.then(loop.y())))
                    .isNotEqualTo(accepted.test(loop.x().then(loop.y())));
        } else if (obstacle instanceof Obstacle.Overlap overlap) {
            assertThat(List.of(overlap.first(), overlap.second()))
                    .allMatch(word -> accepted.test(word.then(overlap.shared())));
            assertThat(accepted.test(overlap.first().then(overlap.separating())))
                    .isNotEqualTo(accepted.test(overlap.second().then(overlap.separating())));
        }
    }
}
