package retrograde.web.workbench;

import static retrograde.algebra.Semirings.F2;

import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;

/** The automaton on the workbench, with what the address gives its tools to work with. */
record Subject(Reading reading, Query query) {
    Automaton automaton() {
        return reading.automaton();
    }

    /** Reads the second automaton(). It has the first one's weights unless it names its own. */
    Reading second(Budget part) {
        if (query.get("other").isEmpty()) {
            throw new InputException("This needs a second automaton or expression.");
        }
        try {
            return AutomatonReader.read(
                    query.get("other"),
                    new ReadContext(automaton().alphabet(), false, automaton().semiring()),
                    part);
        } catch (InputException unreadable) {
            throw new InputException("In the second automaton: " + unreadable.getMessage());
        }
    }

    Semiring ring() {
        return query.get("ring").isEmpty() ? F2 : Semirings.named(query.get("ring"));
    }
}
