package retrograde.courses.grades;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Disclosure;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Rules;
import retrograde.courses.people.Member;
import retrograde.grading.Grade;

/**
 * One assignment as it stands for one student at one moment, with what they may see and do.
 *
 * @param examIsOpen true for an exam that anyone in the class can still sit
 */
public record Coursework(
        Member student,
        Assignment assignment,
        Gradebook book,
        Instant now,
        boolean solutionsAreOut,
        boolean examIsOpen) {
    public Rules rules() {
        return book.rules(student, assignment);
    }

    public boolean isExtended() {
        return book.extension(student, assignment).givesMore();
    }

    public boolean isExcused() {
        return book.isExcused(student, assignment);
    }

    public boolean hasStarted() {
        return book.sitting(student, assignment).isPresent();
    }

    public boolean isSitting() {
        return hasStarted() && !isClosed();
    }

    public Duration timeLeft() {
        return Duration.between(now, rules().closesAt());
    }

    public boolean mayStart() {
        return assignment.exam().isSet() && !hasStarted() && !isClosed();
    }

    public Duration timeLimit() {
        return assignment.timeLimitFor(student, book.extension(student, assignment));
    }

    /** An exam's questions are secret until the student starts it, or it is over. */
    public boolean showsQuestions() {
        return !assignment.exam().isSet() || hasStarted() || isOver();
    }

    /** What is kept back until the closing is kept back, in an exam, until it has closed for the whole class. */
    public boolean isOver() {
        return isClosed() && !examIsOpen;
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
                .filter(questionGrade -> questionGrade.attemptsUsed() > 0 || questionGrade.awaitsGrader())
                .count();
    }

    public Optional<Double> total() {
        return book.total(student, assignment);
    }

    /** How much of a grade the student may see now. */
    public Disclosure.Feedback feedback() {
        boolean waitIsOver = rules().feedback() == Disclosure.Feedback.NONE && isOver();
        return waitIsOver || solutionsAreOut ? Disclosure.Feedback.FULL : rules().feedback();
    }

    /**
     * An answer that missed the end of an exam is told nothing while anyone can still sit it. It would be a free check
     * for a student who is then given more time.
     */
    public Disclosure.Feedback feedbackOn(Submission.Kind answer) {
        return answer.isPractice() && assignment.exam().isSet() && !isOver() && !solutionsAreOut
                ? Disclosure.Feedback.NONE
                : feedback();
    }

    public boolean showsVerdictOn(Submission.Kind answer) {
        return feedbackOn(answer) != Disclosure.Feedback.NONE;
    }

    /** Where guessing costs points, verdicts on single options and cells wait while another answer could earn more. */
    public Grade withoutGuidance(Item item, Grade grade) {
        boolean waits = rules().attempts().guessingCosts()
                && !solutionsAreOut
                && countsAnswersTo(item)
                && !questionGrade(item).isSolved();
        return waits ? grade.withoutGuidance() : grade;
    }

    public boolean showsVerdicts() {
        return feedback() != Disclosure.Feedback.NONE;
    }

    /** Partial credit says more than right or wrong, so points wait for the closing unless the feedback has scores. */
    public boolean showsPoints() {
        return feedback().showsScores() || isOver();
    }

    public boolean countsAnswersTo(Item item) {
        return showsQuestions()
                && !isClosed()
                && questionGrade(item).hasAttemptsLeft()
                && !hasFinished(item)
                && awaitedBy(item).isEmpty();
    }

    /** Whether the student has closed this part in order to see a later one. */
    public boolean hasFinished(Item part) {
        return book.hasFinished(student, part);
    }

    /**
     * The earlier part that keeps this one hidden. A part is done once no answer to it can earn more: the student has
     * finished it, has no attempt left, or knows that they have solved it.
     */
    public Optional<Item> awaitedBy(Item part) {
        if (part.waitsFor() == null
                || isOver()
                || solutionsAreOut
                || !questionGrade(part).attempts().isEmpty()) {
            return Optional.empty();
        }
        return assignment.onPageOf(part).stream()
                .filter(earlier -> part.waitsFor().equals(earlier.part()) && !hasFinished(earlier))
                .filter(earlier -> questionGrade(earlier).hasAttemptsLeft()
                        && !(showsVerdicts() && questionGrade(earlier).isSolved()))
                .findFirst();
    }

    /** Whether the student can have any number of answers checked, with full feedback and at no cost in points. */
    public boolean checksAreFree(Item item) {
        return feedback() == Disclosure.Feedback.FULL
                && (allowsPracticeOn(item)
                        || (!rules().limitsAttempts() && !questionGrade(item).guessingCosts()));
    }

    /** Whether there is anything for the staff to look at again. A written answer first needs a grade that is on show. */
    public boolean mayAskForRegrade(Item item) {
        QuestionGrade question = questionGrade(item);
        return (!question.attempts().isEmpty() || (question.manual() != null && showsPoints()))
                && !(item.written() && (question.isUngraded() || !showsPoints()));
    }

    public boolean isPending() {
        return book.isPending(student, assignment);
    }

    /** Practice starts once the question is solved or closed. Before that, it would get around the limit on attempts. */
    public boolean allowsPracticeOn(Item item) {
        return !item.written()
                && (isOver()
                        || (!assignment.exam().isSet()
                                && showsVerdicts()
                                && questionGrade(item).isSolved()));
    }
}
