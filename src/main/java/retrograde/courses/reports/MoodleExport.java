package retrograde.courses.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.accounts.Accounts;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.people.Member;

/**
 * Grades as Moodle's CSV import reads them. The instructor tells Moodle which one column identifies the students. A row
 * whose value there is blank or unknown stops the whole import, so rows that lack the value are left out.
 */
public final class MoodleExport {
    /** Moodle refuses a higher grade on import, unless its administrator has raised the limit. */
    private static final int MAX_GRADE = 100;

    /** The column by which Moodle is to find the students. */
    public enum Match {
        EMAIL("Email address", "email address", "useremail"),
        NUMBER("ID number", "student number", "useridnumber"),
        USERNAME("Username", "login name", "username");

        private final String heading;
        private final String label;
        private final String moodleField;

        Match(String heading, String label, String moodleField) {
            this.heading = heading;
            this.label = label;
            this.moodleField = moodleField;
        }

        public String heading() {
            return heading;
        }

        public String label() {
            return label;
        }

        public String moodleField() {
            return moodleField;
        }

        private String of(Member student) {
            boolean hasAddress = student.email().contains("@");
            return switch (this) {
                case EMAIL -> hasAddress ? student.email() : "";
                case NUMBER -> student.studentNumber();
                case USERNAME -> student.login().isEmpty() && !hasAddress ? student.email() : student.login();
            };
        }

        /** The students who have a value in this column that no other has. */
        public List<Member> identified(List<Member> students) {
            Map<String, Long> counts = students.stream()
                    .collect(Collectors.groupingBy(student -> Accounts.normalize(of(student)), Collectors.counting()));
            return students.stream()
                    .filter(student -> !of(student).isEmpty() && Spreadsheet.keepsAsItIs(of(student)))
                    .filter(student -> counts.getOrDefault(Accounts.normalize(of(student)), 0L) == 1)
                    .toList();
        }

        /** The column that identifies the most students. On a tie, the first one wins. */
        public static Match bestFor(List<Member> students) {
            return Stream.of(values())
                    .max(Comparator.comparingInt(
                            match -> match.identified(students).size()))
                    .orElseThrow();
        }
    }

    private MoodleExport() {}

    public static GradeExport of(ExportedGrades grades, Match match) {
        List<Member> students = grades.book().students();
        List<ExportWarning> warnings = new ArrayList<>();
        List<String> headings = new ArrayList<>(List.of(Match.EMAIL.heading, Match.NUMBER.heading, "Full name"));
        Set<String> taken = new HashSet<>(GradeExport.join(headings, List.of(Match.USERNAME.heading)));
        for (Assignment assignment : grades.book().assignments()) {
            headings.add(GradeExport.uniqueHeading(assignment, assignment.title(), taken, warnings));
            if (students.stream()
                    .anyMatch(
                            student -> grades.book().total(student, assignment).orElse(0.0) > MAX_GRADE)) {
                warnings.add(
                        ExportWarning.about(
                                assignment,
                                "It has grades above 100. Moodle can refuse the file for that, unless its administrator allows higher grades."));
            }
        }
        // The username comes last, so that the other columns are where programs expect them.
        boolean withUsernames = students.stream()
                .anyMatch(student -> !Match.USERNAME.of(student).isEmpty());
        Spreadsheet sheet = new Spreadsheet();
        sheet.row(GradeExport.join(headings, withUsernames ? List.of(Match.USERNAME.heading) : List.of()));
        List<Member> identified = match.identified(students);
        for (Member student : identified) {
            List<String> ids = List.of(Match.EMAIL.of(student), Match.NUMBER.of(student), student.name());
            sheet.row(GradeExport.join(
                    GradeExport.join(ids, grades.totals(student, "")),
                    withUsernames ? List.of(Match.USERNAME.of(student)) : List.of()));
        }
        warnings.addAll(aboutStudents(students, Set.copyOf(identified), match));
        warnings.addAll(grades.ungradedAnswers());
        for (Member student : identified) {
            grades.book().assignments().stream()
                    .filter(assignment -> grades.book().isExcused(student, assignment))
                    .forEach(assignment -> warnings.add(ExportWarning.about(
                            student,
                            "Excused from “" + assignment.title()
                                    + "”, so the cell is empty. Mark that grade as excluded in Moodle.")));
        }
        return new GradeExport(sheet.toString(), identified.size(), warnings);
    }

    private static List<ExportWarning> aboutStudents(List<Member> students, Set<Member> identified, Match match) {
        boolean rosterHadIds = students.stream().anyMatch(MoodleExport::hasRosterIds);
        List<ExportWarning> warnings = new ArrayList<>();
        for (Member student : students) {
            String id = match.of(student);
            if (!identified.contains(student)) {
                String reason = id.isEmpty()
                        ? "This student has no " + match.label
                        : Spreadsheet.keepsAsItIs(id)
                                ? "Another student has the " + match.label + " " + id + " too"
                                : "A spreadsheet would take the " + match.label + " " + id + " for a formula";
                warnings.add(ExportWarning.about(student, "Left out of the file. " + reason + "."));
            } else if (rosterHadIds && !hasRosterIds(student)) {
                warnings.add(ExportWarning.about(
                        student,
                        "This student has no student number, and may have joined without being on"
                                + " the roster. If Moodle does not know " + id + ", it refuses the whole file."));
            }
        }
        return warnings;
    }

    private static boolean hasRosterIds(Member student) {
        return !student.studentNumber().isEmpty() || !student.login().isEmpty();
    }
}
