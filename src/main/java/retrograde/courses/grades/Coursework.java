package retrograde.courses.grades;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Rules;
import retrograde.courses.people.Member;

/** One assignment as it stands for one student at one moment, with what they may see and do. */
public record Coursework(Member student, Assignment assignment, Gradebook book, Instant now, boolean solutionsAreOut) {
    public Rules rules() {
        return book.rules(student, assignment);
    }

    public boolean isExtended() {
        return !rules().equals(assignment.rules());
    }

    public boolean isClosed() {
        return rules().isClosed(now);
    }

    public List<QuestionGrade> questionGrades() {
        return book.questionGrades(student, assignment);
    }

    public QuestionGrade questionGrade(Item item) {
        return book.questionGrade(student, assignment, item);
    }

    public long answered() {
        return questionGrades().stream()
                .filter(questionGrade -> questionGrade.attemptsUsed() > 0)
                .count();
    }

    public Optional<Double> total() {
        return book.total(student, assignment);
    }

    /** How much of a grade the student may see now. */
    public Rules.Feedback feedback() {
        boolean waitIsOver = rules().feedback() == Rules.Feedback.NONE && isClosed();
        return waitIsOver || solutionsAreOut ? Rules.Feedback.FULL : rules().feedback();
    }

    public boolean showsVerdicts() {
        return feedback() != Rules.Feedback.NONE;
    }

    /** Partial credit says more than right or wrong, so points wait for the closing unless the feedback has scores. */
    public boolean showsPoints() {
        return feedback().showsScores() || isClosed();
    }

    public boolean countsAnswersTo(Item item) {
        return !isClosed() && questionGrade(item).hasAttemptsLeft();
    }

    /** Practice starts once the question is solved or closed. Before that, it would get around the limit on attempts. */
    public boolean allowsPracticeOn(Item item) {
        return isClosed() || (showsVerdicts() && questionGrade(item).isSolved());
    }
}
