package retrograde.courses.grades;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import retrograde.accounts.VerifiedAddresses;
import retrograde.accounts.mail.Letter;
import retrograde.accounts.mail.Outbox;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.assignments.Disclosure;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Points;
import retrograde.courses.assignments.Rules;
import retrograde.courses.people.Member;
import retrograde.storage.Database;

/** Tells students that staff have changed a grade or answered a request: on the site, and by mail if that is set up. */
public final class Notices {
    public record Notice(long id, long courseId, long itemId, String itemTitle, Instant happenedAt, String message) {}

    private static final String POINTS_CHANGED = "Your points changed from ";

    private final Database database;
    private final Assignments assignments;
    private final VerifiedAddresses addresses;
    private final Outbox outbox;

    Notices(Database database, Assignments assignments, VerifiedAddresses addresses, Outbox outbox) {
        this.database = database;
        this.assignments = assignments;
        this.addresses = addresses;
        this.outbox = outbox;
    }

    /** A student gets one mail for all these changes, and hears nothing of points that they cannot see yet. */
    void ofChanges(Member actor, Instant when, List<GradeChange> changes) {
        Map<Long, Boolean> closedForEveryone = new HashMap<>();
        Map<Member, List<String>> questions = new LinkedHashMap<>();
        for (GradeChange change : changes) {
            Member student = change.student();
            if (student.id() == actor.id() && change.before().points().isPresent()) {
                withdrawPoints(student, change.after().item());
            }
            if (student.id() != actor.id()
                    && change.changesPoints()
                    && student.hasJoined()
                    && student.active()
                    && isShown(change, when, closedForEveryone)) {
                String title = change.assignment().title() + ": "
                        + change.after().item().title();
                insert(student, change.after().item(), title, when, describe(change));
                questions.computeIfAbsent(student, first -> new ArrayList<>()).add(title);
            }
        }
        questions.forEach((student, titles) ->
                mail(student, "A grade has changed", "Your grade has changed for:\n\n" + String.join("\n", titles)));
    }

    /** News of points is no longer true once the student's own answer has changed them again. */
    private void withdrawPoints(Member student, Item item) {
        database.change(handle -> handle.execute(
                "DELETE FROM notice WHERE member_id = ? AND item_id = ? AND message LIKE ?",
                student.id(),
                item.id(),
                POINTS_CHANGED + "%"));
    }

    private boolean isShown(GradeChange change, Instant when, Map<Long, Boolean> closedForEveryone) {
        Assignment assignment = change.assignment();
        Rules rules = change.after().rules();
        return assignment.isVisibleTo(change.student(), when)
                && (rules.feedback().showsScores()
                        || rules.disclosure().solutions() == Disclosure.Solutions.RELEASED
                        || (assignment.exam().isSet()
                                ? closedForEveryone.computeIfAbsent(
                                        assignment.id(), id -> assignments.isClosedForEveryone(assignment, when))
                                : rules.isClosed(when)));
    }

    private static String describe(GradeChange change) {
        if (change.after().excused()) {
            return "You are excused, so this no longer counts.";
        }
        return POINTS_CHANGED
                + change.before().points().map(Points::text).orElse("none") + " to "
                + change.after().points().map(Points::text).orElse("none") + ".";
    }

    void ofReply(Member student, Item item, Instant when) {
        insert(student, item, item.title(), when, "The staff have answered your request.");
        mail(
                student,
                "Your request has been answered",
                "The staff have answered your request about “" + item.title() + "”.");
    }

    private void insert(Member student, Item item, String title, Instant when, String message) {
        database.change(handle -> handle.execute(
                "INSERT INTO notice (member_id, item_id, item_title, happened_at, message) VALUES (?, ?, ?, ?, ?)",
                student.id(),
                item.id(),
                title,
                when,
                message));
    }

    // Mail may be read by others on its way, so it never holds points.
    private void mail(Member student, String subject, String text) {
        Long personId = student.personId();
        if (outbox.isOn() && personId != null) {
            outbox.post(Letter.toMember(
                    student.id(),
                    addresses.of(personId).orElse(student.email()),
                    subject + " in " + student.course().title(),
                    text + "\n\n" + outbox.link("/courses/" + student.course().id()) + "\n"));
        }
    }

    /** The student's unread notices, newest first. */
    public List<Notice> of(Member student) {
        return database.read(handle -> handle.select(
                        "SELECT n.*, m.course_id FROM notice n JOIN member m ON m.id = n.member_id WHERE n.member_id = ? ORDER BY n.id DESC",
                        student.id())
                .mapTo(Notice.class)
                .list());
    }

    /** Notices that came after the one with this id stay, since the student has not seen them. */
    public void markRead(Member student, long newestId) {
        database.change(
                handle -> handle.execute("DELETE FROM notice WHERE member_id = ? AND id <= ?", student.id(), newestId));
    }
}
