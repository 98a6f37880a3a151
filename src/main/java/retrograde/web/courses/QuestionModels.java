package retrograde.web.courses;

import java.util.List;
import java.util.Optional;
import retrograde.answers.Answer;
import retrograde.answers.ExerciseVersions;
import retrograde.courses.Teaching;
import retrograde.courses.assignments.Item;
import retrograde.courses.grades.Coursework;
import retrograde.courses.grades.QuestionGrade;
import retrograde.courses.grades.Submission;
import retrograde.courses.grades.Submissions;
import retrograde.exercises.Exercise;
import retrograde.exercises.kinds.FieldOrder;
import retrograde.study.Drafts;
import retrograde.web.answers.AnswerBox;
import retrograde.web.answers.FeedbackView;
import retrograde.web.answers.FormDrafts;
import retrograde.web.answers.Illustrator;
import retrograde.web.answers.Solutions;
import retrograde.web.http.Basis;
import retrograde.web.http.Form;
import retrograde.web.http.Request;
import retrograde.web.services.Services;

/** Gathers what a student's page shows of each question: the form, the attempt on show, and as much feedback as is due. */
final class QuestionModels {
    private final Teaching teaching;
    private final Drafts drafts;
    private final ExerciseVersions versions;
    private final Solutions solutions;

    QuestionModels(Services services, Solutions solutions) {
        this.teaching = services.teaching;
        this.drafts = services.drafts;
        this.versions = services.versions;
        this.solutions = solutions;
    }

    QuestionModel of(Request request, Coursework work, Item item, Focus focus) {
        Form sent = focus.sent();
        QuestionGrade questionGrade = work.questionGrade(item);
        Exercise set = teaching.questions.setFor(work.student(), item);
        Exercise exercise = aboutOwnAnswer(set, work, item);
        Optional<Long> chosen = focus.attempt();
        Optional<Submission> shown = chosen.flatMap(id -> teaching.grades.submissions.find(questionGrade, id))
                .or(() -> teaching.grades.submissions.latest(questionGrade));
        request.makeRoomFor(Math.max(
                request.body().length,
                shown.map(submission -> submission.answer().bytes().length).orElse(0)));
        // A draft names options by their places too, so it belongs to one order of them.
        String draftKey = "question:" + item.id() + ":" + work.student().id()
                + (teaching.questions.hasMovedFields(item.id(), exercise) ? ":" + FieldOrder.of(exercise.form()) : "");
        Optional<Answer> earlier = shown.flatMap(
                submission -> submission.answer().carried(versions.get(submission.firstVersion()), exercise));
        boolean showsSolution = work.solutionsAreOut()
                && teaching.assignments
                        .stillSetting(work.student().course(), item, work.now())
                        .isEmpty();
        return new QuestionModel(
                work,
                questionGrade,
                exercise,
                statementOf(set),
                focus.wantsPractice(),
                sent,
                AnswerBox.of(exercise, sent, earlier, draftKey).withDrafts(drafts, request, chosen.isPresent()),
                shown,
                shown.filter(submission -> !sent.wasSent() && !item.written())
                        .map(submission -> feedback(submission, work, item, request.renewsAPage())),
                shown.filter(submission -> item.written()).map(submission -> written(submission, work, item)),
                item.written() ? teaching.writtenInbox.lastOf(questionGrade).files() : List.of(),
                teaching.reports.wrongAnswers.commentsOn(work, item),
                teaching.grades.regradeRequests.of(work.student(), item),
                sent.has(FormDrafts.REQUEST) || !work.mayAskForRegrade(item)
                        ? sent.text(FormDrafts.REQUEST)
                        : new FormDrafts(drafts).requestBeside(request, draftKey),
                showsSolution ? Optional.of(solutions.of(set)) : Optional.empty());
    }

    static Basis statementOf(Exercise set) {
        return Basis.of("statement", set.introduction(), set.prompt(), set.conditions());
    }

    /**
     * A proof about an earlier part is about the latest answer that is as good as the one that gives that part its grade.
     * While scores are held back, that would tell which answer is better, so it is about the latest.
     */
    Exercise aboutOwnAnswer(Exercise exercise, Coursework work, Item item) {
        Submissions submissions = teaching.grades.submissions;
        return exercise.provedPart()
                .flatMap(letter -> work.assignment().onPageOf(item).stream()
                        .filter(each -> letter.equals(each.part()))
                        .findFirst())
                .map(work::questionGrade)
                .flatMap(earlier -> earlier.deciding()
                        .flatMap(deciding -> earlier.newestFirst().stream()
                                .filter(attempt -> attempt.counts()
                                        && (attempt.score() >= deciding.score() || !work.showsPoints()))
                                .findFirst())
                        .flatMap(attempt -> submissions.find(attempt.id()))
                        .or(() -> submissions.latest(earlier)))
                .flatMap(submission -> exercise.proofAbout(
                        versions.get(submission.version()), submission.answer().bytes()))
                .orElse(exercise);
    }

    private FeedbackView feedback(Submission submission, Coursework work, Item item, boolean besideEditor) {
        if (!submission.hasVerdict()) {
            return FeedbackView.ungraded(submission.answer());
        }
        String address = CourseFrame.path(
                work.student(), Focus.on(submission.id(), false).address(item));
        return FeedbackView.of(
                versions.forShowing(submission.answer(), submission.firstVersion(), submission.version()),
                submission.answer(),
                work.withoutGuidance(item, submission.grade()),
                work.feedbackOn(submission.kind()),
                besideEditor ? Illustrator.linkingTo(address) : Illustrator.QUICK);
    }

    private WrittenView written(Submission submission, Coursework work, Item item) {
        return WrittenView.of(
                submission,
                CourseFrame.path(work.student(), "/questions/" + item.id()),
                item,
                work.showsPoints() ? teaching.written.grades.of(submission.id()) : Optional.empty());
    }
}
