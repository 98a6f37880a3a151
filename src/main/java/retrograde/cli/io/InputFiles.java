package retrograde.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseFile;
import retrograde.exercises.StoredPar;
import retrograde.formats.AutomatonReader;
import retrograde.formats.TextDecoding;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;

/** Reads the files that a command is given. Every failure is an {@link InputException} that names the cause. */
public final class InputFiles {
    /**
     * Stops an endless stream. It is above every reader's own limit, so that a reader's more exact error comes first.
     */
    private static final int MAX_BYTES = 64 << 20;

    private InputFiles() {}

    public static Path path(String argument) {
        try {
            return Path.of(argument);
        } catch (InvalidPathException invalid) {
            throw new InputException("This is not a valid path here: " + invalid.getReason() + ".");
        }
    }

    /** A dash is standard input. */
    public static byte[] bytes(String argument) {
        if (!argument.equals("-") && Files.isDirectory(path(argument))) {
            throw new InputException("This is a folder. Expected a file.");
        }
        return bytes(() -> argument.equals("-") ? System.in : Files.newInputStream(path(argument)));
    }

    public interface Source {
        InputStream open() throws IOException;
    }

    public static byte[] bytes(Source source) {
        try (InputStream in = source.open()) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new LimitExceededException("the file has more than 64 MB");
            }
            return bytes;
        } catch (IOException failure) {
            throw failed("read", failure);
        }
    }

    public static Reading automaton(String argument, ReadContext context, Budget budget) {
        return AutomatonReader.read(bytes(argument), context, budget);
    }

    /** A YAML file or, if there is none of that name, a bundled exercise. */
    public static Exercise exercise(String argument) {
        Path path = path(argument);
        if (!argument.equals("-") && !Files.isRegularFile(path)) {
            return Catalogue.readOne(argument)
                    .orElseThrow(() -> new InputException(
                            "There is no exercise file of this name, and no bundled exercise with this id."));
        }
        return ExerciseFile.read(
                path.getFileName().toString().replaceFirst("\\.ya?ml$", ""),
                StoredPar.fillIn(TextDecoding.decode(bytes(argument))));
    }

    /** The files in a folder and below it, sorted, without the hidden ones. */
    public static List<Path> below(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(path -> Files.isRegularFile(path)
                            && !isHidden(folder.relativize(path).toString()))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw failed("read", failure);
        } catch (UncheckedIOException failure) {
            throw failed("read", new IOException(failure.getMessage(), failure));
        }
    }

    public static boolean isHidden(String relativePath) {
        return relativePath.matches("(?s)(.*[/\\\\])?(\\.[^./\\\\]|__MACOSX|Thumbs\\.db$|desktop\\.ini$).*");
    }

    public static InputException failed(String verb, IOException failure) {
        String reason = failure instanceof NoSuchFileException
                ? "there is no such file"
                : failure instanceof AccessDeniedException ? "permission is denied" : failure.getMessage();
        return new InputException("Cannot " + verb + " the file: " + reason + ".");
    }

    /** Runs the reader, and puts the culprit's name in front of any error that it reports. */
    static <T> T blaming(String culprit, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InputException unreadable) {
            throw new InputException(culprit + ": " + unreadable.getMessage());
        }
    }

    /** Reads on first use. A failure is met again on each use, so that each file reports it. */
    public static <T> Supplier<T> once(String culprit, Supplier<T> reader) {
        List<T> read = new ArrayList<>();
        return () -> {
            if (read.isEmpty()) {
                read.add(blaming(culprit, reader));
            }
            return read.get(0);
        };
    }
}
