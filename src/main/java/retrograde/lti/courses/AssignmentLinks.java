package retrograde.lti.courses;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.people.Course;
import retrograde.courses.people.Courses;
import retrograde.lti.launch.Launch;
import retrograde.lti.scores.OpenChoices;
import retrograde.lti.scores.ScoreQueue;
import retrograde.storage.Database;

/** Which assignment each link of a platform's course opens. A link never leads out of the course that is linked. */
public final class AssignmentLinks {
    private record LinkRow(
            long id,
            long assignmentId,
            @Nullable String lineItemUrl,
            @Nullable Long rivalId,
            boolean rivalOverruled) {}

    private final Database database;
    private final Assignments assignments;
    private final ScoreQueue scores;

    public AssignmentLinks(Database database, Assignments assignments, ScoreQueue scores) {
        this.database = database;
        this.assignments = assignments;
        this.scores = scores;
    }

    /** Finds the link's assignment, and notes where its grades go. Empty if an instructor still has to choose one. */
    public Optional<Assignment> open(LinkedCourse linked, Course course, Launch launch) {
        Optional<LinkRow> known = row(linked, launch);
        Optional<Assignment> assignment = assignments
                .find(course, launch.assignmentId())
                .or(() -> copyIn(course, launch.assignmentId()))
                .or(() -> known.flatMap(link -> assignments.find(course, link.assignmentId())));
        assignment
                .filter(found -> known.filter(link -> isCurrent(link, found, launch) && !isInDoubt(link))
                        .isEmpty())
                .ifPresent(found -> set(linked, launch, found));
        return assignment;
    }

    /** A launch that names no column says nothing about it, since some platforms name it only to students. */
    private static boolean isCurrent(LinkRow link, Assignment assignment, Launch launch) {
        return link.assignmentId() == assignment.id()
                && (link.rivalId() == null || link.rivalOverruled())
                && (launch.lineItemUrl().isEmpty() || launch.lineItemUrl().equals(link.lineItemUrl()));
    }

    private boolean isInDoubt(LinkRow link) {
        return !database.read(handle -> OpenChoices.against(handle, link.id())).isEmpty();
    }

    /** Makes the link that was clicked open this assignment. */
    public void set(LinkedCourse linked, Launch launch, Assignment assignment) {
        database.change(handle -> {
            Courses.lock(handle, assignment.course());
            Optional<LinkRow> known = row(linked, launch);
            if (known.filter(link -> isCurrent(link, assignment, launch)).isPresent()) {
                OpenChoices.ruleOutFor(handle, known.get().id());
                scores.retryWaiting(handle, known.get().id());
                return;
            }
            if (known.filter(link -> link.assignmentId() == assignment.id()).isEmpty()) {
                OpenChoices.closeOne(handle, linked.id(), assignment.id());
            }
            LinkRow link = known.orElseGet(() -> expect(linked, assignment));
            // The launch is believed over the column, which may go on naming the assignment that the link had before.
            Long rival = link.assignmentId() == assignment.id() ? link.rivalId() : Long.valueOf(link.assignmentId());
            handle.execute(
                    "UPDATE lti_link SET rival_id = ?, rival_overruled = ?, assignment_id = ?, external_id = ?, line_item_url = ? WHERE id = ?",
                    rival,
                    rival != null,
                    assignment.id(),
                    launch.linkId(),
                    launch.lineItemUrl().isEmpty() && link.lineItemUrl() != null
                            ? link.lineItemUrl()
                            : launch.lineItemUrl(),
                    link.id());
            OpenChoices.ruleOutFor(handle, link.id());
            scores.takeOver(handle, link.id());
        });
    }

    /** Notes that the platform is about to make a link, so that grades go there even before anyone has clicked it. */
    public void announce(LinkedCourse linked, Assignment assignment) {
        database.change(handle -> {
            expect(linked, assignment);
            OpenChoices.add(handle, linked.id(), assignment.id());
            // A column that names this assignment may from now on mean it.
            handle.execute(
                    "UPDATE lti_link SET rival_id = NULL, rival_overruled = FALSE WHERE context_id = ? AND rival_id = ? AND rival_overruled",
                    linked.id(),
                    assignment.id());
        });
    }

    private LinkRow expect(LinkedCourse linked, Assignment assignment) {
        return database.write(handle -> {
            Courses.lock(handle, assignment.course());
            String unopened = "external_id IS NULL AND assignment_id = ?";
            if (select(linked, unopened, assignment.id()).isEmpty()) {
                handle.execute(
                        "INSERT INTO lti_link (context_id, assignment_id) VALUES (?, ?)", linked.id(), assignment.id());
                scores.addMissing(handle, linked.id());
                OpenChoices.ruleOutFor(
                        handle,
                        select(linked, unopened, assignment.id()).orElseThrow().id());
            }
            return select(linked, unopened, assignment.id()).orElseThrow();
        });
    }

    private Optional<LinkRow> row(LinkedCourse linked, Launch launch) {
        return select(linked, "external_id = ?", launch.linkId());
    }

    private Optional<LinkRow> select(LinkedCourse linked, String condition, Object value) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM lti_link WHERE context_id = ? AND " + condition, linked.id(), value)
                .mapTo(LinkRow.class)
                .findFirst());
    }

    private Optional<Assignment> copyIn(Course course, long originalId) {
        return database.read(handle -> handle.select(
                                "SELECT a.id FROM assignment a JOIN lti_assignment_copy c ON c.assignment_id = a.id WHERE a.course_id = ? AND c.original_id = ?",
                                course.id(),
                                originalId)
                        .mapTo(long.class)
                        .findFirst())
                .flatMap(id -> assignments.find(course, id));
    }
}
