package retrograde.courses.grades;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import retrograde.answers.Answer;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.courses.assignments.Item;
import retrograde.exercises.Exercise;
import retrograde.formats.core.InputException;
import retrograde.grading.Grade;

/** An answer's grade and, if it is wrong, a key that it shares with all answers that are wrong in the same way. */
public record GradedAnswer(Grade grade, @Nullable String behaviour, boolean tooLarge) {

    /** Throws an {@link InputException} if the answer cannot be read. */
    static GradedAnswer of(Exercise exercise, Item item, Answer answer) {
        try {
            // Answers to different variants are never wrong in the same way.
            return graded(
                    exercise.mark(answer.bytes(), Budget.interactive()),
                    item.generator() == null ? "" : exercise.version());
        } catch (LimitExceededException tooLarge) {
            String explanation = "This answer is too large to grade: " + tooLarge.reason() + ".";
            return new GradedAnswer(Grade.wrong(0, explanation, List.of()), null, true);
        }
    }

    /** Grades a stored answer for a regrade. Empty if this version cannot read the answer, or finds it too large. */
    public static Optional<GradedAnswer> again(Exercise exercise, boolean isVariant, Answer answer) {
        try {
            return Optional.of(graded(
                    exercise.markStored(answer.bytes(), Budget.interactive()), isVariant ? exercise.version() : ""));
        } catch (InputException | LimitExceededException ungradable) {
            return Optional.empty();
        }
    }

    private static GradedAnswer graded(Exercise.Marked marked, String keyPrefix) {
        return new GradedAnswer(
                marked.grade(),
                marked.behaviourKey().map(key -> keyPrefix + key).orElse(null),
                false);
    }
}
