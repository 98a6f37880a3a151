package retrograde.courses.people;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import retrograde.accounts.Accounts;
import retrograde.accounts.Person;
import retrograde.accounts.RefusedException;
import retrograde.accounts.Tokens;
import retrograde.storage.Database;

/**
 * The ways to join a course. Staff only add a member who has no account yet, and the owner of an account links it to
 * that member with the course's code or an invitation. So staff gain no control over an account by listing its
 * address, and nobody is enrolled without knowing.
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

    /** Links the account to the student whom the roster lists under its email, or else adds a new student. */
    public Member joinByCode(Course course, Person person) {
        return database.write(handle -> {
            Courses.lock(handle, course);
            Optional<Member> listed =
                    members.findEvenIfRemoved(person, course.id()).or(() -> members.listedStudent(course, person));
            if (listed.isEmpty()) {
                return members.add(course, person.id(), CourseRole.STUDENT, RosterEntry.of(person));
            }
            if (!listed.get().active()) {
                throw new RefusedException("You were removed from this course. Ask its instructor to take you back.");
            }
            return linkToAccount(handle, listed.get(), person, Claim.UNRECORDED);
        });
    }

    /**
     * Gives an account a place without anyone's approval, because a learning platform vouches for it and its details.
     * If it has a place already, even one from which it was removed, that is returned unchanged. Otherwise it takes the
     * free place that is listed in this role with its email or student number, or else gets a new one.
     */
    public Member admit(Course course, Person person, CourseRole role, RosterEntry entry) {
        return members.findEvenIfRemoved(person, course.id()).orElseGet(() -> database.write(handle -> {
            Courses.lock(handle, course);
            return members.findEvenIfRemoved(person, course.id()).orElseGet(() -> {
                List<Member> alike = members.all(course).stream().filter(entry::sharesAnIdWith).toList();
                Member place = alike.stream()
                        .filter(listed -> !listed.hasJoined() && listed.courseRole() == role)
                        .findFirst()
                        // No two members share an email or a number, so a newcomer does without those that are taken.
                        .orElseGet(() -> members.add(course, null, role,
                                alike.isEmpty() ? entry : new RosterEntry(entry.name(), "account-" + person.id(), "")));
                return linkToAccount(handle, place, person, Claim.PLATFORM);
            });
        }));
    }

    /** Makes an administrator an instructor of the course. They then appear in its list of people. */
    public void joinAsInstructor(Course course, Person administrator) {
        database.change(handle -> {
            Courses.lock(handle, course);
            members.findEvenIfRemoved(administrator, course.id())
                    .ifPresentOrElse(
                            listed -> members.update(listed, CourseRole.INSTRUCTOR, RosterEntry.of(listed)),
                            () -> members.add(
                                    course, administrator.id(), CourseRole.INSTRUCTOR, RosterEntry.of(administrator)));
        });
    }

    public Member addInvitee(Course course, CourseRole role, RosterEntry entry) {
        return database.write(handle -> {
            Courses.lock(handle, course);
            for (Member member : members.all(course)) {
                if (Accounts.normalize(member.email()).equals(Accounts.normalize(entry.email()))) {
                    throw new RefusedException(entry.email() + " is already on this course's list.");
                }
                if (!entry.studentNumber().isEmpty() && member.studentNumber().equals(entry.studentNumber())) {
                    throw new RefusedException(
                            member.name() + " already has the student number " + entry.studentNumber() + ".");
                }
            }
            return members.add(course, null, role, entry);
        });
    }

    /** Makes a link for each member who has not joined yet. Earlier links keep working until the member joins. */
    public List<Invitation> invite(List<Member> invitees) {
        List<Invitation> invitations = invitees.stream()
                .filter(listed -> listed.active() && !listed.hasJoined())
                .map(listed -> new Invitation(listed, Tokens.fresh()))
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

    public Optional<Member> invitedMember(String token) {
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
            invitedMember(token).ifPresent(listed -> Courses.lock(handle, listed.course()));
            Member listed = invitedMember(token)
                    .orElseThrow(() -> new RefusedException("This invitation has been used or has expired."));
            Optional<Member> own =
                    members.findEvenIfRemoved(person, listed.course().id());
            if (own.isEmpty()) {
                return linkToAccount(handle, listed, person, Claim.INVITATION);
            }
            // A student who joined by code under another address keeps their work, and takes the roster's details.
            if (own.get().isStaff() || !Members.deleteIfUnused(handle, listed)) {
                throw new RefusedException(
                        "You already have a place in this course. This invitation is for " + listed.name() + ".");
            }
            members.update(own.get(), listed.courseRole(), RosterEntry.of(listed));
            return members.findEvenIfRemoved(person, listed.course().id()).orElseThrow();
        });
    }

    private Member linkToAccount(Handle handle, Member listed, Person person, Claim claim) {
 handle.execute("UPDATE member SET person_id = ?, claim = ? WHERE id = ?", person.id(), claim, listed.id());
        handle.execute("DELETE FROM invitation WHERE member_id = ?", listed.id());
        return members.find(listed.course(), listed.id()).orElseThrow();
    }
}
