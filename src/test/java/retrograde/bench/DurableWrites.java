package retrograde.bench;

import java.io.File;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import retrograde.testing.Concurrently;
import retrograde.testing.Rows;
import retrograde.testing.TestSite;

/** Inserts 1 KB rows into H2, each in a transaction that waits for the disk, and watches the size of the file. */
public final class DurableWrites {
    private DurableWrites() {}

    public static void main(String[] arguments) throws IOException {
        measure(64, 100_000);
        measure(8, 30_000);
        measure(1, 3_000);
    }

    private static void measure(int threads, int count) throws IOException {
        try (TestSite site = new TestSite().open(false)) {
            Rows rows = new Rows(site.services().database).create();
            File file = site.folder().resolve("retrograde.mv.db").toFile();
            AtomicInteger next = new AtomicInteger();
            AtomicLong largest = new AtomicLong();
            long start = System.nanoTime();
            Concurrently.run(threads, thread -> {
                for (int id = next.getAndIncrement(); id < count; id = next.getAndIncrement()) {
                    rows.insert(id);
                    largest.accumulateAndGet(file.length(), Math::max);
                }
                return thread;
            });
            double seconds = (System.nanoTime() - start) / 1e9;
            System.out.printf(
                    "%d threads, %d rows: %.0f durable writes a second; the file peaked at %.0f MB, %.1f times the data%n",
                    threads, count, count / seconds, largest.get() / 1e6, largest.get() / (double) count / Rows.BYTES);
        }
    }
}
