package retrograde.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A temporary folder of plain files, which closing deletes. */
record ThrowawayFolder(Path path) implements AutoCloseable {
    static ThrowawayFolder create() throws IOException {
        return new ThrowawayFolder(Files.createTempDirectory("retrograde-demo"));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(path)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(path);
    }
}
