package retrograde.courses.regrades;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Item;
import retrograde.grading.Grade;

/**
 * Which answers a regrade is about, and by which version each is graded again.
 *
 * @param key tells this regrade from others that run at the same time
 * @param reason for the audit trail
 * @param items the ids of the questions whose answers it may touch
 * @param version the exercise's newest version; empty if each answer keeps its own and only the scale changes
 */
public record RegradeScope(String key, String reason, Set<Long> items, Optional<String> version) {
    /** The version by which the submission {@code s} is graded again. A student's variant has followed the exercise already. */
    String targetSql() {
        return version.isPresent()
                ? "COALESCE((SELECT v.version FROM variant v WHERE v.item_id = s.item_id AND v.member_id = s.member_id), CAST(:version AS VARCHAR) || "
                        + Item.VERSION_ENDING_SQL + ")"
                : "s.version";
    }

    /** What marks an answer that keeps its grade in spite of this regrade. */
    String sparedSql() {
        return targetSql() + " || ':" + Grade.SCALE + "'";
    }

    /**
     * Selects from the answers {@code s} that are still to be regraded, each with its new grade {@code p} if that has been
     * computed, and the points {@code g} that staff have given to the group that it then belongs to.
     */
    Query outdated(Handle handle, String columns, String condition) {
        String why = version.isPresent()
                ? "s.version <> " + targetSql()
                : "s.scale < " + Grade.SCALE + " AND NOT s.correct AND s.spared_from NOT LIKE '%:" + Grade.SCALE + "'";
        return handle.createQuery("""
                SELECT %s FROM item i JOIN submission s ON s.item_id = i.id
                LEFT JOIN pending_regrade p ON p.submission_id = s.id AND p.version = %s
                LEFT JOIN group_credit g ON g.item_id = s.item_id AND g.behaviour = p.behaviour
                WHERE i.id = ANY(:items) AND s.kind IN ('COUNTED', 'PRACTICE') AND %s AND s.spared_from <> %s %s""".formatted(columns, targetSql(), why, sparedSql(), condition))
                .bind("items", items.toArray(Long[]::new))
                .bind("version", version.orElse(""));
    }

    boolean covers(Item item) {
        return items.contains(item.id());
    }

    /** The same regrade, for the questions of these assignments only. */
    public RegradeScope within(List<Assignment> assignments) {
        return new RegradeScope(
                key,
                reason,
                assignments.stream()
                        .flatMap(assignment -> assignment.items().stream())
                        .map(Item::id)
                        .filter(items::contains)
                        .collect(Collectors.toSet()),
                version);
    }
}
