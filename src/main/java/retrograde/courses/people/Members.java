package retrograde.courses.people;

import java.text.Collator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import retrograde.accounts.Accounts;
import retrograde.accounts.Person;
import retrograde.accounts.RefusedException;
import retrograde.storage.Database;

/** Who is in which course, and in what role. */
public final class Members {
    private record Listing(long id, String email) {}

    private record Identifiers(long id, String email, String studentNumber) {}

    private final Database database;

    Members(Database database) {
        this.database = database;
    }

    /** The person as a member of this course, unless they have been removed from it. */
    public Optional<Member> of(Person person, long courseId) {
        return findEvenIfRemoved(person, courseId).filter(Member::active);
    }

    public Optional<Member> findEvenIfRemoved(Person person, long courseId) {
        return select("m.person_id = ? AND m.course_id = ?", person.id(), courseId).stream()
                .findFirst();
    }

    /** The person's memberships, with the newest course first. */
    public List<Member> of(Person person) {
        return allEvenIfRemoved(person.id()).stream().filter(Member::active).toList();
    }

    public List<Member> allEvenIfRemoved(long personId) {
        return select("m.person_id = ? ORDER BY c.id DESC", personId);
    }

    public Optional<Member> find(Course course, long id) {
        return select("m.id = ? AND m.course_id = ?", id, course.id()).stream().findFirst();
    }

    /** Everyone, removed or not, by name. */
    public List<Member> all(Course course) {
        Collator collator = Collator.getInstance(Locale.ROOT);
        return select("m.course_id = ? ORDER BY m.id", course.id()).stream()
                .map(member -> Map.entry(collator.getCollationKey(member.name()), member))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    public List<Member> students(Course course) {
        return all(course).stream()
                .filter(member -> member.isStudent() && member.active())
                .toList();
    }

    /** The students whom this member of staff looks after: those of an assistant's sections, or else all. */
    public List<Member> studentsOf(Member staff) {
        return students(staff.course()).stream().filter(overseenBy(staff)).toList();
    }

    /** Whether this member of staff may see a member's details and work. */
    public Predicate<Member> overseenBy(Member staff) {
        List<String> own = sectionsOf(staff);
        return member -> own.isEmpty() || member.isStaff() || own.contains(member.section());
    }

    /** The sections to which an assistant is limited. It is empty for someone who sees the whole course. */
    public List<String> sectionsOf(Member staff) {
        return staff.isInstructor()
                ? List.of()
                : database.read(handle -> handle.select(
                                "SELECT section FROM section_assistant WHERE member_id = ? ORDER BY section",
                                staff.id())
                        .mapTo(String.class)
                        .list());
    }

    /** With no sections, an assistant sees the whole course. */
    public void limitToSections(Member assistant, List<String> sections) {
        database.change(handle -> {
            handle.execute("DELETE FROM section_assistant WHERE member_id = ?", assistant.id());
            sections.forEach(section -> handle.execute(
                    "INSERT INTO section_assistant (member_id, section) VALUES (?, ?)", assistant.id(), section));
        });
    }

    /** The sections that these students are in, by name. */
    public static List<String> sectionsAmong(List<Member> students) {
        return students.stream()
                .map(Member::section)
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * Writes an entry's section as the course already does, or else as the first such entry did, so that names which
     * differ only in case are one section.
     */
    public UnaryOperator<RosterEntry> sectionSpelling(Course course) {
        List<String> known = database.read(handle -> handle.createQuery("""
                SELECT section FROM member WHERE course_id = :course
                UNION SELECT d.section FROM section_dates d JOIN assignment a ON a.id = d.assignment_id WHERE a.course_id = :course
                ORDER BY section""")
                .bind("course", course.id())
                .mapTo(String.class)
                .list());
        Map<String, String> spellings = new HashMap<>();
        known.forEach(name -> spellings.putIfAbsent(Accounts.normalize(name), name));
        return entry -> known.contains(entry.section())
                ? entry
                : entry.inSection(
                        spellings.computeIfAbsent(Accounts.normalize(entry.section()), first -> entry.section()));
    }

    /** An SQL condition that holds if this member of staff may see the member {@code m}, who may be absent. */
    public String overseenInSql(Member staff) {
        return sectionsOf(staff).isEmpty()
                ? "TRUE"
                : "(m.id IS NULL OR m.section IN (SELECT section FROM section_assistant WHERE member_id = " + staff.id()
                        + "))";
    }

    /** The students of the course who have an accommodation, or an extension for this assignment. */
    public List<Member> withOwnTerms(Course course, long assignmentId) {
        return withIds(database.read(handle -> handle.createQuery("""
                        SELECT id FROM member WHERE course_id = :course AND time_percent > 100
                        UNION SELECT id FROM member WHERE course_id = :course AND extra_days > 0
                        UNION SELECT member_id FROM extension WHERE assignment_id = :assignment""")
                        .bind("course", course.id())
                        .bind("assignment", assignmentId)
                        .mapTo(Long.class)
                        .list()))
                .stream()
                .filter(Member::active)
                .toList();
    }

    /** Those on the course's list, removed or not, who have the entry's email or its student number. */
    public List<Member> sharingAnIdWith(Course course, RosterEntry entry) {
        // The addresses are compared in Java, because SQL's LOWER follows the locale of the database or of the JVM.
        return withIds(database.read(
                handle -> handle.select("SELECT id, email, student_number FROM member WHERE course_id = ?", course.id())
                        .mapTo(Identifiers.class)
                        .filter(row -> entry.sharesAnIdWith(row.email(), row.studentNumber()))
                        .map(Identifiers::id)
                        .list()));
    }

    /** True if the person is on any course's staff, or is a member of another course or on its roster. */
    public boolean isMoreThanStudentOf(long personId, long courseId) {
        return allEvenIfRemoved(personId).stream()
                        .anyMatch(member -> member.isStaff() || member.course().id() != courseId)
                || !listedButNotJoined(personId, "course_id <> ?", courseId).isEmpty();
    }

    /** Deletes the members that rosters have made for the person's username or address in courses that they never joined. */
    public void deleteListings(Handle handle, long personId) {
        listedButNotJoined(personId, "TRUE").forEach(id -> handle.execute("DELETE FROM member WHERE id = ?", id));
    }

    /** The places that are listed under this normalised address and that nobody holds, in courses that are running. */
    List<Member> freePlacesOf(String address) {
        // The addresses are compared in Java, because SQL's LOWER follows the locale of the database or of the JVM.
        return database.read(handle -> handle
                .select("SELECT id, email FROM member WHERE person_id IS NULL AND active")
                .mapTo(Listing.class)
                .filter(listing -> Accounts.normalize(listing.email()).equals(address))
                .list()
                .stream()
                .flatMap(listing -> select("m.id = ? AND NOT c.archived", listing.id()).stream())
                .toList());
    }

    private List<Long> listedButNotJoined(long personId, String condition, Object... arguments) {
        return database.read(handle -> {
            Set<String> addresses = handle.select(
                            "SELECT username FROM person WHERE id = ? UNION SELECT verified_email FROM person WHERE id = ?",
                            personId,
                            personId)
                    .mapTo(String.class)
                    .set();
            return handle.select(
                            "SELECT id, email FROM member WHERE person_id IS NULL AND " + condition + " ORDER BY id",
                            arguments)
                    .mapTo(Listing.class)
                    .filter(listing -> addresses.contains(Accounts.normalize(listing.email())))
                    .map(Listing::id)
                    .list();
        });
    }

    List<Member> select(String condition, Object... arguments) {
        return database.read(handle -> handle.select(Member.SELECT + "WHERE " + condition, arguments)
                .mapTo(Member.class)
                .list());
    }

    public Member add(Course course, @Nullable Long personId, CourseRole role, RosterEntry entry) {
        long id = database.write(handle -> handle.createUpdate("""
                        INSERT INTO member (course_id, person_id, course_role, name, email, student_number, login, canvas_id, section)
                        VALUES (:course, :person, :role, :name, :email, :studentNumber, :login, :canvasId, :section)""")
                .bind("course", course.id())
                .bind("person", personId)
                .bind("role", role)
                .bindMethods(entry)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one());
        return find(course, id).orElseThrow();
    }

    Member addJoined(Course course, Person person, Claim claim, CourseRole role, RosterEntry entry) {
        return link(add(course, null, role, entry), person.id(), claim);
    }

    /** Gives the place to the account, which ends its invitations and the account's wait for approval. */
    public Member link(Member place, long personId, Claim claim) {
        return database.write(handle -> {
            handle.execute("UPDATE member SET person_id = ?, claim = ? WHERE id = ?", personId, claim, place.id());
            handle.execute("DELETE FROM invitation WHERE member_id = ?", place.id());
            handle.execute(
                    "DELETE FROM join_request WHERE person_id = ? AND course_id = ?",
                    personId,
                    place.course().id());
            return find(place.course(), place.id()).orElseThrow();
        });
    }

    /** This can move a grade, so call it inside a change that the audit trail records. */
    public void setTerms(Member student, String section, Accommodation accommodation) {
        database.change(handle -> handle.execute(
                "UPDATE member SET section = ?, time_percent = ?, extra_days = ? WHERE id = ?",
                section,
                accommodation.timePercent(),
                accommodation.extraDays(),
                student.id()));
    }

    /** Refuses an email or a student number that anyone else on the course's list has. */
    public void checkUnique(Course course, RosterEntry entry, Predicate<Member> isSomeoneElse) {
        for (Member member : sharingAnIdWith(course, entry)) {
            if (isSomeoneElse.test(member)) {
                throw new RefusedException(
                        Accounts.normalize(member.email()).equals(Accounts.normalize(entry.email()))
                                ? entry.email() + " is already on this course's list."
                                : member.name() + " already has the student number " + entry.studentNumber() + ".");
            }
        }
    }

    /** These members as they are stored now, in the order of their ids. */
    public List<Member> reload(List<Member> stale) {
        return withIds(stale.stream().map(Member::id).toList());
    }

    private List<Member> withIds(List<Long> ids) {
        return ids.isEmpty()
                ? List.of()
                : database.read(handle -> handle.createQuery(Member.SELECT + "WHERE m.id = ANY(:ids) ORDER BY m.id")
                        .bind("ids", ids.toArray(Long[]::new))
                        .mapTo(Member.class)
                        .list());
    }

    /** Changes the role and the details other than the section, and takes back someone who had been removed. */
    public void update(Member member, CourseRole role, RosterEntry entry) {
        database.change(handle -> {
            if (member.isInstructor() && role != CourseRole.INSTRUCTOR) {
                keepAnInstructorBesides(handle, member);
            }
            handle.execute(
                    "UPDATE member SET course_role = ?, name = ?, email = ?, student_number = ?, login = ?, canvas_id = ?, active = TRUE WHERE id = ?",
                    role,
                    entry.name(),
                    entry.email(),
                    entry.studentNumber(),
                    entry.login(),
                    entry.canvasId(),
                    member.id());
        });
    }

    /** A member who never joined and has no grade is deleted. Any other is marked as removed, and keeps their work. */
    public void remove(Member member) {
        database.change(handle -> {
            if (member.isInstructor()) {
                keepAnInstructorBesides(handle, member);
            }
            handle.execute("DELETE FROM invitation WHERE member_id = ?", member.id());
            if (!deleteIfUnused(handle, member)) {
                handle.execute("UPDATE member SET active = FALSE WHERE id = ?", member.id());
            }
        });
    }

    /** Makes other changes to this student's work wait until the transaction ends, on every server of the site. */
    public static void lock(Handle handle, Member student) {
        if (!tryLock(handle, student.id())) {
            throw new RefusedException(student.name() + " is no longer on this course's list.");
        }
    }

    /** Takes every student's {@link #lock}, in the order of their ids. */
    public static void lockStudents(Handle handle, long courseId) {
        handle.select(
                        "SELECT id FROM member WHERE course_id = ? AND course_role = 'STUDENT' ORDER BY id FOR UPDATE",
                        courseId)
                .mapTo(long.class)
                .list();
    }

    private static boolean tryLock(Handle handle, long id) {
        return handle.select("SELECT id FROM member WHERE id = ? FOR UPDATE", id)
                .mapTo(long.class)
                .findOne()
                .isPresent();
    }

    /** Takes the {@link #lock}, and returns the member as they are then. Empty if they have been deleted. */
    public Optional<Member> lockAndRead(Handle handle, long id) {
        return tryLock(handle, id) ? select("m.id = ?", id).stream().findFirst() : Optional.empty();
    }

    public static boolean deleteIfUnused(Handle handle, Member member) {
        return handle.execute("""
                DELETE FROM member
                WHERE id = ? AND person_id IS NULL AND NOT EXISTS (SELECT 1 FROM grade_event e WHERE e.member_id = member.id)""", member.id()) == 1;
    }

    private void keepAnInstructorBesides(Handle handle, Member leaving) {
        Courses.lock(handle, leaving.course());
        String others =
                "m.course_id = ? AND m.id <> ? AND m.course_role = 'INSTRUCTOR' AND m.active AND m.person_id IS NOT NULL";
        if (select(others, leaving.course().id(), leaving.id()).isEmpty()) {
            throw new RefusedException("A course needs an instructor. Add another one first.");
        }
    }
}
