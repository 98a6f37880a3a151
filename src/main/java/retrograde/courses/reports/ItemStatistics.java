package retrograde.courses.reports;

import java.util.Arrays;
import java.util.List;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Item;
import retrograde.courses.grades.Attempt;
import retrograde.courses.grades.Gradebook;
import retrograde.courses.people.Member;

/**
 * How a class has fared on one question.
 *
 * @param solvedAt how many students first solved it at their first attempt, their second, and so on; the last entry
 *     takes in all later attempts
 */
public record ItemStatistics(Item item, int students, int tried, int attempts, List<Integer> solvedAt) {
    private static final int ATTEMPTS_TOLD_APART = 5;

    public static ItemStatistics of(Gradebook book, Assignment assignment, Item item) {
        int[] solvedAt = new int[ATTEMPTS_TOLD_APART];
        int tried = 0;
        int attempts = 0;
        for (Member student : book.students()) {
            List<Boolean> verdicts = book.questionGrade(student, assignment, item).attempts().stream()
                    .filter(Attempt::usesAttempt)
                    .map(Attempt::correct)
                    .toList();
            tried += verdicts.isEmpty() ? 0 : 1;
            attempts += verdicts.size();
            if (verdicts.contains(true)) {
                solvedAt[Math.min(verdicts.indexOf(true), ATTEMPTS_TOLD_APART - 1)]++;
            }
        }
        return new ItemStatistics(
                item,
                book.students().size(),
                tried,
                attempts,
                Arrays.stream(solvedAt).boxed().toList());
    }

    public int solved() {
        return solvedAt.stream().mapToInt(Integer::intValue).sum();
    }

    /** The mean number of attempts, among the students who have made any. */
    public double meanAttempts() {
        return tried == 0 ? 0 : (double) attempts / tried;
    }
}
