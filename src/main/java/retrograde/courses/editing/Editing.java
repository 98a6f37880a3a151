package retrograde.courses.editing;

import java.time.Clock;
import retrograde.accounts.Accounts;
import retrograde.answers.ExerciseVersions;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.grades.Grades;
import retrograde.courses.lessons.CourseLessons;
import retrograde.courses.people.People;
import retrograde.storage.Database;

/** The services of this package, wired together. */
public final class Editing {
    public final CourseExercises exercises;
    public final AssignmentEditor assignmentEditor;
    public final CourseSettings settings;
    public final MemberEditor memberEditor;
    public final PlaceCorrections corrections;
    public final FormReceipts receipts;

    public Editing(
            Database database,
            Clock clock,
            ExerciseVersions versions,
            Accounts accounts,
            People people,
            Assignments assignments,
            CourseLessons lessons,
            Grades grades) {
        exercises = new CourseExercises(database, clock, versions);
        assignmentEditor = new AssignmentEditor(database, exercises, assignments, grades.auditTrail, people.log);
        settings = new CourseSettings(
                database,
                people.courses,
                exercises,
                assignments,
                assignmentEditor,
                lessons,
                grades.auditTrail,
                people.log);
        memberEditor = new MemberEditor(database, people.members, people.enrolment, grades.auditTrail, people.log);
        corrections = new PlaceCorrections(
                database, accounts, people.members, assignments, grades.gradebooks, grades.auditTrail, people.log);
        receipts = new FormReceipts(database, clock);
    }
}
