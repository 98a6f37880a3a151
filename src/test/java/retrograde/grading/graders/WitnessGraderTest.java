package retrograde.grading.graders;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.testing.Trials.forSeeds;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.grading.Grade;
import retrograde.testing.BruteForce;
import retrograde.testing.RandomAutomata;

/** Random words against random languages, with each claim decided from its definition. */
class WitnessGraderTest {
    private static final List<Word> SHORT_WORDS = BruteForce.words(RandomAutomata.AB, 2);

    /** With at most five states, this power of any word is idempotent. */
    private static final int OMEGA = 60;

    /** With at most five states, words this long reach every state and tell any two apart. */
    private static final List<Word> CONTEXTS = BruteForce.words(RandomAutomata.AB, 4);

    private record Claim(Dfa language, Word x, Word u, Word y) {
        boolean accepts(Word word) {
            return !language.coefficient(word).isZero();
        }
    }

    /** The check compares the grade with the definition, and returns whether the claim holds. */
    private static void forRandomClaims(Predicate<Claim> check) {
        Set<Boolean> met = new HashSet<>();
        forSeeds(
                1500,
                random -> met.add(check.test(new Claim(
                        Dfa.minimal(RandomAutomata.deterministic(random, 4), Budget.batch()),
                        RandomAutomata.pick(random, SHORT_WORDS),
                        RandomAutomata.pick(random, SHORT_WORDS),
                        RandomAutomata.pick(random, SHORT_WORDS)))));
        assertThat(met).containsExactlyInAnyOrder(true, false);
    }

    private static boolean assertGraded(Grade grade, boolean holds) {
        assertThat(grade.correct()).isEqualTo(holds);
        assertThat(grade.score()).isEqualTo(holds ? 1.0 : 0.0);
        return holds;
    }

    @Test
    void aPumpingWitnessNeedsEveryPositivePowerInsideAndThePowerZeroOutside() {
        forRandomClaims(claim -> assertGraded(
                WitnessGrader.pumping(claim.language(), claim.x(), claim.u(), claim.y(), Budget.batch()),
                IntStream.rangeClosed(0, 6)
                        .allMatch(k ->
                                claim.accepts(claim.x().then(claim.u().power(k)).then(claim.y())) == (k > 0))));
    }

    @Test
    void aWitnessOfNoReturnNeedsALiveStateThatDiffersFromTheOneBefore() {
        forRandomClaims(claim -> {
            Word repeated = claim.x().then(claim.u().power(OMEGA));
            return assertGraded(
                    WitnessGrader.noReturn(claim.language(), claim.x(), claim.u(), claim.y(), Budget.batch()),
                    CONTEXTS.stream().map(repeated::then).anyMatch(claim::accepts)
                            && claim.accepts(repeated.then(claim.y()))
                                    != claim.accepts(claim.x().then(claim.y())));
        });
    }

    @Test
    void twoWordsAreAWitnessIfTheirIdempotentPowersDoNotCommute() {
        forRandomClaims(claim -> {
            Word e = claim.x().power(OMEGA);
            Word f = claim.u().power(OMEGA);
            return assertGraded(
                    WitnessGrader.nonCommuting(claim.language(), claim.x(), claim.u(), Budget.batch()),
                    !BruteForce.map(claim.language(), e.then(f)).equals(BruteForce.map(claim.language(), f.then(e))));
        });
    }
}
