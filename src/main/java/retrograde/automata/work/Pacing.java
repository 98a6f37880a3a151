package retrograde.automata.work;

import java.util.function.Supplier;

/**
 * Lets whoever runs a computation slow it down. Every {@link Budget} calls its thread's pause after each so many steps.
 * A pause may wait, or end the work by throwing, but it cannot change a result.
 */
public final class Pacing {
    public static final long STEPS_BETWEEN_PAUSES = 250_000;

    private static final ThreadLocal<Runnable> PAUSE = ThreadLocal.withInitial(() -> () -> {});

    private Pacing() {}

    public static <T> T with(Runnable pause, Supplier<T> work) {
        Runnable outer = PAUSE.get();
        PAUSE.set(pause);
        try {
            return work.get();
        } finally {
            PAUSE.set(outer);
        }
    }

    /**
     * Runs the work with no pauses. Use it where other threads may be waiting for the result, as when a cache is
     * filled.
     */
    public static <T> T without(Supplier<T> work) {
        return with(() -> {}, work);
    }

    static void pause() {
        PAUSE.get().run();
    }
}
