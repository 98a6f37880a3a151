package retrograde.courses.reports;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Points;
import retrograde.courses.grades.Gradebook;
import retrograde.courses.grades.QuestionGrade;
import retrograde.courses.people.Member;

/**
 * The cells that an export has for grades. A cell with no grade is empty, unless zeros are asked for and the work is
 * missing: the assignment has closed for that student, and no answer of theirs is waiting to be graded by hand.
 * While an answer is still to be graded, each cell that it could change is empty.
 *
 * @param removed those who are no longer in the course, but may still be on the platform
 */
public record ExportedGrades(Gradebook book, List<Member> removed, Instant now, boolean zeroForMissing) {
    /** Each platform has its own way to write that work is excused. */
    String cell(Member student, Assignment assignment, String ifExcused) {
        return book.isExcused(student, assignment)
                ? ifExcused
                : book.isPending(student, assignment)
                        ? ""
                        : text(book.total(student, assignment), zeroForMissing && isMissing(student, assignment));
    }

    String cell(QuestionGrade grade) {
        return grade.isPending() ? "" : text(grade.points(), zeroForMissing && isMissing(grade));
    }

    String total(Member student) {
        return book.isPending(student) ? "" : Points.text(book.total(student));
    }

    List<String> totals(Member student, String ifExcused) {
        return book.assignments().stream()
                .map(assignment -> cell(student, assignment, ifExcused))
                .toList();
    }

    private static String text(Optional<Double> points, boolean zeroIfNone) {
        return points.map(Points::text).orElse(zeroIfNone ? "0" : "");
    }

    private boolean isMissing(Member student, Assignment assignment) {
        return book.questionGrades(student, assignment).stream().allMatch(this::isMissing);
    }

    private boolean isMissing(QuestionGrade grade) {
        return grade.isMissing(now);
    }

    /** Whether asking for zeros would change any question's cell. */
    public boolean hasMissingWork() {
        return book.students().stream()
                .anyMatch(student -> book.assignments().stream()
                        .anyMatch(assignment -> book.questionGrades(student, assignment).stream()
                                .anyMatch(this::isMissing)));
    }

    /** One for each student whose exported points lack an answer that was too large to grade, or is still waiting. */
    List<ExportWarning> ungradedAnswers() {
        List<ExportWarning> warnings = new ArrayList<>();
        for (Member student : book.students()) {
            for (Assignment assignment : book.assignments()) {
                List<QuestionGrade> grades = book.questionGrades(student, assignment);
                if (grades.stream().anyMatch(QuestionGrade::awaitsGrader)) {
                    warnings.add(ExportWarning.about(
                            student,
                            "An answer to “" + assignment.title()
                                    + "” is being graded, so its cell is empty. Export again in a minute."));
                }
                if (grades.stream().anyMatch(QuestionGrade::isUngraded)) {
                    warnings.add(ExportWarning.about(
                            student,
                            "A written answer to “" + assignment.title()
                                    + "” is not graded yet, so its cell is empty."));
                }
                if (grades.stream().anyMatch(QuestionGrade::awaitsStaff)) {
                    warnings.add(ExportWarning.about(
                            student,
                            "An answer to “" + assignment.title()
                                    + "” was too large to grade, and counts for nothing until you grade it by hand."));
                }
            }
        }
        return warnings;
    }
}
