package retrograde.courses.written;

import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Item;
import retrograde.courses.grades.Attempt;
import retrograde.courses.grades.Gradebook;
import retrograde.courses.grades.Gradebooks;
import retrograde.courses.grades.QuestionGrade;
import retrograde.courses.people.Courses;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.storage.Database;

/** Hands a question's ungraded written answers to the staff one at a time, and never one answer to two of them. */
public final class GradingQueue {
    /** After this long, an answer that its grader has walked away from goes to someone else. */
    private static final Duration TIME_TO_GRADE = Duration.ofMinutes(30);

    /** A question, with how many of the reader's students have an answer to it that is not graded. */
    public record Backlog(long itemId, String title, int answers) {}

    private final Database database;
    private final Clock clock;
    private final Members members;
    private final Gradebooks gradebooks;

    GradingQueue(Database database, Clock clock, Members members, Gradebooks gradebooks) {
        this.database = database;
        this.clock = clock;
        this.members = members;
        this.gradebooks = gradebooks;
    }

    public List<Backlog> backlogs(Member staff, List<Assignment> assignments) {
        List<Assignment> written = assignments.stream()
                .map(assignment -> assignment.narrowedTo(Item::written))
                .filter(assignment -> !assignment.items().isEmpty())
                .toList();
        if (written.isEmpty()) {
            return List.of();
        }
        Gradebook book = gradebooks.of(members.studentsOf(staff), written);
        return written.stream()
                .flatMap(assignment -> assignment.items().stream()
                        .map(item -> new Backlog(
                                item.id(),
                                assignment.title() + ": " + item.title(),
                                ungraded(book, assignment, item).size())))
                .filter(backlog -> backlog.answers() > 0)
                .toList();
    }

    private static List<Attempt> ungraded(Gradebook book, Assignment assignment, Item item) {
        return book.students().stream()
                .map(student -> book.questionGrade(student, assignment, item))
                .filter(QuestionGrade::isUngraded)
                .flatMap(grade -> grade.lastHandedIn().stream())
                .sorted(Comparator.comparingLong(Attempt::id))
                .toList();
    }

    /**
     * Gives back whatever the grader holds of this question, and claims the first free answer that follows the given
     * one, going round to the start. Empty if no other answer is free.
     */
    public Optional<Attempt> claimNext(Member staff, Assignment assignment, Item item, long afterId) {
        return database.write(handle -> {
            Courses.lock(handle, staff.course());
            handle.execute(
                    "DELETE FROM grading_claim WHERE item_id = ? AND (grader_id = ? OR expires_at < ?)",
                    item.id(),
                    staff.id(),
                    clock.instant());
            Set<Long> taken = handle.select("SELECT submission_id FROM grading_claim WHERE item_id = ?", item.id())
                    .mapTo(long.class)
                    .set();
            Optional<Attempt> next =
                    ungraded(gradebooks.of(members.studentsOf(staff), List.of(assignment)), assignment, item).stream()
                            .filter(answer -> answer.id() != afterId && !taken.contains(answer.id()))
                            .min(Comparator.comparing((Attempt answer) -> answer.id() < afterId)
                                    .thenComparingLong(Attempt::id));
            next.ifPresent(answer -> handle.execute(
                    "INSERT INTO grading_claim (submission_id, item_id, grader_id, expires_at) VALUES (?, ?, ?, ?)",
                    answer.id(),
                    item.id(),
                    staff.id(),
                    clock.instant().plus(TIME_TO_GRADE)));
            return next;
        });
    }

    /** The name of another member of staff who has this answer now. */
    public Optional<String> holder(Member staff, long submissionId) {
        return database.read(handle -> handle.select(
                        "SELECT m.name FROM grading_claim c JOIN member m ON m.id = c.grader_id WHERE c.submission_id = ? AND c.grader_id <> ? AND c.expires_at >= ?",
                        submissionId,
                        staff.id(),
                        clock.instant())
                .mapTo(String.class)
                .findOne());
    }
}
