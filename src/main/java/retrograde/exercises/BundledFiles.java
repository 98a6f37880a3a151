package retrograde.exercises;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import retrograde.formats.TextDecoding;

/** The files under {@code exercises/}, whether they lie in the jar or in a build's class folder. */
final class BundledFiles {
    private static final String ROOT = "exercises/";

    private BundledFiles() {}

    /** Sorted paths such as {@code monoids/lesson.md}. */
    static List<String> list() {
        URL root = Objects.requireNonNull(BundledFiles.class.getResource("/" + ROOT), ROOT);
        try {
            if (root.openConnection() instanceof JarURLConnection jar) {
                return jar.getJarFile().stream()
                        .map(ZipEntry::getName)
                        .filter(name -> name.startsWith(ROOT) && !name.endsWith("/"))
                        .map(name -> name.substring(ROOT.length()))
                        .sorted()
                        .toList();
            }
            Path folder = Path.of(URI.create(root.toString()));
            try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
                return paths.filter(Files::isRegularFile)
                        .map(path -> folder.relativize(path).toString().replace('\\', '/'))
                        .sorted()
                        .toList();
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static String read(String path) {
        try (InputStream in = Objects.requireNonNull(BundledFiles.class.getResourceAsStream("/" + ROOT + path), path)) {
            return TextDecoding.decode(in.readAllBytes());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
