package retrograde.web.grades;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.assignments.Item;
import retrograde.courses.grades.AuditTrail;
import retrograde.courses.grades.Gradebook;
import retrograde.courses.grades.Gradebooks;
import retrograde.courses.grades.QuestionGrade;
import retrograde.courses.people.Course;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.web.courses.CourseAccess;
import retrograde.web.courses.CourseFrame;
import retrograde.web.courses.CourseModel;
import retrograde.web.courses.Pagination;
import retrograde.web.http.Page;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;
import retrograde.web.view.Wording;

/** The gradebook and the audit trail. */
public final class GradebookPages {
    /** The path is empty for a total. Marks are letters that the page's key explains. */
    public record Cell(String points, String marks, String path) {}

    public record Row(Member student, List<Cell> cells, String total) {}

    /** {@code assignments} are those of the published ones that are on show: all, or the one that is chosen by id. */
    @Template("grades/gradebook")
    public record GradebookModel(
            Member reader,
            List<Assignment> published,
            Optional<Long> chosen,
            String search,
            Pagination<Member> students,
            List<Assignment> assignments,
            List<Row> rows,
            Optional<String> platformSummary)
            implements CourseModel {
        public String exportLink(String platform) {
            return base() + "/gradebook/export/check?"
                    + chosen.map(id -> "assignment=" + id + "&").orElse("") + "for=" + platform;
        }

        /** Titles fit only if one assignment is on show. */
        public String heading(Item item, int number) {
            return assignments.size() == 1 ? item.title() : "Q" + number;
        }
    }

    /** With {@code everything}, students' own answers are listed beside the staff's changes. */
    @Template("grades/audit")
    public record AuditModel(Member reader, boolean everything, List<AuditTrail.Event> events) implements CourseModel {
        public Optional<String> olderLink() {
            if (events.size() < AuditTrail.EVENTS_PER_PAGE) {
                return Optional.empty();
            }
            return Optional.of("?" + (everything ? "all=on&" : "") + "before="
                    + events.get(events.size() - 1).id());
        }
    }

    private final Members members;
    private final Assignments assignments;
    private final Gradebooks gradebooks;
    private final AuditTrail auditTrail;
    private final CourseAccess access;
    private final Function<Course, Optional<String>> platformSummary;

    public GradebookPages(
            Members members,
            Assignments assignments,
            Gradebooks gradebooks,
            AuditTrail auditTrail,
            CourseAccess access,
            Function<Course, Optional<String>> platformSummary) {
        this.platformSummary = platformSummary;
        this.members = members;
        this.assignments = assignments;
        this.gradebooks = gradebooks;
        this.auditTrail = auditTrail;
        this.access = access;
    }

    public void register(Routes routes) {
        routes.get(COURSE + "/gradebook", access.staff, this::gradebook);
        routes.get(COURSE + "/audit", access.staff, this::audit);
    }

    private Page gradebook(Request request, Member staff) {
        List<Assignment> published = published(staff.course());
        Pagination<Member> students = Pagination.of(
                members.students(staff.course()).stream()
                        .filter(student -> student.matches(request.query("search")))
                        .toList(),
                request);
        Gradebook book = gradebooks.of(students.rows(), chosen(request, published));
        List<Row> rows =
                book.students().stream().map(student -> row(book, student)).toList();
        return CourseFrame.page(
                "Gradebook",
                new GradebookModel(
                        staff,
                        published,
                        request.queryNumber("assignment"),
                        request.query("search"),
                        students,
                        book.assignments(),
                        rows,
                        platformSummary.apply(staff.course())));
    }

    private static Row row(Gradebook book, Member student) {
        Wording say = new Wording();
        List<Cell> cells = new ArrayList<>();
        for (Assignment assignment : book.assignments()) {
            for (QuestionGrade questionGrade : book.questionGrades(student, assignment)) {
                String marks = (questionGrade.manual() != null ? "M" : questionGrade.isLate() ? "L" : "")
                        + (questionGrade.awaitsStaff() ? "!" : "");
                String path = CourseFrame.path(
                        student,
                        "/people/" + student.id() + "/questions/"
                                + questionGrade.item().id());
                cells.add(new Cell(say.points(questionGrade.points()), marks, path));
            }
            cells.add(new Cell(say.points(book.total(student, assignment)), "", ""));
        }
        return new Row(student, cells, say.points(book.total(student)));
    }

    private List<Assignment> published(Course course) {
        return assignments.of(course).stream().filter(Assignment::published).toList();
    }

    static List<Assignment> chosen(Request request, List<Assignment> published) {
        Optional<Long> only = request.queryNumber("assignment");
        return published.stream()
                .filter(assignment -> only.isEmpty() || only.get() == assignment.id())
                .toList();
    }

    private Page audit(Request request, Member staff) {
        boolean everything = !request.query("all").isEmpty();
        long before = request.queryNumber("before").orElse(Long.MAX_VALUE);
        return CourseFrame.page(
                "Audit trail",
                new AuditModel(staff, everything, auditTrail.eventsBefore(staff.course(), before, !everything)));
    }
}
