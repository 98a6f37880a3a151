package retrograde.web.grades;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import retrograde.accounts.RefusedException;
import retrograde.answers.ExerciseVersions;
import retrograde.automata.work.Budget;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Points;
import retrograde.courses.assignments.Questions;
import retrograde.courses.grades.Gradebooks;
import retrograde.courses.grades.QuestionGrade;
import retrograde.courses.grades.Submission;
import retrograde.courses.grades.Submissions;
import retrograde.courses.people.Member;
import retrograde.courses.written.GradingQueue;
import retrograde.courses.written.RubricItem;
import retrograde.courses.written.Rubrics;
import retrograde.courses.written.Written;
import retrograde.courses.written.WrittenGrade;
import retrograde.exercises.Exercise;
import retrograde.web.courses.CourseAccess;
import retrograde.web.courses.CourseAccess.Question;
import retrograde.web.courses.CourseForms;
import retrograde.web.courses.CourseFrame;
import retrograde.web.courses.CourseModel;
import retrograde.web.courses.WrittenView;
import retrograde.web.http.Access;
import retrograde.web.http.Basis;
import retrograde.web.http.Form;
import retrograde.web.http.Page;
import retrograde.web.http.Problem;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;
import retrograde.web.services.Services;
import retrograde.web.view.Wording;

/** One student's written answer beside the rubric, and the step from it to the next answer in the queue. */
final class GradingPages {
    private static final String GRADING = COURSE + "/people/{member}/questions/{item}/grading";

    private record Grading(Member staff, Member student, Question question, QuestionGrade grade, long submissionId) {
        Item item() {
            return question.item();
        }
    }

    /** {@code holder} names another member of staff who has this answer now. */
    @Template("grades/grading")
    public record GradingModel(
            Member reader,
            Member student,
            QuestionGrade questionGrade,
            Submission submission,
            Exercise exercise,
            String solution,
            WrittenView written,
            WrittenGrade stored,
            List<RubricItem> rubric,
            Basis basis,
            Optional<String> holder)
            implements CourseModel {
        public Item item() {
            return questionGrade.item();
        }

        public double outOf() {
            return RubricItem.scale(item());
        }

        public String extraPoints() {
            return stored.extraPoints(item()).map(Points::text).orElse("");
        }

        public int penalty() {
            return questionGrade.lastHandedIn().map(questionGrade::penalty).orElse(0);
        }
    }

    private final Gradebooks gradebooks;
    private final Submissions submissions;
    private final ExerciseVersions versions;
    private final Questions questions;
    private final Written written;
    private final CourseAccess access;
    private final CourseForms forms;

    GradingPages(Services services) {
        this.gradebooks = services.teaching.grades.gradebooks;
        this.submissions = services.teaching.grades.submissions;
        this.versions = services.versions;
        this.questions = services.teaching.questions;
        this.written = services.teaching.written;
        this.access = new CourseAccess(services.teaching);
        this.forms = new CourseForms(services.teaching);
    }

    void register(Routes routes) {
        Access<Grading> answered = access.person(access.staff)
                .then((request, at) -> access.findQuestion(request, at.reader())
                        .filter(question -> question.item().written())
                        .flatMap(question -> {
                            QuestionGrade grade = gradebooks
                                    .of(List.of(at.subject()), List.of(question.assignment()))
                                    .questionGrade(at.subject(), question.assignment(), question.item());
                            return grade.lastHandedIn()
                                    .map(last -> new Grading(at.reader(), at.subject(), question, grade, last.id()));
                        }));
        routes.get(GRADING, answered, this::show);
        forms.post(routes, GRADING, answered, this::save, this::show);
    }

    private Basis basisOf(Grading at) {
        return Basis.of(
                "",
                at.submissionId(),
                written.grades
                        .of(at.submissionId())
                        .map(grade -> List.of(
                                grade.ticked().stream().map(RubricItem::id).toList(),
                                String.valueOf(grade.extraShare()),
                                grade.comment())),
                at.item().points());
    }

    private Page show(Request request, Grading at) {
        Submission submission = submissions.find(at.submissionId()).orElseThrow(Problem::notFound);
        Optional<WrittenGrade> stored = written.grades.of(at.submissionId());
        return CourseFrame.page(
                        at.student().name() + ": " + at.item().title(),
                        new GradingModel(
                                at.staff(),
                                at.student(),
                                at.grade(),
                                submission,
                                versions.get(submission.firstVersion()),
                                questions.setFor(at.student(), at.item()).solution(Budget.interactive()),
                                WrittenView.of(
                                        submission,
                                        CourseFrame.path(
                                                at.staff(),
                                                "/people/" + at.student().id() + "/questions/"
                                                        + at.item().id()),
                                        at.item(),
                                        stored),
                                stored.orElse(WrittenGrade.BLANK),
                                written.rubrics.of(at.item()),
                                basisOf(at),
                                written.queue.holder(at.staff(), at.submissionId())))
                .script("/js/grading.js")
                .script("/js/unsaved.js");
    }

    private Reply save(Request request, Grading at) {
        Form form = request.form();
        if (form.has("skip")) {
            return next(written.queue, at.staff(), at.question(), at.submissionId(), "");
        }
        basisOf(at)
                .check(
                        form,
                        "A grade or a newer answer",
                        "This page now shows the student's last answer"
                                + at.grade()
                                        .points()
                                        .map(points -> ", which has " + new Wording().count(points, "point"))
                                        .orElse(""));
        List<RubricItem> ticked = new ArrayList<>(written.rubrics.of(at.item()).stream()
                .filter(each -> form.ids("tick").contains(each.id()))
                .toList());
        if (ticked.size() < form.ids("tick").size()) {
            throw new RefusedException(
                    "An item that you ticked has been removed from the rubric, so nothing is saved yet.");
        }
        addedItem(written.rubrics, form, at.staff(), at.item()).ifPresent(ticked::add);
        Double extra = points(form, "extra", "The points beside the rubric")
                .map(points -> RubricItem.shareOf(points, at.item()))
                .orElse(null);
        written.grades.save(
                at.staff(),
                at.student(),
                at.question().assignment(),
                at.item(),
                at.submissionId(),
                new WrittenGrade(ticked, extra, form.text("comment")));
        return next(
                written.queue,
                at.staff(),
                at.question(),
                at.submissionId(),
                "The grade of " + at.student().name() + " is saved. ");
    }

    static Optional<RubricItem> addedItem(Rubrics rubrics, Form form, Member staff, Item item) {
        Optional<Double> points = points(form, "new-points", "The new item's points");
        if (form.text("new-text").isBlank() && points.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(rubrics.add(
                staff,
                item,
                form.text("new-text"),
                points.orElseThrow(() -> new RefusedException("Give the new item its points. They may be 0."))));
    }

    static Optional<Double> points(Form form, String name, String label) {
        return form.decimal(name, label, -Points.MAX_PER_QUESTION, Points.MAX_PER_QUESTION);
    }

    static Reply next(GradingQueue queue, Member staff, Question question, long afterId, String notice) {
        String path = "/questions/" + question.item().id() + "/grading";
        return queue.claimNext(staff, question.assignment(), question.item(), afterId)
                .map(answer -> CourseFrame.redirect(staff, "/people/" + answer.memberId() + path, notice.strip()))
                .orElseGet(() -> CourseFrame.redirect(staff, path, notice + "No other answer is waiting for you."));
    }
}
