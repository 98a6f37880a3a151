package retrograde.reversibility.smallest;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.algebra.Semirings.B;
import static retrograde.algebra.Semirings.F2;
import static retrograde.testing.Trials.forSeeds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.algebra.LocallyFiniteCommutativeRing;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.reversibility.synthesis.Effort;
import retrograde.reversibility.synthesis.Synthesis;
import retrograde.testing.BruteForce;
import retrograde.testing.Examples;
import retrograde.testing.RandomAutomata;

class SmallestTest {
    private static final List<Word> WORDS = BruteForce.words(RandomAutomata.AB, 5);

    /** Mixes series that are planted with those of small DFAs, whose rank is often too low. */
    private static Dfa reversibleSeries(Random random, Semiring semiring, boolean oneInitial, int states) {
        while (true) {
            Dfa minimal = random.nextBoolean()
                    ? Dfa.minimal(RandomAutomata.deterministic(random, 4), Budget.batch())
                            .characteristic(semiring)
                    : Dfa.minimal(
                            oneInitial
                                    ? RandomAutomata.reversibleWithOneInitial(random, semiring, states)
                                    : RandomAutomata.reversible(random, semiring, states),
                            Budget.batch());
            if (minimal.size() > 2
                    && Synthesis.of(Target.series(minimal, oneInitial), Effort.NONE, Budget.batch())
                            .result()
                            .isPresent()) {
                return minimal;
            }
        }
    }

    /** Both letters permute three or four states, and the rank is often lower than any reversible automaton's size. */
    private static Dfa permutedSeries(Random random, LocallyFiniteCommutativeRing ring) {
        Automaton.Builder result = Automaton.builder(ring, RandomAutomata.AB);
        List<Integer> targets = new ArrayList<>();
        for (int left = 3 + random.nextInt(2); left > 0; left--) {
            targets.add(result.addState("q", ring.fromInteger(random.nextInt(6)), ring.fromInteger(random.nextInt(6))));
        }
        for (int letter = 0; letter < 2; letter++) {
            Collections.shuffle(targets, random);
            for (int from = 0; from < targets.size(); from++) {
                result.addTransition(from, letter, targets.get(from), ring.one());
            }
        }
        return Dfa.minimal(result.build(), Budget.batch());
    }

    private static Synthesis.Built smallest(Target target, Budget budget) {
        return (Synthesis.Built) Synthesis.of(target, Effort.FULL, budget);
    }

    private static void assertMeets(Automaton automaton, Target target) {
        assertThat(BruteForce.isReversible(automaton)).isTrue();
        assertThat(!target.oneInitial() || automaton.initialStates().size() == 1)
                .isTrue();
        assertThat(WORDS)
                .allMatch(
                        word -> target.allows(target.minimal().next(0, word), BruteForce.coefficient(automaton, word)));
    }

    @ParameterizedTest
    @CsvSource({"F2, 2, 4", "F3, 3, 3"})
    void theOrbitSearchFindsABasisExactlyWhenTheRankIsEnough(String name, int modulus, int most) {
        LocallyFiniteCommutativeRing ring = (LocallyFiniteCommutativeRing) Semirings.named(name);
        Set<Boolean> outcomes = new HashSet<>();
        forSeeds(200, random -> {
            Budget budget = Budget.batch();
            Target target = Target.series(
                    random.nextBoolean() ? reversibleSeries(random, ring, false, most) : permutedSeries(random, ring),
                    false);
            MinimalRepresentation representation = MinimalRepresentation.of(
                    target.minimal(),
                    RelatedField.of(target.minimal(), ring, budget).get(0),
                    budget);
            int rank = representation.rank();
            if (rank > 0 && rank <= most) {
                Optional<Automaton> found = new OrbitSearch(representation, budget).find(rank, budget);
                assertThat(new ExhaustiveSearch(target, modulus).fewest(rank))
                        .isEqualTo(found.isPresent() ? rank : rank + 1);
                found.ifPresent(automaton -> assertMeets(automaton, target));
                outcomes.add(found.isPresent());
            }
        });
        assertThat(outcomes).contains(true, false);
    }

    @ParameterizedTest
    @CsvSource({"B, 2, 4", "F2, 2, 4", "F3, 3, 3", "Z/4, 4, 2", "Z/6, 6, 2"})
    void theSolverAndTheWholeSearchAgreeWithTryingEveryAutomaton(String name, int modulus, int most) {
        Semiring semiring = Semirings.named(name);
        forSeeds(50, random -> {
            boolean oneInitial = random.nextInt(3) == 0;
            Dfa minimal = reversibleSeries(random, semiring, oneInitial, most);
            boolean isLanguage = minimal.equals(minimal.characteristic(semiring));
            Target target = new Target(minimal, oneInitial, isLanguage && random.nextBoolean());
            int fewest = new ExhaustiveSearch(target, modulus).fewest(most);

            Budget budget = Budget.batch();
            SatSearch solver =
                    new SatSearch(target, Numbering.of(minimal, modulus, budget).orElseThrow());
            for (int states = 1; states <= most; states++) {
                Optional<Automaton> found = solver.find(states, budget);
                assertThat(found.isPresent()).as("%d states", states).isEqualTo(states >= fewest);
                found.ifPresent(automaton -> assertMeets(automaton, target));
            }

            Synthesis.Built built = smallest(target, Budget.of(30_000_000));
            assertMeets(built.automaton(), target);
            assertThat(Math.min(built.automaton().size(), most + 1)).isEqualTo(fewest);
            assertThat(built.lowerBound().states())
                    .isBetween(fewest, built.automaton().size());
        });
    }

    @Test
    void noLowerBoundOverAnyRingExceedsAPlantedAutomaton() {
        forSeeds(300, random -> {
            LocallyFiniteCommutativeRing ring = RandomAutomata.ring(random);
            boolean oneInitial = random.nextBoolean();
            Automaton planted = oneInitial
                    ? RandomAutomata.reversibleWithOneInitial(random, ring, 3)
                    : RandomAutomata.reversible(random, ring, 3);
            Target target = Target.series(Dfa.minimal(planted, Budget.batch()), oneInitial);
            Synthesis.Built built = smallest(target, Budget.of(30_000_000));
            assertThat(built.lowerBound().states()).isLessThanOrEqualTo(planted.size());
            if (List.of("F2", "Z/3", "GF(4)").contains(ring.name())) {
                assertThat(built.isSmallest()).isTrue();
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"GF(9)", "F257", "GF(1024)", "Z/1000", "FinCof"})
    void largeRingsHaveALowerBoundToo(String name) {
        Dfa minimal = Dfa.minimal(Examples.language("(a|b)*a(a|b)*"), Budget.batch());
        Synthesis.Built built =
                smallest(Target.series(minimal.characteristic(Semirings.named(name)), false), Budget.batch());
        assertThat(built.automaton().size()).isEqualTo(2);
        assertThat(built.isSmallest()).isTrue();
    }

    @Test
    void aSearchThatRunsOutGivesARangeAroundTheTruth() {
        Dfa minimal = Dfa.minimal(Examples.language("a*|b*|(ab)*"), Budget.batch());
        Target target = Target.series(minimal.characteristic(F2), false);
        int fewest = smallest(target, Budget.batch()).automaton().size();
        Synthesis.Built unsearched = (Synthesis.Built) Synthesis.of(target, Effort.NONE, Budget.batch());
        assertThat(unsearched.isSmallest()).isFalse();
        for (long steps = 200_000; steps < 20_000_000; steps *= 2) {
            Synthesis.Built built = smallest(target, Budget.of(steps));
            assertThat(fewest)
                    .isBetween(built.lowerBound().states(), built.automaton().size());
        }
    }

    @Test
    void aLongWordNeedsNoSolver() {
        Dfa minimal = Dfa.minimal(Examples.language("abbabaabbbabababbaab"), Budget.batch());
        assertThat(smallest(Target.series(minimal.characteristic(B), false), Budget.batch())
                        .lowerBound())
                .isEqualTo(new LowerBound(21, LowerBound.Proof.FOOLING_SET));
    }

    @Test
    void aSupportOverTheInfiniteRingIsNotBoundedByItsSubringF2() {
        Dfa minimal = Dfa.minimal(Examples.language("(aa)*|(aaa)*"), Budget.batch());
        Automaton fiveStates = Examples.automaton(
                "alphabet: a, b; weights: FinCof; initial: p:{0}, r:{1}; final: p, r; p -a-> q; q -a-> p; r -a-> s; s -a-> t; t -a-> r");
        Target target = new Target(minimal.characteristic(fiveStates.semiring()), false, true);
        assertThat(target.counterexamples(fiveStates, 1, Budget.batch())).isEmpty();
        assertThat(smallest(target, Budget.batch()).lowerBound().states()).isLessThanOrEqualTo(5);
    }
}
