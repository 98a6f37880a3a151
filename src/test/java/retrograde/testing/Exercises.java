package retrograde.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import retrograde.automata.work.Budget;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseFile;
import retrograde.grading.Grade;

/** Exercises written in one line, for tests of grading. */
public final class Exercises {
    private Exercises() {}

    /** The keys are lines of YAML, with semicolons between them. */
    public static Exercise construct(String language, String keys) {
        return ExerciseFile.read(
                "test",
                "title: T\nstatement: S\nlanguage: '%s'\n%s%s"
                        .formatted(
                                language,
                                keys.contains("alphabet") ? "" : "alphabet: [a, b]\n",
                                keys.replace("; ", "\n")));
    }

    /** The answer is in the text form, with semicolons between its lines. */
    public static Grade grade(Exercise exercise, String answer) {
        return exercise.grade(answer.replace("; ", "\n").getBytes(UTF_8), Budget.interactive());
    }
}
