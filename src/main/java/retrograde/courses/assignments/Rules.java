package retrograde.courses.assignments;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.mapper.Nested;
import retrograde.courses.people.Course;

/**
 * The terms of an assignment, for the class or, once extended, for one student. Each component of a part is a column of
 * the table {@code assignment}, which is read and written by its name.
 */
public record Rules(
        @Nested Schedule schedule,
        @Nested LatePenalty latePenalty,
        @Nested AttemptRules attempts,
        @Nested Disclosure disclosure) {
    /** Open at once, with no late work, no limit on attempts, a cost for guessing, and full feedback. */
    public static Rules lenient(Instant opensAt, Instant dueAt) {
        return new Rules(
                new Schedule(opensAt, dueAt, dueAt),
                new LatePenalty(10, true),
                new AttemptRules(0, AttemptRules.Counting.BEST, true),
                new Disclosure(Disclosure.Feedback.FULL, true, Disclosure.Solutions.AFTER_CLOSING));
    }

    public Rules with(Schedule other) {
        return new Rules(other, latePenalty, attempts, disclosure);
    }

    public Rules with(AttemptRules other) {
        return new Rules(schedule, latePenalty, other, disclosure);
    }

    public Rules with(Disclosure other) {
        return new Rules(schedule, latePenalty, attempts, other);
    }

    public Rules extendedBy(Extension extension) {
        return with(schedule.dueNoSoonerThan(requireNonNullElse(extension.dueAt(), dueAt())))
                .with(attempts.plus(extension.extraAttempts()));
    }

    /** The rules for a copy in another term. */
    public Rules postponed(long days, ZoneId zone) {
        return with(schedule.postponed(days, zone)).with(disclosure.afresh());
    }

    Rules withDeadlines(UnaryOperator<Instant> move) {
        return with(schedule.withDeadlines(move));
    }

    /** Each setting by its label, in words, as the audit trail shows it. */
    public Map<String, String> described(Course course) {
        Map<String, String> settings = new LinkedHashMap<>();
        schedule.describe(settings, course);
        latePenalty.describe(settings);
        attempts.describe(settings);
        disclosure.describe(settings);
        return settings;
    }

    static String inWords(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    public Instant opensAt() {
        return schedule.opensAt();
    }

    public Instant dueAt() {
        return schedule.dueAt();
    }

    public Instant closesAt() {
        return schedule.closesAt();
    }

    public boolean acceptsLateWork() {
        return schedule.acceptsLateWork();
    }

    public boolean isLate(Instant arrival) {
        return arrival.isAfter(dueAt());
    }

    public boolean isClosed(Instant now) {
        return now.isAfter(closesAt());
    }

    /** The late penalty in per cent. */
    public int penalty(Instant arrival, ZoneId zone) {
        return latePenalty.of(arrival, dueAt(), zone);
    }

    public boolean limitsAttempts() {
        return attempts.isLimited();
    }

    public int maxAttempts() {
        return attempts.maxAttempts();
    }

    public Disclosure.Feedback feedback() {
        return disclosure.feedback();
    }

    /**
     * The factor by which each wrong try lowers what later ones add. Trying every answer leads nowhere only if there is no
     * feedback and the last one counts.
     */
    public double retryShare(Item item) {
        boolean guessingCouldPay =
                feedback() != Disclosure.Feedback.NONE || attempts.counting() == AttemptRules.Counting.BEST;
        return attempts.guessingCosts() && guessingCouldPay ? requireNonNullElse(item.retryShare(), 1.0) : 1;
    }

    /** Whether a student who could try answers elsewhere would learn more than these rules tell them. */
    public boolean limitsTrying(Item item) {
        return limitsAttempts() || retryShare(item) < 1 || feedback() != Disclosure.Feedback.FULL;
    }
}
