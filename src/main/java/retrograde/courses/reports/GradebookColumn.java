package retrograde.courses.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.grades.Gradebook;
import retrograde.courses.people.Member;

/**
 * A column of points in the gradebook: the total, one assignment's sum, or one question.
 *
 * @param key names the column in an address: {@code total}, or {@code a} or {@code q} and an id
 */
public record GradebookColumn(String key, Function<Member, Optional<Double>> points) {
    /** The total, and then each assignment's questions followed by its sum. A sum that lacks an ungraded answer is no grade yet. */
    public static List<GradebookColumn> of(Gradebook book) {
        List<GradebookColumn> columns = new ArrayList<>();
        columns.add(new GradebookColumn(
                "total",
                student -> book.hasGrade(student) && !book.isPending(student)
                        ? Optional.of(book.total(student))
                        : Optional.empty()));
        for (Assignment assignment : book.assignments()) {
            assignment
                    .items()
                    .forEach(item -> columns.add(new GradebookColumn(
                            "q" + item.id(),
                            student -> book.questionGrade(student, assignment, item)
                                    .points())));
            columns.add(new GradebookColumn(
                    "a" + assignment.id(),
                    student -> book.total(student, assignment).filter(sum -> !book.isPending(student, assignment))));
        }
        return columns;
    }

    /** The mean of the students who have a grade here. */
    public Optional<Double> average(List<Member> students) {
        return students.stream()
                .flatMap(student -> points.apply(student).stream())
                .mapToDouble(Double::doubleValue)
                .average()
                .stream()
                .boxed()
                .findFirst();
    }

    /** An order for these students, lowest first. No grade comes before 0. */
    public Comparator<Member> order(List<Member> students) {
        Map<Long, Double> byId = students.stream()
                .collect(Collectors.toMap(
                        Member::id, student -> points.apply(student).orElse(-1.0)));
        return Comparator.comparingDouble(student -> byId.getOrDefault(student.id(), -1.0));
    }
}
