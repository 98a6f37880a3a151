package retrograde.web.grades;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Points;
import retrograde.courses.grades.Gradebook;
import retrograde.courses.grades.Gradebooks;
import retrograde.courses.grades.QuestionGrade;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.courses.written.RubricItem;
import retrograde.courses.written.Written;
import retrograde.web.courses.CourseAccess;
import retrograde.web.courses.CourseAccess.Question;
import retrograde.web.courses.CourseAccess.Within;
import retrograde.web.courses.CourseForms;
import retrograde.web.courses.CourseFrame;
import retrograde.web.courses.CourseModel;
import retrograde.web.courses.Pagination;
import retrograde.web.http.Access;
import retrograde.web.http.Basis;
import retrograde.web.http.Form;
import retrograde.web.http.Page;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;
import retrograde.web.services.Services;
import retrograde.web.view.Wording;

/** The front page for grading one written question across the class: how far that is, the rubric, and the way into the queue. */
final class RubricPages {
    static final String GRADING = COURSE + "/questions/{item}/grading";

    /** One student who has handed something in. */
    public record Answered(Member student, QuestionGrade grade) {}

    /** {@code uses} says how many answers have each rubric item, by its id. */
    @Template("grades/rubric")
    public record RubricModel(
            Member reader,
            Assignment assignment,
            Item item,
            boolean isOpen,
            Pagination<Answered> answers,
            long ungraded,
            List<RubricItem> rubric,
            Map<Long, Integer> uses,
            boolean mayChange)
            implements CourseModel {
        public Basis basis() {
            return basisOf(rubric, item);
        }

        public String points(RubricItem each) {
            return Points.text(each.points(item));
        }

        public int uses(RubricItem each) {
            return uses.getOrDefault(each.id(), 0);
        }
    }

    private final Members members;
    private final Gradebooks gradebooks;
    private final Assignments assignments;
    private final Written written;
    private final CourseAccess access;
    private final CourseForms forms;

    RubricPages(Services services) {
        this.members = services.teaching.people.members;
        this.gradebooks = services.teaching.grades.gradebooks;
        this.assignments = services.teaching.assignments;
        this.written = services.teaching.written;
        this.access = new CourseAccess(services.teaching);
        this.forms = new CourseForms(services.teaching);
    }

    void register(Routes routes) {
        Access<Within<Question>> question = writtenQuestion(access.staff);
        routes.get(GRADING, question, this::show);
        routes.post(
                GRADING,
                question,
                (request, at) -> GradingPages.next(written.queue, at.reader(), at.subject(), 0, ""),
                this::show);
        // A change reaches the whole class, so an assistant who is limited to sections cannot make one.
        forms.post(
                routes,
                GRADING + "/rubric",
                writtenQuestion(
                        access.staff.only(this::mayChange, "Only staff who look after the whole class can do this.")),
                this::revise,
                this::show);
    }

    private Access<Within<Question>> writtenQuestion(Access<Member> who) {
        return access.question(who)
                .then((request, at) ->
                        Optional.of(at).filter(found -> found.subject().item().written()));
    }

    private boolean mayChange(Member staff) {
        return members.sectionsOf(staff).isEmpty();
    }

    private static Basis basisOf(List<RubricItem> rubric, Item item) {
        return Basis.of("", rubric, item.points());
    }

    private Page show(Request request, Within<Question> at) {
        Assignment assignment = at.subject().assignment();
        Item item = at.subject().item();
        Gradebook book = gradebooks.of(members.studentsOf(at.reader()), List.of(assignment));
        List<Answered> answers = book.students().stream()
                .map(student -> new Answered(student, book.questionGrade(student, assignment, item)))
                .filter(answered -> answered.grade().lastHandedIn().isPresent())
                .toList();
        return CourseFrame.page(
                        "Grade: " + item.title(),
                        new RubricModel(
                                at.reader(),
                                assignment,
                                item,
                                !assignments.isClosedForEveryone(assignment, request.arrivedAt()),
                                Pagination.of(answers, request),
                                answers.stream()
                                        .filter(answered -> answered.grade().isUngraded())
                                        .count(),
                                written.rubrics.of(item),
                                written.rubrics.uses(item),
                                mayChange(at.reader())))
                .script("/js/unsaved.js");
    }

    private Reply revise(Request request, Within<Question> at) {
        Form form = request.form();
        Item item = at.subject().item();
        List<RubricItem> stored = written.rubrics.of(item);
        basisOf(stored, item).check(form, "This rubric", "");
        int changed = written.rubrics.revise(
                at.reader(),
                item,
                stored.stream()
                        .filter(old -> !form.ids("remove").contains(old.id()))
                        .map(old -> revised(form, old, item))
                        .toList());
        GradingPages.addedItem(written.rubrics, form, at.reader(), item);
        return CourseFrame.redirect(
                at.reader(),
                "/questions/" + item.id() + "/grading",
                "The rubric is saved."
                        + (changed == 0
                                ? ""
                                : " This changed " + new Wording().count(changed, "grade") + ": see the audit trail."));
    }

    /** Points that read as they did keep their exact share, of which the form shows only two decimals. */
    private static RubricItem revised(Form form, RubricItem old, Item item) {
        double points = GradingPages.points(form, "points." + old.id(), "A rubric item's points")
                .orElse(old.points(item));
        return new RubricItem(
                old.id(),
                form.value("text." + old.id(), old.text()),
                points == old.points(item) ? old.share() : RubricItem.shareOf(points, item));
    }
}
