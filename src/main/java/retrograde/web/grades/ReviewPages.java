package retrograde.web.grades;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.util.List;
import java.util.Optional;
import retrograde.accounts.RefusedException;
import retrograde.courses.Assignment;
import retrograde.courses.Attempt;
import retrograde.courses.Item;
import retrograde.courses.Member;
import retrograde.courses.Points;
import retrograde.courses.Rules;
import retrograde.courses.Standing;
import retrograde.courses.Submission;
import retrograde.courses.Teaching;
import retrograde.storage.ExerciseVersions;
import retrograde.web.answers.AnswerBox;
import retrograde.web.answers.FeedbackView;
import retrograde.web.courses.CourseAccess;
import retrograde.web.courses.CourseFrame;
import retrograde.web.shell.Access;
import retrograde.web.shell.Page;
import retrograde.web.shell.Reply;
import retrograde.web.shell.Request;
import retrograde.web.shell.Routes;

/** One student's answers to one question, as the staff review them, and the decisions that they can take. */
public final class ReviewPages {
    private static final String REVIEW = COURSE + "/people/{member}/questions/{item}";

    private record Case(Member staff, Member student, Assignment assignment, Item item) {}

    private final Teaching teaching;
    private final CourseAccess access;
    private final ExerciseVersions versions;

    public ReviewPages(Teaching teaching, CourseAccess access, ExerciseVersions versions) {
        this.teaching = teaching;
        this.access = access;
        this.versions = versions;
    }

    public void register(Routes routes) {
        Access<Case> reviewed = access.person(access.staff)
                .then((request, at) -> access.findQuestion(request, at.reader())
                        .filter(question -> at.subject().isStudent())
                        .map(question -> new Case(at.reader(), at.subject(), question.assignment(), question.item())));
        routes.form(REVIEW, reviewed, this::show, this::gradeByHand);
        routes.post(REVIEW + "/restore", reviewed, this::restore);
        routes.post(REVIEW + "/reply", reviewed, this::reply, this::show);
        routes.get(
                REVIEW + "/answers/{submission}",
                reviewed.then((request, at) -> teaching.submissions.find(standing(at), request.id("submission"))),
                (request, submission) -> AnswerBox.download(submission.answer()));
    }

    private Standing standing(Case at) {
        return teaching.gradebooks
                .of(List.of(at.student()), List.of(at.assignment()))
                .standing(at.student(), at.assignment(), at.item());
    }

    private Page show(Request request, Case at) {
        Standing standing = standing(at);
        Optional<Submission> shown = request.queryNumber("attempt")
                .or(() -> standing.deciding()
                        .filter(attempt -> !standing.awaitsStaff())
                        .map(Attempt::id))
                .flatMap(id -> teaching.submissions.find(standing, id))
                .or(() -> teaching.submissions.latest(standing));
        Optional<Submission> graded = shown.filter(submission -> !submission.isTooLarge());
        return CourseFrame.page(
                        at.staff(),
                        "grades/review",
                        at.student().name() + ": " + at.item().title())
                .with("student", at.student())
                .with("assignment", at.assignment())
                .with("standing", standing)
                .with("submission", shown)
                .with("exercise", shown.map(submission -> versions.get(submission.firstVersion())))
                .with("seen", shown.map(this::asTheStudentSawIt))
                .with(
                        "current",
                        graded.filter(submission -> submission.regrade() != null
                                        || submission.feedbackShown() != Rules.Feedback.FULL)
                                .map(submission -> FeedbackView.full(
                                        versions.get(submission.version()), submission.answer(), submission.grade())))
                .with("comment", shown.flatMap(teaching.insights::commentOn))
                .with("requests", teaching.regradeRequests.of(at.student(), at.item()))
                .with("events", teaching.ledger.eventsOf(at.student(), at.item()));
    }

    private FeedbackView asTheStudentSawIt(Submission submission) {
        return submission.isTooLarge()
                ? FeedbackView.ungraded(submission.answer())
                : FeedbackView.of(
                        versions.get(submission.firstVersion()),
                        submission.answer(),
                        submission.firstGrade(),
                        submission.feedbackShown());
    }

    private Reply gradeByHand(Request request, Case at) {
        double points = request.form()
                .decimal("points", "The points", 0, Points.MOST)
                .orElseThrow(() -> new RefusedException("The points are missing."));
        teaching.adjustments.gradeByHand(
                at.staff(), at.student(), at.item(), points, request.form().text("comment"));
        return back(
                at,
                points > at.item().points()
                        ? "Grade saved. It is more than the question's full marks."
                        : "Grade saved.");
    }

    private Reply restore(Request request, Case at) {
        teaching.adjustments.restoreComputedGrade(at.staff(), at.student(), at.item());
        return back(at, "The computed grade applies again.");
    }

    private Reply reply(Request request, Case at) {
        teaching.regradeRequests.reply(
                at.staff(), at.student(), at.item(), request.form().text("reply"));
        return back(at, "Your reply has gone to the student.");
    }

    private static Reply back(Case at, String notice) {
        return CourseFrame.redirect(
                at.staff(),
                "/people/" + at.student().id() + "/questions/" + at.item().id(),
                notice);
    }
}
