package retrograde.web.server;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntUnaryOperator;

/** Keeps few requests at work at once, first come first served. */
final class Turnstile {
    private final IntUnaryOperator places;
    private final Duration patience;
    private final ReentrantLock front = new ReentrantLock(true);
    private final Deque<Place> taken = new ArrayDeque<>();

    /**
     * @param places how many may be inside, given how many more are waiting
     * @param patience if nobody leaves for this long, whoever came in first is probably waiting for something else, and
     *     no longer counts
     */
    Turnstile(IntUnaryOperator places, Duration patience) {
        this.places = places;
        this.patience = patience;
    }

    final class Place {
        void leave() {
            synchronized (taken) {
                taken.remove(this);
                taken.notifyAll();
            }
        }
    }

    Place enter() {
        front.lock();
        try {
            int limit = places.applyAsInt(front.getQueueLength());
            synchronized (taken) {
                awaitFewerThan(limit);
                Place place = new Place();
                taken.addLast(place);
                return place;
            }
        } finally {
            front.unlock();
        }
    }

    private void awaitFewerThan(int limit) {
        try {
            while (taken.size() >= limit) {
                int before = taken.size();
                taken.wait(patience.toMillis());
                if (taken.size() == before) {
                    taken.removeFirst();
                }
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }
}
