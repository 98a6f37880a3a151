package retrograde.courses.grades;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retrograde.accounts.RefusedException;
import retrograde.courses.assignments.Item;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.storage.Database;

/** A student's request that staff look at a grade again, and the reply. */
public final class RegradeRequests {
    /** A request is open until the staff reply to it. */
    public record RegradeRequest(
            long id,
            long memberId,
            long itemId,
            Instant askedAt,
            String message,
            @Nullable String reply) {
        public boolean isOpen() {
            return reply == null;
        }
    }

    private final Database database;
    private final AuditTrail auditTrail;
    private final Notices notices;

    RegradeRequests(Database database, AuditTrail auditTrail, Notices notices) {
        this.notices = notices;
        this.database = database;
        this.auditTrail = auditTrail;
    }

    public void ask(Coursework work, Item item, String message) {
        String text = RefusedException.requireText(message, "The reason for the request", 4_000);
        if (!work.mayAskForRegrade(item)) {
            throw new RefusedException("There is no grade to look at yet.");
        }
        database.change(handle -> {
            Members.lock(handle, work.student());
            if (of(work.student(), item).stream().anyMatch(RegradeRequest::isOpen)) {
                throw new RefusedException("Your earlier request is still waiting for a reply.");
            }
            handle.execute(
                    "INSERT INTO regrade_request (member_id, item_id, asked_at, message) VALUES (?, ?, ?, ?)",
                    work.student().id(),
                    item.id(),
                    work.now(),
                    text);
        });
    }

    public void reply(Member staff, Member student, Item item, String reply, Instant now) {
        String text = RefusedException.requireText(reply, "The reply", 4_000);
        auditTrail.recordFor(
                student, staff, "Regrade request answered: " + text, other -> other.id() == item.id(), handle -> {
                    if (handle.execute(
                                    "UPDATE regrade_request SET reply = ? WHERE member_id = ? AND item_id = ? AND reply IS NULL",
                                    text,
                                    student.id(),
                                    item.id())
                            == 0) {
                        throw new RefusedException("This request has been answered already.");
                    }
                    notices.ofReply(student, item, now);
                });
    }

    public List<RegradeRequest> of(Member student, Item item) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM regrade_request WHERE member_id = ? AND item_id = ? ORDER BY id",
                        student.id(),
                        item.id())
                .mapTo(RegradeRequest.class)
                .list());
    }
}
