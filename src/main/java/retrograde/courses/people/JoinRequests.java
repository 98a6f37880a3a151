package retrograde.courses.people;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jdbi.v3.core.mapper.Nested;
import retrograde.accounts.Accounts;
import retrograde.accounts.Person;
import retrograde.accounts.RefusedException;
import retrograde.accounts.VerifiedAddresses;
import retrograde.accounts.mail.Letter;
import retrograde.accounts.mail.Outbox;
import retrograde.storage.Database;

/** The people who have entered a course's code and wait for its instructors to say who they are. */
public final class JoinRequests {
    /**
     * Someone who waits, with what helps to judge them.
     *
     * @param suggested the free place that has their address or, failing that, their name
     * @param namesake someone with their address or name whose place is taken or removed, so this may be a second account
     * @param staffPlace a free place on the staff with their address or name. It is never filled in for the instructor,
     *     since anyone can type an address and the place would show them every solution.
     */
    public record Applicant(
            Person person,
            Optional<String> verifiedAddress,
            Instant askedAt,
            Optional<Member> suggested,
            Optional<Member> namesake,
            Optional<Member> staffPlace) {}

    private record Row(@Nested Person person, Instant askedAt) {}

    private final Database database;
    private final Members members;
    private final Enrolment enrolment;
    private final VerifiedAddresses addresses;
    private final CourseLog log;
    private final Outbox outbox;

    JoinRequests(
            Database database,
            Members members,
            Enrolment enrolment,
            VerifiedAddresses addresses,
            CourseLog log,
            Outbox outbox) {
        this.database = database;
        this.members = members;
        this.enrolment = enrolment;
        this.addresses = addresses;
        this.log = log;
        this.outbox = outbox;
    }

    private List<Row> rows(Course course) {
        return database.read(
                handle -> handle.select("""
                SELECT p.id, p.username, p.name, p.site_role, p.disabled, r.asked_at FROM join_request r JOIN person p ON p.id = r.person_id
                WHERE r.course_id = ? AND NOT r.declined ORDER BY r.asked_at, p.id""", course.id()).mapTo(Row.class).list());
    }

    public int count(Course course) {
        return rows(course).size();
    }

    /** Those who wait, the longest first. */
    public List<Applicant> of(Course course) {
        Map<Boolean, List<Member>> byFreedom = members.all(course).stream()
                .filter(Member::isStudent)
                .collect(Collectors.partitioningBy(JoinRequests::isFree));
        Function<RosterEntry, Optional<Member>> free = finder(byFreedom.getOrDefault(true, List.of()));
        Function<RosterEntry, Optional<Member>> taken = finder(byFreedom.getOrDefault(false, List.of()));
        Function<RosterEntry, Optional<Member>> onStaff =
                finder(freePlaces(course).stream().filter(Member::isStaff).toList());
        return rows(course).stream()
                .map(row -> {
                    RosterEntry entry = enrolment.entryFor(row.person());
                    return new Applicant(
                            row.person(),
                            addresses.of(row.person().id()),
                            row.askedAt(),
                            free.apply(entry),
                            taken.apply(entry),
                            onStaff.apply(entry));
                })
                .toList();
    }

    /** The listed places that no account holds, those of the staff too. */
    public List<Member> freePlaces(Course course) {
        return members.all(course).stream().filter(JoinRequests::isFree).toList();
    }

    private static boolean isFree(Member place) {
        return place.active() && !place.hasJoined();
    }

    private static Function<RosterEntry, Optional<Member>> finder(List<Member> places) {
        Map<String, Member> byEmail = new HashMap<>();
        Map<Set<String>, Member> byName = new HashMap<>();
        for (Member place : places) {
            byEmail.put(Accounts.normalize(place.email()), place);
            byName.put(Names.words(place.name()), place);
        }
        return entry -> Optional.ofNullable(byEmail.get(Accounts.normalize(entry.email())))
                .or(() -> Optional.ofNullable(byName.get(Names.words(entry.name()))));
    }

    /** The courses in which the person waits. */
    public List<Course> coursesAwaitedBy(long personId) {
        return coursesAskedBy(personId, false);
    }

    /** The courses that have declined the person's request, until they have seen that. */
    public List<Course> coursesThatDeclined(Person person) {
        return coursesAskedBy(person.id(), true);
    }

    private List<Course> coursesAskedBy(long personId, boolean declined) {
        return database.read(handle -> handle.select(
                        "SELECT c.* FROM join_request r JOIN course c ON c.id = r.course_id WHERE r.person_id = ? AND r.declined = ? ORDER BY c.id",
                        personId,
                        declined)
                .mapTo(Course.class)
                .list());
    }

    public void forgetDeclined(Person person, long courseId) {
        database.change(handle -> handle.execute(
                "DELETE FROM join_request WHERE person_id = ? AND course_id = ? AND declined", person.id(), courseId));
    }

    /** Ends the waiting wherever an address that the person has just verified is on the roster. */
    public void settleByVerifiedAddress(Person person) {
        coursesAwaitedBy(person.id()).forEach(course -> enrolment.claimListedPlace(course, person));
    }

    /**
     * Lets all these people in, or refuses and lets in none.
     *
     * @param places for the id of each account, the email or number of a listed place, or blank to add a new student
     */
    public void approve(Member instructor, Map<Long, String> places) {
        Course course = instructor.course();
        database.change(handle -> {
            Courses.lock(handle, course);
            for (Row row : rows(course)) {
                String place = places.get(row.person().id());
                if (place != null) {
                    Member joined = members.link(
                            placeFor(course, row.person(), place.strip()),
                            row.person().id(),
                            Claim.APPROVAL);
                    log.recordAbout(
                            joined, instructor, "Account " + row.person().id() + " approved for this place");
                    outbox.post(Letter.toMember(
                            joined.id(),
                            addresses.of(row.person().id()).orElse(joined.email()),
                            "You have joined " + course.title(),
                            "The account " + row.person().username() + " now holds your place in “" + course.title()
                                    + "”. If that is not your account, tell your instructor.\n\n"
                                    + outbox.link("/courses/" + course.id()) + "\n"));
                }
            }
        });
    }

    private Member placeFor(Course course, Person person, String wanted) {
        if (wanted.isEmpty()) {
            RosterEntry entry = enrolment.entryFor(person);
            freePlaces(course).stream()
                    .filter(entry::sharesAnIdWith)
                    .findFirst()
                    .ifPresent(listed -> {
                        throw new RefusedException(listed.name()
                                + " is already on this course's list with this address. If " + person.name()
                                + " is that person, enter " + entry.email() + " as their place.");
                    });
            members.checkUnique(course, entry, listed -> listed.isStudent() || isFree(listed));
            return members.add(course, null, CourseRole.STUDENT, entry);
        }
        return freePlaces(course).stream()
                .filter(new RosterEntry("", wanted, wanted)::sharesAnIdWith)
                .findFirst()
                .orElseThrow(() ->
                        new RefusedException("No free place on the list has the email or number " + wanted + "."));
    }

    public void decline(Member instructor, Set<Long> personIds) {
        database.change(handle -> personIds.forEach(id -> {
            if (handle.execute(
                            "UPDATE join_request SET declined = TRUE WHERE course_id = ? AND person_id = ? AND NOT declined",
                            instructor.course().id(),
                            id)
                    == 1) {
                log.record(instructor, "Account " + id + " was not let in");
            }
        }));
    }
}
