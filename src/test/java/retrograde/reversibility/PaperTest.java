package retrograde.reversibility;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.algebra.Semirings.B;
import static retrograde.algebra.Semirings.F2;
import static retrograde.testing.Trials.forSeeds;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Constructions;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.reversibility.classes.Classification;
import retrograde.reversibility.classes.Obstacle;
import retrograde.reversibility.classes.Witnesses;
import retrograde.reversibility.synthesis.Operation;
import retrograde.reversibility.synthesis.Synthesis;
import retrograde.testing.BruteForce;
import retrograde.testing.Examples;
import retrograde.testing.RandomAutomata;

/** Each statement of Kostolányi and Ravinger's paper (arXiv:2601.09409), in its order, as a seeded property. */
class PaperTest {
    private static final List<Word> WORDS = BruteForce.words(RandomAutomata.AB, 5);

    private static Automaton apply(Operation operation, Automaton first, Semiring ring) {
        return operation.apply(new Operation.Operands(first, Optional.empty(), ring, "1"), Budget.batch());
    }

    private static Automaton apply(Operation operation, Automaton first, Automaton second) {
        return operation.apply(new Operation.Operands(first, Optional.of(second), F2, "1"), Budget.batch());
    }

    private static void assertReversibleWith(Automaton automaton, Function<Word, Weight> series) {
        assertThat(BruteForce.isReversible(automaton)).isTrue();
        assertThat(WORDS)
                .allMatch(word -> BruteForce.coefficient(automaton, word).equals(series.apply(word)));
    }

    private static void assertReversibleFor(Automaton automaton, Predicate<Word> language) {
        Semiring semiring = automaton.semiring();
        assertReversibleWith(automaton, word -> language.test(word) ? semiring.one() : semiring.zero());
    }

    private static Dfa support(Automaton automaton) {
        return Dfa.minimalOfSupport(automaton, Budget.batch());
    }

    private static boolean hasReversibleAutomaton(Dfa language, Semiring semiring) {
        return Synthesis.of(language.characteristic(semiring), Budget.batch())
                .result()
                .isPresent();
    }

    @Test
    void definitionOfAReversibleWeightedAutomaton() {
        forSeeds(1000, random -> {
            Automaton automaton = RandomAutomata.any(random, random.nextBoolean() ? B : RandomAutomata.ring(random), 3);
            assertThat(Clash.isReversible(automaton)).isEqualTo(BruteForce.isReversible(automaton));
            assertThat(Clash.isReversible(automaton.transpose())).isEqualTo(Clash.isReversible(automaton));
        });
    }

    @Test
    void exampleAPlusIsReversibleOverEveryRingAndNotOverB() {
        for (Ring ring : RandomAutomata.RINGS) {
            Automaton figure = Examples.automaton(
                    "alphabet: a, b; weights: " + ring.name() + "; initial: p, q; final: p, q:-1; p -a-> p");
            assertReversibleFor(figure, word -> word.toString().matches("a+"));
        }
        assertThat(hasReversibleAutomaton(Examples.minimal("aa*"), B)).isFalse();
    }

    @Test
    void propositionReversibleSeriesAreTheFiniteSumsOfThoseWithOneInitialState() {
        forSeeds(200, random -> {
            Ring ring = RandomAutomata.ring(random);
            Automaton automaton = RandomAutomata.reversible(random, ring, 4);
            List<Automaton> summands = Constructions.summands(automaton, Budget.batch());
            assertThat(summands)
                    .allMatch(summand -> summand.initialStates().size() == 1 && BruteForce.isReversible(summand));
            assertReversibleWith(
                    apply(Operation.SUMMANDS, automaton, ring), word -> BruteForce.coefficient(automaton, word));
        });
    }

    @Test
    void propositionReversibleSeriesAreClosedUnderSumAndScalarMultiplication() {
        forSeeds(200, random -> {
            Ring ring = RandomAutomata.ring(random);
            Automaton r = RandomAutomata.reversible(random, ring, 3);
            Automaton s = RandomAutomata.reversible(random, ring, 3);
            Weight scalar = RandomAutomata.nonzeroWeight(random, ring);
            assertReversibleWith(
                    apply(Operation.SUM, r, s),
                    word -> ring.plus(BruteForce.coefficient(r, word), BruteForce.coefficient(s, word)));
            assertReversibleWith(
                    Operation.SCALAR_MULTIPLE.apply(
                            new Operation.Operands(r, Optional.empty(), ring, scalar.toString()), Budget.batch()),
                    word -> ring.times(scalar, BruteForce.coefficient(r, word)));
        });
    }

    @Test
    void propositionALanguageWithOneInitialStateHasAReversibleCharacteristicSeries() {
        forSeeds(200, random -> {
            Automaton language = RandomAutomata.reversibleWithOneInitial(random, B, 4);
            assertReversibleFor(
                    apply(Operation.CHARACTERISTIC, language, RandomAutomata.ring(random)),
                    word -> BruteForce.accepts(language, word));
        });
    }

    @Test
    void propositionOneInitialStateGivesTheSameLanguagesOverF2AndB() {
        forSeeds(200, random -> {
            Automaton overF2 = RandomAutomata.reversibleWithOneInitial(random, F2, 4);
            assertReversibleFor(overF2.mapWeights(B, weight -> B.one()), word -> BruteForce.accepts(overF2, word));
        });
    }

    @Test
    void propositionOfAxelsenHolzerAndKutribOneInitialStateIsClosedUnderIntersection() {
        forSeeds(200, random -> {
            Automaton k = RandomAutomata.reversibleWithOneInitial(random, B, 4);
            Automaton l = RandomAutomata.reversibleWithOneInitial(random, B, 4);
            Automaton product = apply(Operation.PRODUCT, k, l);
            assertReversibleFor(product, word -> BruteForce.accepts(k, word) && BruteForce.accepts(l, word));
            assertThat(product.initialStates()).hasSizeLessThanOrEqualTo(1);
        });
    }

    @Test
    void propositionReversibleLanguagesOverF2AreClosedUnderTheBooleanOperations() {
        forSeeds(150, random -> {
            Automaton k = RandomAutomata.reversible(random, F2, 3);
            Automaton l = RandomAutomata.reversible(random, F2, 3);
            assertReversibleFor(apply(Operation.COMPLEMENT, k, F2), word -> !BruteForce.accepts(k, word));
            assertReversibleFor(
                    apply(Operation.PRODUCT, k, l), word -> BruteForce.accepts(k, word) && BruteForce.accepts(l, word));
            assertReversibleFor(
                    apply(Operation.UNION, k, l), word -> BruteForce.accepts(k, word) || BruteForce.accepts(l, word));
            assertReversibleFor(
                    apply(Operation.SYMMETRIC_DIFFERENCE, k, l),
                    word -> BruteForce.accepts(k, word) != BruteForce.accepts(l, word));
        });
    }

    @Test
    void lemmaReversibleOverBIsReversibleOverF2() {
        forSeeds(200, random -> {
            Automaton language = RandomAutomata.reversible(random, B, 4);
            assertReversibleFor(apply(Operation.B_TO_F2, language, F2), word -> BruteForce.accepts(language, word));
        });
    }

    @Test
    void theoremReversibleOverF2IsTheBooleanClosureOfReversibleOverB() {
        forSeeds(200, random -> {
            Dfa k = support(RandomAutomata.reversible(random, B, 3));
            Dfa l = support(RandomAutomata.reversible(random, B, 3));
            assertThat(hasReversibleAutomaton(
                            k.product(l.complement(), B, B::times, Budget.batch())
                                    .minimize(Budget.batch()),
                            F2))
                    .isTrue();

            Automaton overF2 = RandomAutomata.reversible(random, F2, 4);
            List<Automaton> overB = Constructions.summands(overF2.mapWeights(B, weight -> B.one()), Budget.batch());
            assertReversibleFor(
                    overF2,
                    word -> overB.stream()
                                            .filter(part -> BruteForce.accepts(part, word))
                                            .count()
                                    % 2
                            == 1);
        });
    }

    @Test
    void corollaryReversibleOverF2MeansThatTheSyntacticMonoidIsInECom() {
        forSeeds(500, random -> {
            Dfa language = support(RandomAutomata.deterministic(random, 4));
            assertThat(hasReversibleAutomaton(language, F2)).isEqualTo(BruteForce.idempotentsCommute(language));
        });
    }

    @Test
    void lemmaReversibleOverF2HasAReversibleCharacteristicSeriesOverEveryRing() {
        forSeeds(200, random -> {
            Automaton overF2 = RandomAutomata.reversible(random, F2, 4);
            assertReversibleFor(
                    apply(Operation.F2_TO_RING, overF2, RandomAutomata.ring(random)),
                    word -> BruteForce.accepts(overF2, word));
        });
    }

    @Test
    void lemmaTheSupportOfAReversibleSeriesHasCommutingIdempotents() {
        forSeeds(300, random -> {
            Automaton automaton = RandomAutomata.reversible(random, RandomAutomata.ring(random), 3);
            assertThat(BruteForce.idempotentsCommute(support(automaton))).isTrue();
        });
    }

    @Test
    void theoremEveryNontrivialLocallyFiniteCommutativeRingGivesTheSameLanguages() {
        forSeeds(200, random -> {
            Dfa fromARing = support(RandomAutomata.reversible(random, RandomAutomata.ring(random), 3));
            assertThat(hasReversibleAutomaton(fromARing, RandomAutomata.ring(random)))
                    .isTrue();
            Dfa any = support(RandomAutomata.deterministic(random, 4));
            assertThat(hasReversibleAutomaton(any, RandomAutomata.ring(random)))
                    .isEqualTo(BruteForce.idempotentsCommute(any));
        });
    }

    @Test
    void propositionASeriesIsReversibleExactlyWhenAllItsLevelSetsAre() {
        forSeeds(300, random -> {
            Ring ring = RandomAutomata.ring(random);
            Dfa series = Dfa.minimal(RandomAutomata.any(random, ring, 2), Budget.batch());
            boolean levelSets = series.values().stream()
                    .allMatch(value -> BruteForce.idempotentsCommute(series.levelSet(value, Budget.batch())));
            assertThat(Synthesis.of(series, Budget.batch()).result().isPresent())
                    .isEqualTo(levelSets);
        });
    }

    @Test
    void corollaryItIsDecidableWhetherASeriesIsReversible() {
        forSeeds(300, random -> {
            Ring ring = RandomAutomata.ring(random);
            Automaton automaton = RandomAutomata.any(random, ring, 2);
            Dfa series = Dfa.minimal(automaton, Budget.batch());
            Optional<Obstacle.NonCommuting> obstacle = Classification.ofSeries(series, Budget.batch());
            assertThat(obstacle.isEmpty()).isEqualTo(BruteForce.idempotentsCommute(series));
            obstacle.ifPresent(pair -> {
                Automaton shifted = Constructions.difference(
                        automaton, Constructions.constant(ring, automaton.alphabet(), pair.uFirst()));
                assertThat(support(shifted))
                        .isEqualTo(
                                series.levelSet(pair.uFirst(), Budget.batch()).complement());
                assertThat(Witnesses.nonCommuting(support(shifted), pair.u(), pair.v(), Budget.batch()))
                        .isPresent();
            });
        });
    }
}
