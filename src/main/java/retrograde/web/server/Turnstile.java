package retrograde.web.server;

import java.time.Duration;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Keeps few requests at work at once, first come first served. With a hundred at work, the threads that note arrivals
 * and Java's compiler would hardly get a core, and an answer sent in time could be noted late.
 */
final class Turnstile {
    /** If nobody leaves for this long, those inside are probably waiting for something else, so one more goes in. */
    private static final Duration PATIENCE = Duration.ofMillis(100);

    private final int places;
    private final Lock front = new ReentrantLock(true);
    private int inside;

    Turnstile(int places) {
        this.places = places;
    }

    void enter() {
        front.lock();
        try {
            takePlace();
        } finally {
            front.unlock();
        }
    }

    @SuppressWarnings("WaitNotInLoop") // Waking early only lets one more in.
    private synchronized void takePlace() {
        if (inside >= places) {
            try {
                wait(PATIENCE.toMillis());
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
            }
        }
        inside++;
    }

    synchronized void leave() {
        inside--;
        notifyAll();
    }
}
