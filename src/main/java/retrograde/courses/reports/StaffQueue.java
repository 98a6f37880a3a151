package retrograde.courses.reports;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retrograde.courses.people.Course;
import retrograde.storage.Database;

/** What the staff have still to deal with: open regrade requests, and answers too large to grade. */
public final class StaffQueue {
    /** A regrade request or, if the message is null, an answer that is too large to grade. */
    public record Entry(
            long memberId,
            String student,
            long itemId,
            String itemTitle,
            Instant since,
            @Nullable String message) {}

    private static final String ABOUT = """
            SELECT m.id AS member_id, m.name AS student, i.id AS item_id,
                   a.title || ': ' || COALESCE(e.title, i.variant_title) AS item_title, %s
            FROM assignment a JOIN item i ON i.assignment_id = a.id JOIN %s w ON w.item_id = i.id
            JOIN member m ON m.id = w.member_id LEFT JOIN course_exercise e ON e.id = i.exercise_id
            WHERE a.course_id = :course AND m.active AND %s
            """;
    private static final String REQUESTS =
            ABOUT.formatted("w.asked_at AS since, w.message", "regrade_request", "w.reply IS NULL");
    private static final String TOO_LARGE =
            ABOUT.formatted("w.arrived_at AS since, NULL AS message", "submission", """
            w.kind = 'TOO_LARGE'
            AND NOT EXISTS (SELECT 1 FROM manual_grade g WHERE g.member_id = m.id AND g.item_id = i.id)
            AND NOT EXISTS (SELECT 1 FROM submission later
                            WHERE later.member_id = m.id AND later.item_id = i.id AND later.id > w.id AND later.kind <> 'PRACTICE')""");

    private final Database database;

    public StaffQueue(Database database) {
        this.database = database;
    }

    /** The course's entries, oldest first. */
    public List<Entry> of(Course course) {
        return database.read(handle -> Stream.of(REQUESTS, TOO_LARGE)
                .flatMap(sql -> handle.createQuery(sql).bind("course", course.id()).mapTo(Entry.class).list().stream())
                .sorted(Comparator.comparing(Entry::since))
                .toList());
    }
}
