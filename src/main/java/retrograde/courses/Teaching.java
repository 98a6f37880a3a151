package retrograde.courses;

import java.time.Clock;
import retrograde.accounts.PersonalRecords;
import retrograde.storage.Database;
import retrograde.storage.ExerciseVersions;

/** The parts of this package, wired together over one database. */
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
    public final Ledger ledger;
    public final Adjustments adjustments;
    public final RegradeRequests regradeRequests;
    public final Regrading regrading;
    public final StaffQueue staffQueue;
    public final Insights insights;
    public final PersonalRecords records;

    public Teaching(Database database, Clock clock, ExerciseVersions versions) {
        members = new Members(database);
        courses = new Courses(database, members);
        enrolment = new Enrolment(database, clock, members);
        rosterImport = new RosterImport(database, members);
        exercises = new CourseExercises(database, clock, versions);
        assignments = new Assignments(database);
        ledger = new Ledger(database, clock, members, assignments);
        assignmentEditor = new AssignmentEditor(database, exercises, ledger);
        settings = new CourseSettings(database, courses, exercises, assignments, assignmentEditor, ledger);
        questions = new Questions(database, versions);
        gradebooks = new Gradebooks(database, assignments);
        submissions = new Submissions(database, assignments, gradebooks, questions, ledger);
        adjustments = new Adjustments(ledger);
        regradeRequests = new RegradeRequests(database, ledger);
        regrading = new Regrading(database, versions, members, assignments, ledger);
        staffQueue = new StaffQueue(database);
        insights = new Insights(database, submissions);
        records = new CourseRecords(clock, members, assignments, gradebooks, submissions, regradeRequests, ledger);
    }

    @Override
    public void close() {
        regrading.close();
    }
}
