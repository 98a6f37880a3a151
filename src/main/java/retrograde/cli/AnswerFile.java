package retrograde.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import retrograde.formats.core.InputException;

/**
 * One answer to grade: a file, or one of those in a folder or in the ZIP that a learning platform exports.
 *
 * @param student as far as the name tells, else blank
 */
record AnswerFile(String name, String student, Supplier<byte[]> content) {
    /** Moodle: "Ada Example_123_assignsubmission_file_/…". Canvas: "exampleada_LATE_123_456_…". Else a folder each. */
    private static final List<Pattern> STUDENT_IN_NAME = List.of(
            Pattern.compile("(?:^|/)([^/]+?)_\\d+_assignsubmission_"),
            Pattern.compile("(?:^|/)([^/_]+)_(?:LATE_)?\\d+_\\d+_[^/]*$"),
            Pattern.compile("([^/]+)/[^/]+$"));

    static boolean isCollection(String argument) {
        try {
            Path path = Path.of(argument);
            return Files.isDirectory(path) || (Files.isRegularFile(path) && isArchive(path));
        } catch (InvalidPathException invalid) {
            return false;
        }
    }

    /** Word and LibreOffice documents are ZIP files too, and are left for the reader to name. */
    private static boolean isArchive(Path path) {
        try (ZipFile zip = open(path)) {
            return zip.getEntry("[Content_Types].xml") == null && zip.getEntry("mimetype") == null;
        } catch (IOException notZip) {
            return false;
        }
    }

    /** Hands over the answers of an argument, which can be read until the consumer returns. */
    static void of(String argument, Consumer<List<AnswerFile>> consumer) {
        if (!isCollection(argument)) {
            consumer.accept(List.of(new AnswerFile(argument, "", () -> InputFiles.bytes(argument))));
            return;
        }
        Path path = Path.of(argument);
        if (Files.isDirectory(path)) {
            consumer.accept(someOf(InputFiles.below(path).stream()
                    .map(file -> new AnswerFile(
                            file.toString(),
                            studentIn(path.relativize(file).toString()),
                            () -> InputFiles.bytes(file.toString())))));
            return;
        }
        try (ZipFile zip = open(path)) {
            consumer.accept(someOf(zip.stream()
                    .filter(entry -> !entry.isDirectory() && !InputFiles.isHidden(entry.getName()))
                    .sorted(Comparator.comparing(ZipEntry::getName))
                    .map(entry -> new AnswerFile(
                            argument + "/" + entry.getName(),
                            studentIn(entry.getName()),
                            () -> InputFiles.bytes(() -> zip.getInputStream(entry))))));
        } catch (IOException failure) {
            throw InputFiles.failed("read", failure);
        }
    }

    private static List<AnswerFile> someOf(Stream<AnswerFile> answers) {
        List<AnswerFile> all = answers.toList();
        if (all.isEmpty()) {
            throw new InputException("There are no files in it.");
        }
        return all;
    }

    /** Windows writes names in its old code page without saying so. */
    private static ZipFile open(Path path) throws IOException {
        try {
            return new ZipFile(path.toFile(), UTF_8);
        } catch (ZipException badNames) {
            return new ZipFile(path.toFile(), Charset.forName("IBM437"));
        }
    }

    private static String studentIn(String relativePath) {
        return STUDENT_IN_NAME.stream()
                .map(pattern -> pattern.matcher(relativePath.replace('\\', '/')))
                .filter(Matcher::find)
                .map(match -> match.group(1))
                .findFirst()
                .orElse("");
    }
}
