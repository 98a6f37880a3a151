package retrograde.web.shell;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import retrograde.automata.Pacing;

/**
 * Keeps costly requests from slowing the others. A request is ordinary until it has spent far more steps than any
 * homework needs. From then on it waits for its client's turn, shares a few cores with its like, and rests between
 * slices of work while ordinary requests are about.
 */
final class Traffic {
    private static final int MOST_REQUESTS = 200;
    private static final int MOST_COSTLY_REQUESTS = 64;
    private static final int MOST_COSTLY_REQUESTS_PER_CLIENT = 8;
    private static final long COSTLY_AFTER_PAUSES = 5_000_000 / Pacing.STEPS_BETWEEN_PAUSES;
    private static final long LARGE_AFTER_PAUSES = 40_000_000 / Pacing.STEPS_BETWEEN_PAUSES;
    private static final long HEAP_FOR_A_LARGE_REQUEST = 320L << 20;
    private static final int COSTLY_BODY_BYTES = 32 << 10;
    private static final int REST_PER_WORK = 7;
    private static final Duration LONGEST_REST = Duration.ofMillis(100);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);
    private static final Duration RECENTLY = Duration.ofMillis(250);
    private static final Duration RETRY_AFTER = Duration.ofSeconds(5);

    private static final class Client {
        final Semaphore places = new Semaphore(MOST_COSTLY_REQUESTS_PER_CLIENT);
        final Semaphore turn = new Semaphore(1, true);
    }

    private final Semaphore requests = new Semaphore(MOST_REQUESTS);
    private final Semaphore costlyRequests = new Semaphore(MOST_COSTLY_REQUESTS);
    private final Semaphore cores =
            new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), true);
    private final Semaphore heap =
            new Semaphore((int) Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_FOR_A_LARGE_REQUEST), true);
    private final LoadingCache<String, Client> clients =
            Caffeine.newBuilder().weakValues().build(name -> new Client());
    private volatile long lastOrdinaryRequest = System.nanoTime() - RECENTLY.toNanos();

    /** Throws a {@link Problem} that says when to try again if there is no room for the work. */
    <T> T admit(String client, long bodyBytes, Supplier<T> work) {
        Passage passage = new Passage(client);
        try {
            passage.take(requests, Duration.ZERO, Traffic::busy);
            if (bodyBytes > COSTLY_BODY_BYTES) {
                passage.becomeCostly();
            }
            return Pacing.with(passage::pause, work);
        } finally {
            passage.end();
        }
    }

    private static Problem busy() {
        return Problem.later(
                503, "The server is busy", "Nothing has been saved. Try again in a few seconds.", RETRY_AFTER);
    }

    private static Problem tooMany() {
        return Problem.later(
                429,
                "Too much at once",
                "Your earlier requests are still being worked on, so this one has not been saved.",
                RETRY_AFTER);
    }

    /** One request's way through, and what it holds. */
    private final class Passage {
        private final String clientName;
        private final Deque<Semaphore> held = new ArrayDeque<>();
        private @Nullable Client client;
        private long pauses;
        private long sliceStart;

        Passage(String clientName) {
            this.clientName = clientName;
        }

        void pause() {
            pauses++;
            if (client == null) {
                if (pauses >= COSTLY_AFTER_PAUSES) {
                    becomeCostly();
                }
                return;
            }
            leaveCore();
            if (pauses == LARGE_AFTER_PAUSES) {
                take(heap, LONGEST_WAIT, Traffic::busy);
            }
            enterCore();
        }

        void becomeCostly() {
            Client own = clients.get(clientName);
            client = own;
            take(own.places, Duration.ZERO, Traffic::tooMany);
            take(costlyRequests, Duration.ZERO, Traffic::busy);
            take(own.turn, LONGEST_WAIT, Traffic::tooMany);
            enterCore();
        }

        private void enterCore() {
            take(cores, LONGEST_WAIT, Traffic::busy);
            sliceStart = System.nanoTime();
        }

        /** Rests before letting go, so that no other costly request fills the gap. */
        private void leaveCore() {
            if (cores.equals(held.peek())) {
                long now = System.nanoTime();
                if (now - lastOrdinaryRequest < RECENTLY.toNanos()) {
                    LockSupport.parkNanos(Math.min(REST_PER_WORK * (now - sliceStart), LONGEST_REST.toNanos()));
                }
                held.pop().release();
            }
        }

        void take(Semaphore resource, Duration patience, Supplier<Problem> otherwise) {
            try {
                if (!resource.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                    throw otherwise.get();
                }
                held.push(resource);
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
                throw busy();
            }
        }

        void end() {
            if (client == null) {
                lastOrdinaryRequest = System.nanoTime();
            }
            leaveCore();
            held.forEach(Semaphore::release);
        }
    }
}
