package retrograde.courses.roster;

import retrograde.courses.people.Course;
import retrograde.courses.people.CourseRole;
import retrograde.courses.people.Courses;
import retrograde.courses.people.Members;
import retrograde.storage.Database;

/** Brings a course's list of students in line with a roster. It never removes anyone. */
public final class RosterImport {
    private final Database database;
    private final Members members;

    public RosterImport(Database database, Members members) {
        this.database = database;
        this.members = members;
    }

    public RosterPlan plan(Course course, RosterFile roster) {
        return RosterPlan.of(roster.entries(), members.all(course));
    }

    public RosterPlan apply(Course course, RosterFile roster) {
        return database.write(handle -> {
            Courses.lock(handle, course);
            RosterPlan plan = plan(course, roster);
            for (RosterPlan.Row row : plan.rows()) {
                if (row.effect() == RosterPlan.Effect.ADD) {
                    members.add(course, null, CourseRole.STUDENT, row.entry());
                } else if (row.effect() == RosterPlan.Effect.UPDATE && row.existing() != null) {
                    members.update(row.existing(), CourseRole.STUDENT, row.entry());
                }
            }
            return plan;
        });
    }
}
