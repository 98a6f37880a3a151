package retrograde.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import retrograde.automata.work.Budget;
import retrograde.exercises.kinds.AnswerForm;
import retrograde.formats.core.InputException;
import retrograde.formats.text.TextWriter;
import retrograde.testing.ReleasedExercises;
import retrograde.testing.Slips;

/**
 * Programs and stored drafts answer bundled exercises by id. So each released exercise whose file has changed
 * must still have the same parts and fields, and give the same verdicts.
 */
class ReleasedExercisesTest {
    private static final int SLIPS = 6;

    static Stream<Arguments> released() throws IOException {
        return ReleasedExercises.all().entrySet().stream()
                .filter(old -> !old.getValue().equals(ReleasedExercises.essence(today(old.getKey()))))
                .map(old -> Arguments.of(old.getKey(), old.getValue()));
    }

    private static Exercise today(String id) {
        return Catalogue.bundled().exercise(id).orElseThrow();
    }

    private static List<String> fields(Exercise exercise) {
        return exercise.form().fields().stream()
                .map(field -> field.name()
                        + field.subject()
                        + field.multiple()
                        + field.options().stream().map(AnswerForm.Option::value).toList())
                .toList();
    }

    /** The model answer, each option alone, the listed answers, and slips in a right automaton. */
    private static Stream<String> answers(Exercise old) {
        String model = old.modelAnswer(Budget.interactive());
        byte[] bytes = model.getBytes(StandardCharsets.UTF_8);
        Random random = new Random(1);
        Stream<String> slips = old.form().automaton().filter(box -> !old.form().isForFields(bytes)).stream()
                .map(box -> box.read(bytes, Budget.interactive()).automaton())
                .flatMap(right -> Stream.generate(() -> TextWriter.write(Slips.made(right, 1, random)))
                        .limit(SLIPS));
        Stream<String> options = old.form().fields().stream()
                .flatMap(field -> field.options().stream().map(option -> field.name() + ": " + option.value()));
        return Stream.of(
                        Stream.of(model),
                        options,
                        old.expectedAnswers().stream().map(Exercise.ExpectedAnswer::answer),
                        slips)
                .flatMap(some -> some);
    }

    private static String verdict(Exercise exercise, String answer) {
        try {
            return exercise.grade(answer.getBytes(StandardCharsets.UTF_8), Budget.interactive())
                            .correct()
                    ? "correct"
                    : "wrong";
        } catch (InputException unreadable) {
            return "refused";
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("released")
    void takesTheSameAnswersWithTheSameVerdicts(String id, String source) {
        List<Exercise> old = ExerciseFile.read(id, source).questions();
        List<Exercise> today = today(id).questions();
        assertThat(today.stream().map(Exercise::isWritten))
                .isEqualTo(old.stream().map(Exercise::isWritten).toList());
        IntStream.range(0, old.size())
                .filter(part -> !old.get(part).isWritten())
                .forEach(part -> assertAlike(old.get(part), today.get(part)));
    }

    private static void assertAlike(Exercise old, Exercise today) {

        assertThat(fields(today)).isEqualTo(fields(old));
        assertThat(verdict(today, old.modelAnswer(Budget.interactive()))).isEqualTo("correct");
        assertThat(answers(old))
                .allSatisfy(
                        answer -> assertThat(verdict(today, answer)).as(answer).isEqualTo(verdict(old, answer)));
    }
}
