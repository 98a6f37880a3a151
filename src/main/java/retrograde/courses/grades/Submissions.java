package retrograde.courses.grades;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import retrograde.accounts.RefusedException;
import retrograde.answers.Answer;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Questions;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.exercises.Exercise;
import retrograde.grading.Grade;
import retrograde.storage.Database;

/** Takes in answers to assignments, and finds them again. */
public final class Submissions {
    private final Database database;
    private final Assignments assignments;
    private final Gradebooks gradebooks;
    private final Questions questions;
    private final AuditTrail auditTrail;
    private final GroupCredits groupCredits;

    public Submissions(
            Database database,
            Assignments assignments,
            Gradebooks gradebooks,
            Questions questions,
            AuditTrail auditTrail,
            GroupCredits groupCredits) {
        this.groupCredits = groupCredits;
        this.database = database;
        this.assignments = assignments;
        this.gradebooks = gradebooks;
        this.questions = questions;
        this.auditTrail = auditTrail;
    }

    /**
     * Grades an answer and keeps it. Whether it counts is decided under the student's lock and by its time of arrival,
     * however long the grading took. The same answer twice running, as from a double click, is one submission.
     *
     * @throws InputException if the answer cannot be read; it is then no attempt
     */
    public Submission submit(Member student, Item item, Answer answer, Instant arrivedAt, boolean asPractice) {
        Exercise exercise = questions.setFor(student, item);
        GradedAnswer graded = GradedAnswer.of(exercise, item, answer);
        return database.write(handle -> {
            Members.lock(handle, student);
            Assignment assignment = assignments
                    .narrowedToItem(student.course(), item.id())
                    .filter(found -> found.isVisibleTo(student, arrivedAt))
                    .orElseThrow(() -> new RefusedException("This assignment is not open."));
            Item current = assignment.item(item.id()).orElseThrow();
            Coursework work = gradebooks.coursework(student, assignment, arrivedAt);
            Submission.Kind kind = kindOf(work, graded, asPractice);
            double score = Math.max(graded.grade().score(), groupCredits.leastScore(item.id(), graded.behaviour()));
            return repeated(work.questionGrade(current), kind, score, exercise, answer)
                    .orElseGet(() -> {
                        checkAllowed(work, current, kind, asPractice);
                        long id = insert(handle, work, current, kind, answer, exercise, graded, score);
                        Grade grade = graded.grade();
                        List<GradeChange> changes = work.book()
                                .with(new Attempt(
                                        id, student.id(), item.id(), kind, work.now(), score, grade.correct()))
                                .since(work.book());
                        auditTrail.write(
                                handle,
                                student,
                                arrivedAt,
                                "Answer handed in",
                                changes.stream()
                                        .filter(GradeChange::changesPoints)
                                        .toList());
                        return new Submission(
                                id,
                                student.id(),
                                item.id(),
                                kind,
                                work.now(),
                                answer,
                                work.feedback(),
                                exercise.version(),
                                grade,
                                exercise.version(),
                                null,
                                graded.behaviour());
                    });
        });
    }

    private static Submission.Kind kindOf(Coursework work, GradedAnswer graded, boolean asPractice) {
        if (!asPractice && !work.isClosed()) {
            return graded.tooLarge() ? Submission.Kind.TOO_LARGE : Submission.Kind.COUNTED;
        }
        if (graded.tooLarge()) {
            throw new RefusedException(graded.grade().explanation());
        }
        return Submission.Kind.PRACTICE;
    }

    private Optional<Submission> repeated(
            QuestionGrade questionGrade, Submission.Kind kind, double score, Exercise exercise, Answer answer) {
        return questionGrade.attempts().stream()
                .filter(attempt -> attempt.kind() == kind)
                .reduce((earlier, later) -> later)
                // With another score it is another answer, and the stored one need not be read.
                .filter(latest -> latest.score() == score)
                .flatMap(latest -> database.read(handle -> handle.select(
                                "SELECT * FROM submission WHERE id = ? AND version = ? AND answer_bytes = ?",
                                latest.id(),
                                exercise.version(),
                                answer.bytes())
                        .mapTo(Submission.class)
                        .findOne()));
    }

    private void checkAllowed(Coursework work, Item item, Submission.Kind kind, boolean asPractice) {
        if (!work.showsQuestions()) {
            throw new RefusedException("You have not started this exam.");
        }
        // One answer that just missed the end of an exam is kept for the staff to see. More would be a way to try
        // answers.
        boolean justMissed = !asPractice
                && work.hasStarted()
                && work.questionGrade(item).attempts().stream()
                        .noneMatch(attempt -> attempt.kind() == Submission.Kind.PRACTICE);
        if (kind == Submission.Kind.PRACTICE && !justMissed) {
            if (!work.allowsPracticeOn(item)) {
                throw new RefusedException(
                        work.assignment().exam().isSet()
                                ? "You can practise on this question once the exam has closed for everyone."
                                : "You can practise on this question once you have solved it or the assignment has closed.");
            }
            if (assignments.pausesPractice(work.student(), item, work.now())) {
                throw new RefusedException(
                        "Another open assignment sets this exercise too. You can practise on it once that has closed.");
            }
        }
        if (kind != Submission.Kind.PRACTICE && !work.countsAnswersTo(item)) {
            throw new RefusedException(
                    "You have used all your attempts at this question, so this answer was not handed in.");
        }
    }

    private static long insert(
            Handle handle,
            Coursework work,
            Item item,
            Submission.Kind kind,
            Answer answer,
            Exercise exercise,
            GradedAnswer graded,
            double score) {
        return handle.createUpdate("""
                        INSERT INTO submission (member_id, item_id, kind, arrived_at, answer_bytes, answer_file_name,
                            feedback_shown, first_version, first_grade, version, correct, score, scale, behaviour)
                        VALUES (:member, :item, :kind, :arrivedAt, :bytes, :fileName,
                            :shown, :version, :grade, :version, :grade.correct, :score, :scale, :behaviour)""")
                .bind("member", work.student().id())
                .bind("item", item.id())
                .bind("kind", kind)
                .bind("score", score)
                .bind("scale", Grade.SCALE)
                .bind("arrivedAt", work.now())
                .bind("shown", work.feedback())
                .bind("version", exercise.version())
                .bindMethods(answer)
                .bindMethods(graded)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
    }

    /** Looks only among this student's attempts at the question, so it never finds another student's answer. */
    public Optional<Submission> find(QuestionGrade questionGrade, long id) {
        return questionGrade.attempts().stream()
                .filter(attempt -> attempt.id() == id)
                .findFirst()
                .map(attempt -> get(id));
    }

    public Optional<Submission> latest(QuestionGrade questionGrade) {
        return questionGrade.attempts().stream()
                .reduce((earlier, later) -> later)
                .map(attempt -> get(attempt.id()));
    }

    public Submission get(long id) {
        return database.read(handle -> handle.select("SELECT * FROM submission WHERE id = ?", id)
                .mapTo(Submission.class)
                .one());
    }
}
