package retrograde.grading.credit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseFile;
import retrograde.formats.text.TextWriter;
import retrograde.grading.Grade;
import retrograde.reversibility.synthesis.Synthesis;
import retrograde.testing.Examples;
import retrograde.testing.Exercises;
import retrograde.testing.RandomAutomata;
import retrograde.testing.Slips;

/**
 * Holds today's scores against those recorded for {@link Grade#SCALE}. If a change moves one, raise that number, so that
 * stored grades are offered a regrade. The next run then records the new scale, and fails once to say so.
 */
class RecordedScoresTest {
    private static final String GAP = " ! ";
    private static final List<String> LANGUAGES =
            List.of("Σ*abΣ*", "Σ*ab", "(ab)*|b*", "b*ab*", "a*|b*", "aa*", "aa|ab|ba", "(b|ab)(aa)*");
    private static final List<String> KEYS = List.of(
            "level: 1",
            "require: [deterministic]",
            "require: [reversible]",
            "require: [reversible]; allowImpossible: true",
            "weights: F2; require: [reversible]; maxStates: 4",
            "weights: Z/4; require: [reversible]",
            "kind: repair");

    private final Map<String, Exercise> exercises = new HashMap<>();

    /** The row has a language, keys and an answer. A repair is given the minimal automaton, and must meet no limit. */
    private long score(List<String> row) {
        Exercise exercise = exercises.computeIfAbsent(
                row.get(0) + row.get(1),
                unused -> !row.get(1).contains("repair")
                        ? Exercises.construct(row.get(0), row.get(1))
                        : ExerciseFile.read(
                                "t",
                                ExerciseFile.write(Map.of(
                                        "title",
                                        "T",
                                        "statement",
                                        "S",
                                        "kind",
                                        "repair",
                                        "weights",
                                        "F2",
                                        "given",
                                        TextWriter.write(minimal(row.get(0)).toAutomaton(Budget.batch()))))));
        return Math.round(100 * Exercises.grade(exercise, row.get(2)).score());
    }

    private static Dfa minimal(String language) {
        return Dfa.minimal(Examples.language(language).withAlphabet(RandomAutomata.AB), Budget.batch());
    }

    private static Stream<List<String>> rows(String language, String keys, Random random) {
        Semiring weights = Semirings.named(
                keys.contains("Z/4") ? "Z/4" : keys.contains("F2") || keys.contains("repair") ? "F2" : "B");
        Dfa series = minimal(language).characteristic(weights);
        Automaton plain = series.toAutomaton(Budget.batch());
        Automaton solution = keys.contains("level") || keys.contains("deterministic")
                ? plain
                : Synthesis.of(series, Budget.batch()).result().orElse(plain);
        Automaton other = minimal(RandomAutomata.pick(random, LANGUAGES))
                .characteristic(weights)
                .toAutomaton(Budget.batch());
        return Stream.of(
                        plain,
                        other,
                        solution.transpose(),
                        Slips.made(solution, 1, random),
                        Slips.made(solution, 1, random),
                        Slips.made(solution, 2, random),
                        Slips.made(plain, 4, random))
                .map(answer -> List.of(
                        language,
                        keys,
                        String.join(
                                "; ",
                                TextWriter.write(answer)
                                        .lines()
                                        .filter(line -> !line.startsWith("alphabet"))
                                        .toList())));
    }

    @Test
    void noScoreMovesWithoutANewScale() throws IOException {
        Path file = Path.of("src/test/resources/scores/scale-" + Grade.SCALE + ".txt");
        if (!Files.exists(file)) {
            Random random = new Random(1);
            Files.createDirectories(file.getParent());
            Files.write(
                    file,
                    LANGUAGES.stream()
                            .flatMap(language -> KEYS.stream()
                                    .filter(keys -> !keys.contains("repair")
                                            || !Clash.isReversible(
                                                    minimal(language).toAutomaton(Budget.batch())))
                                    .flatMap(keys -> rows(language, keys, random)))
                            .map(row -> score(row) + GAP + String.join(GAP, row))
                            .distinct()
                            .toList());
            throw new AssertionError(
                    "Recorded " + file + ". Compare it with the last scale's, delete that one, and commit it.");
        }
        List<String> lines = Files.readAllLines(file);
        assertThat(lines).hasSizeGreaterThan(300);
        assertThat(lines.stream().filter(line -> {
                    List<String> cells = List.of(line.split(GAP, -1));
                    return score(cells.subList(1, 4)) != Long.parseLong(cells.get(0));
                }))
                .as("answers whose score has moved, although Grade.SCALE has not")
                .isEmpty();
    }
}
