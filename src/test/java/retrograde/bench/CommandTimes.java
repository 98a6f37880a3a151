package retrograde.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import retrograde.automata.work.Budget;
import retrograde.formats.text.TextWriter;

/** Times whole commands of the packaged jar, the start of Java included. */
public final class CommandTimes {
    private static final int RUNS = 7;

    private CommandTimes() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path file = Files.createTempFile("retrograde", ".txt");
        try {
            Files.writeString(file, "initial: p\nfinal: q\np -a-> q\nq -a-> q\n");
            time(Launch.SCRIPT, "one file", "grade", "--json", "a-plus-over-f2", file.toString());
            for (String family : List.of("permutations", "redirected", "chain", "dense")) {
                Files.writeString(
                        file, TextWriter.write(Inputs.family(family, 2000).toAutomaton(Budget.batch())));
                time(
                        Launch.PLAIN,
                        "2,000 states, " + family,
                        "analyze",
                        "--json",
                        "--monoid-limit",
                        "0",
                        file.toString());
            }
        } finally {
            Files.delete(file);
        }
    }

    private static void time(Launch launch, String input, String... command) throws IOException, InterruptedException {
        String label = launch + " " + command[0] + ", " + input;
        long[] millis = new long[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            int status = launch.of(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .waitFor();
            millis[run] = (System.nanoTime() - start) / 1_000_000;
            if (status > 1) {
                throw new IllegalStateException(label + " ended with status " + status);
            }
        }
        Arrays.sort(millis);
        System.out.printf("%s: median %d ms of %d runs%n", label, millis[RUNS / 2], RUNS);
    }
}
