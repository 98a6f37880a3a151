package retrograde.web.view;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import retrograde.courses.assignments.Points;
import retrograde.formats.core.XmlText;

/** How templates write numbers and times. They know it as {@code say}. */
public final class Wording {
    private static final Pattern MARKED = Pattern.compile("“([^”]*+)”|(?<!\\S)\\*([a-zA-Z][a-z ]+)\\*");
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

    /** A message as HTML. What it quotes is set as mathematics, and what it stresses in italics: see {@link Prose}. */
    public String sentence(String text) {
        return MARKED.matcher(XmlText.escape(text))
                .replaceAll(match -> match.group(1) != null ? "<span class=\"term\">$1</span>" : "<em>$2</em>")
                .replace("^ω", "<sup>ω</sup>");
    }
}
