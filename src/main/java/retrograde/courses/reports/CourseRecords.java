package retrograde.courses.reports;

import java.time.Clock;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import retrograde.accounts.PersonalRecords;
import retrograde.answers.WrittenAnswer;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.grades.AuditTrail;
import retrograde.courses.grades.Coursework;
import retrograde.courses.grades.Gradebooks;
import retrograde.courses.grades.QuestionGrade;
import retrograde.courses.grades.RegradeRequests;
import retrograde.courses.grades.Submission;
import retrograde.courses.grades.Submissions;
import retrograde.courses.people.Accommodation;
import retrograde.courses.people.CourseRole;
import retrograde.courses.people.JoinRequests;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.courses.people.RosterEntry;
import retrograde.courses.written.Attachments;
import retrograde.grading.Grade;
import retrograde.storage.LazyList;

/** What courses keep about a person. The export leaves out grades that they may not see yet. */
final class CourseRecords implements PersonalRecords {
    record Membership(
            String course, CourseRole role, RosterEntry listedAs, Accommodation accommodation, List<Work> work) {}

    record Work(
            String assignment,
            String question,
            Instant dueAt,
            @Nullable Double points,
            @Nullable String comment,
            List<HandedIn> answers,
            List<RegradeRequests.RegradeRequest> regradeRequests,
            List<AuditTrail.Event> history) {}

    record HandedIn(
            Instant arrivedAt,
            Submission.Kind kind,
            String fileName,
            String answer,
            @Nullable Grade grade,
            List<AttachedFile> files) {}

    record AttachedFile(String name, String base64) {}

    private final Clock clock;
    private final Members members;
    private final Assignments assignments;
    private final Gradebooks gradebooks;
    private final Submissions submissions;
    private final RegradeRequests requests;
    private final AuditTrail auditTrail;
    private final JoinRequests joinRequests;
    private final Attachments attachments;

    CourseRecords(
            Clock clock,
            Members members,
            Assignments assignments,
            Gradebooks gradebooks,
            Submissions submissions,
            RegradeRequests requests,
            AuditTrail auditTrail,
            JoinRequests joinRequests,
            Attachments attachments) {
        this.attachments = attachments;
        this.joinRequests = joinRequests;
        this.clock = clock;
        this.members = members;
        this.assignments = assignments;
        this.gradebooks = gradebooks;
        this.submissions = submissions;
        this.requests = requests;
        this.auditTrail = auditTrail;
    }

    @Override
    public String name() {
        return "courses";
    }

    @Override
    public List<?> export(Handle handle, long personId) {
        return members.allEvenIfRemoved(personId).stream()
                .map(member -> new Membership(
                        member.course().title(),
                        member.courseRole(),
                        RosterEntry.of(member),
                        member.accommodation(),
                        workOf(member)))
                .toList();
    }

    private List<Work> workOf(Member student) {
        return assignments.of(student.course()).stream()
                .map(assignment -> gradebooks.coursework(student, assignment, clock.instant()))
                .flatMap(work -> work.questionGrades().stream()
                        .filter(questionGrade -> !questionGrade.attempts().isEmpty()
                                || (questionGrade.manual() != null
                                        && work.assignment().isVisibleTo(student, work.now())
                                        && work.showsQuestions()))
                        .map(questionGrade -> describe(work, questionGrade)))
                .toList();
    }

    private Work describe(Coursework work, QuestionGrade questionGrade) {
        List<HandedIn> answers = new LazyList<>(
                questionGrade.attempts(),
                attempt -> submissions
                        .find(attempt.id())
                        .map(found -> new HandedIn(
                                found.arrivedAt(),
                                found.kind(),
                                found.answer().fileName(),
                                found.answer().forReading(),
                                found.isWaiting() || found.kind() == Submission.Kind.WRITTEN
                                        ? null
                                        : work.feedbackOn(found.kind())
                                                .shownOf(work.withoutGuidance(questionGrade.item(), found.grade()))
                                                .orElse(null),
                                questionGrade.item().written() ? filesOf(found) : List.of()))
                        .orElseGet(() ->
                                new HandedIn(attempt.arrivedAt(), Submission.Kind.REFUSED, "", "", null, List.of())));
        boolean shown = work.showsPoints();
        return new Work(
                work.assignment().title(),
                questionGrade.item().title(),
                work.rules().dueAt(),
                shown ? questionGrade.points().orElse(null) : null,
                shown && questionGrade.manual() != null ? questionGrade.manual().comment() : null,
                answers,
                requests.of(work.student(), questionGrade.item()),
                shown ? auditTrail.eventsOf(work.student(), questionGrade.item()) : List.of());
    }

    private List<AttachedFile> filesOf(Submission written) {
        return new LazyList<>(
                WrittenAnswer.of(written.answer()).files(),
                file -> new AttachedFile(
                        file.name(),
                        Base64.getEncoder()
                                .encodeToString(attachments
                                        .content(written.memberId(), file)
                                        .orElseThrow())));
    }

    @Override
    public void merge(Handle handle, long visitorId, long accountId) {
        // There is nothing to merge, because a visitor cannot join a course.
    }

    /** A roster may name the person in a course that they never joined. */
    @Override
    public void beforeErasing(Handle handle, long personId) {
        members.deleteListings(handle, personId);
    }

    /** Being on another course's roster counts too, since whoever controls the account could join with its code. */
    @Override
    public boolean reachBeyond(Handle handle, long personId, long courseId) {
        return members.isMoreThanStudentOf(personId, courseId)
                || !joinRequests.coursesAwaitedBy(personId).isEmpty();
    }
}
