package retrograde.web.server;

import java.time.Duration;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Keeps few requests at work at once, first come first served. With a hundred at work, the threads that note arrivals
 * and Java's compiler would hardly get a core, and an answer sent in time could be noted late. Until a crowd waits it
 * lets more in, because then more of them share each write to the disk.
 */
final class Turnstile {
    /** If nobody leaves for this long, those inside are probably waiting for something else, so one more goes in. */
    private static final Duration PATIENCE = Duration.ofMillis(100);

    private final int places;
    private final int placesInACrowd;
    private final ReentrantLock front = new ReentrantLock(true);
    private int inside;

    /** A crowd is more requests waiting than there are places. */
    Turnstile(int places, int placesInACrowd) {
        this.places = places;
        this.placesInACrowd = placesInACrowd;
    }

    void enter() {
        front.lock();
        try {
            takePlace(front.getQueueLength() > places ? placesInACrowd : places);
        } finally {
            front.unlock();
        }
    }

    private synchronized void takePlace(int limit) {
        try {
            boolean someoneLeft = true;
            while (inside >= limit && someoneLeft) {
                int before = inside;
                wait(PATIENCE.toMillis());
                someoneLeft = inside < before;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        inside++;
    }

    synchronized void leave() {
        inside--;
        notifyAll();
    }
}
