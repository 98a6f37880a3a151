package retrograde.courses;

import java.time.Clock;
import java.time.Instant;
import retrograde.accounts.Accounts;
import retrograde.accounts.RefusedException;
import retrograde.accounts.VerifiedAddresses;
import retrograde.accounts.mail.Outbox;
import retrograde.answers.Answer;
import retrograde.answers.ExerciseVersions;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Questions;
import retrograde.courses.editing.Editing;
import retrograde.courses.files.CourseExport;
import retrograde.courses.files.CourseImport;
import retrograde.courses.grades.AnswerGrader;
import retrograde.courses.grades.Grades;
import retrograde.courses.inbox.Inbox;
import retrograde.courses.inbox.Receipt;
import retrograde.courses.inbox.WrittenInbox;
import retrograde.courses.lessons.CourseLessons;
import retrograde.courses.people.Member;
import retrograde.courses.people.People;
import retrograde.courses.regrades.Regrading;
import retrograde.courses.reports.Reports;
import retrograde.courses.roster.RosterImport;
import retrograde.courses.written.Written;
import retrograde.storage.Database;

/** Everything about courses. Each package below this one wires its own services. */
public final class Teaching implements AutoCloseable {
    public final People people;
    public final Assignments assignments;
    public final Questions questions;
    public final Grades grades;
    public final Written written;
    public final Inbox inbox;
    public final WrittenInbox writtenInbox;
    public final Regrading regrading;
    public final RosterImport rosterImport;
    public final CourseLessons lessons;
    public final Editing editing;
    public final CourseExport export;
    public final CourseImport courseImport;
    public final Reports reports;

    public Teaching(
            Database database,
            Clock clock,
            ExerciseVersions versions,
            Accounts accounts,
            VerifiedAddresses addresses,
            Outbox outbox) {
        people = new People(database, clock, addresses, outbox);
        assignments = new Assignments(database, people.members);
        questions = new Questions(database, versions);
        grades = new Grades(database, clock, people, assignments, addresses, outbox);
        AnswerGrader grader = new AnswerGrader(questions, versions);
        inbox = new Inbox(database, people.members, assignments, grades, grader);
        written = new Written(database, clock, people, grades);
        writtenInbox = new WrittenInbox(database, inbox, grades, written.attachments);
        regrading = new Regrading(database, versions, people, assignments, grades, grader);
        rosterImport = new RosterImport(database, people.members, assignments, grades.auditTrail, people.log);
        lessons = new CourseLessons(database);
        editing = new Editing(database, clock, versions, accounts, people, assignments, lessons, grades);
        export = new CourseExport(database, clock, versions, editing.exercises, assignments, lessons);
        courseImport = new CourseImport(database, export, editing, assignments, lessons, people.log);
        reports = new Reports(database, clock, versions, people, assignments, grades, written.attachments);
    }

    /** Hands an answer in and waits until it is settled, for a program that fills a course. Returns the answer's id. */
    public long handIn(Member student, Item item, Answer answer, Instant arrivedAt) {
        Receipt receipt =
                inbox.receive(student, item, questions.setFor(student, item).version(), answer, arrivedAt, false);
        if (receipt.outcome().join() instanceof Receipt.Refused refused) {
            throw new RefusedException(refused.reason());
        }
        return receipt.id();
    }

    @Override
    public void close() {
        inbox.close();
        regrading.close();
    }
}
