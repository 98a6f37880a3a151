package retrograde.courses.assignments;

import java.math.BigDecimal;
import java.util.OptionalInt;
import retrograde.exercises.Exercise;
import retrograde.exercises.Part;

/** Points are kept to hundredths, so that a total is the sum of the figures that people see. */
public final class Points {
    public static final int MAX_PER_QUESTION = 10_000;

    private Points() {}

    /** Halves round up. The small addition keeps a binary 1.005 from counting as just below the half. */
    public static double round(double points) {
        return Math.round(points * 100 + 1e-6) / 100.0;
    }

    /** The author's points, or else an equal share. The first parts take the hundredths that are left over. */
    public static double ofPart(Exercise question, Exercise whole, double total) {
        long hundredths = Math.round(total * 100);
        int count = whole.questions().size();
        long share = hundredths / count + (whole.questions().indexOf(question) < hundredths % count ? 1 : 0);
        return question.part()
                .map(Part::points)
                .filter(OptionalInt::isPresent)
                .map(own -> (double) own.getAsInt())
                .orElse(share / 100.0);
    }

    /** Writes points with a decimal point and no trailing zeros. */
    public static String text(double points) {
        return BigDecimal.valueOf(round(points)).stripTrailingZeros().toPlainString();
    }
}
