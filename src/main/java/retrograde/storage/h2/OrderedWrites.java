package retrograde.storage.h2;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.util.LinkedHashMap;
import java.util.Map;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePathWrapper;

/**
 * A file system for H2 in which a footer or header reaches the disk only after the data that it refers to. It is public
 * only because H2 makes instances by reflection.
 *
 * <p>H2 takes a chunk of its file to be whole if the chunk's footer is there, and finds the newest chunks through the
 * file's header. A power cut can keep any of the blocks written since the last flush and drop the rest. So footers are
 * held back until their chunks have been flushed, and the header until the footers have.
 */
public final class OrderedWrites extends FilePathWrapper {
    static final String SCHEME = "ordered";

    private static final int FOOTER_BYTES = 128;

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        FileChannel file = getBase().open(mode);
        return name.endsWith(H2Engine.FILE_NAME) ? new Channel(file) : file;
    }

    /** H2 writes the header, and each chunk, in one call. It reads neither a header nor a footer back while it runs. */
    private static final class Channel extends FileBaseDefault {
        private final FileChannel file;
        private final Map<Long, ByteBuffer> footers = new LinkedHashMap<>();
        private final Map<Long, ByteBuffer> header = new LinkedHashMap<>();

        Channel(FileChannel file) {
            this.file = file;
        }

        @Override
        public synchronized int write(ByteBuffer source, long position) throws IOException {
            int length = source.remaining();
            if (position == 0) {
                header.put(position, copyOf(source));
            } else {
                long footerAt = position + length - FOOTER_BYTES;
                writeFully(source.slice().limit(length - FOOTER_BYTES), position);
                // This takes the space now, so that a full disk is found out here.
                writeFully(ByteBuffer.allocate(FOOTER_BYTES), footerAt);
                footers.put(footerAt, copyOf(source.position(source.limit() - FOOTER_BYTES)));
            }
            return length;
        }

        private static ByteBuffer copyOf(ByteBuffer rest) {
            return ByteBuffer.allocate(rest.remaining()).put(rest).flip();
        }

        private void writeFully(ByteBuffer bytes, long position) throws IOException {
            while (bytes.hasRemaining()) {
                file.write(bytes, position + bytes.position());
            }
        }

        @Override
        public synchronized void force(boolean metadata) throws IOException {
            try {
                file.force(false);
                release(footers);
                release(header);
            } finally {
                footers.clear();
                header.clear();
            }
        }

        private void release(Map<Long, ByteBuffer> held) throws IOException {
            if (!held.isEmpty()) {
                for (Map.Entry<Long, ByteBuffer> write : held.entrySet()) {
                    writeFully(write.getValue(), write.getKey());
                }
                file.force(false);
            }
        }

        @Override
        @SuppressWarnings("UnsynchronizedOverridesSynchronized") // Readers must not wait for a flush.
        public int read(ByteBuffer target, long position) throws IOException {
            if (position > 0) {
                return file.read(target, position);
            }
            // A backup must not see the header half written.
            synchronized (this) {
                return file.read(target, position);
            }
        }

        @Override
        public long size() throws IOException {
            return file.size();
        }

        @Override
        protected void implTruncate(long size) throws IOException {
            force(false);
            file.truncate(size);
        }

        @Override
        public FileLock tryLock(long position, long size, boolean shared) throws IOException {
            return file.tryLock(position, size, shared);
        }

        @Override
        protected void implCloseChannel() throws IOException {
            try (file) {
                force(false);
            }
        }
    }
}
