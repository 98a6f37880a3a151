package retrograde.testing;

import java.util.Random;

/** Runs a property on the seeds 0, 1, 2, … and names the seed that fails, so that every failure can be repeated. */
public final class Trials {
    public interface Property {
        void check(Random random) throws Exception;
    }

    private Trials() {}

    public static void forSeeds(int count, Property property) {
        for (int seed = 0; seed < count; seed++) {
            try {
                // Neighbouring seeds start java.util.Random with nearly the same numbers, so spread them out.
                property.check(new Random(seed * 0x9E3779B97F4A7C15L));
            } catch (Exception | AssertionError failure) {
                throw new AssertionError("Seed " + seed + ": " + failure, failure);
            }
        }
    }
}
