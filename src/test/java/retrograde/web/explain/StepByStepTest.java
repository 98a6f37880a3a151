package retrograde.web.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.algebra.Semirings.B;
import static retrograde.testing.Trials.forSeeds;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;
import retrograde.testing.BruteForce;
import retrograde.testing.RandomAutomata;

/** Each construction ends in an automaton that does what it should, on all short words. */
class StepByStepTest {
    private static final List<Word> WORDS = BruteForce.words(RandomAutomata.AB, 5);

    private int followed;

    private Optional<Automaton> result(StepByStep construction, Automaton first, Automaton second, Semiring ring) {
        try {
            Automaton result = construction
                    .apply(first, () -> second, ring, Budget.batch())
                    .result();
            followed++;
            return Optional.of(result);
        } catch (InputException notApplicable) {
            return Optional.empty();
        }
    }

    @AfterEach
    void mostCasesCouldBeFollowed() {
        assertThat(followed).isGreaterThan(15);
    }

    @Test
    void subsetsAreDeterministicAndKeepTheLanguage() {
        forSeeds(30, random -> {
            Automaton given = RandomAutomata.any(random, B, 3);
            result(StepByStep.SUBSETS, given, given, B).ifPresent(built -> {
                assertThat(Clash.allIn(built, Clash.Direction.FORWARD)).isEmpty();
                assertThat(WORDS).allMatch(word -> BruteForce.accepts(built, word) == BruteForce.accepts(given, word));
            });
        });
    }

    @Test
    void aProductMultipliesCoefficients() {
        forSeeds(30, random -> {
            Semiring ring = RandomAutomata.ring(random);
            Automaton first = RandomAutomata.any(random, ring, 2);
            Automaton second = RandomAutomata.any(random, ring, 3);
            result(StepByStep.PRODUCT, first, second, ring)
                    .ifPresent(built -> assertThat(WORDS)
                            .allMatch(word -> BruteForce.coefficient(built, word)
                                    .equals(ring.times(
                                            BruteForce.coefficient(first, word),
                                            BruteForce.coefficient(second, word)))));
        });
    }

    @Test
    void fromBToF2KeepsTheLanguageAndStaysReversible() {
        forSeeds(30, random -> {
            Automaton given = RandomAutomata.reversible(random, B, 3);
            result(StepByStep.B_TO_F2, given, given, B).ifPresent(built -> {
                assertThat(BruteForce.isReversible(built)).isTrue();
                assertThat(WORDS).allMatch(word -> BruteForce.accepts(built, word) == BruteForce.accepts(given, word));
            });
        });
    }

    @Test
    void theChangeOfBasisAndThenUnfoldingGiveAReversibleAutomatonWithTheSameSeries() {
        forSeeds(30, random -> {
            Semiring ring = RandomAutomata.pick(random, List.of(Semirings.F2, Semirings.named("Z/3")));
            Automaton given = RandomAutomata.reversible(random, ring, 3);
            result(StepByStep.BASIS, given, given, ring)
                    .flatMap(changed -> result(StepByStep.UNFOLDING, changed, changed, ring))
                    .ifPresent(built -> {
                        assertThat(BruteForce.isReversible(built)).isTrue();
                        assertThat(WORDS)
                                .allMatch(word -> BruteForce.coefficient(built, word)
                                        .equals(BruteForce.coefficient(given, word)));
                    });
        });
    }
}
