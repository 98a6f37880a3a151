package retrograde.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether standard error is a terminal, where a person can see it. */
public final class Terminal {
    private Terminal() {}

    /**
     * On Linux this asks /proc. Java 17 only tells whether standard input and output are both terminals, and output is
     * usually redirected.
     */
    @SuppressWarnings("SystemConsoleNull")
    public static boolean showsErrors() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return System.console() != null;
        }
    }
}
