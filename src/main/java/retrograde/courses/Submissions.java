package retrograde.courses;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import retrograde.accounts.RefusedException;
import retrograde.exercises.Exercise;
import retrograde.grading.Grade;
import retrograde.storage.Answer;
import retrograde.storage.Database;

/** Takes in answers to assignments, and finds them again. */
public final class Submissions {
    private final Database database;
    private final Assignments assignments;
    private final Gradebooks gradebooks;
    private final Questions questions;
    private final Ledger ledger;

    public Submissions(
            Database database, Assignments assignments, Gradebooks gradebooks, Questions questions, Ledger ledger) {
        this.database = database;
        this.assignments = assignments;
        this.gradebooks = gradebooks;
        this.questions = questions;
        this.ledger = ledger;
    }

    /**
     * Grades an answer and keeps it. Whether it counts is decided under the student's lock and by its time of arrival,
     * however long the grading took. The same answer twice running, as from a double click, is one submission.
     *
     * @throws InputException if the answer cannot be read; it is then no attempt
     */
    public Submission submit(Member student, Item item, Answer answer, Instant arrivedAt, boolean asPractice) {
        Exercise exercise = questions.setFor(student, item);
        Marking marking = Marking.of(exercise, item, answer);
        return database.write(handle -> {
            Ledger.lock(handle, student);
            Assignment assignment = assignments
                    .narrowedToItem(student.course(), item.id())
                    .filter(found -> found.isVisibleToStudents(arrivedAt))
                    .orElseThrow(() -> new RefusedException("This assignment is not open."));
            Item current = assignment.item(item.id()).orElseThrow();
            Coursework work = gradebooks.coursework(student, assignment, arrivedAt);
            Submission.Kind kind = kindOf(work, marking, asPractice);
            return repeated(work.standing(current), kind, marking, exercise, answer)
                    .orElseGet(() -> {
                        admit(work, current, kind);
                        long id = insert(handle, work, current, kind, answer, exercise, marking);
                        Grade grade = marking.grade();
                        List<GradeChange> changes = work.book()
                                .with(new Attempt(
                                        id, student.id(), item.id(), kind, work.now(), grade.score(), grade.correct()))
                                .since(work.book());
                        ledger.write(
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
                                marking.behaviour());
                    });
        });
    }

    private static Submission.Kind kindOf(Coursework work, Marking marking, boolean asPractice) {
        if (!asPractice && !work.isClosed()) {
            return marking.tooLarge() ? Submission.Kind.TOO_LARGE : Submission.Kind.COUNTED;
        }
        if (marking.tooLarge()) {
            throw new RefusedException(marking.grade().explanation());
        }
        return Submission.Kind.PRACTICE;
    }

    private Optional<Submission> repeated(
            Standing standing, Submission.Kind kind, Marking marking, Exercise exercise, Answer answer) {
        return standing.attempts().stream()
                .filter(attempt -> attempt.kind() == kind)
                .reduce((earlier, later) -> later)
                // With another score it is another answer, and the stored one need not be read.
                .filter(latest -> latest.score() == marking.grade().score())
                .flatMap(latest -> database.read(handle -> handle.select(
                                "SELECT * FROM submission WHERE id = ? AND version = ? AND answer_bytes = ?",
                                latest.id(),
                                exercise.version(),
                                answer.bytes())
                        .mapTo(Submission.class)
                        .findOne()));
    }

    private static void admit(Coursework work, Item item, Submission.Kind kind) {
        if (kind == Submission.Kind.PRACTICE && !work.allowsPracticeOn(item)) {
            throw new RefusedException(
                    "You can practise on this question once you have solved it or the assignment has closed.");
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
            Marking marking) {
        return handle.createUpdate("""
                        INSERT INTO submission (member_id, item_id, kind, arrived_at, answer_bytes, answer_file_name,
                            feedback_shown, first_version, first_grade, version, correct, score, behaviour)
                        VALUES (:member, :item, :kind, :arrivedAt, :bytes, :fileName,
                            :shown, :version, :grade, :version, :grade.correct, :grade.score, :behaviour)""")
                .bind("member", work.student().id())
                .bind("item", item.id())
                .bind("kind", kind)
                .bind("arrivedAt", work.now())
                .bind("shown", work.feedback())
                .bind("version", exercise.version())
                .bindMethods(answer)
                .bindMethods(marking)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
    }

    /** The one with this id among the standing's attempts, and so never another student's. */
    public Optional<Submission> find(Standing standing, long id) {
        return standing.attempts().stream()
                .filter(attempt -> attempt.id() == id)
                .findFirst()
                .map(attempt -> get(id));
    }

    public Optional<Submission> latest(Standing standing) {
        return standing.attempts().stream().reduce((earlier, later) -> later).map(attempt -> get(attempt.id()));
    }

    Submission get(long id) {
        return database.read(handle -> handle.select("SELECT * FROM submission WHERE id = ?", id)
                .mapTo(Submission.class)
                .one());
    }
}
