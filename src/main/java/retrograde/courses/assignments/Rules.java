package retrograde.courses.assignments;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import retrograde.grading.FindingKind;
import retrograde.grading.Grade;

/**
 * The terms of an assignment, for the class or, once extended, for one student. An answer that arrives exactly at a
 * deadline has met it.
 *
 * @param closesAt the end of late work; the due time itself if none is accepted
 * @param latePercent the share of its points that a late answer loses, once or for each day begun
 * @param maxAttempts for each question; 0 is no limit
 */
public record Rules(
        Instant opensAt,
        Instant dueAt,
        Instant closesAt,
        int latePercent,
        boolean lateDaily,
        int maxAttempts,
        Counting counting,
        Feedback feedback,
        boolean hints,
        Solutions solutions) {

    public enum Counting {
        BEST,
        LAST
    }

    public enum Feedback {
        /** The cause, a counterexample and, on request, the place in the drawing. */
        FULL(EnumSet.allOf(FindingKind.Role.class)),
        /** The cause and a counterexample, but not the place. */
        CAUSE(EnumSet.complementOf(EnumSet.of(FindingKind.Role.PLACE))),
        /** A counterexample, and any requirement that is missed. */
        WORD(EnumSet.complementOf(EnumSet.of(FindingKind.Role.PLACE, FindingKind.Role.CAUSE))),
        /** The student sees only whether an answer is right, and sees the points once the assignment has closed. */
        VERDICT(Set.of()),
        /** The student sees no feedback until the assignment has closed, and then all of it. */
        NONE(Set.of());

        @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable copy.
        private final Set<FindingKind.Role> roles;

        Feedback(Set<FindingKind.Role> roles) {
            this.roles = Set.copyOf(roles);
        }

        public boolean showsScores() {
            return !roles.isEmpty();
        }

        /** As much of the grade as this feedback shows, or empty if it holds back even the score. */
        public Optional<Grade> shownOf(Grade grade) {
            return showsScores() ? Optional.of(grade.limitedTo(roles)) : Optional.empty();
        }
    }

    public enum Solutions {
        WITHHELD,
        /** Once the assignment has closed for everyone, extensions included. */
        AFTER_CLOSING,
        RELEASED
    }

    /** Open at once, with no late work, no limit on attempts and full feedback. */
    public static Rules lenient(Instant opensAt, Instant dueAt) {
        return new Rules(
                opensAt, dueAt, dueAt, 10, true, 0, Counting.BEST, Feedback.FULL, true, Solutions.AFTER_CLOSING);
    }

    /** An extension never shortens anything, even if the class's own deadline has since moved past it. */
    public Rules extendedBy(Extension extension) {
        Instant due = later(dueAt, requireNonNullElse(extension.dueAt(), dueAt));
        int attempts = limitsAttempts() ? maxAttempts + extension.extraAttempts() : 0;
        return new Rules(
                opensAt,
                due,
                later(closesAt, due),
                latePercent,
                lateDaily,
                attempts,
                counting,
                feedback,
                hints,
                solutions);
    }

    /**
     * The rules for a copy in another term: each time moves by whole days and keeps its hour, and no solutions are out
     * yet.
     */
    public Rules postponed(long days, ZoneId zone) {
        UnaryOperator<Instant> shift = time -> time.atZone(zone).plusDays(days).toInstant();
        Solutions fresh = solutions == Solutions.RELEASED ? Solutions.WITHHELD : solutions;
        return new Rules(
                shift.apply(opensAt),
                shift.apply(dueAt),
                shift.apply(closesAt),
                latePercent,
                lateDaily,
                maxAttempts,
                counting,
                feedback,
                hints,
                fresh);
    }

    public Rules withDates(Instant opens, Instant due, Instant closes) {
        return new Rules(opens, due, closes, latePercent, lateDaily, maxAttempts, counting, feedback, hints, solutions);
    }

    /** The rules with the due time and the closing time both moved in this way. */
    Rules withDeadlines(UnaryOperator<Instant> move) {
        return withDates(opensAt, move.apply(dueAt), move.apply(closesAt));
    }

    /** Whether a student who could try answers elsewhere would learn more than these rules tell them. */
    public boolean limitsTrying() {
        return limitsAttempts() || feedback != Feedback.FULL;
    }

    public boolean limitsAttempts() {
        return maxAttempts > 0;
    }

    public boolean acceptsLateWork() {
        return closesAt.isAfter(dueAt);
    }

    public boolean isLate(Instant arrival) {
        return arrival.isAfter(dueAt);
    }

    public boolean isClosed(Instant now) {
        return now.isAfter(closesAt);
    }

    /**
     * The late penalty in per cent. Days run from the due time on the course's clocks, so one may have 23 or 25 hours.
     */
    public int penalty(Instant arrival, ZoneId zone) {
        if (!isLate(arrival)) {
            return 0;
        }
        ZonedDateTime due = dueAt.atZone(zone);
        long days = Math.max(1, Duration.between(dueAt, arrival).toDays() - 1);
        while (arrival.isAfter(due.plusDays(days).toInstant())) {
            days++;
        }
        return (int) Math.min(100, lateDaily ? days * latePercent : latePercent);
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
