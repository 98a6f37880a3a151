package retrograde.exercises;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import retrograde.automata.work.Budget;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.PartKeys;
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
        return write(yaml, false);
    }

    /** Like {@link #refresh}, but a par that the file has is trusted. */
    public static String fillIn(String yaml) {
        return write(yaml, true);
    }

    private static String write(String yaml, boolean trustsStated) {
        Entries whole = ExerciseFile.entries(yaml);
        List<Entries> questions = whole.has(PartKeys.PARTS) ? ExerciseFile.entriesOfParts(whole) : List.of(whole);
        List<Integer> places = IntStream.range(0, questions.size())
                .filter(i -> questions.get(i).has(KEY) ? !trustsStated : requiresSmallest(questions.get(i)))
                .boxed()
                .toList();
        // No automaton that is given for repair is within a par of 0, so the file reads whatever the true one is.
        String readable = yaml;
        for (int place : places) {
            readable = set(
                    readable, place, Optional.<Object>of("0").filter(par -> requiresSmallest(questions.get(place))));
        }
        String written = yaml;
        for (int place : places) {
            Optional<Object> par = requiresSmallest(questions.get(place))
                    ? Optional.of(String.valueOf(
                            prove(ExerciseFile.read("", readable).questions().get(place))))
                    : Optional.empty();
            written = questions
                            .get(place)
                            .optionalText(KEY)
                            .<Object>map(stated -> stated)
                            .equals(par)
                    ? written
                    : set(written, place, par);
        }
        return written;
    }

    private static String set(String yaml, int place, Optional<Object> par) {
        List<String> parts = new ArrayList<>(YamlEdit.parts(yaml));
        if (parts.isEmpty()) {
            return YamlEdit.set(yaml, KEY, par);
        }
        parts.set(place, YamlEdit.set(parts.get(place), KEY, par));
        return YamlEdit.setParts(yaml, parts);
    }

    /** What is wrong with the par that the file states, if it states one. */
    static Optional<String> problem(Exercise exercise) {
        return exercise.entries()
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
