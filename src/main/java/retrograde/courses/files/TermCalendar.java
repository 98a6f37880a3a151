package retrograde.courses.files;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import retrograde.accounts.RefusedException;
import retrograde.courses.people.Course;
import retrograde.exercises.keys.Entries;

/** Writes and reads times such as "week 3 Fri 18:00", which stay true when the course moves to another term. */
record TermCalendar(LocalDate start, Course course) {
    private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");
    private static final Pattern TIME = Pattern.compile(
            "(?i)week (-?\\d{1,4}),? +(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +([01]?\\d|2[0-3]):([0-5]\\d)");

    /** Week 1 is the one that has the given day, from its Monday. */
    TermCalendar {
        start = start.with(DayOfWeek.MONDAY);
    }

    String write(Instant instant) {
        LocalDateTime time = course.localTime(instant);
        long days = ChronoUnit.DAYS.between(start, time.toLocalDate());
        return "week " + (Math.floorDiv(days, 7) + 1) + " " + DAYS.get(Math.floorMod(days, 7)) + " "
                + time.toLocalTime();
    }

    Optional<Instant> read(Entries entries, String key) {
        return entries.optionalText(key).map(text -> {
            Matcher parts = TIME.matcher(text);
            if (!parts.matches()) {
                throw entries.problem(key, "Expected a time such as “week 3 Fri 18:00”.");
            }
            int day = IntStream.range(0, 7)
                    .filter(i -> DAYS.get(i).equalsIgnoreCase(parts.group(2)))
                    .findFirst()
                    .orElseThrow();
            try {
                return course.instantAt(start.plusWeeks(Integer.parseInt(parts.group(1)) - 1L)
                        .plusDays(day)
                        .atTime(Integer.parseInt(parts.group(3)), Integer.parseInt(parts.group(4))));
            } catch (RefusedException skippedByTheClocks) {
                throw entries.problem(key, String.valueOf(skippedByTheClocks.getMessage()));
            }
        });
    }

    Instant required(Entries entries, String key) {
        return read(entries, key).orElseThrow(() -> entries.missing(key));
    }
}
