package retrograde.web.courses;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.assignments.CourseExercise;
import retrograde.courses.assignments.Disclosure;
import retrograde.courses.assignments.Exam;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Questions;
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
import retrograde.exercises.Exercise;
import retrograde.grading.Prose;
import retrograde.web.courses.CourseAccess.Within;
import retrograde.web.http.Access;
import retrograde.web.http.Page;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;
import retrograde.web.services.Services;
import retrograde.web.view.StatusTag;
import retrograde.web.view.Wording;

/** An assignment: as its students see it, as its staff follow it, and as an instructor writes it. */
public final class AssignmentPages {
    private static final String ASSIGNMENT = COURSE + "/assignments/{assignment}";
    private static final String RELEASES_EARLY =
            "This releases the solutions of an assignment that has not closed for everyone. Students who have seen them cannot be made to forget them.";

    /** A student's view. {@code commented} holds the ids of the questions on which the staff have commented. */
    @Template("courses/assignment")
    public record AssignmentModel(Member reader, Coursework work, List<Long> commented) implements CourseModel {
        public String linkTo(Item item) {
            boolean isFirst = work.assignment().onPageOf(item).get(0).equals(item);
            return base() + "/questions/" + item.id() + (isFirst ? "" : "#points" + item.idEnding());
        }

        public boolean waitsForTheClass() {
            return work.isClosed() && !work.isOver();
        }

        /** Less than the time limit if the exam closes before that. */
        public long minutesAvailable() {
            return Math.min(work.timeLimit().toMinutes(), work.timeLeft().toMinutes());
        }

        public boolean showsAsSolved(QuestionGrade grade) {
            return work.showsVerdicts() && grade.isSolved();
        }

        public boolean showsComment(QuestionGrade grade) {
            return commented.contains(grade.item().id());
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

    /** The two lists of sentences say which solutions are held back or public, and which questions the tools can answer. */
    @Template("courses/assignment-progress")
    public record ProgressModel(
            Member reader,
            Assignment assignment,
            StatusTag state,
            Gradebook book,
            List<String> aboutSolutions,
            List<String> toolWarnings)
            implements CourseModel {
        /** The students who have an extension or are excused. */
        public List<Member> extended() {
            return book.students().stream()
                    .filter(student ->
                            book.extension(student, assignment).givesMore() || book.isExcused(student, assignment))
                    .toList();
        }

        public long started() {
            return book.students().stream()
                    .filter(student -> book.sitting(student, assignment).isPresent())
                    .count();
        }

        public List<ItemChart> charts() {
            return assignment.items().stream()
                    .map(item -> new ItemChart(ItemStatistics.of(book, assignment, item)))
                    .toList();
        }
    }

    private final Members members;
    private final CourseExercises exercises;
    private final AssignmentEditor assignmentEditor;
    private final Gradebooks gradebooks;
    private final WrongAnswers wrongAnswers;
    private final CourseAccess access;
    private final Catalogue catalogue;
    private final Assignments assignments;
    private final Questions questions;
    private final ToolWarnings toolWarnings;
    private final CourseForms forms;

    public AssignmentPages(Services services) {
        this.members = services.teaching.people.members;
        this.exercises = services.teaching.editing.exercises;
        this.assignmentEditor = services.teaching.editing.assignmentEditor;
        this.gradebooks = services.teaching.grades.gradebooks;
        this.wrongAnswers = services.teaching.reports.wrongAnswers;
        this.access = new CourseAccess(services.teaching);
        this.catalogue = services.catalogue;
        this.assignments = services.teaching.assignments;
        this.questions = services.teaching.questions;
        this.toolWarnings = new ToolWarnings(services.settings);
        this.forms = new CourseForms(services.teaching);
    }

    public void register(Routes routes) {
        routes.get(COURSE + "/assignments/new", access.instructor, this::blankForm);
        forms.post(
                routes,
                COURSE + "/assignments/new",
                access.instructor,
                this::create,
                this::blankForm,
                this::warningOnCreating);
        routes.get(
                ASSIGNMENT,
                access.assignment(access.member),
                (request, at) -> at.reader().isStaff() ? progress(request, at) : ownWork(request, at));
        Access<Within<Assignment>> managed = access.assignment(access.instructor);
        routes.get(ASSIGNMENT + "/edit", managed, this::filledForm);
        forms.post(routes, ASSIGNMENT + "/edit", managed, this::update, this::filledForm, this::warningOnUpdating);
        forms.post(routes, ASSIGNMENT + "/delete", managed, this::delete, this::progress);
    }

    public Page ownWork(Request request, Within<Assignment> at) {
        Coursework work = gradebooks.coursework(at.reader(), at.subject(), request.arrivedAt());
        List<Long> commented = work.assignment().items().stream()
                .filter(item -> !wrongAnswers.commentsOn(work, item).isEmpty())
                .map(Item::id)
                .toList();
        return CourseFrame.page(at.subject().title(), new AssignmentModel(at.reader(), work, commented))
                .script("/js/exam-clock.js");
    }

    private Page progress(Request request, Within<Assignment> at) {
        Assignment assignment = at.subject();
        Gradebook book = gradebooks.of(members.studentsOf(at.reader()), List.of(assignment));
        StatusTag state = AssignmentWording.state(assignment, request.arrivedAt());
        List<String> tools =
                assignment.exam().isSet()
                        ? List.of()
                        : assignment.items().stream()
                                .flatMap(item -> toolWarnings
                                        .about(questions.sample(item, 0))
                                        .map(warning -> item.title() + ": " + warning)
                                        .stream())
                                .toList();
        return CourseFrame.page(
                assignment.title(),
                new ProgressModel(
                        at.reader(), assignment, state, book, aboutSolutions(assignment, request.arrivedAt()), tools));
    }

    private boolean isBundled(Item item) {
        if (item.version() == null) {
            return false;
        }
        Exercise whole = questions.wholeSample(item, 0);
        return catalogue.exercises().stream()
                .anyMatch(
                        bundled -> bundled.title().equals(whole.title()) && bundled.isBundledVersion(whole.version()));
    }

    private List<String> aboutSolutions(Assignment assignment, Instant now) {
        List<String> sentences = new ArrayList<>();
        for (Item item : assignment.items()) {
            List<Assignment> others = assignments.stillSetting(assignment.course(), item, now);
            if (!others.isEmpty() && assignment.rules().disclosure().solutions() != Disclosure.Solutions.WITHHELD) {
                sentences.add("The solution of “" + item.title() + "” is held back until "
                        + others.stream()
                                .map(other -> "“" + other.title() + "”")
                                .collect(Collectors.joining(" and "))
                        + (others.size() == 1 ? " has" : " have") + " closed, because it is set there too.");
            }
        }
        List<String> bundled = assignment.items().stream()
                .filter(this::isBundled)
                .map(Item::exerciseTitle)
                .distinct()
                .toList();
        if (!bundled.isEmpty()) {
            sentences.add(
                    "Anyone can practise " + Prose.listed(bundled) + " under Exercises, and see a solution there.");
        }
        return sentences;
    }

    private Page blankForm(Request request, Member instructor) {
        Course course = instructor.course();
        Instant now = request.arrivedAt().truncatedTo(ChronoUnit.MINUTES);
        Instant due =
                course.instantAt(course.localTime(now).plusWeeks(1).withHour(18).withMinute(0));
        return form(
                instructor,
                "New assignment",
                new Assignment(0, course, "", "", false, Rules.lenient(now, due), Exam.NONE, List.of(), List.of()),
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
                        new AssignmentFormModel(
                                instructor,
                                assignment,
                                available,
                                preselected,
                                catalogue.topics(),
                                Members.sectionsAmong(members.students(instructor.course()))))
                .script("/js/unsaved.js");
    }

    private AssignmentDraft sent(Request request, Course course, Optional<Assignment> existing) {
        return new AssignmentForm(request.form(), course, catalogue).draft(existing);
    }

    private Optional<String> warningOnCreating(Request request, Member instructor) {
        AssignmentDraft draft = sent(request, instructor.course(), Optional.empty());
        return Optional.of(RELEASES_EARLY).filter(warning -> draft.startsWithSolutionsOut(request.arrivedAt()));
    }

    private Reply create(Request request, Member instructor) {
        AssignmentDraft draft = sent(request, instructor.course(), Optional.empty());
        return saved(instructor, assignmentEditor.create(instructor.course(), draft), draft, 0);
    }

    private Optional<String> warningOnUpdating(Request request, Within<Assignment> at) {
        AssignmentDraft draft = sent(request, at.course(), Optional.of(at.subject()));
        return Optional.of(RELEASES_EARLY)
                .filter(warning -> assignmentEditor.releasesEarly(at.subject(), draft, request.arrivedAt()));
    }

    private Reply update(Request request, Within<Assignment> at) {
        AssignmentDraft draft = sent(request, at.course(), Optional.of(at.subject()));
        AssignmentFormModel.basisOf(at.subject())
                .check(request.form(), "This assignment", draft.changesTo(at.subject()));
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
        assignmentEditor.delete(at.reader(), at.subject());
        return CourseFrame.redirect(at.reader(), "", "The assignment is deleted.");
    }
}
