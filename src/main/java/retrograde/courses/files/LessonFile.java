package retrograde.courses.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import retrograde.automata.work.Budget;
import retrograde.courses.lessons.Lesson;
import retrograde.exercises.Catalogue;
import retrograde.exercises.ExerciseFile;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.YamlText;
import retrograde.formats.core.InputException;

/** A lesson as Markdown, below a few keys between two lines of three dashes. */
final class LessonFile {
    private static final Pattern SHAPE = Pattern.compile("(?s)(---\\h*\\n.*?\\n)---\\h*(?:\\n(.*))?");

    private LessonFile() {}

    static String write(Lesson lesson, TermCalendar term, Map<Long, String> exerciseIds) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("title", lesson.title());
        keys.put("position", lesson.position());
        if (lesson.opensAt() != null) {
            keys.put("opens", term.write(lesson.opensAt()));
        }
        if (!lesson.exerciseIds().isEmpty()) {
            keys.put(
                    "quiz",
                    lesson.exerciseIds().stream()
                            .map(id -> Objects.requireNonNull(exerciseIds.get(id)))
                            .sorted()
                            .toList());
        }
        if (!lesson.bundledTopic().isEmpty()) {
            keys.put("generated", lesson.bundledTopic());
        }
        return "---\n" + ExerciseFile.write(keys) + "---\n" + lesson.text() + "\n";
    }

    /** The function gives the id of the exercise that has a name. */
    static Lesson read(String text, TermCalendar term, Function<String, Optional<Long>> exercises) {
        Matcher halves = SHAPE.matcher(text.replace("\r\n", "\n"));
        if (!halves.matches()) {
            throw new InputException(
                    "Line 1. Expected three dashes, then keys such as “title: Subsets”, three dashes again, and the lesson.");
        }
        Entries keys = new Entries(YamlText.parse(halves.group(1)), Budget.interactive());
        keys.allowOnly(List.of("title", "position", "opens", "quiz", "generated"));
        String topic = keys.optionalText("generated").orElse("");
        if (!topic.isEmpty() && Catalogue.bundled().topic(topic).isEmpty()) {
            throw keys.problem("generated", "There is no bundled topic “" + topic + "”.");
        }
        return new Lesson(
                        0,
                        keys.number("position", 0, 1000).orElse(1),
                        keys.text("title"),
                        Objects.requireNonNullElse(halves.group(2), ""),
                        term.read(keys, "opens").orElse(null),
                        topic,
                        keys.list("quiz").stream()
                                .map(id -> exercises
                                        .apply(id)
                                        .orElseThrow(() -> keys.problem("quiz", "There is no exercise “" + id + "”.")))
                                .toList())
                .checked();
    }
}
