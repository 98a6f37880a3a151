package retrograde.formats.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import retrograde.automata.Automaton;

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
    public Reading {
        notes = List.copyOf(notes);
        positions = Map.copyOf(positions);
    }
}
