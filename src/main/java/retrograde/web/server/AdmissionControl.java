package retrograde.web.server;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import retrograde.automata.work.Pacing;
import retrograde.web.http.BodyMemory;
import retrograde.web.http.Problem;

/**
 * Keeps costly requests from slowing the others. A request is ordinary until it has spent far more steps than any
 * homework needs. From then on it waits for its client's turn, and shares a few cores with its like. Once it
 * is large, it also rests between slices of work while ordinary requests are about.
 */
final class AdmissionControl {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int MAX_REQUESTS = 200;
    private static final int MAX_COSTLY_REQUESTS = 64;
    private static final int MAX_COSTLY_REQUESTS_PER_CLIENT = 8;
    private static final long COSTLY_AFTER_PAUSES = 5_000_000 / Pacing.STEPS_BETWEEN_PAUSES;
    private static final long LARGE_AFTER_PAUSES = 40_000_000 / Pacing.STEPS_BETWEEN_PAUSES;
    private static final long HEAP_FOR_A_LARGE_REQUEST = 320L << 20;
    /** Parsing a body, or escaping it for a page, can take fifty times its size in memory. */
    private static final int LARGE_BODY_BYTES = 128 << 10;

    private static final int REST_PER_WORK = 7;
    private static final Duration MAX_REST = Duration.ofMillis(100);
    private static final Duration MAX_WAIT = Duration.ofSeconds(30);
    private static final Duration RECENTLY = Duration.ofMillis(250);

    private static final class Client {
        final Semaphore places = new Semaphore(MAX_COSTLY_REQUESTS_PER_CLIENT);
        final Semaphore turn = new Semaphore(1, true);
    }

    private final Semaphore requests = new Semaphore(MAX_REQUESTS);
    private final CompilerLoad compiler = CompilerLoad.ofThisProcess();
    private final Turnstile ordinaryRequests = new Turnstile(this::placesForOrdinaryRequests, Duration.ofMillis(100));
    private final Semaphore costlyRequests = new Semaphore(MAX_COSTLY_REQUESTS);
    private final Semaphore cores = new Semaphore(Math.max(1, CORES / 2), true);
    private final Semaphore heap =
            new Semaphore((int) Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_FOR_A_LARGE_REQUEST), true);
    private final LoadingCache<String, Client> clients =
            Caffeine.newBuilder().weakValues().build(name -> new Client());
    private volatile long lastOrdinaryRequest = System.nanoTime() - RECENTLY.toNanos();

    /**
     * The more requests are at work, the more of them share each write to the disk. But the cores are shared by thread,
     * so then Java's compiler would never finish, and in a crowd an answer that was sent in time could be noted late.
     */
    private int placesForOrdinaryRequests(int waiting) {
        if (compiler.isHigh()) {
            return 3 * CORES;
        }
        return waiting > 16 * CORES ? 6 * CORES : 16 * CORES;
    }

    /** Throws a {@link Problem} that says when to try again if there is no room for the work. */
    <T> T admit(String client, long bodyBytes, Supplier<T> work) {
        return admit(client, bodyBytes, admission -> work.get());
    }

    <T> T admit(String client, long bodyBytes, Function<Admission, T> work) {
        Admission admission = new Admission(client);
        try {
            admission.take(requests, Duration.ZERO, Problem::busy);
            if (bodyBytes > BodyMemory.ORDINARY_BYTES) {
                admission.becomeCostly();
            } else {
                admission.beOrdinary();
            }
            if (bodyBytes > LARGE_BODY_BYTES) {
                admission.becomeLarge();
            }
            return Pacing.with(admission::pause, () -> work.apply(admission));
        } finally {
            admission.end();
        }
    }

    /** One admitted request, with the permits that it holds. */
    final class Admission {
        private final String clientName;
        private final Deque<Semaphore> held = new ArrayDeque<>();
        private @Nullable Client client;
        private Turnstile.@Nullable Place ordinaryPlace;
        private long pauses;
        private long sliceStart;

        Admission(String clientName) {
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
            if (pauses == LARGE_AFTER_PAUSES) {
                becomeLarge();
            }
            leaveCore();
            enterCore();
        }

        /** Waits for one of the few places for requests that may need much of the heap. */
        void becomeLarge() {
            if (client == null) {
                becomeCostly();
            }
            if (!held.contains(heap)) {
                leaveCore();
                take(heap, MAX_WAIT, Problem::busy);
                enterCore();
            }
        }

        void beOrdinary() {
            ordinaryPlace = ordinaryRequests.enter();
        }

        private void stopBeingOrdinary() {
            if (ordinaryPlace != null) {
                ordinaryPlace.leave();
                ordinaryPlace = null;
            }
        }

        void becomeCostly() {
            stopBeingOrdinary();
            Client own = clients.get(clientName);
            client = own;
            take(own.places, Duration.ZERO, Problem::tooMuchAtOnce);
            take(costlyRequests, Duration.ZERO, Problem::busy);
            take(own.turn, MAX_WAIT, Problem::tooMuchAtOnce);
            enterCore();
        }

        private void enterCore() {
            take(cores, MAX_WAIT, Problem::busy);
            sliceStart = System.nanoTime();
        }

        /**
         * Sleeps while it still holds its core, so that no other costly request takes the time that is meant for
         * ordinary ones.
         */
        private void leaveCore() {
            if (cores.equals(held.peek())) {
                long now = System.nanoTime();
                if (held.contains(heap) && now - lastOrdinaryRequest < RECENTLY.toNanos()) {
                    LockSupport.parkNanos(Math.min(REST_PER_WORK * (now - sliceStart), MAX_REST.toNanos()));
                }
                held.pop().release();
            }
        }

        void take(Semaphore resource, Duration maxWait, Supplier<Problem> otherwise) {
            try {
                if (!resource.tryAcquire(maxWait.toMillis(), TimeUnit.MILLISECONDS)) {
                    throw otherwise.get();
                }
                held.push(resource);
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
                throw Problem.busy();
            }
        }

        void end() {
            stopBeingOrdinary();
            if (client == null) {
                lastOrdinaryRequest = System.nanoTime();
            }
            leaveCore();
            held.forEach(Semaphore::release);
        }
    }
}
