package retrograde.web.courses;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.CourseExercise;
import retrograde.courses.assignments.Rules;
import retrograde.courses.editing.AssignmentDraft;
import retrograde.courses.editing.AssignmentEditor;
import retrograde.courses.editing.CourseExercises;
import retrograde.courses.grades.Coursework;
import retrograde.courses.grades.Gradebook;
import retrograde.courses.grades.Gradebooks;
import retrograde.courses.grades.QuestionGrade;
import retrograde.courses.people.Course;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.courses.reports.ItemStatistics;
import retrograde.courses.reports.WrongAnswers;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Topic;
import retrograde.exercises.generation.Generator;
import retrograde.web.courses.CourseAccess.Within;
import retrograde.web.http.Page;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;
import retrograde.web.view.StatusTag;
import retrograde.web.view.Wording;

/** An assignment: as its students see it, as its staff follow it, and as an instructor writes it. */
public final class AssignmentPages {
    private static final String ASSIGNMENT = COURSE + "/assignments/{assignment}";

    /** A student's view. {@code commented} holds the ids of the questions on which the staff have commented. */
    @Template("courses/assignment")
    public record AssignmentModel(Member reader, Coursework work, List<Long> commented) implements CourseModel {
        public boolean showsAsSolved(QuestionGrade grade) {
            return work.showsVerdicts() && grade.isSolved();
        }

        public boolean showsComment(QuestionGrade grade) {
            return work.showsVerdicts() && commented.contains(grade.item().id());
        }

        public String attempts(QuestionGrade grade) {
            return grade.attemptsUsed()
                    + (grade.rules().limitsAttempts() ? " of " + grade.rules().maxAttempts() : "");
        }

        public String points(QuestionGrade grade) {
            Wording say = new Wording();
            return (work.showsPoints() ? say.points(grade.points()) + " / " : "out of ")
                    + say.points(grade.item().points());
        }
    }

    @Template("courses/assignment-progress")
    public record ProgressModel(Member reader, Assignment assignment, StatusTag state, Gradebook book)
            implements CourseModel {
        /** The students who have an extension. */
        public List<Member> extended() {
            return book.students().stream()
                    .filter(student -> book.extension(student, assignment).isPresent())
                    .toList();
        }

        public List<ItemChart> charts() {
            return assignment.items().stream()
                    .map(item -> new ItemChart(ItemStatistics.of(book, assignment, item)))
                    .toList();
        }
    }

    /** {@code available} has the course's exercises that can still be added, of which one may be ticked at first. */
    @Template("courses/assignment-form")
    public record AssignmentFormModel(
            Member reader,
            Assignment assignment,
            List<CourseExercise> available,
            Optional<Long> preselected,
            List<Topic> topics)
            implements CourseModel {
        public List<Generator> generators() {
            return List.of(Generator.values());
        }

        public List<String> levels() {
            return List.of("1", "2", "3");
        }

        public boolean opensBundled() {
            return available.isEmpty() && assignment.items().isEmpty();
        }

        public String lateUntil() {
            return assignment.rules().acceptsLateWork()
                    ? course().localTime(assignment.rules().closesAt()).toString()
                    : "";
        }

        public String latePeriod() {
            return assignment.rules().lateDaily() ? "DAILY" : "ONCE";
        }

        public String maxAttempts() {
            return assignment.rules().limitsAttempts()
                    ? String.valueOf(assignment.rules().maxAttempts())
                    : "";
        }
    }

    private final Members members;
    private final CourseExercises exercises;
    private final AssignmentEditor assignmentEditor;
    private final Gradebooks gradebooks;
    private final WrongAnswers wrongAnswers;
    private final CourseAccess access;
    private final Catalogue catalogue;

    public AssignmentPages(
            Members members,
            CourseExercises exercises,
            AssignmentEditor assignmentEditor,
            Gradebooks gradebooks,
            WrongAnswers wrongAnswers,
            CourseAccess access,
            Catalogue catalogue) {
        this.members = members;
        this.exercises = exercises;
        this.assignmentEditor = assignmentEditor;
        this.gradebooks = gradebooks;
        this.wrongAnswers = wrongAnswers;
        this.access = access;
        this.catalogue = catalogue;
    }

    public void register(Routes routes) {
        routes.form(COURSE + "/assignments/new", access.instructor, this::blankForm, this::create);
        routes.get(
                ASSIGNMENT,
                access.assignment(access.member),
                (request, at) -> at.reader().isStaff() ? progress(request, at) : ownWork(request, at));
        routes.form(ASSIGNMENT + "/edit", access.assignment(access.instructor), this::filledForm, this::update);
        routes.post(ASSIGNMENT + "/delete", access.assignment(access.instructor), this::delete, this::progress);
    }

    private Page ownWork(Request request, Within<Assignment> at) {
        Coursework work = gradebooks.coursework(at.reader(), at.subject(), request.arrivedAt());
        List<Long> commented = work.questionGrades().stream()
                .filter(questionGrade -> !wrongAnswers.commentsOn(questionGrade).isEmpty())
                .map(questionGrade -> questionGrade.item().id())
                .toList();
        return CourseFrame.page(at.subject().title(), new AssignmentModel(at.reader(), work, commented));
    }

    private Page progress(Request request, Within<Assignment> at) {
        Assignment assignment = at.subject();
        Gradebook book = gradebooks.of(members.students(at.course()), List.of(assignment));
        StatusTag state = AssignmentWording.state(assignment, request.arrivedAt());
        return CourseFrame.page(assignment.title(), new ProgressModel(at.reader(), assignment, state, book));
    }

    private Page blankForm(Request request, Member instructor) {
        Course course = instructor.course();
        Instant now = request.arrivedAt().truncatedTo(ChronoUnit.MINUTES);
        Instant due =
                course.instantAt(course.localTime(now).plusWeeks(1).withHour(18).withMinute(0));
        return form(
                instructor,
                "New assignment",
                new Assignment(0, course, "", "", false, Rules.lenient(now, due), List.of()),
                request.queryNumber("exercise"));
    }

    private Page filledForm(Request request, Within<Assignment> at) {
        return form(at.reader(), "Edit the assignment", at.subject(), Optional.empty());
    }

    private Page form(Member instructor, String title, Assignment assignment, Optional<Long> preselected) {
        List<CourseExercise> available = exercises.of(instructor.course()).stream()
                .filter(CourseExercise::isPublished)
                .filter(exercise ->
                        assignment.items().stream().noneMatch(item -> Objects.equals(item.exerciseId(), exercise.id())))
                .toList();
        return CourseFrame.page(
                        title,
                        new AssignmentFormModel(instructor, assignment, available, preselected, catalogue.topics()))
                .script("/js/unsaved.js");
    }

    private Reply create(Request request, Member instructor) {
        AssignmentDraft draft =
                new AssignmentForm(request.form(), instructor.course(), catalogue).draft(Optional.empty());
        return saved(instructor, assignmentEditor.create(instructor.course(), draft), draft, 0);
    }

    private Reply update(Request request, Within<Assignment> at) {
        AssignmentDraft draft =
                new AssignmentForm(request.form(), at.course(), catalogue).draft(Optional.of(at.subject()));
        int changedGrades = assignmentEditor.update(at.reader(), at.subject(), draft);
        return saved(at.reader(), at.subject().id(), draft, changedGrades);
    }

    private static Reply saved(Member instructor, long id, AssignmentDraft draft, int changedGrades) {
        String notice = draft.published()
                ? "Published. Students see it from "
                        + instructor.course().when(draft.rules().opensAt()) + "."
                : "Saved as a draft. Students cannot see it.";
        String effect = changedGrades == 0
                ? ""
                : " This changed " + new Wording().count(changedGrades, "grade") + ": see the audit trail.";
        return CourseFrame.redirect(instructor, "/assignments/" + id, notice + effect);
    }

    private Reply delete(Request request, Within<Assignment> at) {
        assignmentEditor.delete(at.subject());
        return CourseFrame.redirect(at.reader(), "", "The assignment is deleted.");
    }
}
