package retrograde.courses.written;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import retrograde.accounts.RefusedException;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Points;
import retrograde.courses.grades.AuditTrail;
import retrograde.courses.people.CourseLog;
import retrograde.courses.people.Member;
import retrograde.exercises.kinds.RubricLine;
import retrograde.storage.Database;

/** The rubric of each written question. It starts as the exercise's, and the staff change it as they grade. */
public final class Rubrics {
    private final Database database;
    private final AuditTrail auditTrail;
    private final CourseLog log;

    Rubrics(Database database, AuditTrail auditTrail, CourseLog log) {
        this.database = database;
        this.auditTrail = auditTrail;
        this.log = log;
    }

    public List<RubricItem> of(Item item) {
        return database.read(
                handle -> handle.select("SELECT * FROM rubric_item WHERE item_id = ? ORDER BY id", item.id())
                        .mapTo(RubricItem.class)
                        .list());
    }

    /** How many answers have each rubric item, by its id. */
    public Map<Long, Integer> uses(Item item) {
        return of(item).stream()
                .collect(Collectors.toMap(
                        RubricItem::id,
                        each -> database.read(handle -> having(handle, each).size())));
    }

    private static List<Long> having(Handle handle, RubricItem rubricItem) {
        return handle.select("SELECT submission_id FROM rubric_tick WHERE rubric_item_id = ?", rubricItem.id())
                .mapTo(long.class)
                .list();
    }

    /** Replaces the question's rubric. Returns false, and changes nothing, if an answer has been graded with it. */
    public static boolean startFrom(Handle handle, long itemId, List<RubricLine> lines) {
        if (handle.select("SELECT EXISTS (SELECT 1 FROM submission WHERE item_id = ? AND kind = 'COUNTED')", itemId)
                .mapTo(boolean.class)
                .one()) {
            return false;
        }
        handle.execute("DELETE FROM rubric_item WHERE item_id = ?", itemId);
        lines.forEach(line -> insert(handle, itemId, line.text(), line.share()));
        return true;
    }

    public static List<RubricLine> linesOf(Handle handle, long itemId) {
        return handle.select("SELECT text, share FROM rubric_item WHERE item_id = ? ORDER BY id", itemId)
                .mapTo(RubricLine.class)
                .list();
    }

    private static long insert(Handle handle, long itemId, String text, double share) {
        return handle.createUpdate("INSERT INTO rubric_item (item_id, text, share) VALUES (?, ?, ?)")
                .bind(0, itemId)
                .bind(1, text)
                .bind(2, share)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
    }

    /** A new item changes no grade, so any member of staff may add one. The caller holds the course's lock. */
    public RubricItem add(Member staff, Item item, String text, double points) {
        String checked = checked(text);
        if (of(item).size() >= RubricLine.MAX_ITEMS) {
            throw new RefusedException("A rubric can have at most " + RubricLine.MAX_ITEMS + " items.");
        }
        double share = RubricItem.shareOf(points, item);
        return database.write(handle -> {
            RubricItem added = new RubricItem(insert(handle, item.id(), checked, share), checked, share);
            log.record(staff, "Rubric of “" + item.title() + "”: " + describe(added, item) + " added");
            return added;
        });
    }

    /** Items that are not among the revised ones are removed. Every answer that has a changed item is scored again. */
    public int revise(Member staff, Item item, List<RubricItem> revised) {
        Map<Long, RubricItem> byId = revised.stream()
                .collect(Collectors.toMap(
                        RubricItem::id, each -> new RubricItem(each.id(), checked(each.text()), each.share())));
        List<RubricItem> changed =
                of(item).stream().filter(old -> !old.equals(byId.get(old.id()))).toList();
        if (changed.isEmpty()) {
            return 0;
        }
        String reason = changed.stream()
                .map(old -> describe(old, item)
                        + Optional.ofNullable(byId.get(old.id()))
                                .map(now -> " → " + describe(now, item))
                                .orElse(" removed"))
                .collect(Collectors.joining("; ", "Rubric of “" + item.title() + "”: ", ""));
        // Students can download the history of their grades, so it does not quote items that they were not given.
        return auditTrail.recordForClass(staff, "Rubric changed", other -> other.id() == item.id(), handle -> {
            Set<Long> answers = new TreeSet<>();
            for (RubricItem old : changed) {
                answers.addAll(having(handle, old));
                RubricItem now = byId.get(old.id());
                if (now == null) {
                    handle.execute("DELETE FROM rubric_item WHERE id = ?", old.id());
                } else {
                    handle.execute(
                            "UPDATE rubric_item SET text = ?, share = ? WHERE id = ?",
                            now.text(),
                            now.share(),
                            now.id());
                }
            }
            answers.forEach(id -> WrittenGrades.score(handle, id));
            log.record(staff, reason);
        });
    }

    private static String checked(String text) {
        return RefusedException.requireText(text, "The text of a rubric item", RubricLine.MAX_TEXT);
    }

    private static String describe(RubricItem rubricItem, Item item) {
        return "“" + rubricItem.text() + "” (" + Points.text(rubricItem.points(item)) + ")";
    }
}
