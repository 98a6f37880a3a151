package retrograde.courses;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import retrograde.accounts.PersonalRecords;
import retrograde.grading.Grade;

/** What courses keep about a person. The export holds back what an assignment still holds back from them. */
public final class CourseRecords implements PersonalRecords {
    record Place(String course, CourseRole role, RosterEntry listedAs, List<Work> work) {}

    record Work(
            String assignment,
            String question,
            Instant dueAt,
            @Nullable Double points,
            @Nullable String comment,
            List<HandedIn> answers,
            List<RegradeRequests.Appeal> regradeRequests,
            List<Ledger.Event> history) {}

    record HandedIn(
            Instant arrivedAt,
            Submission.Kind kind,
            String fileName,
            String answer,
            @Nullable Grade grade) {}

    private final Clock clock;
    private final Members members;
    private final Assignments assignments;
    private final Gradebooks gradebooks;
    private final Submissions submissions;
    private final RegradeRequests requests;
    private final Ledger ledger;

    public CourseRecords(
            Clock clock,
            Members members,
            Assignments assignments,
            Gradebooks gradebooks,
            Submissions submissions,
            RegradeRequests requests,
            Ledger ledger) {
        this.clock = clock;
        this.members = members;
        this.assignments = assignments;
        this.gradebooks = gradebooks;
        this.submissions = submissions;
        this.requests = requests;
        this.ledger = ledger;
    }

    @Override
    public String name() {
        return "courses";
    }

    @Override
    public List<?> export(Handle handle, long personId) {
        return members.placesOf(personId).stream()
                .map(place ->
                        new Place(place.course().title(), place.courseRole(), RosterEntry.of(place), workOf(place)))
                .toList();
    }

    private List<Work> workOf(Member student) {
        return assignments.of(student.course()).stream()
                .map(assignment -> gradebooks.coursework(student, assignment, clock.instant()))
                .flatMap(work -> work.standings().stream()
                        .filter(standing -> !standing.attempts().isEmpty()
                                || (standing.manual() != null
                                        && work.assignment().isVisibleToStudents(work.now())))
                        .map(standing -> describe(work, standing)))
                .toList();
    }

    private Work describe(Coursework work, Standing standing) {
        List<HandedIn> answers = standing.attempts().stream()
                .map(attempt -> submissions.get(attempt.id()))
                .map(found -> new HandedIn(
                        found.arrivedAt(),
                        found.kind(),
                        found.answer().fileName(),
                        found.answer().text(),
                        work.feedback() == Rules.Feedback.FULL ? found.grade() : null))
                .toList();
        boolean shown = work.showsPoints();
        return new Work(
                work.assignment().title(),
                standing.item().title(),
                work.rules().dueAt(),
                shown ? standing.points().orElse(null) : null,
                shown && standing.manual() != null ? standing.manual().comment() : null,
                answers,
                requests.of(work.student(), standing.item()),
                shown ? ledger.eventsOf(work.student(), standing.item()) : List.of());
    }

    @Override
    public void merge(Handle handle, long visitorId, long accountId) {
        // Only accounts can join a course, so a visitor has nothing here.
    }

    /** A roster may name the person in a course that they never joined. */
    @Override
    public void beforeErasing(Handle handle, long personId) {
        handle.execute(
                "DELETE FROM member WHERE person_id IS NULL AND LOWER(email) = (SELECT username FROM person WHERE id = ?)",
                personId);
    }

    /** So does a place that another course's roster is holding for this username, which the code would claim. */
    @Override
    public boolean reachBeyond(Handle handle, long personId, long courseId) {
        return !members.select(
                        "(m.person_id = ? AND (m.course_id <> ? OR m.course_role <> 'STUDENT'))"
                                + " OR (m.person_id IS NULL AND m.course_id <> ? AND LOWER(m.email) = (SELECT username FROM person WHERE id = ?))",
                        personId,
                        courseId,
                        courseId,
                        personId)
                .isEmpty();
    }
}
