package retrograde.courses.assignments;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.mapper.Nested;
import retrograde.courses.people.Course;
import retrograde.storage.Database;

/** Reads assignments with their questions. */
public final class Assignments {
    private record Row(
            long id,
            String title,
            String instructions,
            boolean published,
            @Nested Rules rules) {
        Assignment in(Course course, List<Item> items) {
            return new Assignment(id, course, title, instructions, published, rules, items);
        }
    }

    private record NestedItem(@Nested("i") Item item) {}

    private record RowAndItem(@Nested Row row, @Nested("i") Item item) {}

    private static final String ITEM = """
            i.id AS i_id, i.assignment_id AS i_assignment_id, COALESCE(e.title, i.variant_title) AS i_title,
            i.points AS i_points, i.exercise_id AS i_exercise_id, e.version AS i_version, i.generator AS i_generator
            FROM assignment a JOIN item i ON i.assignment_id = a.id LEFT JOIN course_exercise e ON e.id = i.exercise_id
            """;

    private final Database database;

    public Assignments(Database database) {
        this.database = database;
    }

    /** The course's assignments, in the order of their due times. */
    public List<Assignment> of(Course course) {
        return select(course, "a.course_id = ?", course.id());
    }

    public Optional<Assignment> find(Course course, long id) {
        return select(course, "a.course_id = ? AND a.id = ?", course.id(), id).stream()
                .findFirst();
    }

    /** The assignment that has this question, with none of its other questions. */
    public Optional<Assignment> narrowedToItem(Course course, long itemId) {
        return database.read(handle -> handle.select(
                        "SELECT a.*, " + ITEM + "WHERE i.id = ? AND a.course_id = ?", itemId, course.id())
                .mapTo(RowAndItem.class)
                .findOne()
                .map(found -> found.row().in(course, List.of(found.item()))));
    }

    public Optional<Item> nextAfter(Item item) {
        return items("a.id = ? AND i.ordinal > (SELECT ordinal FROM item WHERE id = ?)", item.assignmentId(), item.id())
                .stream()
                .findFirst();
    }

    private List<Item> items(String condition, Object... arguments) {
        return database.read(
                handle -> handle.select("SELECT " + ITEM + "WHERE " + condition + " ORDER BY i.ordinal", arguments)
                        .mapTo(NestedItem.class)
                        .map(NestedItem::item)
                        .list());
    }

    private List<Assignment> select(Course course, String condition, Object... arguments) {
        return database.read(handle -> {
            Map<Long, List<Item>> items =
                    items(condition, arguments).stream().collect(Collectors.groupingBy(Item::assignmentId));
            return handle.select("SELECT * FROM assignment a WHERE " + condition + " ORDER BY due_at, id", arguments)
                    .mapTo(Row.class)
                    .map(row -> row.in(course, items.getOrDefault(row.id(), List.of())))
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
