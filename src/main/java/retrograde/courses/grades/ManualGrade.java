package retrograde.courses.grades;

import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Points;

/**
 * Points given by staff in place of the computed ones. Neither a late penalty nor a regrade touches them.
 *
 * @param outOf what the question was worth when they were given
 */
public record ManualGrade(long memberId, long itemId, double points, double outOf, String comment) {
    /** The same share of what the question is worth now. Points on a question that was worth none are a bonus, and stay. */
    ManualGrade scaledTo(Item item) {
        return outOf == 0 || outOf == item.points()
                ? this
                : new ManualGrade(
                        memberId, itemId, Points.round(points / outOf * item.points()), item.points(), comment);
    }
}
