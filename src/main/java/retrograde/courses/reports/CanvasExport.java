package retrograde.courses.reports;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Points;
import retrograde.courses.grades.Gradebook;
import retrograde.courses.people.Member;
import retrograde.courses.people.Names;

/**
 * Grades as Canvas's gradebook imports them. Canvas looks for a row's student by ID, then by SIS User ID, then by SIS
 * Login ID, and last takes the first student who has the row's name.
 */
public final class CanvasExport {
    private static final List<String> STUDENT_COLUMNS =
            List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section");
    private static final List<String> OTHER_RESERVED_HEADINGS =
            List.of("LastName", "FirstName", "Integration ID", "Root Account");
    private static final String POINTS_ROW = "Points Possible";

    /** Canvas drops a column whose heading contains one of these, or reads it as the course's grade. Case matters. */
    private static final Pattern COURSE_TOTAL =
            Pattern.compile("(?:Current|Final) (?:Score|Points|Grade)|Override (?:Score|Grade|Status)");

    private static final Pattern ASSIGNMENT_ID = Pattern.compile("(?s).*\\s\\((\\d+)\\)");

    private final ExportedGrades grades;
    private final List<ExportWarning> warnings = new ArrayList<>();
    private final Map<Set<String>, Long> nameCounts;
    private final Map<String, Long> idCounts;
    private final Map<String, Long> numberCounts;
    private final Map<String, Long> loginCounts;

    private CanvasExport(ExportedGrades grades) {
        this.grades = grades;
        List<Member> students = grades.book().students();
        nameCounts = Stream.concat(students.stream(), grades.removed().stream())
                .collect(Collectors.groupingBy(member -> Names.words(member.name()), Collectors.counting()));
        idCounts = counts(students, Member::canvasId);
        numberCounts = counts(students, Member::studentNumber);
        loginCounts = counts(students, CanvasExport::login);
    }

    public static GradeExport of(ExportedGrades grades) {
        return new CanvasExport(grades).write();
    }

    private static Map<String, Long> counts(List<Member> students, Function<Member, String> id) {
        return students.stream()
                .map(id)
                .filter(value -> !value.isEmpty())
                .collect(Collectors.groupingBy(value -> value, Collectors.counting()));
    }

    private static String login(Member student) {
        return student.login().isEmpty() ? student.email() : student.login();
    }

    private GradeExport write() {
        Gradebook book = grades.book();
        Spreadsheet sheet = new Spreadsheet();
        Set<String> taken = new HashSet<>(GradeExport.join(STUDENT_COLUMNS, OTHER_RESERVED_HEADINGS));
        List<String> headings = new ArrayList<>(STUDENT_COLUMNS);
        book.assignments().forEach(assignment -> headings.add(heading(assignment, taken)));
        sheet.row(headings);
        sheet.row(GradeExport.join(
                List.of(POINTS_ROW, "", "", "", ""),
                book.assignments().stream()
                        .map(assignment -> Points.text(assignment.points()))
                        .toList()));
        book.students()
                .forEach(student -> sheet.row(GradeExport.join(identify(student), grades.totals(student, "EX"))));
        warnings.addAll(grades.ungradedAnswers());
        return new GradeExport(sheet.toString(), book.students().size(), warnings);
    }

    private String heading(Assignment assignment, Set<String> taken) {
        Matcher total = COURSE_TOTAL.matcher(assignment.title());
        String title = total.replaceAll(
                words -> words.group().charAt(0) + words.group().substring(1).toLowerCase(Locale.ROOT));
        if (total.reset().find()) {
            warnings.add(ExportWarning.about(
                    assignment,
                    "Canvas does not import a column with “" + total.group()
                            + "” in its title as an assignment, so this one is headed “" + title + "”."));
        }
        String heading = GradeExport.uniqueHeading(assignment, title, taken, warnings);
        Matcher id = ASSIGNMENT_ID.matcher(heading);
        if (id.matches()) {
            warnings.add(ExportWarning.about(
                    assignment,
                    "Canvas puts these grades in its assignment with the id " + id.group(1)
                            + ", if the course has one. Rename the assignment unless you mean that."));
        }
        return heading;
    }

    private List<String> identify(Member student) {
        String id = unlessShared(student, student.canvasId(), idCounts, "Canvas ID");
        if (!id.isEmpty()) {
            return List.of(name(student), id, student.studentNumber(), login(student), "");
        }
        String number = unlessShared(student, student.studentNumber(), numberCounts, "student number");
        String login = unlessShared(student, login(student), loginCounts, "login name");
        String name = name(student);
        if (nameCounts.getOrDefault(Names.words(student.name()), 0L) > 1) {
            name += " (" + student.email() + ")";
            warnings.add(ExportWarning.about(
                    student,
                    "Another student has this name, and this one has no Canvas ID. The row is" + " named “" + name
                            + "”, so that Canvas asks you who is meant if it knows neither the number nor the login."));
        } else if (!idCounts.isEmpty() || (number.isEmpty() && !numberCounts.isEmpty())) {
            warnings.add(ExportWarning.about(
                    student,
                    (number.isEmpty()
                                    ? "This student has no Canvas ID and no student number. Canvas will try the login "
                                            + login
                                    : "This student has no Canvas ID. Canvas will try the number " + number
                                            + ", the login " + login)
                            + " and then the name."));
        }
        return List.of(name, "", number, login, "");
    }

    // Canvas takes any row with these words in its first cell for the points of the assignments.
    private static String name(Member student) {
        return student.name().replace(POINTS_ROW, POINTS_ROW.toLowerCase(Locale.ROOT));
    }

    private String unlessShared(Member student, String id, Map<String, Long> counts, String label) {
        if (counts.getOrDefault(id, 0L) < 2) {
            return id;
        }
        warnings.add(ExportWarning.about(
                student, "Another student has the " + label + " " + id + " too, so it is left blank."));
        return "";
    }
}
