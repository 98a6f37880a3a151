package retrograde.automata.equality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import retrograde.algebra.PositiveSemiring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Tropical;
import retrograde.automata.Ambiguity;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Run;
import retrograde.automata.Runs;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.automata.work.UnsettledException;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.ReadContext;
import retrograde.testing.BruteForce;
import retrograde.testing.RandomAutomata;

/** Equality over the weights that the theorem does not cover, against the sum over all runs. */
class FurtherEqualityTest {
    private static final List<Word> WORDS = BruteForce.words(RandomAutomata.AB, 6);

    private static Automaton read(String text) {
        return AutomatonReader.read("alphabet: a, b\n" + text, ReadContext.none(), Budget.batch())
                .automaton();
    }

    /** An equal automaton, often with one weight changed afterwards. */
    private static Automaton relative(Random random, Automaton automaton) {
        Automaton equal = RandomAutomata.withSplitState(random, automaton);
        Automaton.Builder changed = equal.toBuilder();
        if (!equal.transitions().isEmpty() && random.nextInt(3) > 0) {
            Transition t = RandomAutomata.pick(random, equal.transitions());
            changed.removeTransition(t);
            changed.addTransition(t.from(), t.letter(), t.to(), RandomAutomata.nonzeroWeight(random, equal.semiring()));
        }
        return changed.build();
    }

    private static void assertFirst(Optional<Word> found, Predicate<Word> differs, String trial) {
        assertThat(found.filter(word -> word.length() <= 6))
                .as(trial)
                .isEqualTo(WORDS.stream().filter(differs).findFirst());
        found.ifPresent(word -> assertThat(differs.test(word)).as(trial).isTrue());
    }

    @Test
    void theWitnessIsTheFirstWordThatDiffersAndOnlyAmbiguityLeavesTheQuestionOpen() {
        for (Semiring semiring : RandomAutomata.BEYOND_THE_THEOREM) {
            Set<Boolean> verdicts = new HashSet<>();
            for (int seed = 0; seed < 60; seed++) {
                Random random = new Random(seed);
                Automaton left = RandomAutomata.any(random, semiring, 3);
                Automaton right = relative(random, left);
                String trial = semiring + ", seed " + seed;
                Word word = RandomAutomata.pick(random, WORDS);
                Runs runs = Runs.of(left, word, 1000, Budget.batch());
                assertThat(List.of(
                                runs.coefficient(),
                                runs.listed().stream().map(Run::weight).reduce(semiring.zero(), semiring::plus)))
                        .as(trial)
                        .containsOnly(BruteForce.coefficient(left, word));
                try {
                    Optional<Word> found = Equality.seriesDifference(left, right, Budget.batch());
                    assertFirst(
                            found,
                            w -> !BruteForce.coefficient(left, w).equals(BruteForce.coefficient(right, w)),
                            trial);
                    verdicts.add(found.isEmpty());
                } catch (UnsettledException open) {
                    assertThat(semiring).as(trial).isInstanceOf(Tropical.class);
                    assertThat(List.of(left, right))
                            .as(trial)
                            .anyMatch(each -> Ambiguity.in(each, Budget.batch()).isPresent());
                }
            }
            assertThat(verdicts).as(semiring.name()).hasSize(2);
        }
    }

    @Test
    void supportsAreComparedRightlyOrNotAtAll() {
        for (Semiring semiring : RandomAutomata.BEYOND_THE_THEOREM) {
            for (int seed = 0; seed < 25; seed++) {
                Random random = new Random(seed);
                Automaton left = RandomAutomata.any(random, semiring, 3);
                Automaton right = relative(random, left);
                try {
                    assertFirst(
                            Equality.supportDifference(left, right, Budget.batch()),
                            word -> BruteForce.accepts(left, word) != BruteForce.accepts(right, word),
                            semiring + ", seed " + seed);
                } catch (UnsettledException open) {
                    assertThat(semiring.isLocallyFinite() || semiring instanceof PositiveSemiring)
                            .isFalse();
                }
            }
        }
    }

    @Test
    void aDifferenceThatTheFirstPrimesDivideIsStillTheFirst() {
        long product = 1_048_573L * 1_048_571L * 1_048_559L;
        Automaton zero = read("weights: Z\ninitial: p");
        Automaton hidden = read("weights: Z\ninitial: p\nfinal: q, s\np -b:" + product + "-> q\np -a-> r\nr -a-> s");
        assertThat(Equality.seriesDifference(zero, hidden, Budget.batch())).contains(Word.of("b"));
    }

    @Test
    void unambiguousAutomataMayPayAtDifferentTimes() {
        Automaton early = read("weights: max-plus\ninitial: p\nfinal: p\np -a:5-> q\nq -b-> p");
        Automaton late = read("weights: max-plus\ninitial: p:2\nfinal: p:-2\np -a:1-> q\nq -b:4-> p");
        assertThat(Equality.seriesDifference(early, late, Budget.batch())).isEmpty();
    }

    @Test
    void whatIsUndecidableIsSaidToBe() {
        Automaton larger = read("weights: max-plus\ncoefficient: max(count(a), count(b))");
        Automaton swapped = read("weights: max-plus\ncoefficient: max(count(b), count(a))");
        assertThatThrownBy(() -> Equality.seriesDifference(larger, swapped, Budget.batch()))
                .isInstanceOf(UnsettledException.class)
                .hasMessageContaining("undecidable");
        Automaton unequal = read("weights: Z\ncoefficient: 2^count(a) - 2^count(b)");
        assertThatThrownBy(() -> Dfa.minimalOfSupport(unequal, Budget.batch()))
                .hasMessageContaining("need not be regular");
    }

    @Test
    void longNumbersMeetTheBudget() {
        Automaton growing =
                read("weights: Q\ninitial: p\nfinal: p\np -a:" + "7".repeat(400) + "/" + "3".repeat(399) + "1-> p");
        assertThatThrownBy(() -> Runs.coefficient(growing, Word.of("a").power(1000), Budget.interactive()))
                .isInstanceOf(LimitExceededException.class);
    }
}
