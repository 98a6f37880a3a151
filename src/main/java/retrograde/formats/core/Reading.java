package retrograde.formats.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;

/**
 * An automaton, and how it was understood.
 *
 * @param notes a sentence for each thing that could have been meant otherwise
 * @param positions by state name, for those states that the file places
 * @param expression for a regular expression, the same written so that it has one reading
 */
public record Reading(
        Automaton automaton,
        Format format,
        List<String> notes,
        Map<String, Position> positions,
        Optional<String> expression) {
    private static final long STEPS_FOR_A_DRAWING = 2_000_000;

    /** For showing: an expression's automaton is its minimal one, unless that is much larger than the expression. */
    public Reading asDrawn(Budget budget) {
        return expression
                .flatMap(text -> budget.attempt(
                        STEPS_FOR_A_DRAWING,
                        part -> Dfa.minimal(automaton, part).toAutomaton(part)))
                .filter(minimal -> minimal.size() <= 4 * automaton.size())
                .map(minimal -> new Reading(minimal, format, notes, Map.of(), expression))
                .orElse(this);
    }

    public Reading placedAt(Map<String, Position> others) {
        return new Reading(automaton, format, notes, others, expression);
    }

    public Reading {
        notes = List.copyOf(notes);
        positions = Map.copyOf(positions);
    }
}
