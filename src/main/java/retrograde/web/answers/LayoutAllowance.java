package retrograde.web.answers;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** A search for a layout can take half a second, so feedback pages share one every two seconds. */
final class LayoutAllowance {
    private static final Duration BETWEEN_SEARCHES = Duration.ofSeconds(2);
    private static final AtomicLong NEXT_SEARCH = new AtomicLong(System.nanoTime());

    private LayoutAllowance() {}

    static boolean take() {
        long now = System.nanoTime();
        long due = NEXT_SEARCH.get();
        return now - due >= 0 && NEXT_SEARCH.compareAndSet(due, now + BETWEEN_SEARCHES.toNanos());
    }
}
