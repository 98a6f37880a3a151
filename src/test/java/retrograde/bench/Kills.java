package retrograde.bench;

import java.io.IOException;
import retrograde.testing.Rush;
import retrograde.testing.TestSite;

/** Kills the packaged jar during submissions, again and again on one database, and counts what is lost. */
public final class Kills {
    private Kills() {}

    public static void main(String[] arguments) throws IOException {
        int rounds = Integer.parseInt(arguments[0]);
        try (TestSite site = new TestSite().open(false)) {
            Rush rush = new Rush(site);
            rush.killRepeatedly(rounds);
            int lost = rush.lost().size();
            System.out.printf("%d kills: %d answers acknowledged, %d lost%n", rounds, rush.acknowledged(), lost);
            if (lost > 0) {
                throw new IllegalStateException("Acknowledged answers were lost");
            }
        }
    }
}
