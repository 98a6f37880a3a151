package retrograde.web.grades;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.grades.AuditTrail;
import retrograde.courses.grades.Gradebook;
import retrograde.courses.grades.Gradebooks;
import retrograde.courses.grades.QuestionGrade;
import retrograde.courses.people.Course;
import retrograde.courses.people.CourseLog;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.courses.people.Names;
import retrograde.courses.reports.GradebookColumn;
import retrograde.courses.reports.GradebookFilter;
import retrograde.web.courses.CourseAccess;
import retrograde.web.courses.CourseFrame;
import retrograde.web.courses.CourseModel;
import retrograde.web.courses.Pagination;
import retrograde.web.grades.GradebookModel.Cell;
import retrograde.web.grades.GradebookModel.Row;
import retrograde.web.grades.GradebookModel.View;
import retrograde.web.http.Page;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;
import retrograde.web.services.Services;
import retrograde.web.view.Wording;

/** The gradebook and the audit trail. */
final class GradebookPages {
    /** Averages need every grade of the class, so a larger gradebook works them out only on request. */
    private static final int MAX_GRADES_AVERAGED_UNASKED = 10_000;

    /** With {@code everything}, students' own answers are listed beside the staff's changes. */
    @Template("grades/audit")
    public record AuditModel(
            Member reader, boolean everything, List<AuditTrail.Event> events, List<CourseLog.Entry> entries)
            implements CourseModel {
        public Optional<String> olderEntriesLink() {
            return entries.size() < CourseLog.ENTRIES_PER_PAGE
                    ? Optional.empty()
                    : Optional.of(
                            "?entries-before=" + entries.get(entries.size() - 1).id() + "#settings");
        }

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
    private final CourseLog log;

    GradebookPages(Services services, Function<Course, Optional<String>> platformSummary) {
        this.platformSummary = platformSummary;
        this.members = services.teaching.people.members;
        this.assignments = services.teaching.assignments;
        this.gradebooks = services.teaching.grades.gradebooks;
        this.auditTrail = services.teaching.grades.auditTrail;
        this.access = new CourseAccess(services.teaching);
        this.log = services.teaching.people.log;
    }

    void register(Routes routes) {
        routes.get(COURSE + "/gradebook", access.staff, this::gradebook);
        routes.get(COURSE + "/audit", access.staff, this::audit);
    }

    private Page gradebook(Request request, Member staff) {
        List<Assignment> published = published(staff.course());
        List<Assignment> shown = chosen(request, published);
        View view = View.of(request);
        List<Member> overseen = members.studentsOf(staff);
        List<Member> found = overseen.stream()
                .filter(student -> student.matches(view.search())
                        && (view.section().isEmpty() || view.section().equals(student.section())))
                .toList();
        Optional<GradebookFilter> filter = GradebookFilter.named(view.status());
        boolean needsAllGrades = filter.isPresent()
                || !Set.of("name", "family").contains(view.sortKey())
                || !request.query("averages").isEmpty()
                || found.size()
                                * shown.stream()
                                        .mapToLong(
                                                assignment -> assignment.items().size())
                                        .sum()
                        <= MAX_GRADES_AVERAGED_UNASKED;
        Gradebook whole = gradebooks.of(needsAllGrades ? found : List.of(), shown);
        List<GradebookColumn> columns = needsAllGrades ? GradebookColumn.of(whole) : List.of();
        List<Member> listed = found.stream()
                .filter(student -> filter.map(status -> status.shows(whole, student, request.arrivedAt()))
                        .orElse(true))
                .sorted(order(view, columns, found))
                .toList();
        Pagination<Member> students = Pagination.of(listed, request);
        Gradebook book = needsAllGrades ? whole : gradebooks.of(students.rows(), shown);
        return CourseFrame.page(
                "Gradebook",
                new GradebookModel(
                        staff,
                        published,
                        Members.sectionsAmong(overseen),
                        view,
                        students,
                        shown,
                        students.rows().stream()
                                .map(student -> row(book, student))
                                .toList(),
                        columns.stream()
                                .map(column -> new Wording().points(column.average(listed)))
                                .toList(),
                        platformSummary.apply(staff.course())));
    }

    private static Comparator<Member> order(View view, List<GradebookColumn> columns, List<Member> students) {
        Collator collator = Collator.getInstance(Locale.ROOT);
        Comparator<Member> order = columns.stream()
                .filter(column -> column.key().equals(view.sortKey()))
                .findFirst()
                .map(column -> column.order(students))
                .orElse(Comparator.comparing(
                        student -> view.sortKey().equals("family") ? Names.family(student.name()) : student.name(),
                        collator));
        return view.isDescending() ? order.reversed() : order;
    }

    private static Row row(Gradebook book, Member student) {
        Wording say = new Wording();
        List<Cell> cells = new ArrayList<>();
        for (Assignment assignment : book.assignments()) {
            for (QuestionGrade questionGrade : book.questionGrades(student, assignment)) {
                String marks = (questionGrade.manual() != null ? "M" : questionGrade.isLate() ? "L" : "")
                        + (questionGrade.awaitsStaff() ? "!" : "")
                        + (questionGrade.isPending() ? "…" : "");
                String path = CourseFrame.path(
                        student,
                        "/people/" + student.id() + "/questions/"
                                + questionGrade.item().id());
                cells.add(new Cell(say.points(questionGrade.points()), marks, path));
            }
            cells.add(new Cell(
                    book.isExcused(student, assignment) ? "EX" : say.points(book.total(student, assignment)),
                    book.isPending(student, assignment) ? "…" : "",
                    ""));
        }
        boolean excused = book.assignments().stream().anyMatch(assignment -> book.isExcused(student, assignment));
        return new Row(
                student,
                cells,
                (book.isPending(student) ? "… " : "")
                        + say.points(book.hasGrade(student) ? book.total(student) : null)
                        + (excused ? " / " + say.points(book.possible(student)) : ""));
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
                new AuditModel(
                        staff,
                        everything,
                        auditTrail.eventsBefore(staff, before, !everything),
                        log.entriesBefore(
                                staff, request.queryNumber("entries-before").orElse(Long.MAX_VALUE))));
    }
}
