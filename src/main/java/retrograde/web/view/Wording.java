package retrograde.web.view;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import retrograde.courses.assignments.Points;
import retrograde.formats.core.XmlText;

/** How templates write numbers and times. They know it as {@code say}. */
public final class Wording {
    private static final DateTimeFormatter UTC_MINUTE = DateTimeFormatter.ofPattern(
                    "d MMM yyyy, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    /** Takes a number, or an {@code Optional} of one. No grade is a dash, which is not the same as 0. */
    public String points(@Nullable Object points) {
        Object value = points instanceof Optional<?> optional ? optional.orElse(null) : points;
        return value instanceof Number number ? Points.text(number.doubleValue()) : "–";
    }

    public String percent(double share) {
        return Math.round(share * 100) + "%";
    }

    /** "1 attempt", "2 attempts". */
    public String count(Number amount, String noun) {
        return Points.text(amount.doubleValue()) + " " + noun + (amount.doubleValue() == 1 ? "" : "s");
    }

    /** Writes the time in UTC, for pages outside a course, which have no time zone. */
    public String time(Instant instant) {
        return UTC_MINUTE.format(instant);
    }

    /** Plain text as HTML, with the exponent of an idempotent power raised. */
    public String sentence(String text) {
        return XmlText.escape(text).replace("^ω", "<sup>ω</sup>");
    }
}
