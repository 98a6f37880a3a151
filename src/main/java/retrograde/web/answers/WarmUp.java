package retrograde.web.answers;

import retrograde.answers.Answer;
import retrograde.automata.work.Budget;
import retrograde.courses.assignments.Disclosure;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.grading.Grade;

/**
 * Grades one wrong answer and draws its feedback. Java is slow to do that for the first time, and the wait would
 * otherwise fall on the first students, perhaps in the last seconds of an exam.
 */
public final class WarmUp {
    private static final Answer WRONG = Answer.typed("initial: p\nfinal: p\np -a-> q -b-> r -a-> q\nq -a-> q");

    private WarmUp() {}

    public static FeedbackView run() {
        Exercise exercise = Catalogue.bundled().exercise("ab-star").orElseThrow();
        Grade grade = exercise.mark(WRONG.bytes(), Budget.interactive()).grade();
        return FeedbackView.of(exercise, WRONG, grade, Disclosure.Feedback.FULL, Illustrator.QUICK);
    }
}
