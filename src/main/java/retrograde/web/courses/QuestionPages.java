package retrograde.web.courses;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.util.List;
import java.util.Optional;
import retrograde.courses.Coursework;
import retrograde.courses.Item;
import retrograde.courses.Standing;
import retrograde.courses.Submission;
import retrograde.courses.Teaching;
import retrograde.exercises.Exercise;
import retrograde.storage.Answer;
import retrograde.storage.ExerciseVersions;
import retrograde.web.answers.AnswerBox;
import retrograde.web.answers.FeedbackView;
import retrograde.web.answers.Solutions;
import retrograde.web.courses.CourseAccess.Question;
import retrograde.web.courses.CourseAccess.Within;
import retrograde.web.shell.Access;
import retrograde.web.shell.Page;
import retrograde.web.shell.Reply;
import retrograde.web.shell.Request;
import retrograde.web.shell.Routes;

/** A student's work on one question of an assignment. */
public final class QuestionPages {
    private static final String QUESTION = COURSE + "/questions/{item}";

    private final Teaching teaching;
    private final CourseAccess access;
    private final ExerciseVersions versions;
    private final Solutions solutions;

    public QuestionPages(Teaching teaching, CourseAccess access, ExerciseVersions versions, Solutions solutions) {
        this.teaching = teaching;
        this.access = access;
        this.versions = versions;
        this.solutions = solutions;
    }

    public void register(Routes routes) {
        Access<Within<Question>> own = access.question(access.student);
        routes.form(QUESTION, own, this::show, this::submit);
        routes.post(QUESTION + "/request", own, this::requestRegrade, this::show);
        routes.get(
                QUESTION + "/answers/{submission}",
                own.then((request, at) -> teaching.submissions.find(
                        work(request, at).standing(at.subject().item()), request.id("submission"))),
                (request, submission) -> AnswerBox.download(submission.answer()));
    }

    private Coursework work(Request request, Within<Question> at) {
        return teaching.gradebooks.coursework(at.reader(), at.subject().assignment(), request.arrivedAt());
    }

    private Page show(Request request, Within<Question> at) {
        Item item = at.subject().item();
        Coursework work = work(request, at);
        Standing standing = work.standing(item);
        Exercise exercise = teaching.questions.setFor(at.reader(), item);
        Optional<Submission> shown = request.queryNumber("attempt")
                .flatMap(id -> teaching.submissions.find(standing, id))
                .or(() -> teaching.submissions.latest(standing));
        String draftKey = "question:" + item.id() + ":" + at.reader().id();
        return CourseFrame.page(at.reader(), "courses/question", exercise.title())
                .with("work", work)
                .with("standing", standing)
                .with("exercise", exercise)
                .with(
                        "practising",
                        work.allowsPracticeOn(item)
                                && (!work.countsAnswersTo(item)
                                        || !request.query("practice").isEmpty()
                                        || request.form().has("practice")))
                .with("box", AnswerBox.of(exercise, request.form(), shown.map(Submission::answer), draftKey))
                .with("submission", shown)
                .with(
                        "feedback",
                        shown.filter(submission -> !request.form().wasSent())
                                .map(submission -> feedback(submission, work)))
                .with("comments", work.showsVerdicts() ? teaching.insights.commentsOn(standing) : List.of())
                .with("requests", teaching.regradeRequests.of(at.reader(), item))
                .with("solution", work.solutionsAreOut() ? solutions.of(exercise) : null)
                .with("next", teaching.assignments.nextAfter(item));
    }

    private FeedbackView feedback(Submission submission, Coursework work) {
        return submission.isTooLarge()
                ? FeedbackView.ungraded(submission.answer())
                : FeedbackView.of(
                        versions.get(submission.version()), submission.answer(), submission.grade(), work.feedback());
    }

    private Reply submit(Request request, Within<Question> at) {
        Item item = at.subject().item();
        boolean asPractice = request.form().has("practice");
        Answer answer = AnswerBox.read(teaching.questions.setFor(at.reader(), item), request.form());
        Submission kept = teaching.submissions.submit(at.reader(), item, answer, request.arrivedAt(), asPractice);
        boolean tooLate = !asPractice && kept.kind() == Submission.Kind.PRACTICE;
        String address = "/questions/" + item.id() + "?attempt=" + kept.id() + (asPractice ? "&practice=on" : "");
        return tooLate
                ? CourseFrame.redirect(
                        at.reader(),
                        address,
                        "Your answer arrived after the assignment closed. It is kept as practice and does not count.")
                : CourseFrame.redirect(at.reader(), address + "#outcome", "");
    }

    private Reply requestRegrade(Request request, Within<Question> at) {
        teaching.regradeRequests.ask(
                work(request, at), at.subject().item(), request.form().text("message"));
        return CourseFrame.redirect(
                at.reader(), "/questions/" + at.subject().item().id(), "Your request has gone to the staff.");
    }
}
