package retrograde.lti.courses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import retrograde.accounts.Accounts;
import retrograde.accounts.RefusedException;
import retrograde.courses.Teaching;
import retrograde.courses.people.Course;
import retrograde.courses.people.Member;
import retrograde.courses.people.RosterEntry;
import retrograde.courses.roster.RosterFile;
import retrograde.courses.roster.RosterPlan;
import retrograde.lti.launch.PlatformRole;
import retrograde.lti.launch.PlatformUser;
import retrograde.lti.platforms.Platform;
import retrograde.lti.platforms.PlatformException;
import retrograde.lti.platforms.PlatformServices;
import retrograde.lti.platforms.Platforms;
import retrograde.storage.Database;

/** Reads a course's students from the platform's names and roles service, as if they came in a file. */
public final class PlatformRosters {
    /** The roster, with the platform's subject for each of its entries. */
    public record PlatformRoster(RosterFile file, List<String> subjects) {}

    private final Database database;
    private final Platforms platforms;
    private final PlatformServices services;
    private final PlatformPeople people;
    private final Teaching teaching;

    public PlatformRosters(
            Database database,
            Platforms platforms,
            PlatformServices services,
            PlatformPeople people,
            Teaching teaching) {
        this.database = database;
        this.platforms = platforms;
        this.services = services;
        this.people = people;
        this.teaching = teaching;
    }

    public PlatformRoster read(LinkedCourse linked, Course course) {
        Platform platform = platforms.find(linked.platformId()).orElseThrow();
        Map<String, RosterEntry> entries = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        List<String> skipped = new ArrayList<>();
        for (Listed listed : fetch(platform, linked)) {
            PlatformUser user = listed.user();
            RosterEntry entry = entryFor(user, linked, platform, course);
            Optional<String> reason = reasonToSkip(listed);
            if (reason.isEmpty() && !entries.containsKey(user.subject()) && !takes(entry, taken)) {
                reason = Optional.of("Someone else in the roster has the same email or number.");
            }
            reason.ifPresentOrElse(
                    why -> skipped.add(entry.name() + ": " + why), () -> entries.putIfAbsent(user.subject(), entry));
        }
        return new PlatformRoster(
                new RosterFile(List.copyOf(entries.values()), skipped), List.copyOf(entries.keySet()));
    }

    public RosterPlan apply(LinkedCourse linked, Member instructor, PlatformRoster roster) {
        Course course = instructor.course();
        return database.write(handle -> {
            RosterPlan plan = teaching.rosterImport.apply(instructor, roster.file());
            List<RosterPlan.Row> now =
                    teaching.rosterImport.plan(course, roster.file()).rows();
            Map<String, Member> newlyKnown = new HashMap<>();
            for (int i = 0; i < now.size(); i++) {
                Member member = now.get(i).existing();
                // A student whom the platform knows as someone else keeps that subject, whatever their addresses say.
                if (member != null
                        && now.get(i).effect() == RosterPlan.Effect.NONE
                        && !people.isIdentified(linked, member)) {
                    newlyKnown.put(roster.subjects().get(i), member);
                }
            }
            people.identify(linked, course, newlyKnown);
            return plan;
        });
    }

    private record Listed(PlatformUser user, boolean active) {}

    private List<Listed> fetch(Platform platform, LinkedCourse linked) {
        if (linked.rosterUrl().isEmpty()) {
            throw new RefusedException(
                    "The platform does not offer its roster. Its administrator can switch on the names and roles service.");
        }
        try {
            return services.readAll(
                    platform,
                    PlatformServices.Scope.ROSTER,
                    linked.rosterUrl(),
                    page -> page.path("members")
                            .valueStream()
                            .filter(member -> !member.path("user_id").asText("").isBlank())
                            .map(member -> new Listed(
                                    PlatformUser.of(
                                            member.path("user_id").asText(),
                                            PlatformRole.of(member.path("roles")),
                                            member,
                                            member.path("lis_person_sourcedid").asText("")),
                                    member.path("status").asText("Active").equals("Active"))));
        } catch (PlatformException failure) {
            throw new RefusedException("The roster could not be read. " + failure.reason());
        }
    }

    /** Someone who is known by their subject keeps the address that they have here, by which the import finds them. */
    private RosterEntry entryFor(PlatformUser user, LinkedCourse linked, Platform platform, Course course) {
        RosterEntry sent = user.toRosterEntry();
        return people.student(linked, course, user.subject())
                .or(() -> people.launched(platform, course, user.subject()))
                .map(known -> new RosterEntry(
                        user.name().isEmpty() ? known.name() : sent.name(), known.email(), sent.studentNumber()))
                .orElse(sent);
    }

    private static Optional<String> reasonToSkip(Listed listed) {
        if (!listed.active()) {
            return Optional.of("No longer active in the course.");
        }
        return switch (listed.user().role()) {
            case STUDENT -> Optional.empty();
            case INSTRUCTOR, ASSISTANT -> Optional.of("On the staff, and joins by opening a link.");
            case TEST_STUDENT -> Optional.of("A test student.");
            case NONE -> Optional.of("Not a student.");
        };
    }

    private static boolean takes(RosterEntry entry, Set<String> taken) {
        return taken.add("email " + Accounts.normalize(entry.email()))
                && (entry.studentNumber().isEmpty() || taken.add("number " + entry.studentNumber()));
    }
}
