package retrograde.exercises;

import java.util.Optional;
import retrograde.automata.work.Budget;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.par.SizeWording;
import retrograde.formats.core.InputException;
import retrograde.reversibility.synthesis.Synthesis;

/**
 * Writes the key {@code par} into an exercise that requires the smallest automaton. Grading reads that number and never
 * searches, so a grade cannot change when the search does.
 */
public final class StoredPar {
    static final String KEY = "par";

    private StoredPar() {}

    /**
     * The file with its par worked out afresh, or without one if it needs none. A file that is right already comes back
     * unchanged. Throws an {@link InputException} if the par cannot be proved.
     */
    public static String refresh(String yaml) {
        Entries entries = ExerciseFile.entries(yaml);
        if (!requiresSmallest(entries)) {
            return entries.has(KEY) ? YamlEdit.set(yaml, KEY, Optional.empty()) : yaml;
        }
        // No automaton that is given for repair is within a par of 0, so the file reads whatever the true one is.
        Exercise exercise = ExerciseFile.read("", YamlEdit.set(yaml, KEY, Optional.of("0")));
        String par = String.valueOf(prove(exercise));
        return entries.optionalText(KEY).equals(Optional.of(par)) ? yaml : YamlEdit.set(yaml, KEY, Optional.of(par));
    }

    /** Like {@link #refresh}, but a par that the file has is trusted. */
    public static String fillIn(String yaml) {
        return ExerciseFile.entries(yaml).has(KEY) ? yaml : refresh(yaml);
    }

    /** What is wrong with the par that the file states, if it states one. */
    static Optional<String> problem(Exercise exercise) {
        return ExerciseFile.entries(exercise.source())
                .optionalText(KEY)
                .filter(stated -> Integer.parseInt(stated) != prove(exercise))
                .map(stated -> "The key “par” says " + stated + ". "
                        + SizeWording.of(exercise.smallestAnswer().orElseThrow()) + " Correct the key or remove it.");
    }

    private static boolean requiresSmallest(Entries entries) {
        return entries.list("require").stream().anyMatch("smallest"::equalsIgnoreCase);
    }

    private static int prove(Exercise exercise) {
        Optional<Synthesis.Built> found = exercise.smallestAnswer();
        if (found.filter(Synthesis.Built::isSmallest).isPresent()) {
            return found.get().automaton().size();
        }
        if (found.isEmpty()) {
            // This throws with the reason if there is no answer at all.
            exercise.modelAnswer(Budget.interactive());
        }
        throw new InputException(
                found.map(built -> SizeWording.of(built) + " ").orElse("")
                        + "The fewest states could not be proved, so “smallest” cannot be required. Use maxStates in its place.");
    }
}
