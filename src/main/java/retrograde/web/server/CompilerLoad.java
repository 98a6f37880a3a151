package retrograde.web.server;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.LongSupplier;

/** Whether Java's compiler has lately been at work more than half the time, as it is for a server's first minutes. */
final class CompilerLoad {
    /** Java reports a compilation only when it ends, and a large one takes seconds. */
    private static final long MEMORY_MILLIS = 5_000;

    private final LongSupplier compilingMillis;
    private final LongSupplier clockMillis;
    private long counted;
    private long highUntil;

    CompilerLoad(LongSupplier compilingMillis, LongSupplier clockMillis) {
        this.compilingMillis = compilingMillis;
        this.clockMillis = clockMillis;
        highUntil = clockMillis.getAsLong();
    }

    static CompilerLoad ofThisProcess() {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        boolean isTimed = compiler != null && compiler.isCompilationTimeMonitoringSupported();
        return new CompilerLoad(
                isTimed ? compiler::getTotalCompilationTime : () -> 0, () -> System.nanoTime() / 1_000_000);
    }

    synchronized boolean isHigh() {
        long now = clockMillis.getAsLong();
        long total = compilingMillis.getAsLong();
        highUntil = Math.min(Math.max(highUntil, now) + 2 * (total - counted), now + MEMORY_MILLIS);
        counted = total;
        return now < highUntil;
    }
}
