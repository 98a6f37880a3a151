package retrograde.exercises.generation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.exercises.Topic;
import retrograde.exercises.kinds.AnswerForm;
import retrograde.exercises.kinds.Kind;
import retrograde.exercises.kinds.MarkdownText;
import retrograde.formats.core.InputException;
import retrograde.formats.text.TextWriter;
import retrograde.grading.Grade;
import retrograde.testing.BruteForce;

class GeneratorTest {
    private static final int SEEDS = 300;

    private static Grade grade(Exercise exercise, String answer) {
        return exercise.grade(answer.getBytes(UTF_8), Budget.interactive());
    }

    /** An answer that is readable and, by the definitions alone, cannot be right if the solution is. */
    private static String damaged(Exercise exercise, String solution) {
        AnswerForm form = exercise.form();
        if (!form.isForFields(solution.getBytes(UTF_8))) {
            Automaton automaton = form.automaton()
                    .orElseThrow()
                    .read(solution.getBytes(UTF_8), Budget.batch())
                    .automaton();
            Semiring semiring = automaton.semiring();
            Automaton.Builder changed = automaton.toBuilder();
            if (semiring.isBoolean() && BruteForce.accepts(automaton, Word.EMPTY)) {
                automaton.initialStates().forEach(state -> changed.setFinal(state, semiring.zero()));
            } else {
                Weight now = BruteForce.coefficient(automaton, Word.EMPTY);
                changed.addState(
                        "extra", semiring.one(), now.isZero() ? semiring.one() : ((Ring) semiring).negate(now));
            }
            return TextWriter.write(changed.build());
        }
        Map<String, String> values = new HashMap<>(form.decode(solution));
        AnswerForm.Field field = form.fields().get(0);
        String value = values.get(field.name());
        if (exercise.kind() == Kind.INVARIANTS) {
            values.put(field.name(), "~(" + value + ")");
        } else if (exercise.kind() == Kind.LOWER_BOUND) {
            values.put(field.name(), value.replaceFirst("^([^,]+), [^,]+", "$1, $1"));
        } else if (values.containsKey("u")) {
            values.put("u", "ε");
        } else if (!field.options().isEmpty()) {
            values.put(
                    field.name(),
                    field.options().stream()
                            .map(AnswerForm.Option::value)
                            .filter(other -> !other.equals(value))
                            .findFirst()
                            .orElseThrow());
        } else {
            values.put(
                    field.name(),
                    switch (field.name()) {
                        case "regex" -> "~(" + value + ")";
                        case "word" -> value.substring(1);
                        case "idempotents" -> value.contains(",") ? value.substring(value.indexOf(',') + 1) : "a";
                        default -> String.valueOf(Integer.parseInt(value) + 1);
                    });
        }
        Map<String, List<String>> entered = new HashMap<>();
        values.forEach((name, text) -> entered.put(name, List.of(text)));
        return form.encode(entered);
    }

    @ParameterizedTest
    // No generator makes questions of the kinds convert and short.
    @EnumSource(
            value = Kind.class,
            names = {"CHOICE", "CONVERT", "SHORT", "ORDER", "WRITTEN", "PARTS"},
            mode = EnumSource.Mode.EXCLUDE)
    void mostSeedsGiveDifferentQuestionsThatTakeTheirSolutionAndRefuseADamagedOne(Kind kind) {
        List<Generator> generators = Stream.of(Generator.values())
                .filter(generator -> generator.kind() == kind)
                .toList();
        Set<String> different = new HashSet<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Exercise exercise = generators.get(seed / 3 % generators.size()).generate(1 + seed % 3, seed);
            String solution = exercise.modelAnswer(Budget.interactive());
            assertThat(exercise.kind()).isEqualTo(kind);
            assertThat(grade(exercise, solution).correct())
                    .as(exercise.source())
                    .isTrue();
            assertThat(grade(exercise, damaged(exercise, solution)).correct())
                    .as(exercise.source())
                    .isFalse();
            different.add(exercise.prompt() + exercise.form().fields());
        }
        assertThat(different).hasSizeGreaterThan(SEEDS / 2);
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "CLASSIFY",
                "CLASSIFY_SERIES",
                "BUILD_OR_REFUTE",
                "BUILD_OR_REFUTE_OVER_A_RING",
                "PARITY",
                "ECOM_WITNESS",
                "PIN_WITNESS"
            })
    void noAnswerIsAGoodGuess(Generator generator) {
        int questions = 120;
        Map<String, Long> counts = IntStream.range(0, questions)
                .mapToObj(seed -> generator.generate(1, seed).modelAnswer(Budget.interactive()))
                .collect(Collectors.groupingBy(answer -> answer, Collectors.counting()));
        double fairShare = generator == Generator.CLASSIFY_SERIES ? 0.5 : 0.2;
        assertThat(Collections.max(counts.values())).isLessThan(Math.round(questions * (fairShare + 0.12)));
    }

    /** Answers that need no look at the question beyond its form and its spelling. */
    private static Map<String, String> blindAnswers(Exercise exercise, List<String> earlierSolutions) {
        AnswerForm form = exercise.form();
        Map<String, String> answers = new HashMap<>();
        earlierSolutions.forEach(solution -> answers.put("again " + solution, solution));
        form.automaton().ifPresent(box -> {
            answers.put("the starter", box.starter());
            answers.put("everything", "initial: p\nfinal: p\np -" + box.alphabet() + "-> p");
            MarkdownText.FIGURE
                    .matcher(exercise.prompt())
                    .results()
                    .findFirst()
                    .ifPresent(figure -> answers.put("the figure", figure.group(1)));
        });
        for (String value : List.of("0", "1", "ε", "a", "ab", "Σ*")) {
            answers.put(
                    "always " + value,
                    form.encode(form.fields().stream().map(field -> value).toArray(String[]::new)));
        }
        if (!form.fields().isEmpty() && !form.fields().get(0).options().isEmpty()) {
            Comparator<AnswerForm.Option> byLength =
                    Comparator.comparingInt(option -> option.label().length());
            Map<String, Function<List<AnswerForm.Option>, Stream<AnswerForm.Option>>> picks = Map.of(
                    "the first", options -> options.stream().limit(1),
                    "the last", options -> options.stream().skip(options.size() - 1L),
                    "all", List::stream,
                    "the shortest", options -> options.stream().min(byLength).stream(),
                    "the longest", options -> options.stream().max(byLength).stream(),
                    "those named",
                            options -> options.stream()
                                    .filter(option -> exercise.prompt().contains(option.label())),
                    "those that start like one named",
                            options -> options.stream()
                                    .filter(option -> exercise.prompt()
                                            .contains(" " + option.label().substring(0, 2))));
            picks.forEach((name, pick) -> answers.put(
                    name,
                    form.encode(form.fields().stream()
                            .map(field -> pick.apply(field.options())
                                    .map(AnswerForm.Option::value)
                                    .collect(Collectors.joining(", ")))
                            .toArray(String[]::new))));
        }
        return answers;
    }

    @ParameterizedTest
    @EnumSource
    void noBlindStrategySolvesMuchMoreThanChanceWould(Generator generator) {
        int questions = 36;
        List<String> earlier = generator.generate(1, 0).form().fields().isEmpty()
                ? List.of()
                : IntStream.range(0, 6)
                        .mapToObj(seed ->
                                generator.generate(1 + seed % 3, -1 - seed).modelAnswer(Budget.interactive()))
                        .toList();
        Map<String, Integer> solved = new HashMap<>();
        for (int seed = 0; seed < questions; seed++) {
            Exercise exercise = generator.generate(1 + seed % 3, seed);
            blindAnswers(exercise, earlier).forEach((strategy, answer) -> {
                try {
                    solved.merge(strategy, grade(exercise, answer).correct() ? 1 : 0, Integer::sum);
                } catch (InputException refused) {
                    // It does not even fit the form.
                }
            });
        }
        double most =
                generator == Generator.CLASSIFY_SERIES ? 0.67 : generator == Generator.CLASSIFY_REVERSIBLE ? 0.5 : 0.4;
        assertThat(solved)
                .isNotEmpty()
                .allSatisfy((strategy, count) ->
                        assertThat(count).as(strategy).isLessThanOrEqualTo((int) (questions * most)));
    }

    @ParameterizedTest
    @EnumSource(names = {"CLASSIFY", "CLASSIFY_SERIES", "ECOM_WITNESS", "PIN_WITNESS"})
    void theSolutionDoesNotRepeatTheFeedback(Generator generator) {
        for (int seed = 0; seed < 20; seed++) {
            Exercise exercise = generator.generate(1, seed);
            String solution = exercise.modelAnswer(Budget.interactive());
            Stream.of(solution, damaged(exercise, solution))
                    .flatMap(answer -> grade(exercise, answer).findings().stream())
                    .flatMap(finding -> Stream.of(finding.message().split("\\. ", -1)))
                    .forEach(sentence ->
                            assertThat(exercise.solution(Budget.interactive())).doesNotContain(sentence));
        }
    }

    @Test
    void noConditionSaysOneThingTwice() {
        for (int seed = 0; seed < SEEDS; seed++) {
            assertThat(Generator.SEPARATED_WORDS.yaml(1, seed))
                    .doesNotContainPattern("(?m)where (.+) (and|or) \\1\"?$");
        }
    }

    @Test
    void aSeedAlwaysGivesTheSameQuestionAndEveryTopicHasSome() {
        assertThat(Generator.values())
                .allMatch(generator -> generator.yaml(2, 7).equals(generator.yaml(2, 7)));
        assertThat(Stream.of(Generator.values()).map(Generator::topic).distinct())
                .containsExactlyElementsOf(
                        Catalogue.bundled().topics().stream().map(Topic::id).toList());
    }
}
