package retrograde.web;

import org.junit.jupiter.api.Nested;
import retrograde.accounts.AccountsTest;
import retrograde.cli.server.CourseFolderTest;
import retrograde.courses.inbox.InboxTest;
import retrograde.lti.scores.ColumnsTest;
import retrograde.lti.scores.PassbackTest;
import retrograde.testing.OnPostgres;
import retrograde.web.accounts.AccountPagesTest;
import retrograde.web.accounts.AdministrationFormsTest;
import retrograde.web.accounts.MailTest;
import retrograde.web.answers.UnsentWorkTest;
import retrograde.web.courses.CourseFormsTest;
import retrograde.web.courses.EnrolmentTest;
import retrograde.web.courses.OwnVariantsTest;
import retrograde.web.courses.PartsOnPagesTest;
import retrograde.web.courses.SubmissionTest;
import retrograde.web.courses.VariantsTest;
import retrograde.web.exams.ExamTest;
import retrograde.web.grades.GradeChangesTest;
import retrograde.web.grades.GradesTest;
import retrograde.web.grades.MeaningOfAnswersTest;
import retrograde.web.grades.WrittenGradingTest;
import retrograde.web.learning.CourseLessonsTest;
import retrograde.web.learning.LearningTest;
import retrograde.web.lti.LaunchTest;
import retrograde.web.lti.LaunchedPeopleTest;
import retrograde.web.lti.PlatformAdministrationTest;
import retrograde.web.people.PlacesTest;
import retrograde.web.people.RosterAndExportTest;
import retrograde.web.people.SectionsTest;
import retrograde.web.practice.PracticeTest;
import retrograde.web.practice.StorageQuotaTest;

/** The tests that exercise the SQL, once more on PostgreSQL. Those that need a browser run only on H2. */
class OnPostgresTest {
    @Nested
    @OnPostgres
    class Launches extends LaunchTest {}

    @Nested
    @OnPostgres
    class LaunchedPeople extends LaunchedPeopleTest {}

    @Nested
    @OnPostgres
    class PlatformAdministration extends PlatformAdministrationTest {}

    @Nested
    @OnPostgres
    class CourseFolders extends CourseFolderTest {}

    @Nested
    @OnPostgres
    class OwnVariants extends OwnVariantsTest {}

    @Nested
    @OnPostgres
    class Lessons extends CourseLessonsTest {}

    @Nested
    @OnPostgres
    class Parts extends PartsOnPagesTest {}

    @Nested
    @OnPostgres
    class WrittenAnswers extends WrittenGradingTest {}

    @Nested
    @OnPostgres
    class Passback extends PassbackTest {}

    @Nested
    @OnPostgres
    class Columns extends ColumnsTest {}

    @Nested
    @OnPostgres
    class Accounts extends AccountsTest {}

    @Nested
    @OnPostgres
    class AccountPages extends AccountPagesTest {}

    @Nested
    @OnPostgres
    class Practice extends PracticeTest {}

    @Nested
    @OnPostgres
    class Learning extends LearningTest {}

    @Nested
    @OnPostgres
    class Enrolment extends EnrolmentTest {}

    @Nested
    @OnPostgres
    class RostersAndExports extends RosterAndExportTest {}

    @Nested
    @OnPostgres
    class Submissions extends SubmissionTest {}

    @Nested
    @OnPostgres
    class Grades extends GradesTest {}

    @Nested
    @OnPostgres
    class Forms extends CourseFormsTest {}

    @Nested
    @OnPostgres
    class Meanings extends MeaningOfAnswersTest {}

    @Nested
    @OnPostgres
    class WaitingAnswers extends InboxTest {}

    @Nested
    @OnPostgres
    class Variants extends VariantsTest {}

    @Nested
    @OnPostgres
    class Allowances extends StorageQuotaTest {}

    @Nested
    @OnPostgres
    class UnsentWork extends UnsentWorkTest {}

    @Nested
    @OnPostgres
    class Places extends PlacesTest {}

    @Nested
    @OnPostgres
    class Sections extends SectionsTest {}

    @Nested
    @OnPostgres
    class GradeChanges extends GradeChangesTest {}

    @Nested
    @OnPostgres
    class Mail extends MailTest {}

    @Nested
    @OnPostgres
    class Exams extends ExamTest {}

    @Nested
    @OnPostgres
    class Administration extends AdministrationFormsTest {}
}
