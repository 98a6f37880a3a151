package retrograde.courses.grades;

/** Points given by staff in place of the computed ones. Neither a late penalty nor a regrade touches them. */
public record ManualGrade(long memberId, long itemId, double points, String comment) {}
