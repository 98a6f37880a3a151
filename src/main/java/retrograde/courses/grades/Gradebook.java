package retrograde.courses.grades;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Extension;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Points;
import retrograde.courses.assignments.Rules;
import retrograde.courses.assignments.Sitting;
import retrograde.courses.people.Member;

/** The grades of some students on some assignments, read at one moment. */
public final class Gradebook {
    /** The statements that read some students' rows of a table. */
    private record Rows(String ofOne, String ofMany) {
        /** PostgreSQL plans a statement with an array anew each time, which takes eight times as long as running it. */
        private static final String OF_ONE = "SELECT %s FROM %s r WHERE r.member_id = :member AND %s";

        /** The outer join makes H2 look up each student's rows. With an inner join it reads the whole table. */
        private static final String OF_MANY = """
            SELECT %s FROM member m LEFT JOIN %s r ON r.member_id = m.id AND %s
            WHERE m.id = ANY(:members) AND r.member_id IS NOT NULL""";

        static Rows of(String columns, String table, String condition) {
            return new Rows(OF_ONE.formatted(columns, table, condition), OF_MANY.formatted(columns, table, condition));
        }

        Query query(Handle handle, List<Long> members) {
            return members.size() == 1
                    ? handle.createQuery(ofOne).bind("member", members.get(0))
                    : handle.createQuery(ofMany).bind("members", members.toArray(Long[]::new));
        }
    }

    private static final String OF_ITEMS = "r.item_id BETWEEN :first AND :last";
    private static final Rows ATTEMPTS =
            Rows.of("r.id, r.member_id, r.item_id, r.kind, r.arrived_at, r.score, r.correct", "submission", OF_ITEMS);
    private static final Rows MANUAL_GRADES = Rows.of("r.*", "manual_grade", OF_ITEMS);
    private static final Rows EXTENSIONS = Rows.of("r.*", "extension", "TRUE");
    private static final Rows SITTINGS = Rows.of("r.*", "sitting", "TRUE");

    private static final Rows FINISHED_PARTS =
            Rows.of("r.member_id, r.item_id AS subject_id", "finished_part", OF_ITEMS);

    /** Students are read in batches, because H2 searches the whole list of ids for each row that it reads. */
    private static final int STUDENTS_PER_QUERY = 25;

    private record Key(long memberId, long subjectId) {}

    private final List<Member> students;
    private final List<Assignment> assignments;
    private final Map<Key, List<Attempt>> attempts = new HashMap<>();
    private final Map<Key, ManualGrade> manualGrades = new HashMap<>();
    private final Map<Key, Extension> extensions = new HashMap<>();

    private final Map<Key, Sitting> sittings = new HashMap<>();
    private final Set<Key> finishedParts = new HashSet<>();

    private Gradebook(List<Member> students, List<Assignment> assignments) {
        this.students = students;
        this.assignments = assignments;
    }

    static Gradebook read(Handle handle, List<Member> students, List<Assignment> assignments) {
        Gradebook book = new Gradebook(students, assignments);
        var items = assignments.stream()
                .flatMap(assignment -> assignment.items().stream())
                .mapToLong(Item::id)
                .summaryStatistics();
        List<Long> ids = students.stream().map(Member::id).toList();
        for (int first = 0; first < ids.size(); first += STUDENTS_PER_QUERY) {
            book.readRows(
                    handle,
                    ids.subList(first, Math.min(ids.size(), first + STUDENTS_PER_QUERY)),
                    items.getMin(),
                    items.getMax());
        }
        book.attempts.values().forEach(list -> list.sort(Attempt.BY_ARRIVAL));
        return book;
    }

    private void readRows(Handle handle, List<Long> members, long firstItem, long lastItem) {
        Function<Rows, Query> query =
                rows -> rows.query(handle, members).bind("first", firstItem).bind("last", lastItem);

        query.apply(ATTEMPTS)
                .mapTo(Attempt.class)
                .forEach(
                        row -> attempts.computeIfAbsent(new Key(row.memberId(), row.itemId()), key -> new ArrayList<>())
                                .add(row));
        query.apply(MANUAL_GRADES)
                .mapTo(ManualGrade.class)
                .forEach(row -> manualGrades.put(new Key(row.memberId(), row.itemId()), row));
        query.apply(EXTENSIONS)
                .mapTo(Extension.class)
                .forEach(row -> extensions.put(new Key(row.memberId(), row.assignmentId()), row));
        if (assignments.stream()
                .flatMap(assignment -> assignment.items().stream())
                .anyMatch(item -> item.waitsFor() != null)) {
            query.apply(FINISHED_PARTS).mapTo(Key.class).forEach(finishedParts::add);
        }
        if (assignments.stream().anyMatch(assignment -> assignment.exam().isSet())) {
            query.apply(SITTINGS)
                    .mapTo(Sitting.class)
                    .forEach(row -> sittings.put(new Key(row.memberId(), row.assignmentId()), row));
        }
    }

    /** Pairs every grade with what it would be if the attempts had other scores. */
    public List<GradeChange> ifRescored(UnaryOperator<Attempt> revision) {
        return copy(assignments, revision).since(this);
    }

    private Gradebook copy(List<Assignment> terms, UnaryOperator<Attempt> revision) {
        Gradebook book = new Gradebook(students, terms);
        attempts.forEach((key, list) ->
                book.attempts.put(key, list.stream().map(revision).toList()));
        book.manualGrades.putAll(manualGrades);
        book.extensions.putAll(extensions);
        book.sittings.putAll(sittings);
        book.finishedParts.addAll(finishedParts);
        return book;
    }

    public List<Member> students() {
        return students;
    }

    public List<Assignment> assignments() {
        return assignments;
    }

    /** One that grants nothing, if the student has none. */
    public Extension extension(Member student, Assignment assignment) {
        Extension given = extensions.get(new Key(student.id(), assignment.id()));
        return given != null ? given : Extension.none(student, assignment);
    }

    public boolean isExcused(Member student, Assignment assignment) {
        return extension(student, assignment).excused();
    }

    /** Empty unless the assignment is an exam that the student has started. */
    public Optional<Sitting> sitting(Member student, Assignment assignment) {
        return assignment.exam().isSet()
                ? Optional.ofNullable(sittings.get(new Key(student.id(), assignment.id())))
                : Optional.empty();
    }

    boolean hasFinished(Member student, Item part) {
        return finishedParts.contains(new Key(student.id(), part.id()));
    }

    public Rules rules(Member student, Assignment assignment) {
        Extension extension = extension(student, assignment);
        return sitting(student, assignment)
                .map(sitting -> assignment.rulesFor(student, extension, sitting))
                .orElseGet(() -> assignment.rulesFor(student, extension));
    }

    public QuestionGrade questionGrade(Member student, Assignment assignment, Item item) {
        return questionGrade(student, assignment, item, rules(student, assignment), isExcused(student, assignment));
    }

    private QuestionGrade questionGrade(
            Member student, Assignment assignment, Item item, Rules rules, boolean excused) {
        Key key = new Key(student.id(), item.id());
        ManualGrade manual = manualGrades.get(key);
        return new QuestionGrade(
                item,
                rules,
                assignment.course().timeZone(),
                attempts.getOrDefault(key, List.of()),
                manual == null ? null : manual.scaledTo(item),
                excused);
    }

    public List<QuestionGrade> questionGrades(Member student, Assignment assignment) {
        Rules rules = rules(student, assignment);
        boolean excused = isExcused(student, assignment);
        return assignment.items().stream()
                .map(item -> questionGrade(student, assignment, item, rules, excused))
                .toList();
    }

    /** Empty if no question has a grade. */
    public Optional<Double> total(Member student, Assignment assignment) {
        return questionGrades(student, assignment).stream()
                .flatMap(questionGrade -> questionGrade.points().stream())
                .reduce(Double::sum)
                .map(Points::round);
    }

    public boolean awaitsGrader(Member student, Assignment assignment) {
        return questionGrades(student, assignment).stream().anyMatch(QuestionGrade::awaitsGrader);
    }

    /** Whether the student's total lacks an answer that is still to be graded. */
    public boolean isPending(Member student, Assignment assignment) {
        return questionGrades(student, assignment).stream().anyMatch(QuestionGrade::isPending);
    }

    public boolean isPending(Member student) {
        return assignments.stream().anyMatch(assignment -> isPending(student, assignment));
    }

    /** Whether any question of the book has a grade for this student. */
    public boolean hasGrade(Member student) {
        return assignments.stream()
                .anyMatch(assignment -> total(student, assignment).isPresent());
    }

    public double total(Member student) {
        return Points.round(assignments.stream()
                .mapToDouble(assignment -> total(student, assignment).orElse(0.0))
                .sum());
    }

    /** What the assignments from which the student is not excused are worth. */
    public double possible(Member student) {
        return Points.round(assignments.stream()
                .filter(assignment -> !isExcused(student, assignment))
                .mapToDouble(Assignment::points)
                .sum());
    }

    /** Pairs every grade in this book with the same student's grade for that question in an earlier book. */
    List<GradeChange> since(Gradebook earlier) {
        List<GradeChange> changes = new ArrayList<>();
        Map<Long, Member> studentsBefore =
                earlier.students.stream().collect(Collectors.toMap(Member::id, student -> student));
        for (Assignment assignment : assignments) {
            Assignment before = earlier.assignments.stream()
                    .filter(old -> old.id() == assignment.id())
                    .findFirst()
                    .orElse(assignment);
            for (Item item : assignment.items()) {
                Item itemBefore = before.item(item.id()).orElse(item);
                for (Member student : students) {
                    QuestionGrade was = earlier.questionGrade(
                            studentsBefore.getOrDefault(student.id(), student), before, itemBefore);
                    QuestionGrade is = questionGrade(student, assignment, item);
                    // Hiding an assignment takes its points out of every total, and publishing it puts them back.
                    changes.add(new GradeChange(
                            student,
                            assignment,
                            assignment.published() && !before.published() ? was.leftOut() : was,
                            before.published() && !assignment.published() ? is.leftOut() : is));
                }
            }
        }
        return changes;
    }
}
