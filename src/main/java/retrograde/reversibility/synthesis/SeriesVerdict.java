package retrograde.reversibility.synthesis;

import java.util.Optional;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.reversibility.classes.Classification;
import retrograde.reversibility.classes.Obstacle;

/** Whether some reversible automaton over its own weights has a series. Beyond the theorem's rings that may be open. */
public sealed interface SeriesVerdict {
    record Reversible() implements SeriesVerdict {}

    record Irreversible(Obstacle obstacle) implements SeriesVerdict {}

    /** The reason is a clause that can follow "because". */
    record Unknown(String reason) implements SeriesVerdict {}

    /** The automaton has weights other than B. */
    static SeriesVerdict of(Automaton automaton, Budget budget) {
        return automaton.semiring().isCoveredByTheTheorem()
                ? byTheTheorem(Dfa.minimal(automaton, budget), budget)
                : new BeyondTheTheorem(automaton, false, false, budget).verdict();
    }

    /** For a minimal machine over a ring that the theorem covers. */
    static SeriesVerdict byTheTheorem(Dfa minimal, Budget budget) {
        return Classification.ofSeries(minimal, budget)
                .<SeriesVerdict>map(Irreversible::new)
                .orElseGet(Reversible::new);
    }

    /** Empty if it is not known. */
    default Optional<Boolean> isReversible() {
        return this instanceof Unknown ? Optional.empty() : Optional.of(this instanceof Reversible);
    }

    default Optional<Obstacle> disproof() {
        return this instanceof Irreversible no ? Optional.of(no.obstacle()) : Optional.empty();
    }
}
