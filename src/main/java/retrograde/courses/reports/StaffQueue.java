package retrograde.courses.reports;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import retrograde.courses.assignments.Item;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.storage.Database;

/** The single answers and requests that the staff have still to deal with. */
public final class StaffQueue {
    public enum Reason {
        REQUEST("asks for a regrade"),
        TOO_LARGE("handed in an answer too large to grade"),
        UNDER_MANUAL_GRADE("handed in a correct answer after being given fewer points by hand"),
        WRITTEN_UNDER_MANUAL_GRADE("handed in a written answer after being given points by hand");

        private final String label;

        Reason(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public record Entry(long memberId, String student, long itemId, String itemTitle, Instant since, Reason reason) {}

    private static final String ABOUT = """
            SELECT m.id AS member_id, m.name AS student, i.id AS item_id,
                a.title || ': ' || %s AS item_title, %%s AS since, '%%s' AS reason
            FROM assignment a JOIN item i ON i.assignment_id = a.id JOIN %%s w ON w.item_id = i.id
            JOIN member m ON m.id = w.member_id LEFT JOIN course_exercise e ON e.id = i.exercise_id
            WHERE a.course_id = :course AND m.active AND %%s
            """.formatted(Item.TITLE_SQL);

    private static final String REQUESTS =
            ABOUT.formatted("w.asked_at", Reason.REQUEST, "regrade_request", "w.reply IS NULL");

    private static final String TOO_LARGE = ABOUT.formatted("w.arrived_at", Reason.TOO_LARGE, "submission", """
            w.kind = 'TOO_LARGE'
            AND NOT EXISTS (SELECT 1 FROM manual_grade g WHERE g.member_id = m.id AND g.item_id = i.id)
            AND NOT EXISTS (SELECT 1 FROM submission later
                WHERE later.member_id = m.id AND later.item_id = i.id AND later.id > w.id AND later.kind IN ('COUNTED', 'TOO_LARGE'))""");

    private static final String CORRECT_SINCE = """
            (SELECT MIN(s.arrived_at) FROM submission s
             WHERE s.member_id = m.id AND s.item_id = i.id AND s.id > w.seen_submission_id
                AND (s.kind = 'COUNTED' AND s.correct OR s.kind = 'WRITTEN'))""";

    private static final String COULD_GAIN =
            "w.points < CASE WHEN w.out_of = 0 THEN i.points ELSE w.out_of END AND " + CORRECT_SINCE + " IS NOT NULL";

    private static final String UNDER_MANUAL_GRADES = ABOUT.formatted(
            CORRECT_SINCE, Reason.UNDER_MANUAL_GRADE, "manual_grade", "NOT i.written AND " + COULD_GAIN);

    private static final String WRITTEN_UNDER_MANUAL_GRADES = ABOUT.formatted(
            CORRECT_SINCE, Reason.WRITTEN_UNDER_MANUAL_GRADE, "manual_grade", "i.written AND " + COULD_GAIN);

    private final Database database;
    private final Members members;

    StaffQueue(Database database, Members members) {
        this.database = database;
        this.members = members;
    }

    /** The entries about the students whom this member of staff looks after, oldest first. */
    public List<Entry> of(Member staff) {
        String overseen = " AND " + members.overseenInSql(staff);
        return database.read(handle -> Stream.of(REQUESTS, TOO_LARGE, UNDER_MANUAL_GRADES, WRITTEN_UNDER_MANUAL_GRADES)
                .flatMap(
                        sql -> handle
                                .createQuery(sql + overseen)
                                .bind("course", staff.course().id())
                                .mapTo(Entry.class)
                                .list()
                                .stream())
                .sorted(Comparator.comparing(Entry::since))
                .toList());
    }
}
