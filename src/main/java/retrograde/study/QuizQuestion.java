package retrograde.study;

import org.jdbi.v3.core.mapper.Nested;
import org.jspecify.annotations.Nullable;
import retrograde.answers.Answer;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseFile;
import retrograde.grading.Grade;

/**
 * One question of a quiz.
 *
 * @param place counted from 1
 * @param review whether it is here because its topic was missed before
 * @param exerciseId of the course's exercise that it came from, if it was not generated
 * @param answer empty until the question is answered, and if it was passed over
 */
public record QuizQuestion(
        long quizId,
        int place,
        String topic,
        boolean review,
        String source,
        @Nullable Long exerciseId,
        @Nested("answer") Answer answer,
        boolean correct,
        @Nullable Grade grade) {

    public Exercise exercise() {
        return ExerciseFile.read("quiz", source);
    }

    public boolean isAnswered() {
        return grade != null;
    }
}
