package retrograde.reversibility;

import java.util.Optional;
import retrograde.automata.Automaton;
import retrograde.automata.Budget;
import retrograde.automata.Dfa;

/** A reversible automaton with a given behaviour, or the reason why there is none. */
public sealed interface Synthesis {
    record Built(Automaton automaton) implements Synthesis {}

    /** Over a ring with several factors, the obstacle may be about the share of the series in one of them. */
    record Impossible(Obstacle obstacle) implements Synthesis {}

    /**
     * Builds over the minimal machine's own semiring, with any number of initial states. The result is small but need
     * not be the smallest. It is checked for reversibility and equality before it is returned.
     */
    static Synthesis of(Dfa minimal, Budget budget) {
        return new Synthesiser(minimal, budget).withAnyInitialStates();
    }

    /** Like {@link #of}, with one initial state. */
    static Synthesis withOneInitialState(Dfa minimal, Budget budget) {
        return new Synthesiser(minimal, budget).withOneInitialState();
    }

    default Optional<Automaton> result() {
        return this instanceof Built built ? Optional.of(built.automaton()) : Optional.empty();
    }
}
