package retrograde.lti.scores;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import retrograde.courses.grades.GradeChange;
import retrograde.courses.people.Course;
import retrograde.storage.Database;

/**
 * The grades that platforms have, or still lack. There is one row for each student and link, and a change only marks
 * that row as due, so what is sent is always the latest value.
 */
public final class ScoreQueue {
    /** Another server takes over a score after this long, in case the one that was sending it has died. */
    static final Duration TIME_TO_SEND = Duration.ofSeconds(30);

    private static final int BATCH = 50;
    private static final String MARK_DUE =
            "UPDATE lti_score SET revision = revision + 1, state = 'WAITING', failures = 0, due_at = ? WHERE ";
    private static final String IS_DUE = "due_at <= :now AND (taken_until IS NULL OR taken_until <= :now)";

    public enum State {
        /** There is no grade yet, or the link takes none. */
        NOTHING,
        WAITING,
        /** The student may not see the grade yet. */
        HIDDEN,
        SENT,
        REFUSED
    }

    /** A score that this server has taken to send. The points and the maximum are the last that the platform took. */
    public record Taken(
            long linkId,
            long memberId,
            long revision,
            int failures,
            @Nullable Double sentPoints,
            @Nullable Double sentMaximum) {}

    /** What became of a score, and when to look at it again. */
    public record Outcome(
            Taken score,
            State state,
            String cause,
            @Nullable Instant dueAt,
            int failures,
            @Nullable Double points,
            @Nullable Double maximum) {}

    /** One student's grade for one assignment, as the staff see it. */
    public record Status(long memberId, String student, String assignment, State state, String cause) {}

    private final Database database;
    private final Clock clock;

    public ScoreQueue(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Runs inside the transaction that changes the grades, and costs it one statement for each student and assignment. */
    public void gradesChanged(Handle handle, List<GradeChange> changes) {
        changes.stream()
                .map(change ->
                        List.of(change.student().id(), change.assignment().id()))
                .distinct()
                .forEach(ids -> handle.execute(
                        MARK_DUE + "member_id = ? AND link_id IN (SELECT id FROM lti_link WHERE assignment_id = ?)",
                        clock.instant(),
                        ids.get(0),
                        ids.get(1)));
    }

    /** Gives each student of a platform's course a row for each of its links. The caller holds the course's lock. */
    public void addMissing(Handle handle, long contextId) {
        addMissing(
                handle,
                contextId,
                handle.select("SELECT member_id FROM lti_student WHERE context_id = ?", contextId)
                        .mapTo(Long.class)
                        .list());
    }

    /** The same for these students alone. */
    public void addMissing(Handle handle, long contextId, List<Long> memberIds) {
        Long[] members = memberIds.toArray(Long[]::new);
        String missing = """
                FROM lti_student t JOIN lti_link l ON l.context_id = t.context_id
                WHERE t.context_id = :context AND t.member_id = ANY(:members)
                AND NOT EXISTS (SELECT 1 FROM lti_score s WHERE s.member_id = t.member_id AND s.link_id = l.id)""";
        // An answer that is being handed in this moment must either see the new row or be seen by its first send.
        handle.createQuery("SELECT DISTINCT t.member_id " + missing + " ORDER BY t.member_id")
                .bind("context", contextId)
                .bind("members", members)
                .mapTo(long.class)
                .list()
                .forEach(member -> handle.select("SELECT id FROM member WHERE id = ? FOR UPDATE", member)
                        .mapTo(long.class)
                        .list());
        handle.createUpdate(
                        "INSERT INTO lti_score (member_id, link_id, state, due_at) SELECT t.member_id, l.id, 'NOTHING', CAST(:now AS TIMESTAMP WITH TIME ZONE) "
                                + missing)
                .bind("context", contextId)
                .bind("members", members)
                .bind("now", clock.instant())
                .execute();
    }

    /** For a link whose waiting scores may now be sent. */
    public void retryWaiting(Handle handle, long linkId) {
        handle.execute(MARK_DUE + "link_id = ? AND state = 'WAITING'", clock.instant(), linkId);
    }

    /** For a link whose column, or whose assignment, is no longer the one that its scores went to. */
    void startAgain(Handle handle, long linkId) {
        handle.execute("UPDATE lti_score SET sent_maximum = NULL WHERE link_id = ?", linkId);
        handle.execute(MARK_DUE + "link_id = ?", clock.instant(), linkId);
    }

    /**
     * Makes the link its column's only source, and sends all its scores again. Links that nobody has opened go if they
     * wrote to that column, or were still looking for one for the same assignment. What they sent is replaced or taken
     * back. The caller holds the course's lock.
     */
    public void takeOver(Handle handle, long linkId) {
        List<Long> replaced = handle.select("""
                SELECT o.id FROM lti_link l JOIN lti_link o ON o.context_id = l.context_id AND o.id <> l.id
                WHERE l.id = ? AND o.external_id IS NULL
                AND (o.line_item_url = l.line_item_url OR (o.line_item_url IS NULL AND o.assignment_id = l.assignment_id))""", linkId).mapTo(long.class).list();
        for (long other : replaced) {
            handle.execute("""
                    UPDATE lti_score SET sent_points = 0 WHERE link_id = ? AND sent_points IS NULL
                    AND member_id IN (SELECT member_id FROM lti_score WHERE link_id = ? AND sent_points IS NOT NULL)""", linkId, other);
            handle.execute("DELETE FROM lti_link WHERE id = ?", other);
        }
        startAgain(handle, linkId);
    }

    /** Sends the course's scores again: those that are waiting or were refused, or else all of them. */
    public void sendAgain(Course course, boolean everything) {
        String chosen =
                "link_id IN (SELECT l.id FROM lti_link l JOIN lti_context c ON c.id = l.context_id WHERE c.course_id = ?) AND state IN "
                        + (everything ? "('WAITING', 'REFUSED', 'SENT')" : "('WAITING', 'REFUSED')");
        database.change(handle -> {
            handle.execute("UPDATE lti_score SET sent_maximum = NULL WHERE " + chosen, course.id());
            handle.execute(MARK_DUE + chosen, clock.instant(), course.id());
        });
    }

    /** Adding a question changes no student's points, and yet what they are out of. */
    public void markChangedMaximums() {
        List<Long> links =
                database.read(handle -> handle.select("""
                SELECT l.id FROM lti_link l WHERE EXISTS (
                    SELECT 1 FROM lti_score s WHERE s.link_id = l.id AND s.state = 'SENT'
                    AND ABS(s.sent_maximum - (SELECT SUM(points) FROM item i WHERE i.assignment_id = l.assignment_id)) > 0.001)""").mapTo(long.class).list());
        links.forEach(link -> database.change(
                handle -> handle.execute(MARK_DUE + "link_id = ? AND state = 'SENT'", clock.instant(), link)));
    }

    public List<Status> statuses(Course course) {
        return database.read(
                handle -> handle.select("""
                SELECT s.member_id, m.name AS student, a.title AS assignment, s.state, s.cause
                FROM assignment a JOIN lti_link l ON l.assignment_id = a.id JOIN lti_score s ON s.link_id = l.id JOIN member m ON m.id = s.member_id
                WHERE a.course_id = ? AND s.state <> 'NOTHING' ORDER BY a.due_at, a.id, m.name""", course.id()).mapTo(Status.class).list());
    }

    /** Takes some due scores of the link that has waited longest. No other server gets them for {@link #TIME_TO_SEND}. */
    List<Taken> takeSome(Instant now) {
        // Two statements, because H2 would run a subquery again for every row that is due.
        List<Taken> due = database.read(handle -> handle.createQuery(
                        "SELECT link_id FROM lti_score WHERE " + IS_DUE + " ORDER BY due_at LIMIT 1")
                .bind("now", now)
                .mapTo(long.class)
                .findOne()
                .map(link -> handle.createQuery("SELECT * FROM lti_score WHERE link_id = :link AND " + IS_DUE
                                + " ORDER BY due_at LIMIT " + BATCH)
                        .bind("link", link)
                        .bind("now", now)
                        .mapTo(Taken.class)
                        .list())
                .orElse(List.of()));
        // One row at a time, so that no lock is held while waiting for another that a change of grades has. Until the
        // outcome is recorded, what the platform holds is unknown: this server may die just after sending.
        return due.stream()
                .filter(score -> database.write(handle -> handle.createUpdate(
                                        "UPDATE lti_score SET taken_until = :until, sent_maximum = NULL WHERE member_id = :memberId AND link_id = :linkId AND revision = :revision AND "
                                                + IS_DUE)
                                .bindMethods(score)
                                .bind("now", now)
                                .bind("until", now.plus(TIME_TO_SEND))
                                .execute()
                        == 1))
                .toList();
    }

    /** A score that has changed again in the meantime stays due. */
    void record(Outcome outcome) {
        database.change(handle -> handle.createUpdate("""
                UPDATE lti_score SET taken_until = NULL, cause = :cause,
                    sent_points = COALESCE(CAST(:points AS DOUBLE PRECISION), CASE WHEN revision <> :score.revision THEN sent_points END),
                    sent_maximum = CASE WHEN revision = :score.revision THEN CAST(:maximum AS DOUBLE PRECISION) END,
                    state = CASE WHEN revision = :score.revision THEN :state ELSE state END,
                    failures = CASE WHEN revision = :score.revision THEN :failures ELSE failures END,
                    due_at = CASE WHEN revision = :score.revision THEN CAST(:dueAt AS TIMESTAMP WITH TIME ZONE) ELSE due_at END
                WHERE member_id = :score.memberId AND link_id = :score.linkId""").bindMethods(outcome).execute());
    }
}
