package retrograde.exercises;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import retrograde.automata.work.Budget;
import retrograde.exercises.generation.Generator;
import retrograde.exercises.kinds.AnswerForm;
import retrograde.grading.Finding;

/** Each lesson lists the terms that it introduces, and nothing that a learner meets earlier may use them. */
class TermsTest {
    private static final List<Topic> TOPICS = Catalogue.bundled().topics();
    private static final List<String> NEVER_TAUGHT =
            List.of("linear representation", "SAT solver", "linearly independent", "vector", "component");
    private static final int QUESTIONS = 12;

    private static List<String> terms(Topic topic) {
        Object terms = ExerciseFile.tree(
                        BundledFiles.read(topic.id() + "/lesson.md").split("---\n", 3)[1])
                .get("terms");
        return ((List<?>) Objects.requireNonNull(terms))
                .stream().map(Object::toString).toList();
    }

    /** The first use with its surroundings. Claims and settings of figures are not shown to the reader. */
    private static Optional<String> use(String term, String text) {
        String shown = text.replaceAll("(?m)^(# claim|show|weights):.*", "")
                .replaceAll("\\\\mathbb\\{(\\w)}_?", "$1")
                .replaceAll("[$*]", "")
                .replaceAll("\\s+", " ");
        Matcher use = Pattern.compile((term.equals(term.toLowerCase(Locale.ROOT)) ? "(?i)\\b" : "\\b")
                        + Pattern.quote(term) + "(e?s)?\\b")
                .matcher(shown);
        return use.find()
                ? Optional.of(shown.substring(Math.max(0, use.start() - 50), Math.min(shown.length(), use.end() + 30)))
                : Optional.empty();
    }

    /** With what is said about the right answer, and about each option. */
    private static String allThatIsSaid(Exercise exercise) {
        String model = exercise.modelAnswer(Budget.interactive());
        Stream<String> labels = exercise.form().fields().stream()
                .flatMap(field -> Stream.concat(
                        Stream.of(field.label()), field.options().stream().map(AnswerForm.Option::label)));
        return Stream.of(
                        Stream.of(exercise.title(), exercise.prompt(), exercise.ownMarkdown()),
                        labels,
                        exercise.grade(model.getBytes(UTF_8), Budget.interactive()).findings().stream()
                                .map(Finding::message))
                .flatMap(texts -> texts)
                .collect(Collectors.joining("\n"));
    }

    @Test
    void eachLessonUsesItsOwnTerms() {
        assertThat(TOPICS.stream()
                        .flatMap(topic -> terms(topic).stream()
                                .filter(term -> use(term, topic.lesson()).isEmpty())))
                .isEmpty();
    }

    @Test
    void noLessonExerciseOrQuizUsesATermBeforeItIsTaught() {
        Map<String, String> early = new TreeMap<>();
        for (int i = 0; i < TOPICS.size(); i++) {
            Topic topic = TOPICS.get(i);
            Map<String, String> texts = new HashMap<>(Map.of("lesson " + topic.id(), topic.lesson()));
            topic.exercises().forEach(exercise -> texts.put(exercise.id(), allThatIsSaid(exercise)));
            Stream.of(Generator.values())
                    .filter(generator -> generator.topic().equals(topic.id()))
                    .forEach(generator -> texts.put(
                            "quiz " + generator.id(),
                            IntStream.range(0, QUESTIONS)
                                    .mapToObj(seed -> allThatIsSaid(generator.generate(1 + seed % 3, seed)))
                                    .collect(Collectors.joining("\n"))));
            Stream.concat(NEVER_TAUGHT.stream(), TOPICS.stream().skip(i + 1L).flatMap(later -> terms(later).stream()))
                    .forEach(term -> texts.forEach((place, text) ->
                            use(term, text).ifPresent(found -> early.put(place + ", " + term, found + "\n"))));
        }
        assertThat(early).isEmpty();
    }
}
