package retrograde.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.concurrent.CompletableFuture;
import retrograde.automata.Budget;
import retrograde.exercises.ExerciseFile;

/**
 * Loading the grader's classes takes about as long as loading picocli's, so a second thread does the one during the
 * other, by grading a small answer.
 */
final class WarmUp {
    private static final String EXERCISE = "title: T\nstatement: S\nweights: F2\nlanguage: a*\nrequire: [reversible]\n";
    private static final String ANSWER = "initial: p\nfinal: q\np -a-> q\nq -a-> q\n";

    private WarmUp() {}

    /** Join it before using the grader: two threads that initialise the same classes can deadlock. */
    static CompletableFuture<?> start() {
        return CompletableFuture.supplyAsync(() -> JsonLine.of(
                ExerciseFile.read("warm-up", EXERCISE).grade(ANSWER.getBytes(UTF_8), Budget.interactive())));
    }
}
