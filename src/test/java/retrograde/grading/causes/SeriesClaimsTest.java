package retrograde.grading.causes;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.testing.Trials.forSeeds;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.ToLongBiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.Goal;
import retrograde.grading.credit.Shares;
import retrograde.grading.graders.AutomatonGrader;
import retrograde.testing.BruteForce;
import retrograde.testing.Examples;
import retrograde.testing.RandomAutomata;
import retrograde.testing.Slips;

/** Holds what is said of a series over the integers against the words, by definition. */
class SeriesClaimsTest {
    private static final Semiring Z = Semirings.named("Z");
    private static final List<Word> WORDS = BruteForce.words(RandomAutomata.AB, 5);
    private static final List<String> DRAWINGS = List.of(
            "initial: p:#; final: p:#; p -a:#, b:#-> p",
            "initial: p; final: p:#, q; p -a, b-> p; p -a:#, b:#-> q; q -a, b-> q",
            "initial: p; final: q; p -a, b-> p; p -a:#, b:#-> q; q -a:2, b:2-> q",
            "initial: p; final: q; p -a:3, b:3-> p; p -a:#, b:#-> q; q -a, b-> q",
            "initial: p; final: r; p -a, b-> p; p -a-> q; q -b-> r; r -a, b-> r",
            "initial: p; final: r; p -a, b-> p; p -b-> q; q -a, b-> q; q -a-> r; r -a, b-> r");

    /** Each description, with the coefficient that it promises for a word. */
    private static final Map<String, ToLongBiFunction<MatchResult, String>> DESCRIPTIONS = Map.of(
            "you (?:start with (\\S+), and )?add (\\S+) for each “a” and (\\S+) for each “b”",
            (said, word) -> number(said, 1) + number(said, 2) * count("a", word) + number(said, 3) * count("b", word),
            "start with (\\S+), and multiply by (\\S+) for each “a” and by (\\S+) for each “b”",
            (said, word) -> word.chars()
                    .mapToLong(letter -> number(said, letter == 'a' ? 2 : 3))
                    .reduce(number(said, 1), (x, y) -> x * y),
            "base (\\S+) with the units (last|first), and count (\\S+) for each “a” and (\\S+) for each “b”",
            (said, word) -> (said.group(2).equals("last")
                            ? word
                            : new StringBuilder(word).reverse().toString())
                    .chars()
                    .mapToLong(letter -> number(said, letter == 'a' ? 3 : 4))
                    .reduce(0, (x, y) -> x * number(said, 1) + y),
            "count how often “(\\w+)” occurs",
            (said, word) -> count(said.group(1), word),
            "pick the letters of “(\\w)(\\w)” in this order",
            (said, word) -> IntStream.range(0, word.length())
                    .filter(i -> word.startsWith(said.group(1), i))
                    .mapToLong(i -> count(said.group(2), word.substring(i + 1)))
                    .sum());

    private static long number(MatchResult said, int group) {
        return said.group(group) == null ? 0 : Long.parseLong(said.group(group));
    }

    private static long count(String factor, String word) {
        return IntStream.range(0, word.length())
                .filter(i -> word.startsWith(factor, i))
                .count();
    }

    private static Automaton drawn(String text, Random random) {
        String weighted = Pattern.compile("#")
                .matcher(text)
                .replaceAll(unused -> String.valueOf(RandomAutomata.pick(random, List.of(-2, 1, 2, 3))));
        return Examples.automaton(("alphabet: a, b; weights: Z; " + weighted).replace("; ", "\n"));
    }

    private static String cause(Automaton reference, Automaton answer) {
        return new AutomatonGrader(new Goal(reference, Z, Set.of(), OptionalInt.empty(), List.of()), Shares.USUAL)
                .grade(answer, Budget.interactive())
                .cause()
                .map(Finding::message)
                .orElse("");
    }

    private static long at(Automaton automaton, Word word) {
        return Long.parseLong(BruteForce.coefficient(automaton, word).toString());
    }

    @Test
    void aDescriptionGivesEveryShortWordItsCoefficient() {
        Set<String> given = new HashSet<>();
        forSeeds(60, random -> {
            Automaton answer =
                    Slips.made(drawn(RandomAutomata.pick(random, DRAWINGS), random), random.nextInt(3) / 2, random);
            String description =
                    "you " + SeriesInWords.of(answer, Budget.interactive()).orElse("");

            DESCRIPTIONS.forEach((pattern, promised) -> Pattern.compile(pattern)
                    .matcher(description)
                    .results()
                    .forEach(said -> {
                        given.add(pattern);
                        assertThat(WORDS)
                                .as("%s for %s", description, answer)
                                .allMatch(word -> promised.applyAsLong(said, String.join("", word.letters()))
                                        == at(answer, word));
                    }));
        });
        assertThat(given).isEqualTo(DESCRIPTIONS.keySet());
    }

    @Test
    void aSumIsCalledAProductsFactorsOnlyIfItsPartsMultiplyToTheSeries() {
        Set<Boolean> outcomes = new HashSet<>();
        forSeeds(8, random -> {
            Automaton left = drawn("initial: p; final: q; p -a, b-> p; p -a:#-> q; q -a, b-> q", random);
            Automaton right = drawn("initial: p; final: q; p -a, b-> p; p -b:#-> q; q -a, b-> q", random);
            Automaton second = random.nextBoolean() ? right : Constructions.scalarMultiple(Z.parse("5"), right);
            Automaton reference = Constructions.product(left, right, Budget.batch());

            boolean named =
                    cause(reference, Constructions.disjointUnion(left, second)).contains("both factors");

            assertThat(named)
                    .isEqualTo(
                            WORDS.stream().allMatch(word -> at(left, word) * at(second, word) == at(reference, word)));
            outcomes.add(named);
        });
        assertThat(outcomes).hasSize(2);
    }

    @Test
    void oneOfTwoCasesIsNamedOnlyIfTheMirrorImageIsWhatIsMissing() {
        Set<Boolean> outcomes = new HashSet<>();
        forSeeds(6, random -> {
            Automaton answer = drawn(DRAWINGS.get(5), random);
            Automaton missing = random.nextBoolean() ? answer.transpose() : drawn(DRAWINGS.get(4), random);
            Automaton reference = Constructions.disjointUnion(answer, missing);

            boolean named = cause(reference, answer).contains("one of two cases");

            assertThat(named)
                    .isEqualTo(WORDS.stream()
                            .allMatch(word -> at(reference, word) == at(answer, word) + at(answer, word.reversed())));
            outcomes.add(named);
        });
        assertThat(outcomes).hasSize(2);
    }
}
