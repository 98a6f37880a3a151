package retrograde.web.paper;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import retrograde.courses.Teaching;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Rules;
import retrograde.courses.files.CourseFile;
import retrograde.courses.grades.Coursework;
import retrograde.courses.people.Course;
import retrograde.courses.people.Member;
import retrograde.exercises.Exercise;
import retrograde.web.answers.Solutions;
import retrograde.web.courses.CourseAccess;
import retrograde.web.courses.CourseAccess.Within;
import retrograde.web.courses.CourseFrame;
import retrograde.web.courses.CourseModel;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;
import retrograde.web.services.Services;
import retrograde.web.view.Wording;

/** An assignment on paper, as a page to print or as LaTeX. A student gets only what their own pages would show. */
public final class PaperPages {
    /** With {@code forEachStudent} there is a paper for each, with the variants that are theirs on the site. */
    @Template("courses/print")
    public record PrintModel(
            Member reader,
            Assignment assignment,
            List<Paper> papers,
            boolean offersSolutions,
            boolean withSolutions,
            boolean offersEach,
            boolean forEachStudent)
            implements CourseModel {}

    private final Teaching teaching;
    private final Solutions solutions;
    private final CourseAccess access;

    public PaperPages(Services services, Solutions solutions) {
        this.teaching = services.teaching;
        this.solutions = solutions;
        this.access = new CourseAccess(services.teaching);
    }

    public void register(Routes routes) {
        routes.get(COURSE + "/assignments/{assignment}/print", access.assignment(access.member), this::print);
    }

    private Reply print(Request request, Within<Assignment> at) {
        Assignment assignment = at.subject();
        Optional<Coursework> work = Optional.of(at.reader())
                .filter(Member::isStudent)
                .map(student -> teaching.grades.gradebooks.coursework(student, assignment, request.arrivedAt()));
        boolean offersSolutions = work.map(Coursework::solutionsAreOut).orElse(true);
        boolean withSolutions = offersSolutions && !request.query("solutions").isEmpty();
        boolean offersEach = work.isEmpty()
                && (assignment.exam().isSet() || assignment.items().stream().anyMatch(teaching.questions::varies));
        boolean forEach = offersEach && !request.query("each").isEmpty();
        if (work.filter(own -> !own.showsQuestions()).isPresent()) {
            return CourseFrame.redirect(at.reader(), "/assignments/" + assignment.id(), "");
        }
        List<Paper> papers;
        if (work.isPresent()) {
            papers = List.of(ofStudent(work.get(), withSolutions));
        } else if (forEach) {
            papers = teaching.people.members.studentsOf(at.reader()).stream()
                    .map(student -> paper(
                            assignment,
                            (student.name() + " " + student.studentNumber()).strip(),
                            teaching.grades
                                    .gradebooks
                                    .coursework(student, assignment, request.arrivedAt())
                                    .timeLimit(),
                            assignment.items(),
                            item -> teaching.questions.setFor(student, item),
                            item -> withSolutions))
                    .toList();
        } else {
            papers = List.of(paper(
                    assignment,
                    due(at.course(), assignment.rules()),
                    Duration.ofMinutes(assignment.exam().minutes()),
                    assignment.items(),
                    item -> teaching.questions.sample(item, 0),
                    item -> withSolutions));
        }
        return request.query("as").equals("latex")
                ? Reply.download(
                        CourseFile.idFor(assignment.title()) + (withSolutions ? "-solutions" : "") + ".tex",
                        "application/x-tex",
                        LatexSheet.of(papers))
                : CourseFrame.page(
                                assignment.title(),
                                new PrintModel(
                                        at.reader(),
                                        assignment,
                                        papers,
                                        offersSolutions,
                                        withSolutions,
                                        offersEach,
                                        forEach))
                        .stylesheet("/css/paper.css");
    }

    private Paper ofStudent(Coursework work, boolean withSolutions) {
        Course course = work.student().course();
        return paper(
                work.assignment(),
                due(course, work.rules()),
                work.timeLimit(),
                work.assignment().items().stream()
                        .filter(item -> work.awaitedBy(item).isEmpty())
                        .toList(),
                item -> teaching.questions.setFor(work.student(), item),
                item -> withSolutions
                        && teaching.assignments
                                .stillSetting(course, item, work.now())
                                .isEmpty());
    }

    private static String due(Course course, Rules rules) {
        return "Due " + course.when(rules.dueAt());
    }

    private Paper paper(
            Assignment assignment,
            String forWhom,
            Duration timeLimit,
            List<Item> items,
            Function<Item, Exercise> exerciseOf,
            Predicate<Item> showsSolution) {
        Wording say = new Wording();
        List<Paper.Problem> problems = items.stream()
                .map(item -> {
                    Exercise exercise = exerciseOf.apply(item);
                    String heading = assignment.numberOf(item).replaceAll("\\D", "") + ". "
                            + (item.part() == null ? exercise.title() : item.exerciseTitle());
                    return new Paper.Problem(
                            assignment.onPageOf(item).get(0).equals(item) ? heading : "",
                            exercise,
                            say.count(item.points(), "point"),
                            showsSolution.test(item) ? solutions.of(exercise) : "");
                })
                .toList();
        String minutes = assignment.exam().isSet() ? " · " + say.count(timeLimit.toMinutes(), "minute") : "";
        int waiting = assignment.items().size() - items.size();
        String leftOut = waiting == 0 ? "" : " · without " + say.count(waiting, "part") + " that you cannot see yet";
        return new Paper(
                assignment.title(),
                assignment.course().title() + " · " + forWhom + minutes + " · "
                        + say.count(assignment.points(), "point") + leftOut,
                assignment.instructions(),
                problems);
    }
}
