package retrograde.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import retrograde.algebra.Semirings;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.formats.AutomatonReader;
import retrograde.formats.WordReader;
import retrograde.formats.core.ReadContext;
import retrograde.grading.graders.WitnessGrader;
import retrograde.monoids.Monoid;
import retrograde.reversibility.classes.Classification;
import retrograde.reversibility.classes.LanguageClass;
import retrograde.reversibility.smallest.Target;
import retrograde.reversibility.synthesis.Effort;
import retrograde.reversibility.synthesis.SeriesVerdict;
import retrograde.reversibility.synthesis.Synthesis;
import retrograde.testing.Examples;

/** A lesson lists what it says about a figure as "# claim:" lines in it, and about an expression in its front matter. */
class LessonsTest {
    private static final Pattern FIGURE = Pattern.compile("(?s)```automaton\\n(.*?)```");
    private static final List<String> CLASSES =
            List.of("bideterministic", "oneReversible", "pinReversible", "ecom", "none");

    static List<String> topics() {
        return Catalogue.bundled().topics().stream().map(Topic::id).toList();
    }

    @ParameterizedTest
    @MethodSource("topics")
    void whatALessonSaysAboutItsExamplesIsTrue(String id) {
        String file = BundledFiles.read(id + "/lesson.md");
        List<String> figures =
                FIGURE.matcher(file).results().map(match -> match.group(1)).toList();
        assertThat(figures).hasSizeGreaterThanOrEqualTo(2);
        for (String figure : figures) {
            List<String> claims = figure.lines()
                    .filter(line -> line.startsWith("# claim: "))
                    .map(line -> line.substring("# claim: ".length()))
                    .toList();
            assertThat(claims).isNotEmpty().allMatch(claim -> holds(claim, Examples.automaton(figure)));
        }
        Map<String, Object> front = ExerciseFile.tree(file.split("---\n", 3)[1]);
        for (Object claim : (List<?>) front.getOrDefault("claims", List.of())) {
            String[] parts = claim.toString().split(" has ", 2);
            assertThat(parts[1])
                    .as("%s", claim)
                    .matches(predicate -> holds(predicate, Examples.automaton("regex: " + parts[0])));
        }
        assertThat(front.get("order"))
                .isEqualTo(Catalogue.bundled().topic(id).orElseThrow().exercises().stream()
                        .map(Exercise::id)
                        .toList());
    }

    private static boolean holds(String claim, Automaton automaton) {
        Budget budget = Budget.batch();
        List<String> words = List.of(claim.split(" ", -1));
        IntFunction<Word> word = i -> WordReader.read(words.get(i), automaton.alphabet());
        String last = words.get(words.size() - 1);
        return switch (words.get(0)) {
            case "reversible" -> Clash.isReversible(automaton);
            case "not" -> !Clash.isReversible(automaton);
            case "series" -> SeriesVerdict.of(automaton, budget).isReversible().orElseThrow() != claim.contains("not");
            case "formula" -> {
                ReadContext context = ReadContext.ofExercise(automaton.alphabet(), automaton.semiring());
                Automaton stated = AutomatonReader.read(claim.replace("formula", "coefficient:"), context, budget)
                        .automaton();
                yield Equality.seriesDifference(automaton, stated, budget).isEmpty();
            }
            case "coefficient" ->
                Runs.coefficient(automaton, word.apply(1), budget).toString().equals(last);
            case "runs" ->
                Runs.of(automaton, word.apply(1), 0, budget).count().toString().equals(last);
            default -> holdsOfTheSupport(claim, automaton, word, budget);
        };
    }

    private static boolean holdsOfTheSupport(String claim, Automaton automaton, IntFunction<Word> word, Budget budget) {
        List<String> words = List.of(claim.split(" ", -1));
        String last = words.get(words.size() - 1);
        Dfa language = Dfa.minimalOfSupport(automaton, budget);
        Monoid monoid = Monoid.of(language, 1000, budget).orElseThrow();
        return switch (words.get(0)) {
            case "language" ->
                Equality.supportDifference(
                                automaton,
                                AutomatonReader.readExpression(last, ReadContext.against(automaton.alphabet()), budget)
                                        .automaton(),
                                budget)
                        .isEmpty();
            case "class" ->
                List.of(LanguageClass.values()).get(CLASSES.indexOf(last))
                        == Classification.of(language, budget).smallestClass();
            case "minimal" -> language.size() == Integer.parseInt(last);
            case "smallest" ->
                Synthesis.of(
                                        Target.series(language.characteristic(Semirings.named(words.get(1))), false),
                                        Effort.FULL,
                                        budget)
                                instanceof Synthesis.Built built
                        && built.isSmallest()
                        && built.automaton().size() == Integer.parseInt(last);
            case "monoid" -> monoid.size() == Integer.parseInt(last);
            case "idempotents" -> monoid.idempotents().count() == Integer.parseInt(last);
            case "noncommuting" ->
                WitnessGrader.nonCommuting(language, word.apply(1), word.apply(2), budget)
                        .correct();
            case "pumping" ->
                WitnessGrader.pumping(language, word.apply(1), word.apply(2), word.apply(3), budget)
                        .correct();
            default -> throw new AssertionError("Unknown claim: " + claim);
        };
    }
}
