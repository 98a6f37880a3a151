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
 * @param expression for a regular expression, the same written so that it has one reading; for a weighted expression or a formula, its text
 */
public record Reading(
        Automaton automaton,
        Format format,
        List<String> notes,
        Map<String, Position> positions,
        Optional<String> expression) {
    private static final long STEPS_FOR_A_DRAWING = 2_000_000;

    /** The line of the text form that gives the {@link #expression}. */
    public Optional<String> expressionLine() {
        String keyword = format == Format.SERIES ? "series: " : format == Format.FORMULA ? "coefficient: " : "regex: ";
        return expression.map(text -> keyword + text);
    }

    /** For showing: a regular expression's automaton is its minimal one, unless that is much larger than the expression. */
    public Reading asDrawn(Budget budget) {
        return expression
                .filter(text -> !format.writesSeries())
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
