package retrograde.courses;

/** One student's standing on one question, before and after something. */
public record GradeChange(Member student, Assignment assignment, Standing before, Standing after) {
    public boolean isGain() {
        return after.points().orElse(0.0) > before.points().orElse(0.0);
    }

    boolean changesPoints() {
        return !before.points().equals(after.points());
    }
}
