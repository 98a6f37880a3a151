package retrograde.grading.descriptions;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.testing.Trials.forSeeds;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.algebra.Semirings;
import retrograde.automata.Alphabet;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.ReadContext;
import retrograde.testing.RandomAutomata;

class DescriptionsTest {
    private static Dfa read(String expression, Alphabet alphabet) {
        return Dfa.minimal(
                AutomatonReader.readExpression(
                                expression, ReadContext.ofExercise(alphabet, Semirings.B), Budget.batch())
                        .automaton(),
                Budget.batch());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "a b", "0 1 2", "e p s", "coin push", "+ ( U Σ"})
    void everyClauseMeansWhatItsExpressionSays(String letters) {
        Alphabet alphabet = Alphabet.of(letters.split(" ", -1));
        for (Vocabulary.Entry entry : Vocabulary.of(alphabet).entries()) {
            String expression = new Description(alphabet, List.of(entry.clause()), false).expression();

            assertThat(read(expression, alphabet)).as(expression).isEqualTo(entry.dfa());
        }
    }

    @Test
    void aPairOfClausesIsFoundAgainAndEveryDescriptionIsExact() {
        List<Vocabulary.Entry> easy = Vocabulary.of(RandomAutomata.AB).entries().stream()
                .filter(entry -> entry.clause().effort() <= 7)
                .toList();
        forSeeds(200, random -> {
            List<Clause> clauses = List.of(
                    RandomAutomata.pick(random, easy).clause(),
                    RandomAutomata.pick(random, easy).clause());
            Dfa language = new Description(RandomAutomata.AB, clauses, random.nextBoolean()).dfa(Budget.batch());

            List<Description> found = Descriptions.of(language, 3, Budget.batch());

            assertThat(found.isEmpty()).isEqualTo(language.size() == 1);
            found.forEach(description -> assertThat(read(description.expression(), RandomAutomata.AB))
                    .isEqualTo(language));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            Σ*abbabΣ*          ! contain “abbab”
            b*ab*ab*           ! contain “a” exactly twice
            b*(ab*)?           ! contain “a” at most once
            Σ(ΣΣ)*             ! have an odd number of letters
            (b|ab*ab*a)*       ! have a number of “a” that is a multiple of 3
            Σ*aΣΣ              ! have “a” as their third letter from the end
            aΣ*|Σ*bb           ! start with “a” or end with “bb”
            """)
    void theEasiestDescriptionIsThePlainOne(String expression, String phrase) {
        assertThat(Descriptions.easiest(read(expression, RandomAutomata.AB), Budget.batch())
                        .map(Description::phrase))
                .contains(phrase);
    }
}
