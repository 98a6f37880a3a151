package retrograde.web.grades;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.util.List;
import java.util.Optional;
import retrograde.accounts.RefusedException;
import retrograde.answers.ExerciseVersions;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Disclosure;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Points;
import retrograde.courses.grades.Adjustments;
import retrograde.courses.grades.Attempt;
import retrograde.courses.grades.AuditTrail;
import retrograde.courses.grades.Gradebooks;
import retrograde.courses.grades.QuestionGrade;
import retrograde.courses.grades.RegradeRequests;
import retrograde.courses.grades.Submission;
import retrograde.courses.grades.Submissions;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.courses.reports.WrongAnswers;
import retrograde.courses.written.Written;
import retrograde.web.answers.FeedbackView;
import retrograde.web.courses.CourseAccess;
import retrograde.web.courses.CourseForms;
import retrograde.web.courses.CourseFrame;
import retrograde.web.courses.WrittenView;
import retrograde.web.http.Access;
import retrograde.web.http.Page;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.services.Services;
import retrograde.web.view.Wording;

/** One student's answers to one question, as the staff review them, and the decisions that they can take. */
final class ReviewPages {
    private static final String REVIEW = COURSE + "/people/{member}/questions/{item}";

    private record Review(Member staff, Member student, Assignment assignment, Item item) {}

    private final Submissions submissions;
    private final Gradebooks gradebooks;
    private final AuditTrail auditTrail;
    private final Adjustments adjustments;
    private final RegradeRequests regradeRequests;
    private final WrongAnswers wrongAnswers;
    private final CourseAccess access;
    private final ExerciseVersions versions;
    private final Members members;
    private final Written written;
    private final CourseForms forms;

    ReviewPages(Services services) {
        this.submissions = services.teaching.grades.submissions;
        this.gradebooks = services.teaching.grades.gradebooks;
        this.auditTrail = services.teaching.grades.auditTrail;
        this.adjustments = services.teaching.grades.adjustments;
        this.regradeRequests = services.teaching.grades.regradeRequests;
        this.wrongAnswers = services.teaching.reports.wrongAnswers;
        this.access = new CourseAccess(services.teaching);
        this.versions = services.versions;
        this.written = services.teaching.written;
        this.members = services.teaching.people.members;
        this.forms = new CourseForms(services.teaching);
    }

    void register(Routes routes) {
        Access<Review> reviewed = access.person(access.staff)
                .then((request, at) -> access.findQuestion(request, at.reader())
                        .filter(question -> at.subject().isStudent())
                        .map(question ->
                                new Review(at.reader(), at.subject(), question.assignment(), question.item())));
        routes.get(REVIEW, reviewed, this::show);
        forms.post(routes, REVIEW, reviewed, this::gradeByHand, this::show);
        forms.post(routes, REVIEW + "/restore", reviewed, this::restore, this::show);
        forms.post(routes, REVIEW + "/reply", reviewed, this::reply, this::show);
        routes.get(
                REVIEW + "/answers/{submission}",
                reviewed.then((request, at) -> submissions.find(questionGrade(at), request.id("submission"))),
                (request, submission) -> WrittenView.download(request, submission, written.attachments));
    }

    private QuestionGrade questionGrade(Review at) {
        return gradebooks
                .of(List.of(at.student()), List.of(at.assignment()))
                .questionGrade(at.student(), at.assignment(), at.item());
    }

    private Page show(Request request, Review at) {
        QuestionGrade questionGrade = questionGrade(at);
        Optional<Submission> shown = request.queryNumber("attempt")
                .or(() -> questionGrade
                        .deciding()
                        .filter(attempt -> !questionGrade.awaitsStaff())
                        .map(Attempt::id))
                .flatMap(id -> submissions.find(questionGrade, id))
                .or(() -> submissions.latest(questionGrade));
        request.makeRoomFor(
                shown.map(submission -> submission.answer().bytes().length).orElse(0));
        Optional<Submission> automatic = shown.filter(submission -> !at.item().written());
        Optional<FeedbackView> current = automatic
                .filter(Submission::hasVerdict)
                .filter(submission -> !questionGrade.firstShown(submission).equals(submission.firstGrade())
                        || submission.regrade() != null
                        || submission.feedbackShown() != Disclosure.Feedback.FULL)
                .map(submission -> FeedbackView.full(
                        versions.forShowing(submission.answer(), submission.firstVersion(), submission.version()),
                        submission.answer(),
                        submission.grade()));
        List<Member> students = members.studentsOf(at.staff());
        int place = students.indexOf(at.student());
        return CourseFrame.page(
                at.student().name() + ": " + at.item().title(),
                new ReviewModel(
                        at.staff(),
                        at.student(),
                        at.assignment(),
                        questionGrade,
                        shown,
                        shown.map(submission -> versions.get(submission.firstVersion())),
                        automatic.map(submission -> asTheStudentSawIt(submission, questionGrade)),
                        current,
                        shown.filter(submission -> at.item().written())
                                .map(submission -> WrittenView.of(
                                        submission,
                                        CourseFrame.path(
                                                at.staff(),
                                                "/people/" + at.student().id() + "/questions/"
                                                        + at.item().id()),
                                        at.item(),
                                        written.grades.of(submission.id()))),
                        shown.flatMap(wrongAnswers::commentOn),
                        regradeRequests.of(at.student(), at.item()),
                        auditTrail.eventsOf(at.student(), at.item()),
                        place > 0 ? Optional.of(students.get(place - 1)) : Optional.empty(),
                        students.stream().skip(place + 1L).findFirst()));
    }

    private FeedbackView asTheStudentSawIt(Submission submission, QuestionGrade questionGrade) {
        return !submission.hasVerdict()
                ? FeedbackView.ungraded(submission.answer())
                : FeedbackView.of(
                        versions.get(submission.firstVersion()),
                        submission.answer(),
                        questionGrade.firstShown(submission),
                        submission.feedbackShown());
    }

    private Reply gradeByHand(Request request, Review at) {
        double points = request.form()
                .decimal("points", "The points", 0, Points.MAX_PER_QUESTION)
                .orElseThrow(() -> new RefusedException("The points are missing."));
        checkBasis(request, at);
        adjustments.gradeByHand(
                at.staff(), at.student(), at.item(), points, request.form().text("comment"));
        return back(
                at,
                points > at.item().points()
                        ? "Grade saved. It is more than the question's full marks."
                        : "Grade saved.");
    }

    private void checkBasis(Request request, Review at) {
        QuestionGrade stored = questionGrade(at);
        ReviewModel.basisOf(stored)
                .check(
                        request.form(),
                        "A grade or a new answer",
                        "It is now " + new Wording().points(stored.points()) + " of "
                                + Points.text(at.item().points()) + " points");
    }

    private Reply restore(Request request, Review at) {
        checkBasis(request, at);
        adjustments.restoreComputedGrade(at.staff(), at.student(), at.item());
        return back(at, "The computed grade applies again.");
    }

    private Reply reply(Request request, Review at) {
        regradeRequests.reply(
                at.staff(), at.student(), at.item(), request.form().text("reply"), request.arrivedAt());
        return back(at, "Your reply has gone to the student.");
    }

    private static Reply back(Review at, String notice) {
        return CourseFrame.redirect(
                at.staff(),
                "/people/" + at.student().id() + "/questions/" + at.item().id(),
                notice);
    }
}
