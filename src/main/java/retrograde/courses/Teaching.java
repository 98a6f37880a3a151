package retrograde.courses;

import java.time.Clock;
import retrograde.accounts.PersonalRecords;
import retrograde.answers.ExerciseVersions;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.assignments.Questions;
import retrograde.courses.editing.AssignmentEditor;
import retrograde.courses.editing.CourseExercises;
import retrograde.courses.editing.CourseSettings;
import retrograde.courses.grades.Adjustments;
import retrograde.courses.grades.AuditTrail;
import retrograde.courses.grades.Gradebooks;
import retrograde.courses.grades.RegradeRequests;
import retrograde.courses.grades.Regrading;
import retrograde.courses.grades.Submissions;
import retrograde.courses.people.Courses;
import retrograde.courses.people.Enrolment;
import retrograde.courses.people.Members;
import retrograde.courses.reports.CourseRecords;
import retrograde.courses.reports.StaffQueue;
import retrograde.courses.reports.WrongAnswers;
import retrograde.courses.roster.RosterImport;
import retrograde.storage.Database;

/** Creates the services of all the packages below this one. A page is given only those that it uses. */
public final class Teaching implements AutoCloseable {
    public final Members members;
    public final Courses courses;
    public final Enrolment enrolment;
    public final RosterImport rosterImport;
    public final CourseExercises exercises;
    public final Assignments assignments;
    public final AssignmentEditor assignmentEditor;
    public final CourseSettings settings;
    public final Questions questions;
    public final Submissions submissions;
    public final Gradebooks gradebooks;
    public final AuditTrail auditTrail;
    public final Adjustments adjustments;
    public final RegradeRequests regradeRequests;
    public final Regrading regrading;
    public final StaffQueue staffQueue;
    public final WrongAnswers wrongAnswers;
    public final PersonalRecords records;

    public Teaching(Database database, Clock clock, ExerciseVersions versions) {
        members = new Members(database);
        courses = new Courses(database, members);
        enrolment = new Enrolment(database, clock, members);
        rosterImport = new RosterImport(database, members);
        exercises = new CourseExercises(database, clock, versions);
        assignments = new Assignments(database);
        auditTrail = new AuditTrail(database, clock, members, assignments);
        assignmentEditor = new AssignmentEditor(database, exercises, auditTrail);
        settings = new CourseSettings(database, courses, exercises, assignments, assignmentEditor, auditTrail);
        questions = new Questions(database, versions);
        gradebooks = new Gradebooks(database, assignments);
        submissions = new Submissions(database, assignments, gradebooks, questions, auditTrail);
        adjustments = new Adjustments(auditTrail);
        regradeRequests = new RegradeRequests(database, auditTrail);
        regrading = new Regrading(database, versions, members, assignments, auditTrail);
        staffQueue = new StaffQueue(database);
        wrongAnswers = new WrongAnswers(database, submissions);
        records = new CourseRecords(clock, members, assignments, gradebooks, submissions, regradeRequests, auditTrail);
    }

    @Override
    public void close() {
        regrading.close();
    }
}
