package retrograde.courses.people;

import java.text.Collator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import retrograde.accounts.Accounts;
import retrograde.accounts.Person;
import retrograde.accounts.RefusedException;
import retrograde.storage.Database;

/** Who is in which course, and in what role. */
public final class Members {
    private record Listing(long id, String email) {}

    private final Database database;

    public Members(Database database) {
        this.database = database;
    }

    /** The person as a member of this course, unless they have been removed from it. */
    public Optional<Member> of(Person person, long courseId) {
        return findEvenIfRemoved(person, courseId).filter(Member::active);
    }

    Optional<Member> findEvenIfRemoved(Person person, long courseId) {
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

    /** True if the person is on any course's staff, or is a member of another course or on its roster. */
    public boolean isMoreThanStudentOf(long personId, long courseId) {
        return allEvenIfRemoved(personId).stream()
                        .anyMatch(member -> member.isStaff() || member.course().id() != courseId)
                || !listedButNotJoined(personId, "course_id <> ?", courseId).isEmpty();
    }

    /** Deletes the members that rosters have made for the person's username in courses that they never joined. */
    public void deleteListings(Handle handle, long personId) {
        listedButNotJoined(personId, "TRUE").forEach(id -> handle.execute("DELETE FROM member WHERE id = ?", id));
    }

    /** The student whom the course's roster lists under the person's username, unless someone has joined as them. */
    Optional<Member> listedStudent(Course course, Person person) {
        return listedButNotJoined(person.id(), "course_id = ? AND course_role = 'STUDENT'", course.id()).stream()
                .findFirst()
                .flatMap(id -> find(course, id));
    }

    // The addresses are compared in Java, because SQL's LOWER follows the locale of the database or of the JVM.
    private List<Long> listedButNotJoined(long personId, String condition, Object... arguments) {
        return database.read(handle -> handle.select("SELECT username FROM person WHERE id = ?", personId)
                .mapTo(String.class)
                .findOne()
                .map(username -> handle.select(
                                "SELECT id, email FROM member WHERE person_id IS NULL AND " + condition
                                        + " ORDER BY id",
                                arguments)
                        .mapTo(Listing.class)
                        .filter(listing -> Accounts.normalize(listing.email()).equals(username))
                        .map(Listing::id)
                        .list())
                .orElse(List.of()));
    }

    List<Member> select(String condition, Object... arguments) {
        return database.read(handle -> handle.select(Member.SELECT + "WHERE " + condition, arguments)
                .mapTo(Member.class)
                .list());
    }

    public Member add(Course course, @Nullable Long personId, CourseRole role, RosterEntry entry) {
        long id = database.write(handle -> handle.createUpdate("""
                        INSERT INTO member (course_id, person_id, course_role, name, email, student_number, login, canvas_id)
                        VALUES (:course, :person, :role, :name, :email, :studentNumber, :login, :canvasId)""")
                .bind("course", course.id())
                .bind("person", personId)
                .bind("role", role)
                .bindMethods(entry)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one());
        return new Member(
                id,
                course,
                personId,
                role,
                entry.name(),
                entry.email(),
                entry.studentNumber(),
                entry.login(),
                entry.canvasId(),
                true);
    }

    /** Changes the details and the role, and takes back someone who had been removed. */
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
        handle.select("SELECT id FROM member WHERE id = ? FOR UPDATE", student.id())
                .mapTo(long.class)
                .one();
    }

    static boolean deleteIfUnused(Handle handle, Member member) {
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
