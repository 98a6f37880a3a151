package retrograde.lti.scores;

import java.util.List;
import org.jdbi.v3.core.Handle;

/**
 * The choices of an assignment under “Select content” that no launch has yet traced to an activity. A platform says
 * neither which activity a choice is for nor whether it was saved, so each may have pointed any activity of that course
 * at another assignment. Whoever changes them holds the course's lock.
 */
public final class OpenChoices {
    private OpenChoices() {}

    public static void add(Handle handle, long contextId, long assignmentId) {
        handle.execute("INSERT INTO lti_choice (context_id, assignment_id) VALUES (?, ?)", contextId, assignmentId);
    }

    /** An activity has turned up with this assignment, which explains one choice. The oldest casts the least doubt. */
    public static void closeOne(Handle handle, long contextId, long assignmentId) {
        handle.execute(
                "DELETE FROM lti_choice WHERE id = (SELECT MIN(id) FROM lti_choice WHERE context_id = ? AND assignment_id = ?)",
                contextId,
                assignmentId);
    }

    /** Notes that the link has its assignment after all the choices so far. */
    public static void ruleOutFor(Handle handle, long linkId) {
        handle.execute("""
                UPDATE lti_link SET last_choice_ruled_out = GREATEST(last_choice_ruled_out,
                    (SELECT COALESCE(MAX(id), 0) FROM lti_choice c WHERE c.context_id = lti_link.context_id))
                WHERE id = ?""", linkId);
    }

    /** The other assignments that the link's activity may have been pointed at, once for each choice. */
    public static List<Long> against(Handle handle, long linkId) {
        return handle.select("""
                SELECT c.assignment_id FROM lti_link l JOIN lti_choice c ON c.context_id = l.context_id
                WHERE l.id = ? AND c.id > l.last_choice_ruled_out AND c.assignment_id <> l.assignment_id ORDER BY c.id""", linkId).mapTo(Long.class).list();
    }
}
