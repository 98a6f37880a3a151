package retrograde.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** The reference cases and sample files, which are not part of the project. */
public final class Shared {
    private static final String FOLDER = System.getProperty("retrograde.shared", "");

    private Shared() {}

    public static boolean isGiven() {
        return !FOLDER.isEmpty();
    }

    /** Skips the calling test unless {@code -Dretrograde.shared=FOLDER} says where they are. */
    public static Path resolve(String relative) {
        assumeTrue(isGiven(), "retrograde.shared is not set");
        return Path.of(FOLDER, relative);
    }
}
