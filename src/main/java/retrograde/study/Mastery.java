package retrograde.study;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How well one topic is known, from all the quiz answers in it.
 *
 * @param recent whether each of the latest answers was right, oldest first
 * @param reviews how many reviews have gone well since the last miss
 * @param due when the topic should come back; empty if it was never missed, or has been reviewed often enough
 */
public record Mastery(List<Boolean> recent, int reviews, Optional<Instant> due) {
    public static final Mastery NONE = new Mastery(List.of(), 0, Optional.empty());

    /** The number of answers that count. */
    public static final int WINDOW = 8;

    private static final int RIGHT_TO_MASTER = 6;
    private static final List<Duration> INTERVALS =
            Stream.of(1, 3, 7, 16, 35).map(Duration::ofDays).toList();

    /** A right answer moves the next review further off only if one was due, so cramming does not replace coming back. */
    Mastery after(boolean correct, Instant at) {
        List<Boolean> latest = Stream.concat(recent.stream().skip(recent.size() == WINDOW ? 1 : 0), Stream.of(correct))
                .toList();
        if (correct && !isDue(at)) {
            return new Mastery(latest, reviews, due);
        }
        int passed = correct ? reviews + 1 : 0;
        return new Mastery(
                latest, passed, INTERVALS.stream().skip(passed).findFirst().map(at::plus));
    }

    public boolean isDue(Instant now) {
        return due.filter(time -> !time.isAfter(now)).isPresent();
    }

    public int right() {
        return Collections.frequency(recent, true);
    }

    public boolean isMastered() {
        return right() >= RIGHT_TO_MASTER;
    }
}
