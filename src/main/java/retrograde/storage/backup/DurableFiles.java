package retrograde.storage.backup;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Puts a file in place so that a power cut leaves either all of it or what was there before. */
final class DurableFiles {
    private DurableFiles() {}

    static Path move(Path file, Path target) throws IOException {
        force(file, StandardOpenOption.WRITE);
        Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
        // Windows cannot open a folder to flush it.
        if (target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            force(target.resolveSibling("."), StandardOpenOption.READ);
        }
        return target;
    }

    private static void force(Path path, StandardOpenOption mode) throws IOException {
        try (FileChannel channel = FileChannel.open(path, mode)) {
            channel.force(true);
        }
    }
}
