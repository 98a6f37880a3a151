package retrograde.courses.written;

import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Points;

/**
 * Something that earns or loses points in a written answer.
 *
 * @param text Markdown, which is the comment that a student with this item reads
 * @param share of the question's points; negative for a deduction
 */
public record RubricItem(long id, String text, double share) {
    public double points(Item item) {
        return Points.round(share * scale(item));
    }

    public static double shareOf(double points, Item item) {
        return points / scale(item);
    }

    /** A question that is worth nothing for now is graded out of 10, so that its grades survive until it counts again. */
    public static double scale(Item item) {
        return scale(item.points());
    }

    public static double scale(double worth) {
        return worth == 0 ? 10 : worth;
    }
}
