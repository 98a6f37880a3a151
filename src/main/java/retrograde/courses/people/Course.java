package retrograde.courses.people;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import retrograde.accounts.RefusedException;

/** The join code is absent while nobody may join by code. */
public record Course(
        long id, String title, ZoneId timeZone, @Nullable String joinCode) {
    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("EEE d MMM yyyy, HH:mm z", Locale.ENGLISH);
    private static final DateTimeFormatter SECOND =
            DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm:ss z", Locale.ENGLISH);

    /** The time to the minute in the course's zone, for deadlines. */
    public String when(Instant instant) {
        return MINUTE.format(instant.atZone(timeZone));
    }

    /** The time to the second, for the arrival of an answer, where a second can decide whether it is late. */
    public String exactlyWhen(Instant instant) {
        return SECOND.format(instant.atZone(timeZone));
    }

    public LocalDateTime localTime(Instant instant) {
        return LocalDateTime.ofInstant(instant, timeZone).truncatedTo(ChronoUnit.MINUTES);
    }

    /** A time that the clocks skip is refused. One that they show twice is the later, which favours the student. */
    public Instant instantAt(LocalDateTime time) {
        if (timeZone.getRules().getValidOffsets(time).isEmpty()) {
            throw new RefusedException("There is no " + time.toLocalTime() + " on " + time.toLocalDate() + " in "
                    + timeZone + ": the clocks go forward then. Choose another time.");
        }
        return time.atZone(timeZone).withLaterOffsetAtOverlap().toInstant();
    }
}
