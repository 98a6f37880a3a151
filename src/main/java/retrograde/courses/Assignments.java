package retrograde.courses;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.mapper.Nested;
import retrograde.storage.Database;

/** Reads assignments with their questions. */
public final class Assignments {
    private record Row(
            long id,
            String title,
            String instructions,
            boolean published,
            @Nested Rules rules) {}

    private final Database database;

    public Assignments(Database database) {
        this.database = database;
    }

    /** By due time. */
    public List<Assignment> of(Course course) {
        return select(course, "a.course_id = ?", course.id());
    }

    public Optional<Assignment> find(Course course, long id) {
        return select(course, "a.course_id = ? AND a.id = ?", course.id(), id).stream()
                .findFirst();
    }

    public Optional<Assignment> withItem(Course course, long itemId) {
        return select(
                        course,
                        "a.course_id = ? AND a.id = (SELECT assignment_id FROM item WHERE id = ?)",
                        course.id(),
                        itemId)
                .stream()
                .findFirst();
    }

    private List<Assignment> select(Course course, String condition, Object... arguments) {
        return database.read(handle -> {
            Map<Long, List<Item>> items = handle.select("""
                            SELECT i.id, i.assignment_id, COALESCE(e.title, i.variant_title) AS title, i.points, i.exercise_id, e.version, i.generator
                            FROM assignment a JOIN item i ON i.assignment_id = a.id LEFT JOIN course_exercise e ON e.id = i.exercise_id
                            WHERE\s""" + condition + " ORDER BY i.ordinal", arguments)
                    .mapTo(Item.class)
                    .collect(Collectors.groupingBy(Item::assignmentId));
            return handle.select("SELECT * FROM assignment a WHERE " + condition + " ORDER BY due_at, id", arguments)
                    .mapTo(Row.class)
                    .map(row -> new Assignment(
                            row.id(),
                            course,
                            row.title(),
                            row.instructions(),
                            row.published(),
                            row.rules(),
                            items.getOrDefault(row.id(), List.of())))
                    .list();
        });
    }

    public boolean solutionsAreOut(Assignment assignment, Instant now) {
        return switch (assignment.rules().solutions()) {
            case WITHHELD -> false;
            case RELEASED -> true;
            case AFTER_CLOSING -> assignment.rules().isClosed(now) && !hasExtensionUntil(assignment, now);
        };
    }

    private boolean hasExtensionUntil(Assignment assignment, Instant now) {
        return database.read(handle -> handle.select(
                        "SELECT EXISTS (SELECT 1 FROM extension WHERE assignment_id = ? AND due_at >= ?)",
                        assignment.id(),
                        now)
                .mapTo(boolean.class)
                .one());
    }
}
