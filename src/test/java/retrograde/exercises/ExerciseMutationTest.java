package retrograde.exercises;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.testing.RandomAutomata.pick;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.exercises.kinds.AnswerForm;
import retrograde.formats.core.InputException;
import retrograde.grading.Grade;
import retrograde.testing.Damage;
import retrograde.testing.Trials;

/** Slips in the file of every bundled exercise, and in its answer, end in a grade or in one of our own errors. */
class ExerciseMutationTest {
    private static final int TRIALS = Damage.TRIALS / 200;

    static List<String> exercises() {
        return Catalogue.bundled().exercises().stream().map(Exercise::id).toList();
    }

    private static Budget budget() {
        return Budget.of(2_000_000);
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void aDamagedAnswerIsGradedOrRefused(String id) {
        for (Exercise question : Catalogue.bundled().exercise(id).orElseThrow().questions()) {
            if (!question.isWritten()) {
                String model = question.modelAnswer(Budget.interactive());
                Trials.forSeeds(
                        TRIALS,
                        random ->
                                gradeOrRefuse(() -> question.grade(damaged(question.form(), model, random), budget())));
            }
        }
    }

    /** In a form the slip is in one field, so that it reaches the field's reader. */
    private static byte[] damaged(AnswerForm form, String model, Random random) {
        if (form.fields().isEmpty()) {
            return Damage.to(model, random);
        }
        Map<String, String> values = form.decode(model);
        AnswerForm.Field slipped = pick(random, form.fields());
        Map<String, List<String>> entered = new HashMap<>();
        values.forEach((name, value) -> entered.put(name, List.of(value)));
        entered.put(
                slipped.name(), List.of(new String(Damage.to(values.getOrDefault(slipped.name(), ""), random), UTF_8)));
        return form.encode(entered).getBytes(UTF_8);
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void aDamagedFileIsSolvedOrRefused(String id) {
        String source = Catalogue.bundled().exercise(id).orElseThrow().source();
        // The prose is left whole, since a slip there changes nothing that is computed.
        int start = Math.max(0, source.indexOf("\nalphabet:"));
        int end = source.indexOf("\nhints:", start) < 0 ? source.length() : source.indexOf("\nhints:", start);
        Trials.forSeeds(
                TRIALS,
                random -> gradeOrRefuse(() -> {
                    String file = source.substring(0, start)
                            + new String(Damage.to(source.substring(start, end), random), UTF_8)
                            + source.substring(end);
                    Exercise question = pick(random, ExerciseFile.read(id, file).questions());
                    return question.grade(question.modelAnswer(budget()).getBytes(UTF_8), budget());
                }));
    }

    private static void gradeOrRefuse(Supplier<Grade> grading) {
        try {
            assertThat(grading.get().score()).isBetween(0.0, 1.0);
        } catch (InputException | LimitExceededException refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        }
    }
}
