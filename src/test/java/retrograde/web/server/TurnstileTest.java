package retrograde.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import retrograde.testing.Concurrently;

@Timeout(60)
class TurnstileTest {
    private static final Duration ENDLESS = Duration.ofHours(1);

    @Test
    void thoseWhoNeverLeaveAreWaitedForOnlyOnce() {
        Turnstile turnstile = new Turnstile(waiting -> 2, Duration.ofMillis(100));
        IntStream.range(0, 3).forEach(stuck -> turnstile.enter());

        // Waiting for them each time would take hours.
        List<Integer> served = IntStream.range(0, 100_000)
                .mapToObj(i -> {
                    turnstile.enter().leave();
                    return i;
                })
                .toList();

        assertThat(served).hasSize(100_000);
    }

    @Test
    void noMoreAreInsideThanThereArePlaces() {
        Turnstile turnstile = new Turnstile(waiting -> 3, ENDLESS);
        AtomicInteger inside = new AtomicInteger();

        List<Integer> met = Concurrently.run(50, i -> {
            Turnstile.Place place = turnstile.enter();
            int company = inside.incrementAndGet();
            LockSupport.parkNanos(2_000_000);
            inside.decrementAndGet();
            place.leave();
            return company;
        });

        assertThat(met).allMatch(company -> company <= 3);
    }

    @Test
    void thePlacesDependOnHowManyWaitAndTheFirstToComeIsServedFirst() throws InterruptedException {
        List<Integer> queues = new CopyOnWriteArrayList<>();
        List<Integer> order = new CopyOnWriteArrayList<>();
        Turnstile turnstile = new Turnstile(
                waiting -> {
                    queues.add(waiting);
                    return 1;
                },
                ENDLESS);
        Turnstile.Place first = turnstile.enter();
        List<Thread> others = IntStream.range(0, 4)
                .mapToObj(i -> new Thread(() -> {
                    Turnstile.Place place = turnstile.enter();
                    order.add(i);
                    place.leave();
                }))
                .toList();
        for (Thread other : others) {
            other.start();
            while (other.getState() != Thread.State.WAITING && other.getState() != Thread.State.TIMED_WAITING) {
                Thread.sleep(1);
            }
        }

        first.leave();
        for (Thread other : others) {
            other.join();
        }

        assertThat(order).containsExactly(0, 1, 2, 3);
        assertThat(queues).containsExactly(0, 0, 2, 1, 0);
    }
}
