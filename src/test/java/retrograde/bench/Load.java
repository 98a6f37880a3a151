package retrograde.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/** A bounded load, and the times that its requests took, in ascending milliseconds. */
record Load(List<Double> millis, Duration duration) {
    private static final int STEADY_THREADS = 16;

    interface Action {
        void run(Random random) throws IOException;
    }

    /** Each thread sends its next request as soon as the last is answered. */
    static Load flatOut(int threads, Duration duration, Action action) {
        return run(threads, 0, elapsed -> elapsed < duration.toNanos(), action);
    }

    /** A request's time runs from when it was due, so a stall counts against all that it held up. */
    static Load atRate(int perSecond, Duration duration, Action action) {
        return run(STEADY_THREADS, interval(perSecond), elapsed -> elapsed < duration.toNanos(), action);
    }

    /** Goes on until the work is done, which it starts. */
    static Load during(Runnable work, int perSecond, Action action) {
        CompletableFuture<Void> done = CompletableFuture.runAsync(work, task -> new Thread(task).start());
        Load load = run(STEADY_THREADS, interval(perSecond), elapsed -> !done.isDone(), action);
        done.join();
        return load;
    }

    private static long interval(int perSecond) {
        return STEADY_THREADS * 1_000_000_000L / perSecond;
    }

    private static Load run(int threads, long interval, LongPredicate goesOnAfterNanos, Action action) {
        long start = System.nanoTime();
        List<Callable<List<Double>>> senders = IntStream.range(0, threads)
                .<Callable<List<Double>>>mapToObj(thread -> () -> {
                    Random random = new Random(start + 7919L * thread);
                    List<Double> times = new ArrayList<>();
                    for (long due = start + interval * thread / threads;
                            goesOnAfterNanos.test(System.nanoTime() - start);
                            due += interval) {
                        LockSupport.parkNanos(due - System.nanoTime());
                        long sent = interval == 0 ? System.nanoTime() : Math.min(due, System.nanoTime());
                        action.run(random);
                        times.add((System.nanoTime() - sent) / 1e6);
                    }
                    return times;
                })
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<Double> all = new ArrayList<>();
            for (Future<List<Double>> sender : pool.invokeAll(senders)) {
                all.addAll(sender.get());
            }
            return new Load(all.stream().sorted().toList(), Duration.ofNanos(System.nanoTime() - start));
        } catch (InterruptedException | ExecutionException failure) {
            throw new IllegalStateException(failure);
        } finally {
            pool.shutdown();
        }
    }

    double perSecond() {
        return millis.size() * 1e9 / duration.toNanos();
    }

    double percentile(int percent) {
        return millis.get((millis.size() - 1) * percent / 100);
    }

    @Override
    public String toString() {
        return "%.0f a second, median %.1f ms, p99 %.1f ms, slowest %.0f ms"
                .formatted(perSecond(), percentile(50), percentile(99), percentile(100));
    }

    static void report(String what, Object result) {
        System.out.println(what + ": " + result);
    }
}
