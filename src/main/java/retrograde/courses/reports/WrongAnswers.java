package retrograde.courses.reports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import retrograde.accounts.RefusedException;
import retrograde.courses.assignments.Item;
import retrograde.courses.grades.Attempt;
import retrograde.courses.grades.Coursework;
import retrograde.courses.grades.Submission;
import retrograde.courses.people.CourseLog;
import retrograde.courses.people.Courses;
import retrograde.courses.people.Member;
import retrograde.storage.Database;

/** What a class's answers to one question have in common. Practice and removed students are left out. */
public final class WrongAnswers {
    public static final int MAX_GROUPS = 30;

    /**
     * The students who have given a wrong answer with one behaviour, the earliest such answer, and the staff's comment.
     */
    public record Group(String behaviour, List<Member> students, long sampleId, String comment) {}

    public record Comment(long submissionId, String text) {}

    private record Wrong(String behaviour, long memberId, long firstId) {}

    private final Database database;

    private final CourseLog log;

    WrongAnswers(Database database, CourseLog log) {
        this.log = log;
        this.database = database;
    }

    /** The largest groups, largest first. A student who has been wrong in two ways is in two groups. */
    public List<Group> groups(Item item, List<Member> students) {
        Map<Long, Member> byId = students.stream().collect(Collectors.toMap(Member::id, student -> student));
        List<Wrong> rows = database.read(
                handle -> handle.select("""
                        SELECT behaviour, member_id, MIN(id) AS first_id FROM submission
                        WHERE item_id = ? AND kind = 'COUNTED' AND behaviour IS NOT NULL
                        GROUP BY behaviour, member_id ORDER BY first_id""", item.id()).mapTo(Wrong.class).list());
        Map<String, List<Wrong>> groups = rows.stream()
                .filter(row -> byId.containsKey(row.memberId()))
                .collect(Collectors.groupingBy(Wrong::behaviour, LinkedHashMap::new, Collectors.toList()));
        return groups.values().stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .limit(MAX_GROUPS)
                .map(group -> {
                    List<Member> members = group.stream()
                            .map(row -> requireNonNull(byId.get(row.memberId())))
                            .toList();
                    return new Group(
                            group.get(0).behaviour(),
                            members,
                            group.get(0).firstId(),
                            commentOn(item.id(), group.get(0).behaviour()).orElse(""));
                })
                .toList();
    }

    /** Replaces the group's comment, or removes it if blank. Later answers with this behaviour get it too. */
    public void comment(Member staff, Item item, String behaviour, String comment) {
        String text = RefusedException.limitText(comment, "The comment", 4_000);
        database.change(handle -> {
            Courses.lock(handle, staff.course());
            List<String> changes = new ArrayList<>();
            CourseLog.noteChange(
                    changes,
                    "“" + item.title() + "”: comment to a group of wrong answers",
                    commentOn(item.id(), behaviour).orElse(""),
                    text);
            changes.forEach(change -> log.record(staff, change));
            handle.execute("DELETE FROM group_comment WHERE item_id = ? AND behaviour = ?", item.id(), behaviour);
            if (!text.isEmpty()) {
                handle.execute(
                        "INSERT INTO group_comment (item_id, behaviour, comment) VALUES (?, ?, ?)",
                        item.id(),
                        behaviour,
                        text);
            }
        });
    }

    public Optional<String> commentOn(Submission submission) {
        return Optional.ofNullable(submission.behaviour())
                .flatMap(behaviour -> commentOn(submission.itemId(), behaviour));
    }

    public Optional<String> commentOn(long itemId, String behaviour) {
        return database.read(handle -> handle.select(
                        "SELECT comment FROM group_comment WHERE item_id = ? AND behaviour = ?", itemId, behaviour)
                .mapTo(String.class)
                .findOne());
    }

    private boolean hasComments(Item item) {
        return database.read(
                handle -> handle.select("SELECT EXISTS (SELECT 1 FROM group_comment WHERE item_id = ?)", item.id())
                        .mapTo(boolean.class)
                        .one());
    }

    /** The staff's comments that a student may see on their answers to one item, each with the latest answer that it is about. */
    public List<Comment> commentsOn(Coursework work, Item item) {
        Long[] ids = work.questionGrade(item).attempts().stream()
                .filter(attempt -> work.showsVerdictOn(attempt.kind()))
                .map(Attempt::id)
                .toArray(Long[]::new);
        // Most questions have no comment at all, and finding that out takes one look at an index.
        if (ids.length == 0 || !hasComments(item)) {
            return List.of();
        }
        // The query goes by id and uses an outer join. Otherwise H2 reads the whole class's answers to the question.
        String select = """
                SELECT MAX(s.id) AS submission_id, c.comment AS text
                FROM submission s LEFT JOIN group_comment c ON c.item_id = s.item_id AND c.behaviour = s.behaviour
                WHERE s.id = ANY(:ids) AND c.comment IS NOT NULL GROUP BY c.comment ORDER BY submission_id DESC""";
        return database.read(handle ->
                handle.createQuery(select).bind("ids", ids).mapTo(Comment.class).list());
    }
}
