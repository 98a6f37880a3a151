package retrograde.courses.grades;

import java.util.Optional;
import retrograde.answers.Answer;
import retrograde.answers.ExerciseVersions;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.courses.assignments.Questions;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseVariants;
import retrograde.exercises.kinds.FieldOrder;
import retrograde.exercises.kinds.SameAnswer;
import retrograde.formats.core.InputException;

/** Grades the answers to a course's questions, and puts the wrong ones in groups. It stores nothing. */
public final class AnswerGrader {
    private final Questions questions;
    private final ExerciseVersions versions;

    public AnswerGrader(Questions questions, ExerciseVersions versions) {
        this.questions = questions;
        this.versions = versions;
    }

    /**
     * Grades an answer by the version that it was given in.
     *
     * @throws InputException if the answer cannot be read
     * @throws LimitExceededException if it is too large to grade
     */
    public GradedAnswer grade(long itemId, boolean isVariant, String version, Answer answer) {
        Exercise exercise = versions.get(version);
        return grouped(itemId, isVariant, exercise, answer, exercise.mark(answer.bytes(), Budget.interactive()));
    }

    /** Empty if the answer cannot be carried over to the target version, cannot be read there, or is too large. */
    public Optional<GradedAnswer> again(long itemId, boolean isVariant, String givenIn, String target, Answer answer) {
        Exercise exercise = versions.get(target);
        // Merging two people can leave an answer with someone who has another variant.
        if (ExerciseVariants.differ(versions.get(givenIn), exercise)) {
            return Optional.empty();
        }
        try {
            return answer.carried(versions.get(givenIn), exercise)
                    .map(carried -> grouped(
                            itemId,
                            isVariant,
                            exercise,
                            carried,
                            exercise.markStored(carried.bytes(), Budget.interactive())));
        } catch (InputException | LimitExceededException ungradable) {
            return Optional.empty();
        }
    }

    /** Whether a new answer says nothing that an earlier one, graded by the same version, did not. */
    public boolean repeats(Submission earlier, String version, Answer answer) {
        Exercise exercise = versions.get(version);
        return earlier.version().equals(version)
                && earlier.answer()
                        .carried(versions.get(earlier.firstVersion()), exercise)
                        .filter(old -> SameAnswer.is(exercise.form(), old.bytes(), answer.bytes()))
                        .isPresent();
    }

    private GradedAnswer grouped(
            long itemId, boolean isVariant, Exercise exercise, Answer answer, Exercise.Marked marked) {
        // Answers to different variants are never wrong in the same way.
        return new GradedAnswer(
                marked.grade(),
                marked.behaviourKey()
                        .map(key -> isVariant || exercise.varies()
                                ? exercise.version() + key
                                : lasting(key, itemId, exercise, answer))
                        .orElse(null));
    }

    /** Fields are keyed by their places in the first version, so that a group's points follow an option that moves. */
    private String lasting(String key, long itemId, Exercise exercise, Answer answer) {
        if (!questions.hasMovedFields(itemId, exercise)) {
            return key;
        }
        Exercise first = questions.versionsOf(itemId).findFirst().orElseThrow();
        return answer.carried(exercise, first)
                .filter(there -> there.carried(first, exercise)
                        .filter(back -> SameAnswer.is(exercise.form(), back.bytes(), answer.bytes()))
                        .isPresent())
                .map(there -> first.keyOfFields(there.bytes()))
                .orElse(FieldOrder.of(exercise.form()) + key);
    }
}
