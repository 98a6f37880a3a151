package retrograde.testing;

import java.io.File;
import java.util.Comparator;
import java.util.stream.Stream;

/** Finds the installed programs that tests need. A test that lacks one fails, and says what to do. */
final class Programs {
    private Programs() {}

    /** The path in the environment variable if it is set, and otherwise the first of the names that is installed. */
    static File find(String variable, String debianPackage, String... names) {
        Stream<File> candidates = System.getenv(variable) != null
                ? Stream.of(new File(System.getenv(variable)))
                : Stream.of(names)
                        .flatMap(name -> Stream.of(name, name + ".exe"))
                        .flatMap(name -> folders().map(folder -> new File(folder, name)));
        return candidates
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new AssertionError("The tests need " + names[0]
                        + ". Put it on PATH or give its path in " + variable + ". On Debian: apt-get install "
                        + debianPackage));
    }

    private static Stream<File> folders() {
        // Debian keeps PostgreSQL's server off PATH, in a folder for each version.
        Stream<File> postgres = Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
                .flatMap(Stream::of)
                .sorted(Comparator.reverseOrder())
                .map(version -> new File(version, "bin"));
        return Stream.concat(
                Stream.of(System.getenv("PATH").split(File.pathSeparator)).map(File::new), postgres);
    }
}
