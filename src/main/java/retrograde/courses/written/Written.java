package retrograde.courses.written;

import java.time.Clock;
import retrograde.courses.grades.Grades;
import retrograde.courses.people.People;
import retrograde.storage.Database;

/** The services of this package, wired together. */
public final class Written {
    public final Attachments attachments;
    public final Rubrics rubrics;
    public final GradingQueue queue;
    public final WrittenGrades grades;

    public Written(Database database, Clock clock, People people, Grades all) {
        attachments = new Attachments(database);
        rubrics = new Rubrics(database, all.auditTrail, people.log);
        queue = new GradingQueue(database, clock, people.members, all.gradebooks);
        grades = new WrittenGrades(database, all.gradebooks, all.auditTrail, queue);
    }
}
