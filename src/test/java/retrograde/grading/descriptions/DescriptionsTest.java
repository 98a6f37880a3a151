package retrograde.grading.descriptions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static retrograde.testing.Trials.forSeeds;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.algebra.Semirings;
import retrograde.automata.Alphabet;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.formats.AutomatonReader;
import retrograde.formats.conditions.Clause;
import retrograde.formats.conditions.CountCondition;
import retrograde.formats.conditions.Counted;
import retrograde.formats.conditions.PatternCondition;
import retrograde.formats.conditions.PositionCondition;
import retrograde.formats.conditions.RemainderCondition;
import retrograde.formats.core.ReadContext;
import retrograde.testing.BruteForce;
import retrograde.testing.RandomAutomata;

class DescriptionsTest {
    @Test
    void aSeparatingClauseHoldsOnAllOfOneLanguageAndNotOnAllOfTheOther() {
        List<Word> words = BruteForce.words(RandomAutomata.AB, 8);
        Set<Class<?>> conditions = new HashSet<>();
        forSeeds(300, random -> {
            Dfa inside = Dfa.minimal(RandomAutomata.any(random, Semirings.B, 4), Budget.batch());
            Dfa outside = Dfa.minimal(RandomAutomata.any(random, Semirings.B, 4), Budget.batch());

            Descriptions.separating(inside, outside, Budget.batch()).ifPresent(clause -> {
                Dfa rule = clause.dfa(RandomAutomata.AB);
                conditions.add(clause.condition().getClass());
                assertThat(words)
                        .noneMatch(word -> !inside.coefficient(word).isZero()
                                && rule.coefficient(word).isZero());
                assertThat(words)
                        .anyMatch(word -> !outside.coefficient(word).isZero()
                                && rule.coefficient(word).isZero());
            });
        });
        assertThat(conditions).hasSize(3);
    }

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

    static Stream<Arguments> misreadings() {
        Counted as = new Counted("a");
        return Stream.of(
                arguments(
                        new Clause(new CountCondition(as, false, 2), false),
                        "(b*a){2}Σ*",
                        "b*aΣ* (b*a){3}Σ* (b*a){2}b* b*(ab*)?(ab*)? ΣΣΣ* (a*b){2}Σ* Σ*aaΣ*"),
                arguments(
                        new Clause(new CountCondition(as, false, 3), true),
                        "¬((b*a){3}Σ*)",
                        "b*(ab*)? ¬((b*a){4}Σ*) (b*a){2}b* (b*a){2}Σ* Σ?Σ? ¬((a*b){3}Σ*) ¬(Σ*aaaΣ*)"),
                arguments(
                        new Clause(new CountCondition(as, true, 2), false),
                        "(b*a){2}b*",
                        "b*ab* (b*a){3}b* (b*a){2}Σ* b*(ab*)?(ab*)? ΣΣ (a*b){2}a*"),
                arguments(
                        new Clause(new CountCondition(as, true, 1), true),
                        "¬(b*ab*)",
                        "¬(b*ab*ab*) b*aΣ* b*(ab*)? ¬(Σ) ¬(a*ba*)"),
                arguments(new Clause(new PositionCondition("a", 2, false), false), "ΣaΣ*", "aΣ* ΣΣaΣ* Σ*aΣ"),
                arguments(new Clause(new PositionCondition("b", 3, true), false), "Σ*bΣΣ", "Σ*bΣ Σ*bΣΣΣ ΣΣbΣ*"),
                arguments(
                        new Clause(new PatternCondition(PatternCondition.Place.END, Word.of("a", "b")), false),
                        "Σ*ab",
                        "abΣ* Σ*abΣ* ab Σ*ba Σ*b Σ*a Σ*abb Σ*bb Σ*aa"),
                arguments(
                        new Clause(new PatternCondition(PatternCondition.Place.START, Word.of("a")), false),
                        "aΣ*",
                        "Σ*a Σ*aΣ* a aaΣ* bΣ*"),
                arguments(
                        new Clause(new RemainderCondition(new Counted(null), 4, 1), false),
                        "Σ(Σ{4})*",
                        "(Σ{4})* ΣΣ(Σ{4})* Σ(Σ{3})* Σ(Σ{5})* b*ab*((ab*){4})* a*ba*((ba*){4})*"),
                arguments(
                        new Clause(new RemainderCondition(new Counted(null), 3, 2), false),
                        "ΣΣ(Σ{3})*",
                        "(Σ{3})* Σ(Σ{3})* ΣΣ(Σ{4})* b*ab*ab*((ab*){3})* a*ba*ba*((ba*){3})*"),
                arguments(
                        new Clause(new RemainderCondition(as, 2, 0), false),
                        "b*((ab*){2})*",
                        "b*((ab*){3})* (ΣΣ)* a*((ba*){2})*"));
    }

    /** An answer that is right for one of these earns the share for a misread statement. */
    @ParameterizedTest(name = "{1}")
    @MethodSource("misreadings")
    void aClauseIsTakenForItsOppositeAndForTheseAlone(Clause clause, String meant, String taken) {
        Description stated = new Description(RandomAutomata.AB, List.of(clause), false);
        Dfa language = stated.dfa(Budget.batch());

        assertThat(language).isEqualTo(read(meant, RandomAutomata.AB));
        assertThat(languagesMisreadFrom(stated))
                .filteredOn(misread -> !misread.equals(language))
                .hasSameElementsAs(languagesOf(taken + " ¬(" + meant + ")"));
    }

    @Test
    void aPairIsTakenForEitherHalfForTheOtherConnectiveAndWithOneHalfMisread() {
        List<Clause> clauses = List.of(
                new Clause(new PatternCondition(PatternCondition.Place.START, Word.of("a")), false),
                new Clause(new PatternCondition(PatternCondition.Place.END, Word.of("b")), false));

        assertThat(languagesMisreadFrom(new Description(RandomAutomata.AB, clauses, false)))
                .containsAll(languagesOf("aΣ* Σ*b aΣ*|Σ*b aaΣ*b aΣ*bb b|bΣ*b a|aΣ*a"));
    }

    private static List<Dfa> languagesMisreadFrom(Description stated) {
        return stated.misreadings().stream()
                .map(misread -> misread.reading().dfa(Budget.batch()))
                .toList();
    }

    private static List<Dfa> languagesOf(String expressions) {
        return Stream.of(expressions.split(" ", -1))
                .map(expression -> read(expression, RandomAutomata.AB))
                .toList();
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
            assertThat(found.stream()
                            .map(description -> description.clauses().stream()
                                    .mapToInt(clause -> clause.condition().effort() + (clause.negated() ? 1 : 0))
                                    .sum()))
                    .isSorted();
            found.forEach(description -> assertThat(read(description.expression(), RandomAutomata.AB))
                    .isEqualTo(language));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            Σ*abbabΣ*          ! contain “abbab”
            b*ab*ab*           ! contain “a” exactly twice
            b*                 ! do not contain “a”
            ΣΣΣΣΣ*             ! have at least four letters
            ΣΣaΣ*              ! have “a” as their third letter
            (ab)*              ! are zero or more copies of “ab”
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
