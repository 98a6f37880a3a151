package retrograde.automata.equality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static retrograde.algebra.Semirings.B;
import static retrograde.testing.Trials.forSeeds;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.util.automaton.Automata;
import net.automatalib.util.automaton.fsa.NFAs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Dfa;
import retrograde.automata.LinearRepresentation;
import retrograde.automata.Run;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.monoids.JointMonoid;
import retrograde.testing.BruteForce;
import retrograde.testing.Examples;
import retrograde.testing.Peers;
import retrograde.testing.RandomAutomata;

class EqualityTest {
    private static final List<Word> WORDS = BruteForce.words(RandomAutomata.AB, 6);

    private static Semiring weights(Random random) {
        return random.nextInt(3) == 0 ? B : RandomAutomata.ring(random);
    }

    /** Unrelated automata differ on ε or a letter, which tests little. These are equal, or nearly so. */
    private static Automaton neighbour(Automaton automaton, Random random) {
        Automaton.Builder copy = (random.nextBoolean()
                        ? Examples.renamed(automaton, random)
                        : Dfa.minimal(automaton, Budget.batch()).toAutomaton(Budget.batch()))
                .toBuilder();
        if (random.nextInt(3) > 0) {
            copy.addTransition(
                    random.nextInt(copy.size()),
                    random.nextInt(2),
                    random.nextInt(copy.size()),
                    RandomAutomata.nonzeroWeight(random, automaton.semiring()));
        }
        return copy.build();
    }

    private static void assertIsLeast(Optional<Word> found, Predicate<Word> differs) {
        Optional<Word> expected = WORDS.stream().filter(differs).findFirst();
        if (expected.isPresent()) {
            assertThat(found).isEqualTo(expected);
        } else {
            assertThat(found.stream()).allMatch(differs);
        }
    }

    @Test
    void theWitnessIsTheLeastWordOnWhichTheyDiffer() {
        forSeeds(600, random -> {
            Automaton left = RandomAutomata.any(random, weights(random), 3);
            Automaton right = neighbour(left, random);
            assertIsLeast(
                    Equality.seriesDifference(left, right, Budget.batch()),
                    word -> !BruteForce.coefficient(left, word).equals(BruteForce.coefficient(right, word)));
            assertIsLeast(
                    Equality.supportDifference(left, right, Budget.batch()),
                    word -> BruteForce.accepts(left, word) != BruteForce.accepts(right, word));
            assertIsLeast(
                    Equality.onlyInLeftSupport(left, right, Budget.batch()),
                    word -> BruteForce.accepts(left, word) && !BruteForce.accepts(right, word));
        });
    }

    @Test
    void theJointMonoidGivesTheSameVerdictAndWitness() {
        forSeeds(500, random -> {
            Semiring semiring = weights(random);
            Automaton left = RandomAutomata.any(random, semiring, semiring.isBoolean() ? 3 : 2);
            Automaton right = neighbour(left, random);
            Optional<Word> found = Equality.seriesDifference(left, right, Budget.batch());
            Budget.batch()
                    .attempt(20_000_000, part -> new JointMonoid(left, right, part))
                    .ifPresent(monoid -> assertThat(found).isEqualTo(monoid.difference()));
            assertThat(found.isEmpty())
                    .isEqualTo(Dfa.minimal(left, Budget.batch()).equals(Dfa.minimal(right, Budget.batch())));
        });
    }

    @Test
    void automataLibAgreesOnEqualityAndOnTheMinimalSize() {
        forSeeds(1000, random -> {
            Automaton left = Constructions.withoutEpsilon(RandomAutomata.any(random, B, 9), Budget.batch());
            Automaton right = neighbour(left, random);
            CompactDFA<Integer> peer = NFAs.determinize(Peers.automataLib(left));
            CompactDFA<Integer> otherPeer = NFAs.determinize(Peers.automataLib(right));
            assertThat(Equality.seriesDifference(left, right, Budget.batch()).isEmpty())
                    .isEqualTo(Automata.testEquivalence(peer, otherPeer, Alphabets.integers(0, 1)));
            assertThat(Dfa.minimal(left, Budget.batch()).size()).isEqualTo(peer.size());
        });
    }

    @Test
    void coefficientsAndRunsFollowTheDefinition() {
        forSeeds(500, random -> {
            Automaton automaton = RandomAutomata.any(random, weights(random), 4);
            Word word = RandomAutomata.pick(random, WORDS);
            Runs runs = Runs.of(automaton, word, 100_000, Budget.batch());
            Weight expected = BruteForce.coefficient(automaton, word);
            Semiring semiring = automaton.semiring();
            assertThat(runs.coefficient()).isEqualTo(expected);
            assertThat(runs.isComplete()).isTrue();
            assertThat(runs.listed().stream().map(Run::weight).reduce(semiring.zero(), semiring::plus))
                    .isEqualTo(expected);
            assertThat(LinearRepresentation.of(automaton, Budget.batch()).coefficient(word))
                    .isEqualTo(expected);
        });
    }

    @Test
    void overZ8SupportsCanFirstDifferOnAWordLongerThanTheNumberOfStates() {
        Automaton doubling = Examples.automaton("weights: Z/8; initial: p; final: p; p -a:2-> p");
        Automaton forever = Examples.automaton("weights: Z/8; initial: p; final: p; p -a-> p");
        assertThat(Equality.supportDifference(doubling, forever, Budget.batch()))
                .contains(Examples.word("aaa"));
    }

    @ParameterizedTest
    @ValueSource(ints = {14, 40})
    void anExponentialLanguageIsComparedWithoutDeterminising(int distance) {
        Automaton automaton = Examples.language("(a|b)*a(a|b)^" + distance);
        Automaton later = Examples.language("(a|b)*a(a|b)^" + (distance + 1));
        assertThat(Equality.seriesDifference(
                        automaton, Examples.renamed(automaton, new Random(1)), Budget.of(10_000_000)))
                .isEmpty();
        assertThat(Equality.seriesDifference(automaton, later, Budget.of(10_000_000))
                        .orElseThrow()
                        .length())
                .isEqualTo(distance + 1);
        assertThatThrownBy(() -> Dfa.minimal(automaton, Budget.of(10_000_000)))
                .isInstanceOf(LimitExceededException.class);
    }

    @Test
    void aWideSearchStillFindsAShortestWord() {
        forSeeds(150, random -> {
            Automaton noise = Examples.language("(a|b)*a(a|b)^" + (5 + random.nextInt(4)));
            Automaton left =
                    Constructions.product(noise, RandomAutomata.any(random, B, 1 + random.nextInt(6)), Budget.batch());
            Automaton right = neighbour(
                    Constructions.disjointUnion(left, Constructions.constant(B, left.alphabet(), B.zero())), random);
            Dfa differs = Dfa.minimal(left, Budget.batch())
                    .product(
                            Dfa.minimal(right, Budget.batch()),
                            B,
                            (l, r) -> l.equals(r) ? B.zero() : B.one(),
                            Budget.batch());
            Optional<Word> found = Equality.seriesDifference(left, right, Budget.batch());
            assertThat(found.map(Word::length))
                    .isEqualTo(differs.shortestWord(0, differs::accepts).map(Word::length));
            assertThat(found.stream())
                    .noneMatch(word -> differs.coefficient(word).isZero());
        });
    }

    @Test
    void aBudgetThatRunsOutNeverChangesAVerdict() {
        forSeeds(400, random -> {
            Automaton left = RandomAutomata.any(random, weights(random), 4);
            Automaton right = neighbour(left, random);
            Optional<Word> truth = Equality.supportDifference(left, right, Budget.batch());
            Optional<Optional<Word>> hurried = Budget.batch()
                    .attempt(random.nextInt(30_000), part -> Equality.supportDifference(left, right, part));
            assertThat(hurried.orElse(truth)).isEqualTo(truth);
        });
    }
}
