package retrograde.courses.grades;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.assignments.Item;
import retrograde.courses.people.Course;
import retrograde.courses.people.Courses;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.storage.Database;

/**
 * Every change that can move a grade goes through here. It locks the students concerned, compares their points
 * before and after, and writes the differences to the audit trail in the same transaction.
 */
public final class AuditTrail {
    public static final int EVENTS_PER_PAGE = 100;

    /**
     * One entry of the audit trail. The actor is null if their account has been erased. The points are null where there
     * was no grade.
     */
    public record Event(
            long id,
            Instant happenedAt,
            long memberId,
            String student,
            long itemId,
            String itemTitle,
            @Nullable String actor,
            String reason,
            @Nullable Double pointsBefore,
            @Nullable Double pointsAfter) {}

    /** A change that was tried, with the reasons that the audit trail gives for it and the grades that it moves. */
    public record Trial<T>(T result, boolean kept, List<String> reasons, List<GradeChange> changes) {}

    private record Written(String reason, List<GradeChange> changes) {}

    /** What has been written since the thread began to try a change out. Like its transaction, it is the thread's. */
    private static final ThreadLocal<@Nullable List<Written>> WRITTEN = new ThreadLocal<>();

    private final Database database;
    private final Clock clock;
    private final Members members;
    private final Assignments assignments;
    private final List<BiConsumer<Handle, List<GradeChange>>> listeners = new CopyOnWriteArrayList<>();
    private final Notices notices;

    AuditTrail(Database database, Clock clock, Members members, Assignments assignments, Notices notices) {
        this.notices = notices;
        this.database = database;
        this.clock = clock;
        this.members = members;
        this.assignments = assignments;
    }

    /** Records the grades that change, and counts them. Removed students are included, since they may come back. */
    public int recordForClass(Member actor, String reason, Predicate<Item> concerned, Consumer<Handle> change) {
        return database.write(handle -> {
            Courses.lock(handle, actor.course());
            Members.lockStudents(handle, actor.course().id());
            List<GradeChange> changes =
                    compare(handle, () -> members.all(actor.course()), actor, concerned, change).stream()
                            .filter(GradeChange::changesPoints)
                            .toList();
            write(handle, actor, clock.instant(), reason, changes);
            return changes.size();
        });
    }

    /** Records the grades that change for these students, and returns them. Other students' work is not held up. */
    public List<GradeChange> recordForSome(
            List<Member> students, Member actor, String reason, Predicate<Item> concerned, Consumer<Handle> change) {
        return database.write(handle -> {
            List<GradeChange> changes = lockAndCompare(handle, students, actor, concerned, change).stream()
                    .filter(GradeChange::changesPoints)
                    .toList();
            write(handle, actor, clock.instant(), reason, changes);
            return changes;
        });
    }

    /** Records a decision about one student, whether or not it moves their points. */
    public void recordFor(
            Member student, Member actor, String reason, Predicate<Item> concerned, Consumer<Handle> change) {
        database.change(handle -> write(
                handle,
                actor,
                clock.instant(),
                reason,
                lockAndCompare(handle, List.of(student), actor, concerned, change)));
    }

    /** Records what grading a student's own answer did to their points. The caller holds the student's lock. */
    public void recordAnswer(Handle handle, GradeChange change, Instant arrivedAt) {
        if (change.changesPoints()
                || change.after().isUngraded() != change.before().isUngraded()) {
            write(handle, change.student(), arrivedAt, "Answer handed in", List.of(change));
        }
    }

    // Every transaction locks students in the order of their ids, so no two wait for each other.
    private List<GradeChange> lockAndCompare(
            Handle handle, List<Member> students, Member actor, Predicate<Item> concerned, Consumer<Handle> change) {
        students.stream()
                .sorted(Comparator.comparingLong(Member::id))
                .forEach(student -> Members.lock(handle, student));
        return compare(handle, () -> members.reload(students), actor, concerned, change);
    }

    // The students are read again after the change, because their section and accommodation decide what is late.
    private List<GradeChange> compare(
            Handle handle,
            Supplier<List<Member>> students,
            Member actor,
            Predicate<Item> concerned,
            Consumer<Handle> change) {
        Gradebook before = Gradebook.read(handle, students.get(), assignmentsNow(actor, concerned));
        change.accept(handle);
        return Gradebook.read(handle, students.get(), assignmentsNow(actor, concerned))
                .since(before);
    }

    // The course is read again too: its time zone decides how many days late an answer is.
    private List<Assignment> assignmentsNow(Member actor, Predicate<Item> concerned) {
        Course course = members.find(actor.course(), actor.id()).orElseThrow().course();
        return assignments.of(course).stream()
                .map(assignment -> assignment.narrowedTo(concerned))
                .toList();
    }

    /**
     * Makes a change, and undoes it again unless its effect on grades is acceptable. A preview that is made this way
     * cannot differ from the real thing.
     */
    public <T> Trial<T> tryOut(Supplier<T> change, Predicate<List<GradeChange>> acceptable) {
        return database.write(handle -> {
            List<Written> written = new ArrayList<>();
            handle.savepoint("trial");
            WRITTEN.set(written);
            try {
                T result = change.get();
                List<GradeChange> moved = written.stream()
                        .flatMap(each -> each.changes().stream())
                        .filter(each -> each.changesPoints() && each.student().active())
                        .toList();
                boolean kept = acceptable.test(moved);
                if (!kept) {
                    handle.rollbackToSavepoint("trial");
                }
                return new Trial<>(
                        result,
                        kept,
                        written.stream()
                                .map(Written::reason)
                                .filter(reason -> !reason.isEmpty())
                                .distinct()
                                .toList(),
                        moved);
            } finally {
                WRITTEN.remove();
            }
        });
    }

    /** The listener runs inside the transaction of every change that is recorded. */
    public void onChange(BiConsumer<Handle, List<GradeChange>> listener) {
        listeners.add(listener);
    }

    private void write(Handle handle, Member actor, Instant when, String reason, List<GradeChange> changes) {
        List<Written> watched = WRITTEN.get();
        if (watched != null) {
            watched.add(new Written(reason, changes));
        }
        if (changes.isEmpty()) {
            return;
        }
        listeners.forEach(listener -> listener.accept(handle, changes));
        PreparedBatch batch = handle.prepareBatch("""
                INSERT INTO grade_event (course_id, member_id, item_id, item_title, actor_id, happened_at, reason, points_before, points_after)
                VALUES (:course, :member, :item, :title, :actor, :now, :reason, :before, :after)""");
        for (GradeChange change : changes) {
            batch.bind("course", actor.course().id())
                    .bind("member", change.student().id())
                    .bind("item", change.after().item().id())
                    .bind(
                            "title",
                            change.assignment().title() + ": "
                                    + change.after().item().title())
                    .bind("actor", actor.id())
                    .bind("now", when)
                    .bind("reason", reason)
                    .bind("before", change.before().points().orElse(null))
                    .bind("after", change.after().points().orElse(null))
                    .add();
        }
        batch.execute();
        notices.ofChanges(actor, when, changes);
    }

    /** The newest hundred events of the course that are older than this one, and that the reader may see. */
    public List<Event> eventsBefore(Member reader, long eventId, boolean byStaffOnly) {
        String whose = byStaffOnly ? " AND (e.actor_id IS NULL OR e.actor_id <> e.member_id)" : "";
        return select(
                "e.course_id = ? AND e.id < ? AND " + members.overseenInSql(reader) + whose
                        + " ORDER BY e.course_id, e.id DESC LIMIT " + EVENTS_PER_PAGE,
                reader.course().id(),
                eventId);
    }

    public List<Event> eventsOf(Member student, Item item) {
        return select("e.member_id = ? AND e.item_id = ? ORDER BY e.id DESC", student.id(), item.id());
    }

    private List<Event> select(String condition, Object... arguments) {
        return database.read(handle ->
                handle.select("""
                        SELECT e.id, e.happened_at, e.member_id, m.name AS student, e.item_id, e.item_title, a.name AS actor,
                               e.reason, e.points_before, e.points_after
                        FROM grade_event e LEFT JOIN member m ON m.id = e.member_id LEFT JOIN member a ON a.id = e.actor_id
                        WHERE\s""" + condition, arguments).mapTo(Event.class).list());
    }
}
