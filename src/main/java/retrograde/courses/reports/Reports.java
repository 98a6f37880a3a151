package retrograde.courses.reports;

import java.time.Clock;
import retrograde.accounts.PersonalRecords;
import retrograde.answers.ExerciseVersions;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.grades.Grades;
import retrograde.courses.people.People;
import retrograde.courses.written.Attachments;
import retrograde.storage.Database;

/** The services of this package, wired together. */
public final class Reports {
    public final StaffQueue staffQueue;
    public final WrongAnswers wrongAnswers;
    public final Similarity similarity;
    public final AnswerArchive answerArchive;
    public final PersonalRecords records;

    public Reports(
            Database database,
            Clock clock,
            ExerciseVersions versions,
            People people,
            Assignments assignments,
            Grades grades,
            Attachments attachments) {
        staffQueue = new StaffQueue(database, people.members);
        wrongAnswers = new WrongAnswers(database, people.log);
        similarity = new Similarity(database, versions, grades.submissions);
        answerArchive = new AnswerArchive(grades.submissions, attachments);
        records = new CourseRecords(
                clock,
                people.members,
                assignments,
                grades.gradebooks,
                grades.submissions,
                grades.regradeRequests,
                grades.auditTrail,
                people.joinRequests,
                attachments);
    }
}
