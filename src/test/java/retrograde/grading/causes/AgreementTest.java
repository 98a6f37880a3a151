package retrograde.grading.causes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static retrograde.testing.Trials.forSeeds;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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

class AgreementTest {
    @Test
    void theSharesAreThoseOfCountingEveryWord() {
        forSeeds(60, random -> {
            Automaton reference = RandomAutomata.deterministic(random, 3);
            Automaton answer = RandomAutomata.deterministic(random, 4);
            Agreement agreement = Agreement.of(
                    Dfa.minimal(reference, Budget.batch()), Dfa.minimal(answer, Budget.batch()), Budget.batch());
            for (boolean inside : List.of(true, false)) {
                Map<Integer, Double> byLength = BruteForce.words(RandomAutomata.AB, agreement.longest()).stream()
                        .filter(word -> BruteForce.accepts(reference, word) == inside)
                        .collect(Collectors.groupingBy(
                                Word::length,
                                Collectors.averagingInt(word -> BruteForce.accepts(answer, word) == inside ? 1 : 0)));
                double expected = byLength.values().stream()
                        .mapToDouble(share -> share)
                        .average()
                        .orElse(1);
                assertThat(inside ? agreement.inside() : agreement.outside()).isCloseTo(expected, within(1e-9));
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"2, 8", "7, 14", "30, 40"})
    void wordsUpToTwiceTheNumberOfStatesCount(int states, int longest) {
        Dfa cycle = Examples.minimal("((a|b)^" + states + ")*");
        assertThat(Agreement.of(cycle, cycle, Budget.batch()).longest()).isEqualTo(longest);
    }
}
