package retrograde.web.grades;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Item;
import retrograde.courses.people.Member;
import retrograde.courses.reports.GradebookFilter;
import retrograde.web.courses.CourseModel;
import retrograde.web.courses.Pagination;
import retrograde.web.http.Request;
import retrograde.web.http.Template;

/**
 * A page of the gradebook.
 *
 * @param assignments those of the published ones that are on show: all, or the one that is chosen
 * @param averages one for each column, over all the students whom the filters let through; empty if not worked out
 */
@Template("grades/gradebook")
public record GradebookModel(
        Member reader,
        List<Assignment> published,
        List<String> sections,
        View view,
        Pagination<Member> students,
        List<Assignment> assignments,
        List<Row> rows,
        List<String> averages,
        Optional<String> platformSummary)
        implements CourseModel {
    /** What the address asks for. The sort is {@code name}, {@code family} or a column's key, with {@code -} before it to reverse it. */
    public record View(String assignment, String search, String section, String status, String sort) {
        static View of(Request request) {
            return new View(
                    request.queryNumber("assignment").map(Object::toString).orElse(""),
                    request.query("search"),
                    request.query("section"),
                    request.query("status"),
                    request.query("sort").isEmpty() ? "name" : request.query("sort"));
        }

        String sortKey() {
            return sort.replaceFirst("^-", "");
        }

        boolean isDescending() {
            return sort.startsWith("-");
        }

        String link(String otherSort) {
            return "?assignment=%s&search=%s&section=%s&status=%s&sort=%s"
                    .formatted(Stream.of(assignment, search, section, status, otherSort)
                            .map(value -> URLEncoder.encode(value, StandardCharsets.UTF_8))
                            .toArray());
        }
    }

    /** The path is empty for a total. Marks are letters that the page's key explains. */
    public record Cell(String points, String marks, String path) {}

    public record Row(Member student, List<Cell> cells, String total) {}

    public List<GradebookFilter> filters() {
        return List.of(GradebookFilter.values());
    }

    public boolean isChosen(Assignment assignment) {
        return view.assignment().equals(Long.toString(assignment.id()));
    }

    public String exportLink(String platform) {
        return base() + "/gradebook/export/check?"
                + (view.assignment().isEmpty() ? "" : "assignment=" + view.assignment() + "&") + "for=" + platform;
    }

    /** Sorts by this column, or reverses the order if it is sorted so already. */
    public String sortLink(String key) {
        return view.link(view.sort().equals(key) ? "-" + key : key);
    }

    public String sortMark(String key) {
        return !view.sortKey().equals(key) ? "" : view.isDescending() ? " ▼" : " ▲";
    }

    public String averagesLink() {
        return view.link(view.sort()) + "&averages=on";
    }

    /** Titles fit only if one assignment is on show. */
    public String heading(Assignment assignment, Item item) {
        return assignments.size() == 1 ? item.title() : "Q" + assignment.numberOf(item);
    }
}
