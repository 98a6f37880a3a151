package retrograde.courses;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import retrograde.accounts.Person;
import retrograde.accounts.RefusedException;
import retrograde.accounts.Tokens;
import retrograde.storage.Database;

/**
 * The ways into a course. Staff only ever offer a place; an account takes it by code or by link. So an invitation gives
 * nobody a hold on an account, and nobody is enrolled unawares.
 */
public final class Enrolment {
    private static final Duration INVITATION_LIFETIME = Duration.ofDays(30);

    public record Invitation(Member member, String token) {}

    private final Database database;
    private final Clock clock;
    private final Members members;

    public Enrolment(Database database, Clock clock, Members members) {
        this.database = database;
        this.clock = clock;
        this.members = members;
    }

    /** Takes the student's place that the roster has for this account's email, or else a new one. */
    public Member joinByCode(Course course, Person person) {
        return database.write(handle -> {
            Courses.lock(handle, course);
            Optional<Member> place = members.placeOf(person, course.id())
                    .or(() -> members
                            .select(
                                    "m.course_id = ? AND m.person_id IS NULL AND m.course_role = 'STUDENT' AND LOWER(m.email) = ?",
                                    course.id(),
                                    person.username())
                            .stream()
                            .findFirst());
            if (place.isEmpty()) {
                return members.add(course, person.id(), CourseRole.STUDENT, RosterEntry.of(person));
            }
            if (!place.get().active()) {
                throw new RefusedException("You were removed from this course. Ask its instructor to take you back.");
            }
            return take(handle, place.get(), person);
        });
    }

    /** For an administrator who must step in. It shows in the course's list of people. */
    public void joinAsInstructor(Course course, Person administrator) {
        database.change(handle -> {
            Courses.lock(handle, course);
            members.placeOf(administrator, course.id())
                    .ifPresentOrElse(
                            place -> members.update(place, CourseRole.INSTRUCTOR, RosterEntry.of(place)),
                            () -> members.add(
                                    course, administrator.id(), CourseRole.INSTRUCTOR, RosterEntry.of(administrator)));
        });
    }

    public Member offerPlace(Course course, CourseRole role, RosterEntry entry) {
        return database.write(handle -> {
            Courses.lock(handle, course);
            if (members.all(course).stream().anyMatch(member -> member.email().equalsIgnoreCase(entry.email()))) {
                throw new RefusedException(entry.email() + " is already on this course's list.");
            }
            return members.add(course, null, role, entry);
        });
    }

    /** Makes a link for each place that is still open. Earlier links stay good until the place is taken. */
    public List<Invitation> invite(List<Member> places) {
        List<Invitation> invitations = places.stream()
                .filter(place -> place.active() && !place.hasJoined())
                .map(place -> new Invitation(place, Tokens.fresh()))
                .toList();
        Instant expiry = clock.instant().plus(INVITATION_LIFETIME);
        database.change(handle -> {
            PreparedBatch batch =
                    handle.prepareBatch("INSERT INTO invitation (token_hash, member_id, expires_at) VALUES (?, ?, ?)");
            invitations.forEach(invitation -> batch.add(
                    Tokens.hash(invitation.token()), invitation.member().id(), expiry));
            batch.execute();
        });
        return invitations;
    }

    public Optional<Member> invitedPlace(String token) {
        return members
                .select(
                        "m.person_id IS NULL AND m.id = (SELECT member_id FROM invitation WHERE token_hash = ? AND expires_at > ?)",
                        Tokens.hash(token),
                        clock.instant())
                .stream()
                .findFirst();
    }

    public Member accept(String token, Person person) {
        return database.write(handle -> {
            invitedPlace(token).ifPresent(place -> Courses.lock(handle, place.course()));
            Member place = invitedPlace(token)
                    .orElseThrow(() -> new RefusedException("This invitation has been used or has expired."));
            Optional<Member> own = members.placeOf(person, place.course().id());
            if (own.isEmpty()) {
                return take(handle, place, person);
            }
            // A student who joined by code under another address keeps their work, and takes the roster's details.
            if (own.get().isStaff() || !Members.deleteIfUnused(handle, place)) {
                throw new RefusedException(
                        "You already have a place in this course. This invitation is for " + place.name() + ".");
            }
            members.update(own.get(), place.courseRole(), RosterEntry.of(place));
            return members.placeOf(person, place.course().id()).orElseThrow();
        });
    }

    private Member take(Handle handle, Member place, Person person) {
        handle.execute("UPDATE member SET person_id = ? WHERE id = ?", person.id(), place.id());
        handle.execute("DELETE FROM invitation WHERE member_id = ?", place.id());
        return members.find(place.course(), place.id()).orElseThrow();
    }
}
