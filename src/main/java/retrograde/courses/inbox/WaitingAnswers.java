package retrograde.courses.inbox;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.Nested;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import retrograde.answers.Answer;
import retrograde.automata.work.LargeWork;
import retrograde.automata.work.LimitExceededException;
import retrograde.automata.work.Pacing;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.grades.AnswerGrader;
import retrograde.courses.grades.Attempt;
import retrograde.courses.grades.AuditTrail;
import retrograde.courses.grades.GradeChange;
import retrograde.courses.grades.Gradebooks;
import retrograde.courses.grades.GradedAnswer;
import retrograde.courses.grades.Grades;
import retrograde.courses.grades.GroupCredits;
import retrograde.courses.grades.QuestionGrade;
import retrograde.courses.grades.Submission;
import retrograde.courses.grades.Submissions;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.formats.core.InputException;
import retrograde.grading.Grade;
import retrograde.storage.Database;
import retrograde.storage.StorageException;

/**
 * Grades the answers that wait in the database. Grading changes nothing, and an answer is settled only if it is still
 * waiting under its student's lock. So any server may begin on any answer, and it takes effect exactly once.
 */
final class WaitingAnswers {
    static final String NO_ATTEMPTS_LEFT =
            "You have used all your attempts at this question, so this answer was not handed in.";

    private static final Logger LOG = LoggerFactory.getLogger(WaitingAnswers.class);
    private static final int MAX_GRADINGS_BEGUN = 3;
    private static final String FAULT = "The grader failed on this answer.";

    record Waiting(
            long id,
            long memberId,
            long itemId,
            boolean isVariant,
            String version,
            int gradingsBegun,
            @Nested("answer") Answer answer) {}

    /** The kind is the one that the answer gets if it is meant to count and has an attempt left. */
    private record Verdict(Submission.Kind kind, GradedAnswer graded) {
        static Verdict without(Submission.Kind kind, String explanation) {
            return new Verdict(kind, new GradedAnswer(Grade.wrong(0, explanation, List.of()), null));
        }
    }

    /** The outcome is empty if another thread settled the answer first. */
    record Settled(Optional<Receipt.Outcome> outcome, boolean moreAreWaiting) {}

    private final Database database;
    private final Members members;
    private final Assignments assignments;
    private final Gradebooks gradebooks;
    private final Submissions submissions;
    private final AnswerGrader grader;
    private final GroupCredits groupCredits;
    private final AuditTrail auditTrail;

    WaitingAnswers(Database database, Members members, Assignments assignments, Grades grades, AnswerGrader grader) {
        this.database = database;
        this.members = members;
        this.assignments = assignments;
        this.gradebooks = grades.gradebooks;
        this.submissions = grades.submissions;
        this.grader = grader;
        this.groupCredits = grades.groupCredits;
        this.auditTrail = grades.auditTrail;
    }

    /** Every pile of every server. The outer join makes H2 look each question up in the index, and not read every answer. */
    List<Pile> piles() {
        return database.read(handle -> Stream.of(Submission.Kind.WAITING, Submission.Kind.WAITING_PRACTICE)
                .flatMap(kind -> handle.select("""
                        SELECT DISTINCT s.member_id, s.item_id FROM item i LEFT JOIN submission s ON s.item_id = i.id AND s.kind = ?
                        WHERE s.member_id IS NOT NULL""", kind).mapTo(Pile.class).list().stream())
                .toList());
    }

    Optional<Waiting> oldest(Pile pile) {
        // H2 would prepare one statement with a subquery afresh each time.
        return database.read(handle -> handle.select(
                        "SELECT id FROM submission WHERE member_id = ? AND item_id = ? AND kind LIKE 'WAITING%' ORDER BY arrived_at, id LIMIT 1",
                        pile.memberId(), pile.itemId())
                .mapTo(long.class)
                .findOne()
                .flatMap(id -> handle.select("""
                        SELECT s.id, s.member_id, s.item_id, s.version, s.gradings_begun, s.answer_bytes, s.answer_file_name,
                            i.generator IS NOT NULL AS is_variant
                        FROM submission s JOIN item i ON i.id = s.item_id WHERE s.id = ?""", id).mapTo(Waiting.class).findOne()));
    }

    /** Notes on disk that work has begun which might take the process down. */
    void noteBegun(Waiting answer) {
        database.change(handle ->
                handle.execute("UPDATE submission SET gradings_begun = gradings_begun + 1 WHERE id = ?", answer.id()));
    }

    /** Nobody waits for this to reach the disk. If a crash loses it, the answer is waiting again and gets the same grade. */
    Settled grade(Waiting answer) {
        Verdict verdict = verdictOn(answer);
        return database.writeInBackground(handle -> settle(handle, answer, verdict));
    }

    private Verdict verdictOn(Waiting answer) {
        if (answer.gradingsBegun() >= MAX_GRADINGS_BEGUN) {
            return Verdict.without(Submission.Kind.TOO_LARGE, FAULT);
        }
        try {
            return new Verdict(
                    Submission.Kind.COUNTED,
                    grader.grade(answer.itemId(), answer.isVariant(), answer.version(), answer.answer()));
        } catch (InputException unreadable) {
            return Verdict.without(Submission.Kind.REFUSED, String.valueOf(unreadable.getMessage()));
        } catch (LimitExceededException tooLarge) {
            return Verdict.without(
                    Submission.Kind.TOO_LARGE, "This answer is too large to grade: " + tooLarge.reason() + ".");
        } catch (StorageException | Graders.TooCostly tryLater) {
            throw tryLater;
        } catch (RuntimeException | StackOverflowError | AssertionError fault) {
            LOG.error("Grading answer {} failed, so it is left to the staff", answer.id(), fault);
            return Verdict.without(Submission.Kind.TOO_LARGE, FAULT);
        }
    }

    private Settled settle(Handle handle, Waiting answer, Verdict verdict) {
        Optional<Member> holder = members.lockAndRead(handle, answer.memberId());
        if (holder.isEmpty()) {
            return new Settled(Optional.empty(), false);
        }
        Member student = holder.get();
        Assignment assignment =
                assignments.narrowedToItem(student.course(), answer.itemId()).orElseThrow();
        QuestionGrade before = gradebooks
                .of(List.of(student), List.of(assignment))
                .questionGrade(
                        student, assignment, assignment.item(answer.itemId()).orElseThrow());
        List<Attempt> waiting = before.attempts().stream()
                .filter(attempt -> attempt.kind().isWaiting())
                .toList();
        if (waiting.isEmpty() || waiting.get(0).id() != answer.id()) {
            return new Settled(Optional.empty(), !waiting.isEmpty());
        }
        return new Settled(
                Optional.of(settleFirst(handle, student, assignment, before, waiting.get(0), answer, verdict)),
                waiting.size() > 1);
    }

    private Receipt.Outcome settleFirst(
            Handle handle,
            Member student,
            Assignment assignment,
            QuestionGrade before,
            Attempt attempt,
            Waiting answer,
            Verdict verdict) {
        // A merge can give an exam an earlier start, and so an earlier end, while the answer waits.
        boolean isPractice = attempt.kind().isPractice()
                || (assignment.exam().isSet() && before.rules().isClosed(attempt.arrivedAt()));
        GradedAnswer graded = verdict.graded();
        Submission.Kind kind = !isPractice
                ? verdict.kind()
                : verdict.kind() == Submission.Kind.COUNTED ? Submission.Kind.PRACTICE : Submission.Kind.REFUSED;
        double score = Math.max(graded.grade().score(), groupCredits.leastScore(answer.itemId(), graded.behaviour()));
        Attempt settled = new Attempt(
                attempt.id(),
                student.id(),
                answer.itemId(),
                kind,
                attempt.arrivedAt(),
                score,
                graded.grade().correct());

        Optional<Long> repeated = repeated(before, settled, answer, graded);
        if (repeated.isPresent()) {
            handle.execute("DELETE FROM submission WHERE id = ?", answer.id());
            return new Receipt.Repeats(repeated.get());
        }
        if (kind == Submission.Kind.REFUSED) {
            return refuse(handle, answer, graded.grade().explanation());
        }
        if (!isPractice && !before.hasAttemptsLeft()) {
            return refuse(handle, answer, NO_ATTEMPTS_LEFT);
        }
        store(handle, answer, kind, graded, score);
        auditTrail.recordAnswer(
                handle, new GradeChange(student, assignment, before, before.with(settled)), attempt.arrivedAt());
        return new Receipt.Kept();
    }

    private Optional<Long> repeated(QuestionGrade before, Attempt settled, Waiting answer, GradedAnswer graded) {
        return before.newestFirst().stream()
                .filter(attempt -> attempt.kind() == settled.kind())
                .findFirst()
                // With another score or another mistake it is another answer, and the two need not be read.
                .filter(latest -> latest.kind().hasVerdict() && latest.score() == settled.score())
                .flatMap(latest -> submissions.find(latest.id()))
                .filter(latest -> Objects.equals(latest.behaviour(), graded.behaviour())
                        && Math.max(
                                        latest.answer().bytes().length,
                                        answer.answer().bytes().length)
                                <= LargeWork.LARGE_INPUT_BYTES
                        && Pacing.without(() -> grader.repeats(latest, answer.version(), answer.answer())))
                .map(Submission::id);
    }

    private static Receipt.Outcome refuse(Handle handle, Waiting answer, String reason) {
        store(
                handle,
                answer,
                Submission.Kind.REFUSED,
                Verdict.without(Submission.Kind.REFUSED, reason).graded(),
                0);
        return new Receipt.Refused(reason);
    }

    private static void store(Handle handle, Waiting answer, Submission.Kind kind, GradedAnswer graded, double score) {
        handle.createUpdate(
                        "UPDATE submission SET kind = :kind, first_grade = :grade, correct = :correct, score = :score, behaviour = :behaviour, scale = :scale WHERE id = :id")
                .bind("kind", kind)
                .bindByType("grade", graded.grade(), Grade.class)
                .bind("correct", graded.grade().correct())
                .bind("score", score)
                .bind("behaviour", graded.behaviour())
                .bind("scale", Grade.SCALE)
                .bind("id", answer.id())
                .execute();
    }
}
