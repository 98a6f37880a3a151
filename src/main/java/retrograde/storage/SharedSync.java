package retrograde.storage;

import java.util.concurrent.atomic.AtomicLong;
import org.jdbi.v3.core.Handle;

/**
 * Forces H2's commits to disk, which H2 itself does only some time later. Writers that commit while one sync is under
 * way all share the next, since each sync costs a disk flush and grows the file.
 */
final class SharedSync {
    private final AtomicLong committed = new AtomicLong();
    private long synced;

    /** Returns once everything that was committed before the call is on disk. */
    void await(Handle handle) {
        long ticket = committed.incrementAndGet();
        synchronized (this) {
            if (synced < ticket) {
                long covered = committed.get();
                handle.execute("CHECKPOINT SYNC");
                synced = covered;
            }
        }
    }
}
