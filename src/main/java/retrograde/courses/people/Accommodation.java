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

    /** Empty if exams take the usual time. */
    public String timeInWords() {
        return timePercent == NONE.timePercent ? "" : "time × " + timeFactor();
    }

    /** Empty if other assignments have the usual dates. */
    public String daysInWords() {
        return extraDays == 0 ? "" : extraDays + (extraDays == 1 ? " more day" : " more days");
    }

    public String inWords() {
        List<String> grants = new ArrayList<>();
        if (!timeInWords().isEmpty()) {
            grants.add(timeInWords() + " in exams");
        }
        if (!daysInWords().isEmpty()) {
            grants.add(daysInWords() + " for other assignments");
        }
        return grants.isEmpty() ? "none" : String.join(", ", grants);
    }
}
