package retrograde.courses.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import org.jdbi.v3.core.Handle;
import retrograde.accounts.Accounts;
import retrograde.accounts.Person;
import retrograde.accounts.RefusedException;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Rules;
import retrograde.courses.grades.Attempt;
import retrograde.courses.grades.AuditTrail;
import retrograde.courses.grades.GradeChange;
import retrograde.courses.grades.Gradebook;
import retrograde.courses.grades.Gradebooks;
import retrograde.courses.people.Claim;
import retrograde.courses.people.CourseLog;
import retrograde.courses.people.CourseRole;
import retrograde.courses.people.Courses;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.courses.people.RosterEntry;
import retrograde.storage.Database;

/** Puts right who holds which place: merges two records of one student, and detaches an account from a place. */
public final class PlaceCorrections {
    /** What a merge does: the record that results, its grades that change, and how many answers become practice. */
    public record Merge(Member result, List<GradeChange> changes, int surplusAnswers) {}

    /** The tables that have at most one row for a member and a subject, with the column of that subject. */
    private static final Map<String, String> ONE_PER_SUBJECT = Map.of(
            "variant",
            "item_id",
            "manual_grade",
            "item_id",
            "finished_part",
            "item_id",
            "extension",
            "assignment_id",
            "sitting",
            "assignment_id");

    /** What the holder of a place has done there, and what staff have made of it. */
    private static final List<String> WORK = List.of(
            "submission", "regrade_request", "variant", "manual_grade", "sitting", "finished_part", "attachment");

    private final Database database;
    private final Accounts accounts;
    private final Members members;
    private final Assignments assignments;
    private final Gradebooks gradebooks;
    private final AuditTrail auditTrail;
    private final CourseLog log;
    private final List<BiConsumer<Member, Member>> mergeListeners = new CopyOnWriteArrayList<>();

    PlaceCorrections(
            Database database,
            Accounts accounts,
            Members members,
            Assignments assignments,
            Gradebooks gradebooks,
            AuditTrail auditTrail,
            CourseLog log) {
        this.database = database;
        this.accounts = accounts;
        this.members = members;
        this.assignments = assignments;
        this.gradebooks = gradebooks;
        this.auditTrail = auditTrail;
        this.log = log;
    }

    /** The listener is given the kept record and the other one, inside the merge's transaction and the course's lock. */
    public void onMerge(BiConsumer<Member, Member> listener) {
        mergeListeners.add(listener);
    }

    public Merge previewMerge(Member instructor, Member kept, Member other) {
        return auditTrail
                .tryOut(() -> merge(instructor, kept, other), changes -> false)
                .result();
    }

    /**
     * Moves the other record's work to the kept one, which wins wherever both have a detail, a manual grade, an extension
     * or an account. If both have an account, the other stays as a removed member, so that it cannot join afresh.
     */
    public Merge merge(Member instructor, Member keptAsSeen, Member otherAsSeen) {
        return database.write(handle -> {
            Courses.lock(handle, instructor.course());
            Member kept = current(keptAsSeen);
            Member other = current(otherAsSeen);
            if (kept.id() == other.id() || kept.isStaff() || other.isStaff()) {
                throw new RefusedException("Choose two different students.");
            }
            List<Long> surplus = new ArrayList<>();
            List<GradeChange> changes = auditTrail.recordForSome(
                    List.of(kept, other), instructor, "Two records merged", item -> true, same -> {
                        Set<Long> answered = handle.select(
                                        "SELECT item_id FROM submission WHERE member_id = ?", other.id())
                                .mapTo(long.class)
                                .set();
                        moveEverything(handle, other, kept);
                        mergeDetails(handle, kept, other);
                        mergeListeners.forEach(listener -> listener.accept(kept, other));
                        surplus.addAll(surplusAnswers(current(kept), answered));
                        surplus.forEach(
                                id -> handle.execute("UPDATE submission SET kind = 'PRACTICE' WHERE id = ?", id));
                    });
            if (!(kept.hasJoined() && other.hasJoined())) {
                handle.execute("DELETE FROM member WHERE id = ?", other.id());
            }
            log.recordAbout(kept, instructor, "Merged with the record of " + other.name() + " (" + other.email() + ")");
            return new Merge(
                    current(kept),
                    changes.stream()
                            .filter(change -> change.student().id() == kept.id())
                            .toList(),
                    surplus.size());
        });
    }

    private Member current(Member member) {
        return members.find(member.course(), member.id())
                .orElseThrow(() -> new RefusedException(member.name() + " is no longer on the list."));
    }

    private static void moveEverything(Handle handle, Member from, Member to) {
        // The earlier start of an exam stands, since the student has known its questions from then on.
        handle.execute("""
                DELETE FROM sitting WHERE member_id = ? AND EXISTS (SELECT 1 FROM sitting earlier
                    WHERE earlier.member_id = ? AND earlier.assignment_id = sitting.assignment_id AND earlier.started_at < sitting.started_at)""", to.id(), from.id());
        ONE_PER_SUBJECT.forEach((table, subject) -> handle.execute(
                "DELETE FROM %1$s WHERE member_id = ? AND %2$s IN (SELECT %2$s FROM %1$s WHERE member_id = ?)"
                        .formatted(table, subject),
                from.id(),
                to.id()));
        handle.execute(
                "UPDATE member SET stored_bytes = stored_bytes + (SELECT stored_bytes FROM member WHERE id = ?) WHERE id = ?",
                from.id(),
                to.id());
        move(handle, WORK, from, to);
        move(handle, List.of("extension", "notice", "grade_event", "course_event"), from, to);
        for (String table : List.of("grade_event", "course_event")) {
            handle.execute(
                    "UPDATE " + table + " SET actor_id = ? WHERE course_id = ? AND actor_id = ?",
                    to.id(),
                    to.course().id(),
                    from.id());
        }
    }

    private static void move(Handle handle, List<String> tables, Member from, Member to) {
        tables.forEach(table ->
                handle.execute("UPDATE " + table + " SET member_id = ? WHERE member_id = ?", to.id(), from.id()));
    }

    private void mergeDetails(Handle handle, Member kept, Member other) {
        handle.execute(
                "UPDATE member SET active = FALSE, email = ?, student_number = '', login = '', canvas_id = '' WHERE id = ?",
                "account-" + other.personId(),
                other.id());
        members.update(
                kept,
                CourseRole.STUDENT,
                new RosterEntry(
                        kept.name(),
                        kept.email(),
                        orElse(kept.studentNumber(), other.studentNumber()),
                        orElse(kept.login(), other.login()),
                        orElse(kept.canvasId(), other.canvasId())));
        members.setTerms(
                kept,
                orElse(kept.section(), other.section()),
                kept.accommodation().grantsAnything() ? kept.accommodation() : other.accommodation());
        Long account = other.personId();
        if (!kept.hasJoined() && account != null) {
            free(handle, other);
            members.link(kept, account, Claim.APPROVAL);
        }
    }

    private static String orElse(String value, String fallback) {
        return value.isEmpty() ? fallback : value;
    }

    /** The answers that one student could not have handed in: those beyond the limit on attempts or the end of an exam. */
    private List<Long> surplusAnswers(Member student, Set<Long> itemIds) {
        Gradebook book = gradebooks.of(List.of(student), assignments.of(student.course()));
        List<Long> surplus = new ArrayList<>();
        for (Assignment assignment : book.assignments()) {
            Rules rules = book.rules(student, assignment);
            for (Item item :
                    assignment.narrowedTo(each -> itemIds.contains(each.id())).items()) {
                List<Attempt> counted = book.questionGrade(student, assignment, item).attempts().stream()
                        .filter(Attempt::counts)
                        .toList();
                for (int used = 0; used < counted.size(); used++) {
                    if ((rules.limitsAttempts() && used >= rules.maxAttempts())
                            || (assignment.exam().isSet()
                                    && rules.isClosed(counted.get(used).arrivedAt()))) {
                        surplus.add(counted.get(used).id());
                    }
                }
            }
        }
        return surplus;
    }

    /**
     * Frees a student's place for its rightful owner.
     *
     * @param withItsWork whether the answers go with the account, to a removed member, and so leave the place's grades
     */
    public void detach(Member instructor, Member placeAsSeen, boolean withItsWork) {
        database.change(handle -> {
            Courses.lock(handle, instructor.course());
            Member place = current(placeAsSeen);
            Person account = Optional.ofNullable(place.personId())
                    .flatMap(accounts::find)
                    .filter(holder -> place.isStudent())
                    .orElseThrow(
                            () -> new RefusedException("Only a student's place that an account holds can be freed."));
            auditTrail.recordForSome(List.of(place), instructor, "A wrong account detached", item -> true, same -> {
                free(handle, place);
                if (withItsWork) {
                    Member aside = members.add(
                            place.course(),
                            null,
                            CourseRole.STUDENT,
                            new RosterEntry(account.name(), "account-" + account.id(), ""));
                    move(handle, WORK, place, aside);
                    handle.execute("UPDATE member SET stored_bytes = 0 WHERE id = ?", place.id());
                    members.remove(members.link(
                            aside, account.id(), Objects.requireNonNullElse(place.claim(), Claim.UNRECORDED)));
                    log.recordAbout(
                            aside, instructor, "Holds the work that this account did in another student's place");
                }
            });
            handle.execute("DELETE FROM notice WHERE member_id = ?", place.id());
            // Otherwise the account could enter the code again and start afresh.
            Courses.noteRoster(handle, place.course());
            log.recordAbout(
                    place,
                    instructor,
                    "Account " + account.id() + " detached, "
                            + (withItsWork ? "with its answers" : "leaving its answers"));
        });
    }

    private static void free(Handle handle, Member place) {
        handle.execute("UPDATE member SET person_id = NULL, claim = NULL WHERE id = ?", place.id());
    }
}
