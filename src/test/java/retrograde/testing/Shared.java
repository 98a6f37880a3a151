package retrograde.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** The reference cases and sample files, which are not part of the project. */
public final class Shared {
    private Shared() {}

    /** Skips the calling test unless {@code -Dretrograde.shared=FOLDER} says where they are. */
    public static Path resolve(String relative) {
        String folder = System.getProperty("retrograde.shared", "");
        assumeTrue(!folder.isEmpty(), "retrograde.shared is not set");
        return Path.of(folder, relative);
    }
}
