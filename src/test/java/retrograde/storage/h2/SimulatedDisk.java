package retrograde.storage.h2;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;
import retrograde.storage.Database;
import retrograde.storage.Migrations;
import retrograde.storage.backup.Backups;
import retrograde.storage.backup.Databases;

/** A file system for H2 that can be full, and that can say what a power cut might leave. H2 makes its instances. */
public final class SimulatedDisk extends FilePathWrapper {
    private static final int BLOCK = 4096;

    static volatile boolean full;
    static volatile Consumer<Channel> beforeFlush = channel -> {};

    static Database open(Path folder) {
        FilePath.register(new SimulatedDisk());
        return Databases.open(
                new H2Engine(folder, OrderedWrites.SCHEME + ":simulated:"), Backups.within(folder), Migrations.BUNDLED);
    }

    static void reset() {
        full = false;
        beforeFlush = channel -> {};
    }

    @Override
    public String getScheme() {
        return "simulated";
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        return new Channel(getBase().open(mode));
    }

    static final class Channel extends FileBaseDefault {
        private record Overwritten(int position, ByteBuffer before) {}

        private final FileChannel file;
        private final List<Overwritten> unflushed = new ArrayList<>();

        Channel(FileChannel file) {
            this.file = file;
        }

        /** The file, in which each block written since the last flush has reached the disk or not, by chance. */
        synchronized byte[] afterPowerCut(Random random) throws IOException {
            byte[] image = read(0, (int) file.size()).array();
            double lostShare = random.nextDouble() * random.nextDouble();
            for (int i = unflushed.size() - 1; i >= 0; i--) {
                Overwritten part = unflushed.get(i);
                if (random.nextDouble() < lostShare) {
                    image = Arrays.copyOf(
                            image,
                            Math.max(
                                    image.length,
                                    part.position() + part.before().capacity()));
                    part.before().get(0, image, part.position(), part.before().capacity());
                }
            }
            return image;
        }

        private ByteBuffer read(int position, int length) throws IOException {
            ByteBuffer bytes = ByteBuffer.allocate(length);
            file.read(bytes, position);
            return bytes.clear();
        }

        @Override
        public synchronized int write(ByteBuffer source, long position) throws IOException {
            if (full) {
                throw new IOException("No space left on device");
            }
            int end = (int) position + source.remaining();
            for (int at = (int) position; at < end; at += BLOCK) {
                unflushed.add(new Overwritten(at, read(at, Math.min(BLOCK, end - at))));
            }
            return file.write(source, position);
        }

        @Override
        public synchronized void force(boolean metadata) {
            beforeFlush.accept(this);
            unflushed.clear();
        }

        @Override
        public synchronized int read(ByteBuffer target, long position) throws IOException {
            return file.read(target, position);
        }

        @Override
        public long size() throws IOException {
            return file.size();
        }

        @Override
        protected void implTruncate(long size) throws IOException {
            file.truncate(size);
        }

        @Override
        public FileLock tryLock(long position, long size, boolean shared) throws IOException {
            return file.tryLock(position, size, shared);
        }

        @Override
        protected void implCloseChannel() throws IOException {
            file.close();
        }
    }
}
