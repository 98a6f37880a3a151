package retrograde.web.courses;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.accounts.RefusedException;
import retrograde.courses.people.Course;
import retrograde.web.http.Form;

/** Reads the dates, times and time zones of forms. */
public final class TimeFields {
    /** The zones that are named after places, which follow their daylight saving. */
    public static final List<String> ZONES = Stream.concat(
                    Stream.of("UTC"),
                    ZoneId.getAvailableZoneIds().stream()
                            .filter(id -> id.matches(
                                    "(Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"))
                            .sorted())
            .toList();

    private static final int FIRST_YEAR = 2000;
    private static final int LAST_YEAR = 2200;

    private TimeFields() {}

    /** Reads a date and time in the course's zone. Empty if the field is blank. */
    public static Optional<Instant> instant(Form form, String name, String label, Course course) {
        String text = form.text(name).strip().replace(' ', 'T');
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(course.instantAt(parse(text, label, "a date and time such as 2027-03-14 18:00")));
    }

    public static LocalDate day(Form form, String name, String label) {
        return parse(form.text(name).strip() + "T00:00", label, "a date such as 2027-09-20")
                .toLocalDate();
    }

    public static ZoneId zone(Form form) {
        if (!ZONES.contains(form.text("zone"))) {
            throw new RefusedException("Choose a time zone from the list.");
        }
        return ZoneId.of(form.text("zone"));
    }

    private static LocalDateTime parse(String text, String label, String expected) {
        try {
            LocalDateTime time = LocalDateTime.parse(text);
            if (time.getYear() < FIRST_YEAR || time.getYear() > LAST_YEAR) {
                throw new RefusedException(label + " is in the year " + time.getYear() + ".");
            }
            return time;
        } catch (DateTimeParseException unreadable) {
            throw new RefusedException(label + " must be " + expected + ".");
        }
    }
}
