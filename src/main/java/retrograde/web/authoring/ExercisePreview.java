package retrograde.web.authoring;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retrograde.automata.work.LimitExceededException;
import retrograde.courses.editing.CourseExercises;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseCheck;
import retrograde.exercises.ExerciseVariants;
import retrograde.exercises.LanguageSummary;
import retrograde.exercises.par.SizeWording;
import retrograde.formats.core.InputException;
import retrograde.web.answers.AnswerBox;
import retrograde.web.courses.ToolWarnings;

/**
 * What can be said of a draft so far.
 *
 * @param exercise absent until the draft is a whole exercise
 * @param problems those that belong to no one question
 * @param variants sentences on the variants, of which the first is on show
 * @param questions the exercise's parts, or else the exercise itself
 */
public record ExercisePreview(
        @Nullable Exercise exercise, List<String> problems, List<String> variants, List<QuestionPreview> questions) {
    /**
     * One question as students will see it, and its check.
     *
     * @param languages Markdown that says each expression or condition back
     * @param solution Markdown; absent unless the grader has accepted a solution
     * @param size how small a reversible answer can be, and why
     * @param tools how the site's tools would help a student to answer
     */
    public record QuestionPreview(
            Exercise exercise,
            List<String> problems,
            List<String> warnings,
            List<String> languages,
            @Nullable String solution,
            @Nullable String size,
            @Nullable String tools) {
        public AnswerBox blankAnswer() {
            return AnswerBox.blank(exercise.form());
        }
    }

    /** Line numbers are left out for an author who uses the form and never sees the YAML. */
    static ExercisePreview of(ExerciseDraft draft, ToolWarnings toolWarnings, boolean withLineNumbers) {
        UnaryOperator<List<String>> worded = messages -> messages.stream()
                .map(message -> withLineNumbers ? message : message.replaceFirst("(^|: )Line \\d+\\. ", "$1"))
                .toList();
        try {
            Exercise whole = CourseExercises.read(draft.source());
            Optional<ExerciseCheck> ofAll =
                    Optional.of(whole).filter(Exercise::varies).map(ExerciseCheck::of);
            return new ExercisePreview(
                    whole,
                    worded.apply(ofAll.map(ExerciseCheck::problems).orElse(List.of())),
                    ofAll.stream()
                            .flatMap(all -> Stream.concat(
                                    all.spread().stream(),
                                    Stream.of("This is the one with " + ExerciseVariants.label(whole) + ".")))
                            .toList(),
                    whole.questions().stream()
                            .map(exercise -> {
                                ExerciseCheck check = ExerciseCheck.ofOne(exercise);
                                return new QuestionPreview(
                                        exercise,
                                        worded.apply(check.problems()),
                                        worded.apply(check.warnings()),
                                        LanguageSummary.of(exercise),
                                        check.modelAnswer()
                                                .map(exercise::display)
                                                .orElse(null),
                                        check.passed()
                                                ? exercise.smallestAnswer()
                                                        .map(SizeWording::of)
                                                        .orElse(null)
                                                : null,
                                        toolWarnings.about(exercise).orElse(null));
                            })
                            .toList());
        } catch (InputException | LimitExceededException unfinished) {
            return new ExercisePreview(
                    null, worded.apply(List.of(String.valueOf(unfinished.getMessage()))), List.of(), List.of());
        }
    }
}
