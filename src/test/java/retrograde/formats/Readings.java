package retrograde.formats;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import retrograde.algebra.Semirings;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.text.TextWriter;

/** Short ways to read a file and to say what came of it. */
public final class Readings {
    public static final ReadContext AB = exercise("B", "a", "b");

    private Readings() {}

    public static ReadContext exercise(String weights, String... letters) {
        return ReadContext.ofExercise(Alphabet.of(letters), Semirings.named(weights));
    }

    public static Reading read(String text) {
        return read(text, ReadContext.none());
    }

    public static Reading read(String text, ReadContext context) {
        return AutomatonReader.read(text, context, Budget.interactive());
    }

    public static InputException refusal(String text) {
        return refusal(text, ReadContext.none());
    }

    public static InputException refusal(String text, ReadContext context) {
        return catchThrowableOfType(InputException.class, () -> read(text, context));
    }

    /** Each transition as "p a q" or "p a:2 q". */
    public static List<String> arrows(Reading reading) {
        Automaton automaton = reading.automaton();
        return automaton.transitions().stream()
                .map(t ->
                        automaton.name(t.from()) + " " + TextWriter.label(automaton, t) + " " + automaton.name(t.to()))
                .toList();
    }

    /** The initial and the final states, as "[p] [q, r]". */
    public static String ends(Reading reading) {
        Automaton automaton = reading.automaton();
        return automaton.initialStates().stream().map(automaton::name).toList() + " "
                + automaton.finalStates().stream().map(automaton::name).toList();
    }
}
