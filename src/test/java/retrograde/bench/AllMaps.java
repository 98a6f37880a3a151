package retrograde.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import retrograde.automata.work.Budget;
import retrograde.monoids.Monoid;
import retrograde.testing.Examples;

/** Lists the monoid of all maps on 7 or 8 points. As a program, it prints Linux's figure for its peak of memory. */
public final class AllMaps {
    private static final Map<Integer, Long> IDEMPOTENTS = Map.of(7, 6_322L, 8, 41_393L);

    private AllMaps() {}

    public static void main(String[] arguments) throws IOException {
        list(Integer.parseInt(arguments[0]));
        Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("VmHWM"))
                .forEach(peak ->
                        System.out.println("All maps on " + arguments[0] + " points, the whole process: " + peak));
    }

    static int list(int points) {
        int size = (int) Math.pow(points, points);
        Monoid monoid =
                Monoid.of(Examples.allMaps(points), size, Budget.batch()).orElseThrow();
        if (monoid.size() != size || monoid.idempotents().count() != IDEMPOTENTS.get(points)) {
            throw new IllegalStateException("Wrong counts for " + points + " points");
        }
        return size;
    }
}
