package retrograde.courses.assignments;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.Nested;
import retrograde.courses.people.Course;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.storage.Database;

/** Reads assignments with their questions. */
public final class Assignments {
    private record Row(
            long id,
            String title,
            String instructions,
            boolean published,
            @Nested Rules rules,
            @Nested("exam") Exam exam,
            boolean hasSectionDates) {}

    private record NestedItem(@Nested("i") Item item) {}

    private record RowAndItem(@Nested Row row, @Nested("i") Item item) {}

    private static final String ROW =
            "a.*, EXISTS (SELECT 1 FROM section_dates d WHERE d.assignment_id = a.id) AS has_section_dates";
    private static final String ITEM = """
            i.id AS i_id, i.assignment_id AS i_assignment_id, %s AS i_title,
            i.points AS i_points, i.exercise_id AS i_exercise_id, e.version || %s AS i_version, i.generator AS i_generator,
            i.part AS i_part, i.waits_for AS i_waits_for, i.written AS i_written, i.retry_share AS i_retry_share
            FROM assignment a JOIN item i ON i.assignment_id = a.id LEFT JOIN course_exercise e ON e.id = i.exercise_id
            """.formatted(Item.TITLE_SQL, Item.VERSION_ENDING_SQL);

    private final Database database;
    private final Members members;

    public Assignments(Database database, Members members) {
        this.database = database;
        this.members = members;
    }

    /** The course's assignments, in the order of their due times. */
    public List<Assignment> of(Course course) {
        return select(course, "a.course_id = ?", course.id());
    }

    public Optional<Assignment> find(Course course, long id) {
        return select(course, "a.course_id = ? AND a.id = ?", course.id(), id).stream()
                .findFirst();
    }

    /** The assignment that has this question, with none of its other questions but the parts of the same exercise. */
    public Optional<Assignment> narrowedToItem(Course course, long itemId) {
        return database.read(handle -> handle.select(
                        "SELECT " + ROW + ", " + ITEM + "WHERE i.id = ? AND a.course_id = ?", itemId, course.id())
                .mapTo(RowAndItem.class)
                .findOne()
                .map(found -> complete(handle, found.row(), course, withOtherParts(found.item()))));
    }

    private List<Item> withOtherParts(Item item) {
        return item.part() == null
                ? List.of(item)
                : items(
                        "a.id = ? AND i.exercise_id = ?",
                        item.assignmentId(),
                        Objects.requireNonNull(item.exerciseId()));
    }

    public Optional<Item> nextAfter(Item item) {
        return items("a.id = ? AND i.ordinal > (SELECT ordinal FROM item WHERE id = ?)", item.assignmentId(), item.id())
                .stream()
                .findFirst();
    }

    private List<Item> items(String condition, Object... arguments) {
        return database.read(handle -> handle.select(
                        "SELECT " + ITEM + "WHERE " + condition + " ORDER BY i.ordinal, i.part", arguments)
                .mapTo(NestedItem.class)
                .map(NestedItem::item)
                .list());
    }

    private List<Assignment> select(Course course, String condition, Object... arguments) {
        return database.read(handle -> {
            Map<Long, List<Item>> items =
                    items(condition, arguments).stream().collect(Collectors.groupingBy(Item::assignmentId));
            return handle
                    .select(
                            "SELECT " + ROW + " FROM assignment a WHERE " + condition + " ORDER BY due_at, id",
                            arguments)
                    .mapTo(Row.class)
                    .list()
                    .stream()
                    .map(row -> complete(handle, row, course, items.getOrDefault(row.id(), List.of())))
                    .toList();
        });
    }

    private static Assignment complete(Handle handle, Row row, Course course, List<Item> items) {
        List<SectionDates> dates = row.hasSectionDates()
                ? handle.select("SELECT * FROM section_dates WHERE assignment_id = ? ORDER BY section", row.id())
                        .mapTo(SectionDates.class)
                        .list()
                : List.of();
        return new Assignment(
                row.id(),
                course,
                row.title(),
                row.instructions(),
                row.published(),
                row.rules(),
                row.exam(),
                dates,
                items);
    }

    public boolean solutionsAreOut(Assignment assignment, Instant now) {
        return switch (assignment.rules().disclosure().solutions()) {
            case WITHHELD -> false;
            case RELEASED -> true;
            case AFTER_CLOSING -> isClosedForEveryone(assignment, now);
        };
    }

    /** Whether it has closed for every section, and for every student with an extension or an accommodation. */
    public boolean isClosedForEveryone(Assignment assignment, Instant now) {
        if (!assignment.isClosedForSections(now)) {
            return false;
        }
        List<Member> students = members.withOwnTerms(assignment.course(), assignment.id());
        if (students.isEmpty()) {
            return true;
        }
        Map<Long, Extension> extensions = database.read(
                handle -> handle.select("SELECT * FROM extension WHERE assignment_id = ?", assignment.id())
                        .mapTo(Extension.class)
                        .collect(Collectors.toMap(Extension::memberId, extension -> extension)));
        return students.stream().allMatch(student -> {
            Extension extension = extensions.getOrDefault(student.id(), Extension.none(student, assignment));
            return extension.excused()
                    || assignment.rulesFor(student, extension).isClosed(now);
        });
    }

    /**
     * The course's other assignments, drafts too, that set the same exercise, are still to close, and have not released
     * its solution themselves. While there is one, the solution is held back.
     */
    public List<Assignment> stillSetting(Course course, Item item, Instant now) {
        return item.version() == null ? List.of() : stillSetting(course, item.wholeVersion(), item.assignmentId(), now);
    }

    /** Whether an assignment holds back this version's solution, as above. */
    public boolean holdsBack(Course course, String version, Instant now) {
        return !stillSetting(course, version, 0, now).isEmpty();
    }

    private List<Assignment> stillSetting(Course course, String version, long exceptId, Instant now) {
        return select(
                        course,
                        "a.course_id = ? AND a.id <> ? AND a.id IN (SELECT j.assignment_id FROM item j"
                                + " JOIN course_exercise f ON f.id = j.exercise_id WHERE f.course_id = ? AND f.version = ?)",
                        course.id(),
                        exceptId,
                        course.id(),
                        version)
                .stream()
                .filter(other -> other.rules().disclosure().solutions() != Disclosure.Solutions.RELEASED
                        && !isClosedForEveryone(other, now))
                .toList();
    }

    /** True while practice on the question would get around the limits of another open assignment that sets it too. */
    public boolean pausesPractice(Member student, Item item, Instant now) {
        return stillSetting(student.course(), item, now).stream()
                .anyMatch(other -> other.isVisibleTo(student, now)
                        && other.items().stream()
                                .anyMatch(same -> Objects.equals(same.version(), item.version())
                                        && other.rules().limitsTrying(same)));
    }
}
