package retrograde.storage.h2;

import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;
import org.jspecify.annotations.Nullable;
import retrograde.storage.StorageException;

/**
 * Puts H2's commits on disk, with one chunk of its file for all the transactions that ended since the last.
 *
 * <p>It replaces H2's background writer, because {@code CHECKPOINT SYNC} does not wait for a write which that has
 * begun. It also replaces H2's retention time, which protects old data by keeping everything written in the last 45
 * seconds, with a hold on the last version known to be on disk.
 */
final class SharedSync implements AutoCloseable {
    private static final int SYNCS_BETWEEN_COMPACTIONS = 16;
    private static final int TARGET_FILL_PERCENT = 50;
    private static final int BYTES_PER_COMPACTION = 1 << 20;

    private final MVStore store;
    private final ReadWriteLock quiet = new ReentrantReadWriteLock(true);
    private final ExecutorService writer = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "h2-sync");
        thread.setDaemon(true);
        return thread;
    });
    private final Deque<MVStore.TxCounter> held = new ArrayDeque<>();
    private @Nullable CompletableFuture<Void> next;
    private long syncs;

    SharedSync(MVStore store) {
        this.store = store;
        // Zero waits for the background writer to end. Only a negative delay stops each commit from writing.
        store.setAutoCommitDelay(0);
        store.setAutoCommitDelay(-1);
        holdCurrentVersion();
        store.sync();
        store.setRetentionTime(0);
    }

    boolean hasFailed() {
        return store.isClosed();
    }

    boolean serves(MVStore other) {
        return store == other;
    }

    /** Runs the transaction at once. The supplier gives its result when it is on disk. */
    <T> Supplier<T> commit(Supplier<T> transaction) {
        return betweenSyncs(() -> {
            T result = transaction.get();
            CompletableFuture<Void> sync = nextSync();
            return () -> {
                await(sync);
                return result;
            };
        });
    }

    /** Runs the transaction, which reaches the disk with the next sync that anyone asks for. */
    <T> T betweenSyncs(Supplier<T> transaction) {
        Lock running = quiet.readLock();
        running.lock();
        try {
            return transaction.get();
        } finally {
            running.unlock();
        }
    }

    private synchronized CompletableFuture<Void> nextSync() {
        if (next == null) {
            try {
                next = CompletableFuture.runAsync(this::sync, writer);
            } catch (RejectedExecutionException closed) {
                return CompletableFuture.failedFuture(closed);
            }
        }
        return next;
    }

    private static void await(CompletableFuture<Void> sync) {
        try {
            sync.join();
        } catch (CompletionException failure) {
            throw StorageException.because("The database cannot write to its file", failure);
        }
    }

    private void sync() {
        try {
            writeBetweenTransactions();
            store.sync();
            releaseAllBut(1);
        } catch (RuntimeException failure) {
            // After a failed flush a later one may report success for the same bytes, so start again from the file.
            store.panic(failure);
        }
    }

    /** H2 saves its tables and indexes one after another, so they agree only if no transaction is under way. */
    private void writeBetweenTransactions() {
        quiet.writeLock().lock();
        try {
            synchronized (this) {
                next = null;
            }
            if (++syncs % SYNCS_BETWEEN_COMPACTIONS == 0) {
                store.compact(TARGET_FILL_PERCENT, BYTES_PER_COMPACTION);
            }
            store.commit();
            store.executeFilestoreOperation(this::nameNewestChunkInHeader);
            holdCurrentVersion();
        } finally {
            quiet.writeLock().unlock();
        }
    }

    /**
     * When H2 2.5.252 puts a chunk in a gap of the file, it names the chunk before in the header, and after a crash
     * it may never find the newer one. It has no public way to write the header.
     */
    private void nameNewestChunkInHeader() {
        try {
            Method write = RandomAccessStore.class.getDeclaredMethod("writeStoreHeader");
            write.setAccessible(true);
            write.invoke(store.getFileStore());
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("H2's header cannot be written", failure);
        }
    }

    private void holdCurrentVersion() {
        if (held.isEmpty() || held.getLast().version < store.getCurrentVersion()) {
            held.addLast(store.registerVersionUsage());
        }
    }

    private void releaseAllBut(int versions) {
        while (held.size() > versions) {
            store.deregisterVersionUsage(held.removeFirst());
        }
    }

    /** Finishes the syncs that have been asked for, and hands the store back to H2. */
    @Override
    public void close() {
        CompletableFuture<Void> released = CompletableFuture.runAsync(() -> releaseAllBut(0), writer);
        writer.shutdown();
        released.join();
    }
}
