package retrograde.automata.work;

import java.util.Optional;
import java.util.function.Function;

/**
 * The work that one task may still do. It is counted in steps and never in seconds, so an outcome does not depend on
 * the machine or its load. A step is a few nanoseconds of work; keeping an {@code int} in memory counts as
 * {@value #STEPS_PER_STORED_INT}, so a budget bounds memory too. One budget belongs to one thread.
 */
public final class Budget {
    private static final int STEPS_PER_STORED_INT = 12;
    private static final long INTERACTIVE_STEPS = 200_000_000L;
    private static final long BATCH_STEPS = 3_000_000_000L;

    private long remaining;
    private long nextStop;

    private Budget(long steps) {
        this.remaining = steps;
        this.nextStop = Math.max(0, steps - Pacing.STEPS_BETWEEN_PAUSES);
    }

    public static Budget of(long steps) {
        return new Budget(steps);
    }

    /** The budget for grading and for pages. It runs out within about two seconds. */
    public static Budget interactive() {
        return of(INTERACTIVE_STEPS);
    }

    /** The larger budget of the commands that study an automaton, where nobody else is waiting. */
    public static Budget batch() {
        return of(BATCH_STEPS);
    }

    public void spend(long steps) {
        remaining -= steps;
        if (remaining < nextStop) {
            stop();
        }
    }

    private void stop() {
        if (remaining < 0) {
            throw new LimitExceededException("it needs more steps of computation than are allowed");
        }
        for (; remaining < nextStop; nextStop = Math.max(0, nextStop - Pacing.STEPS_BETWEEN_PAUSES)) {
            Pacing.pause();
        }
    }

    /** Pays for keeping this many {@code int}s. Call it before allocating them. */
    public void store(long ints) {
        spend(ints * STEPS_PER_STORED_INT);
    }

    /** Pays for this many small objects, such as transitions, each with its place in a collection. */
    public void storeObjects(long objects) {
        store(objects * 24);
    }

    /**
     * Runs a task that the caller can do without on at most this many of the remaining steps. Returns empty if they
     * run out, and leaves this budget usable.
     */
    public <T> Optional<T> attempt(long steps, Function<Budget, T> task) {
        long lent = Math.max(0, Math.min(steps, remaining));
        Budget loan = of(lent);
        try {
            return Optional.of(task.apply(loan));
        } catch (LimitExceededException exhausted) {
            return Optional.empty();
        } finally {
            long used = lent - Math.max(0, loan.remaining);
            remaining -= used;
            nextStop = Math.max(0, nextStop - used);
        }
    }

    public long remaining() {
        return remaining;
    }
}
