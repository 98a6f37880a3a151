package retrograde.exercises;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.automata.work.Pacing;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.kinds.AnswerForm;
import retrograde.exercises.kinds.Kind;
import retrograde.exercises.kinds.MarkdownText;
import retrograde.formats.AutomatonReader;
import retrograde.formats.OldNotation;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.text.TextWriter;

/** What is done for exercise files without the key {@code format}, which keep the meaning that they were released with. */
public final class OldFormat {
    /** The line that a file of today's format starts with. */
    public static final String FORMAT_LINE = Entries.FORMAT + ": " + Entries.CURRENT_FORMAT + "\n";

    /** What keeps the meaning of an old exercise that asks for an expression, once it has that line. */
    private static final String ALLOW_LINE = "allow: [complement, intersection]\n";

    private OldFormat() {}

    /** A bundled file without the opening lines that it gained to keep its meaning. */
    static String asReleased(String source) {
        return source.replaceFirst("^" + Pattern.quote(FORMAT_LINE) + "(" + Pattern.quote(ALLOW_LINE) + ")?", "");
    }

    /**
     * The edited file with the key {@code format}, if that key would have changed nothing in the file before the edit.
     * What was just typed is then read by today's notation.
     */
    public static String upgradeAfterEdit(String before, String edited) {
        try {
            if (before.equals(edited) || !ExerciseFile.entries(before).isOldFormat()) {
                return edited;
            }
            Exercise old = ExerciseFile.read("", StoredPar.fillIn(before));
            return old.questions().stream()
                            .allMatch(each ->
                                    warnings(each).isEmpty() && !takesExpressions(each) && !allowsEveryOperator(each))
                    ? YamlEdit.setFirst(edited, Entries.FORMAT, Entries.CURRENT_FORMAT)
                    : edited;
        } catch (InputException | LimitExceededException unfinished) {
            return edited;
        }
    }

    private static boolean allowsEveryOperator(Exercise old) {
        Entries entries = old.entries();
        return old.kind() == Kind.EXPRESSION && entries.has("given") && !entries.has("allow");
    }

    static boolean takesExpressions(Exercise old) {
        return old.kind() != Kind.CONVERT
                && old.form()
                        .automaton()
                        .map(AnswerForm.AutomatonBox::conditions)
                        .filter(shape -> shape.requirements().isEmpty()
                                && shape.maxStates().isEmpty())
                        .isPresent();
    }

    /** Markdown whose figures are written again where today's notation would draw them otherwise. */
    static String withFiguresAsReleased(Entries entries, String key, String markdown) {
        if (!entries.isOldFormat()) {
            return markdown;
        }
        return MarkdownText.FIGURE
                .matcher(markdown)
                .replaceAll(figure -> Matcher.quoteReplacement(restate(entries, key, figure.group(1))
                        .map(text -> markdown.substring(figure.start(), figure.start(1))
                                + text
                                + markdown.substring(figure.end(1), figure.end()))
                        .orElse(figure.group())));
    }

    private static Optional<String> restate(Entries entries, String key, String figure) {
        List<String> warnings = new ArrayList<>();
        try {
            Reading reading = Pacing.without(() -> OldNotation.inExercise(
                    ReadContext.none(),
                    rules -> AutomatonReader.read(figure, rules, Budget.interactive()),
                    warnings::add));
            warnings.forEach(warning -> entries.warn(key, warning));
            String marks = figure.lines()
                    .filter(line -> line.matches("# *mark:.*"))
                    .map(line -> line + "\n")
                    .collect(Collectors.joining());
            return warnings.stream()
                    .findAny()
                    .map(changed -> marks + TextWriter.write(reading.automaton(), reading.positions()));
        } catch (InputException | LimitExceededException shownAsText) {
            return Optional.empty();
        }
    }

    /** All that the author should look at. For a file without the key, that includes whatever the key would change. */
    static List<String> warnings(Exercise exercise) {
        Entries entries = exercise.entries();
        new Exercise(exercise.id(), exercise.source(), exercise.kind(), entries, exercise.part(), exercise.parts())
                .readTask(entries);
        if (entries.isOldFormat()) {
            entries.optionalText("model")
                    .flatMap(model -> laterRefusal(exercise, model))
                    .ifPresent(text -> entries.warn("model", text));
            for (Exercise.ExpectedAnswer expected : exercise.expectedAnswers()) {
                laterRefusal(exercise, expected.answer()).ifPresent(text -> entries.warn("answers", text));
            }
        }
        return entries.warnings();
    }

    /** A warning if an earlier release read this answer and today's rules refuse it. */
    private static Optional<String> laterRefusal(Exercise exercise, String answer) {
        byte[] bytes = answer.getBytes(UTF_8);
        try {
            exercise.grade(bytes, Budget.interactive());
            return Optional.empty();
        } catch (InputException refused) {
            try {
                exercise.markStored(bytes, Budget.interactive());
            } catch (InputException | LimitExceededException neverReadable) {
                return Optional.empty();
            }
            return Optional.of(
                    "This keeps the meaning that it had in an earlier release. From a student it is now refused. "
                            + refused.getMessage());
        } catch (LimitExceededException tooLarge) {
            return Optional.empty();
        }
    }
}
