package retrograde.courses.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import retrograde.courses.people.Course;
import retrograde.courses.people.CourseRole;
import retrograde.courses.people.Courses;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.courses.people.RosterEntry;
import retrograde.storage.Database;

/** Brings a course's list of students in line with a roster. Nobody is ever removed by one. */
public final class RosterImport {
    public enum Effect {
        ADD("New"),
        UPDATE("Details change"),
        NONE("Already listed"),
        STAFF("On the staff, left as they are"),
        REMOVED("Was removed, stays so"),
        CONFLICT("Left out: the email and the number are of different people");

        private final String label;

        Effect(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public record Row(
            RosterEntry entry, Effect effect, @Nullable Member existing) {}

    /** What applying the roster would do, and which of the course's students it does not mention. */
    public record Plan(List<Row> rows, List<Member> unmentioned) {
        public long added() {
            return rows.stream().filter(row -> row.effect() == Effect.ADD).count();
        }

        public long updated() {
            return rows.stream().filter(row -> row.effect() == Effect.UPDATE).count();
        }
    }

    private final Database database;
    private final Members members;

    public RosterImport(Database database, Members members) {
        this.database = database;
        this.members = members;
    }

    public Plan plan(Course course, RosterFile roster) {
        List<Member> present = members.all(course);
        Map<String, Member> byEmail = new HashMap<>();
        Map<String, Member> byNumber = new HashMap<>();
        for (Member member : present) {
            byEmail.put(member.email().toLowerCase(Locale.ROOT), member);
            byNumber.put(member.studentNumber(), member);
        }
        byNumber.remove("");
        Set<Long> mentioned = new HashSet<>();
        List<Row> rows = new ArrayList<>();
        for (RosterEntry entry : roster.entries()) {
            Member numbered = byNumber.get(entry.studentNumber());
            Member existing = byEmail.getOrDefault(entry.email().toLowerCase(Locale.ROOT), numbered);
            if (existing == null) {
                rows.add(new Row(entry, Effect.ADD, null));
            } else if (!mentioned.add(existing.id()) || (numbered != null && !numbered.equals(existing))) {
                rows.add(new Row(entry, Effect.CONFLICT, existing));
            } else {
                rows.add(revision(entry, existing));
            }
        }
        return new Plan(
                rows,
                present.stream()
                        .filter(member -> member.isStudent() && member.active() && !mentioned.contains(member.id()))
                        .toList());
    }

    // A file without names or numbers does not wipe those that the course has.
    private static Row revision(RosterEntry entry, Member existing) {
        RosterEntry merged = new RosterEntry(
                entry.name().equals(entry.email()) ? existing.name() : entry.name(),
                entry.email(),
                entry.studentNumber().isEmpty() ? existing.studentNumber() : entry.studentNumber());
        if (existing.isStaff() || !existing.active()) {
            return new Row(merged, existing.active() ? Effect.STAFF : Effect.REMOVED, existing);
        }
        return new Row(merged, merged.equals(RosterEntry.of(existing)) ? Effect.NONE : Effect.UPDATE, existing);
    }

    public Plan apply(Course course, RosterFile roster) {
        return database.write(handle -> {
            Courses.lock(handle, course);
            Plan plan = plan(course, roster);
            for (Row row : plan.rows()) {
                if (row.existing() == null) {
                    members.add(course, null, CourseRole.STUDENT, row.entry());
                } else if (row.effect() == Effect.UPDATE) {
                    members.update(row.existing(), CourseRole.STUDENT, row.entry());
                }
            }
            return plan;
        });
    }
}
