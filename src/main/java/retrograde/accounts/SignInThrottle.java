package retrograde.accounts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Slows the guessing of passwords. Tries are counted for each username, tightly from one address and loosely from all,
 * and never for an address alone: a whole class may sit behind one.
 */
final class SignInThrottle {
    private static final Duration WINDOW = Duration.ofMinutes(10);
    private static final int TRIES_FROM_ONE_ADDRESS = 8;
    private static final int TRIES_FROM_ALL_ADDRESSES = 50;
    private static final String ALL_ADDRESSES = "";

    private record Source(String username, String address) {}

    private final Cache<Source, AtomicInteger> tries;

    SignInThrottle(Clock clock) {
        tries = Caffeine.newBuilder()
                .maximumSize(200_000)
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .expireAfterWrite(WINDOW)
                .build();
    }

    /** Counts a try before the password is checked, so that simultaneous guesses are all counted. */
    void admit(String username, String address) {
        if (count(username, address) > TRIES_FROM_ONE_ADDRESS
                || count(username, ALL_ADDRESSES) > TRIES_FROM_ALL_ADDRESSES) {
            throw new RefusedException(
                    "Too many wrong passwords for this account. Try again in " + WINDOW.toMinutes() + " minutes.");
        }
    }

    void succeeded(String username, String address) {
        tries.invalidateAll(List.of(source(username, address), source(username, ALL_ADDRESSES)));
    }

    private int count(String username, String address) {
        return tries.get(source(username, address), fresh -> new AtomicInteger())
                .incrementAndGet();
    }

    // The key is hashed, so that an entry stays small however long the text that was sent.
    private static Source source(String username, String address) {
        return new Source(Tokens.hash(username), address);
    }
}
