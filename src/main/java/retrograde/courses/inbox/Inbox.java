package retrograde.courses.inbox;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jdbi.v3.core.Handle;
import retrograde.accounts.RefusedException;
import retrograde.answers.Answer;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.assignments.Item;
import retrograde.courses.grades.AnswerGrader;
import retrograde.courses.grades.Attempt;
import retrograde.courses.grades.Coursework;
import retrograde.courses.grades.Gradebooks;
import retrograde.courses.grades.Grades;
import retrograde.courses.grades.QuestionGrade;
import retrograde.courses.grades.Submission;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.grading.Grade;
import retrograde.storage.Database;

/** Takes in answers to assignments. It stores each with its time of arrival, and leaves the grading to the graders. */
public final class Inbox implements AutoCloseable {
    /** What one student's answers may take in a course. An ordinary answer is still taken long after a large one is not. */
    private static final int MEGABYTES_FOR_LARGE_ANSWERS = 32;

    private static final int MEGABYTES_FOR_ALL_ANSWERS = 256;
    private static final int ORDINARY_BYTES = 32 << 10;

    /** An estimate of the room that an answer's grade and indexes take. */
    private static final int BYTES_PER_ROW = 4_000;

    private static final int MAX_WAITING_PER_QUESTION = 50;
    private static final Grade NOT_GRADED = Grade.wrong(0, "This answer has not been graded yet.", List.of());

    private record Stored(long id, Pile pile, Submission.Kind kind) {}

    private final Database database;
    private final Members members;
    private final Assignments assignments;
    private final Gradebooks gradebooks;
    private final Graders graders;

    public Inbox(Database database, Members members, Assignments assignments, Grades grades, AnswerGrader grader) {
        this.database = database;
        this.members = members;
        this.assignments = assignments;
        this.gradebooks = grades.gradebooks;
        this.graders = new Graders(new WaitingAnswers(database, members, assignments, grades, grader));
    }

    /**
     * Returns once the answer is on disk. Whether it is in time is decided by its arrival, however long it then waits.
     * The same bytes twice running, as from a double click, are one answer.
     *
     * @param version of the exercise that the student was set
     */
    public Receipt receive(
            Member student, Item item, String version, Answer answer, Instant arrivedAt, boolean asPractice) {
        Stored stored = database.write(handle -> {
            Coursework work = lockWork(handle, student, item, arrivedAt);
            Member holder = work.student();
            QuestionGrade question =
                    work.questionGrade(work.assignment().item(item.id()).orElseThrow());
            boolean isPractice = asPractice || work.isClosed();
            Pile pile = new Pile(holder.id(), item.id());
            return sentTwice(handle, question, isPractice, version, answer)
                    .map(earlier -> new Stored(earlier.id(), pile, earlier.kind()))
                    .orElseGet(() -> {
                        checkAllowed(work, question, isPractice, asPractice);
                        takeRoom(handle, holder, answer);
                        Submission.Kind kind = isPractice ? Submission.Kind.WAITING_PRACTICE : Submission.Kind.WAITING;
                        return new Stored(insert(handle, work, item, kind, version, answer, NOT_GRADED), pile, kind);
                    });
        });
        return new Receipt(
                stored.id(),
                stored.kind().isPractice(),
                stored.kind().isWaiting()
                        ? graders.grade(stored.pile(), stored.id())
                        : CompletableFuture.completedFuture(new Receipt.Repeats(stored.id())));
    }

    /** Closes a part for the student, so that those which wait for it are shown. Answers that have arrived still count. */
    public void finishPart(Member student, Item part, Instant now) {
        database.change(handle -> {
            Coursework work = lockWork(handle, student, part, now);
            checkShown(work, part);
            if (work.assignment().items().stream()
                    .anyMatch(later -> work.awaitedBy(later)
                            .filter(awaited -> awaited.id() == part.id())
                            .isPresent())) {
                handle.execute(
                        "INSERT INTO finished_part (member_id, item_id) VALUES (?, ?)",
                        work.student().id(),
                        part.id());
            }
        });
    }

    /** Takes the student's lock, and reads how the question stands for them then. */
    Coursework lockWork(Handle handle, Member student, Item item, Instant arrivedAt) {
        Member holder = lockPlace(handle, student);
        Assignment assignment = assignments
                .narrowedToItem(holder.course(), item.id())
                .filter(found -> found.isVisibleTo(holder, arrivedAt))
                .orElseThrow(() -> new RefusedException("This assignment is not open."));
        return gradebooks.coursework(holder, assignment, arrivedAt);
    }

    /** The account may have moved to another record, or been removed, since its request was let in. */
    private Member lockPlace(Handle handle, Member student) {
        long personId = requireNonNullElse(student.personId(), 0L);
        if (handle.select(
                        "SELECT id FROM member WHERE id = ? AND active AND COALESCE(person_id, 0) = ? FOR UPDATE",
                        student.id(),
                        personId)
                .mapTo(long.class)
                .findOne()
                .isPresent()) {
            return student;
        }
        return members.allEvenIfRemoved(personId).stream()
                .filter(place -> place.course().id() == student.course().id() && place.active() && place.isStudent())
                .findFirst()
                .map(place -> lockPlace(handle, place))
                .orElseThrow(() -> new RefusedException(
                        "You are no longer a student of this course, so this answer was not handed in."));
    }

    private static Optional<Attempt> sentTwice(
            Handle handle, QuestionGrade question, boolean isPractice, String version, Answer answer) {
        return question.newestFirst().stream()
                .filter(attempt -> isPractice ? attempt.kind().isPractice() : attempt.isMeantToCount())
                .findFirst()
                .filter(latest -> handle.select(
                                "SELECT id FROM submission WHERE id = ? AND first_version = ? AND answer_bytes = ?",
                                latest.id(),
                                version,
                                answer.bytes())
                        .mapTo(long.class)
                        .findOne()
                        .isPresent());
    }

    static void checkShown(Coursework work, Item item) {
        if (!work.showsQuestions()) {
            throw new RefusedException("You have not started this exam.");
        }
        if (work.awaitedBy(item).isPresent()) {
            throw new RefusedException("This part opens once you have finished an earlier one.");
        }
    }

    static void checkCounts(Coursework work, QuestionGrade question) {
        if (!question.hasAttemptsLeft()) {
            throw new RefusedException(WaitingAnswers.NO_ATTEMPTS_LEFT);
        }
        if (work.hasFinished(question.item())) {
            throw new RefusedException("You have finished this part, so this answer was not handed in.");
        }
    }

    private void checkAllowed(Coursework work, QuestionGrade question, boolean isPractice, boolean asPractice) {
        checkShown(work, question.item());
        // One answer that just missed the end of an exam is kept for the staff to see. More would be a way to try
        // answers.
        boolean justMissed = !asPractice
                && work.hasStarted()
                && question.attempts().stream()
                        .noneMatch(attempt -> attempt.kind().isPractice());
        if (isPractice && !justMissed) {
            if (!work.allowsPracticeOn(question.item())) {
                throw new RefusedException(
                        work.assignment().exam().isSet()
                                ? "You can practise on this question once the exam has closed for everyone."
                                : "You can practise on this question once you have solved it or the assignment has closed.");
            }
            if (assignments.pausesPractice(work.student(), question.item(), work.now())) {
                throw new RefusedException(
                        "Another open assignment sets this exercise too. You can practise on it once that has closed.");
            }
        }
        if (!isPractice) {
            checkCounts(work, question);
        }
        if (question.attempts().stream()
                        .filter(attempt -> attempt.kind().isWaiting())
                        .count()
                >= MAX_WAITING_PER_QUESTION) {
            throw new RefusedException(MAX_WAITING_PER_QUESTION
                    + " of your answers to this question are still being graded, so this one was not handed in.");
        }
    }

    static void takeRoom(Handle handle, Member student, Answer answer) {
        boolean isLarge = answer.bytes().length > ORDINARY_BYTES;
        long megabytes = isLarge ? MEGABYTES_FOR_LARGE_ANSWERS : MEGABYTES_FOR_ALL_ANSWERS;
        long bytes = BYTES_PER_ROW + (long) answer.bytes().length;
        if (handle.execute(
                        "UPDATE member SET stored_bytes = stored_bytes + ? WHERE id = ? AND stored_bytes <= ?",
                        bytes,
                        student.id(),
                        (megabytes << 20) - bytes)
                == 0) {
            throw new RefusedException("Your answers in this course have used up their " + megabytes
                    + " MB, so this one was not handed in. "
                    + (isLarge
                            ? "You can still hand in answers of up to " + (ORDINARY_BYTES >> 10) + " KB."
                            : "Tell your instructor."));
        }
    }

    static long insert(
            Handle handle,
            Coursework work,
            Item item,
            Submission.Kind kind,
            String version,
            Answer answer,
            Grade grade) {
        return handle.createUpdate("""
                INSERT INTO submission (member_id, item_id, kind, arrived_at, answer_bytes, answer_file_name,
                    feedback_shown, first_version, first_grade, version, correct, score, scale)
                VALUES (:member, :item, :kind, :arrivedAt, :bytes, :fileName, :shown, :version, :grade, :version, FALSE, 0, :scale)""")
                .bind("member", work.student().id())
                .bind("item", item.id())
                .bind("kind", kind)
                .bind("arrivedAt", work.now())
                .bind("bytes", answer.bytes())
                .bind("fileName", answer.fileName())
                .bind("shown", work.feedback())
                .bind("version", version)
                .bindByType("grade", grade, Grade.class)
                .bind("scale", Grade.SCALE)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
    }

    /**
     * Waits for the outcome while the server is quiet. Empty if the student should be given the receipt alone. A refused
     * answer is not kept, since its sender is told now and still has it.
     */
    public Optional<Receipt.Outcome> awaitUnlessCrowded(Receipt receipt) {
        Optional<Receipt.Outcome> outcome = graders.awaitUnlessCrowded(receipt.outcome());
        if (outcome.filter(Receipt.Refused.class::isInstance).isPresent()) {
            database.change(
                    handle -> handle.execute("DELETE FROM submission WHERE id = ? AND kind = 'REFUSED'", receipt.id()));
        }
        return outcome;
    }

    /** When it is worth asking again for the grade of an answer that waits. */
    public Duration timeUntilNextLook(Attempt waiting) {
        return graders.timeUntilNextLook(new Pile(waiting.memberId(), waiting.itemId()));
    }

    /** Has whatever waits in the database graded, since the server that stored it may have stopped. */
    public void takeUpWaitingAnswers() {
        graders.takeUpWaitingAnswers();
    }

    /** Stops the grading. Answers can still be received, and wait for the next start. */
    @Override
    public void close() {
        graders.close();
    }
}
