package retrograde.cli.grading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import retrograde.automata.work.LimitExceededException;
import retrograde.cli.downloads.BlackboardReceipt;
import retrograde.cli.downloads.HtmlAnswer;
import retrograde.cli.downloads.PlatformFileName;
import retrograde.cli.downloads.PlatformFileName.Platform;
import retrograde.cli.io.InputFiles;
import retrograde.formats.TextDecoding;
import retrograde.formats.core.InputException;

/**
 * One answer to grade: a file, or one of those in a folder or in the ZIP that a learning platform exports.
 *
 * @param student as far as the name tells, else blank
 * @param studentId what the platform calls the student, else blank
 */
record AnswerFile(String name, String student, String studentId, Supplier<byte[]> content) {
    private static final int MAX_RECEIPT_BYTES = 200_000;

    /** A file of a collection, with its path inside it. */
    private record Entry(String name, String path, Supplier<byte[]> content) {}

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
            consumer.accept(
                    List.of(new AnswerFile(argument, "", "", () -> HtmlAnswer.unwrap(InputFiles.bytes(argument)))));
            return;
        }
        Path path = Path.of(argument);
        if (Files.isDirectory(path)) {
            consumer.accept(answersAmong(InputFiles.below(path).stream()
                    .map(file -> new Entry(
                            file.toString(),
                            path.relativize(file).toString(),
                            () -> InputFiles.bytes(file.toString())))));
            return;
        }
        try (ZipFile zip = open(path)) {
            consumer.accept(answersAmong(zip.stream()
                    .filter(entry -> !entry.isDirectory() && !InputFiles.isHidden(entry.getName()))
                    .sorted(Comparator.comparing(ZipEntry::getName))
                    .map(entry -> new Entry(
                            argument + "/" + entry.getName(),
                            entry.getName(),
                            () -> InputFiles.bytes(() -> zip.getInputStream(entry))))));
        } catch (IOException failure) {
            throw InputFiles.failed("read", failure);
        }
    }

    /** Leaves out the files that a platform adds of its own. */
    private static List<AnswerFile> answersAmong(Stream<Entry> files) {
        List<Entry> entries = files.toList();
        boolean fromBrightspace = entries.stream()
                .anyMatch(entry -> PlatformFileName.of(entry.path()).platform() == Platform.BRIGHTSPACE);
        Map<String, Entry> byPath =
                entries.stream().collect(Collectors.toMap(Entry::path, entry -> entry, (first, second) -> first));
        List<AnswerFile> answers = new ArrayList<>();
        for (Entry entry : entries) {
            PlatformFileName name = PlatformFileName.of(entry.path());
            Supplier<byte[]> content = () -> HtmlAnswer.unwrap(entry.content().get());
            Optional<BlackboardReceipt> found = name.platform() == Platform.BLACKBOARD
                    ? Optional.ofNullable(byPath.get(BlackboardReceipt.nameFor(entry.path())))
                            .flatMap(AnswerFile::receipt)
                    : Optional.empty();
            if (found.isPresent()) {
                BlackboardReceipt receipt = found.get();
                if (!entry.path().equals(BlackboardReceipt.nameFor(entry.path()))) {
                    answers.add(new AnswerFile(entry.name(), receipt.student(), receipt.username(), content));
                } else if (!receipt.typed().isEmpty() || !receipt.hasFiles()) {
                    answers.add(new AnswerFile(
                            entry.name(),
                            receipt.student(),
                            receipt.username(),
                            () -> HtmlAnswer.text(receipt.typed())));
                }
            } else if (!(fromBrightspace
                    && name.platform() == Platform.NONE
                    && entry.path().endsWith("index.html"))) {
                answers.add(new AnswerFile(entry.name(), name.student(), name.id(), content));
            }
        }
        if (answers.isEmpty()) {
            throw new InputException("There are no files in it.");
        }
        return answers;
    }

    // A receipt that cannot be read is graded like any other file, which reports the fault.
    private static Optional<BlackboardReceipt> receipt(Entry entry) {
        try {
            byte[] bytes = entry.content().get();
            return bytes.length > MAX_RECEIPT_BYTES
                    ? Optional.empty()
                    : BlackboardReceipt.read(TextDecoding.decode(bytes));
        } catch (InputException | LimitExceededException unreadable) {
            return Optional.empty();
        }
    }

    /** Windows writes names in its old code page without saying so. */
    private static ZipFile open(Path path) throws IOException {
        try {
            return new ZipFile(path.toFile(), UTF_8);
        } catch (ZipException badNames) {
            return new ZipFile(path.toFile(), Charset.forName("IBM437"));
        }
    }
}
