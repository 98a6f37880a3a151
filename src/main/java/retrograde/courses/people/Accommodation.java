package retrograde.courses.people;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * What a student is granted on every assignment of a course.
 *
 * @param timePercent the share of an exam's time limit that they get; 100 is the usual
 * @param extraDays how much later their other assignments are due and close
 */
public record Accommodation(int timePercent, int extraDays) {
    public static final Accommodation NONE = new Accommodation(100, 0);
    public static final int MAX_TIME_FACTOR = 4;

    public boolean grantsAnything() {
        return !equals(NONE);
    }

    /** The factor as people write it, such as 1.5. */
    public String timeFactor() {
        return BigDecimal.valueOf(timePercent, 2).stripTrailingZeros().toPlainString();
    }

    public String inWords() {
        List<String> grants = new ArrayList<>();
        if (timePercent != NONE.timePercent) {
            grants.add("time × " + timeFactor() + " in exams");
        }
        if (extraDays > 0) {
            grants.add(extraDays + (extraDays == 1 ? " more day" : " more days") + " for other assignments");
        }
        return grants.isEmpty() ? "none" : String.join(", ", grants);
    }
}
