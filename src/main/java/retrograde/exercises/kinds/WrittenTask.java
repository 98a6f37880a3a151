package retrograde.exercises.kinds;

import java.util.List;
import java.util.Optional;
import retrograde.automata.work.Budget;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.formats.core.InputException;

/** A proof or an explanation, which the staff grade. */
final class WrittenTask implements Task {
    static final List<Key> KEYS = List.of(
            Key.optional(
                    "rubric",
                    "Rubric",
                    Key.Type.RUBRIC,
                    "What earns or loses points. Students see the items that they get. You can change it while grading."),
            Key.optional("given", "Given", Key.Type.AUTOMATON, "An automaton that the student sees."),
            Key.ALPHABET,
            Key.WEIGHTS);

    private final String given;

    WrittenTask(Entries entries) {
        RubricLine.in(entries);
        given = entries.has("given") ? new GivenAutomata(entries, "given").markdown("given", "") : "";
    }

    @Override
    public AnswerForm form() {
        return new AnswerForm(Optional.empty(), List.of());
    }

    @Override
    public String givenMarkdown() {
        return given;
    }

    @Override
    public Assessment assess(byte[] answer, Budget budget) {
        throw gradedByStaff();
    }

    @Override
    public String modelAnswer(Budget budget) {
        throw gradedByStaff();
    }

    private static InputException gradedByStaff() {
        return new InputException("This is a written question, which the staff grade.");
    }
}
