package retrograde.courses.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Points;
import retrograde.courses.grades.Gradebook;
import retrograde.courses.people.Member;

/** The shapes in which grades leave. A cell with no grade is empty, and not 0. */
public enum GradeExport {
    /** A column for each question and each assignment, and the total. */
    PLAIN {
        @Override
        public String write(Gradebook book) {
            Spreadsheet sheet = Spreadsheet.forExcel();
            List<String> header = new ArrayList<>(List.of("Name", "Email", "Student ID"));
            for (Assignment assignment : book.assignments()) {
                assignment
                        .items()
                        .forEach(item -> header.add(outOf(assignment.title() + ": " + item.title(), item.points())));
                header.add(outOf(assignment.title(), assignment.points()));
            }
            header.add(outOf(
                    "Total",
                    book.assignments().stream().mapToDouble(Assignment::points).sum()));
            sheet.row(header);
            for (Member student : book.students()) {
                List<String> row = new ArrayList<>(List.of(student.name(), student.email(), student.studentNumber()));
                for (Assignment assignment : book.assignments()) {
                    book.questionGrades(student, assignment)
                            .forEach(questionGrade -> row.add(cell(questionGrade.points())));
                    row.add(cell(book.total(student, assignment)));
                }
                row.add(Points.text(book.total(student)));
                sheet.row(row);
            }
            return sheet.toString();
        }
    },

    /** Canvas finds a student by SIS User ID or else by SIS Login ID, and wants these five columns in this order. */
    CANVAS {
        @Override
        public String write(Gradebook book) {
            Spreadsheet sheet = new Spreadsheet();
            sheet.row(join(List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section"), titles(book)));
            sheet.row(join(
                    List.of("Points Possible", "", "", "", ""),
                    book.assignments().stream().map(assignment -> Points.text(assignment.points()))));
            book.students()
                    .forEach(student -> sheet.row(join(
                            List.of(student.name(), "", student.studentNumber(), student.email(), ""),
                            totals(book, student))));
            return sheet.toString();
        }
    },

    /** Moodle asks which column identifies the student, and which grade item each other column is. */
    MOODLE {
        @Override
        public String write(Gradebook book) {
            Spreadsheet sheet = new Spreadsheet();
            sheet.row(join(List.of("Email address", "ID number", "Full name"), titles(book)));
            book.students()
                    .forEach(student -> sheet.row(join(
                            List.of(student.email(), student.studentNumber(), student.name()), totals(book, student))));
            return sheet.toString();
        }
    };

    public abstract String write(Gradebook book);

    private static String outOf(String title, double points) {
        return title + " [" + Points.text(points) + "]";
    }

    private static String cell(Optional<Double> points) {
        return points.map(Points::text).orElse("");
    }

    // Importers find a column by its heading, so a repeated title would be given the first one's grades.
    private static Stream<String> titles(Gradebook book) {
        List<String> titles = new ArrayList<>();
        for (Assignment assignment : book.assignments()) {
            String title = assignment.title();
            for (int copy = 2; titles.contains(title); copy++) {
                title = assignment.title() + " #" + copy;
            }
            titles.add(title);
        }
        return titles.stream();
    }

    private static Stream<String> totals(Gradebook book, Member student) {
        return book.assignments().stream().map(assignment -> cell(book.total(student, assignment)));
    }

    private static List<String> join(List<String> first, Stream<String> rest) {
        return Stream.concat(first.stream(), rest).toList();
    }
}
