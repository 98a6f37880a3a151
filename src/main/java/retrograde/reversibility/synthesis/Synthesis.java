package retrograde.reversibility.synthesis;

import java.util.Optional;
import java.util.function.Function;
import retrograde.algebra.Semiring;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.automata.Reachability;
import retrograde.automata.work.Budget;
import retrograde.reversibility.classes.Obstacle;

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

    /**
     * For an automaton over B, the characteristic series of its language over the target; for any other, its own series.
     * A weighted automaton that is reversible already is kept unless a smaller one is found.
     */
    static Synthesis of(Automaton automaton, Semiring target, boolean oneInitial, Budget budget) {
        Function<Budget, Synthesis> building = part -> {
            Dfa minimal = Dfa.minimal(automaton, part);
            Dfa wanted = automaton.semiring().isBoolean() ? minimal.characteristic(target) : minimal;
            return oneInitial ? withOneInitialState(wanted, part) : of(wanted, part);
        };
        Automaton trim = Reachability.trim(automaton);
        if (trim.semiring().isBoolean()
                || !Clash.isReversible(trim)
                || (oneInitial && trim.initialStates().size() != 1)) {
            return building.apply(budget);
        }
        return new Built(budget.attempt(budget.remaining() / 20, building)
                .flatMap(Synthesis::result)
                .filter(built -> built.size() < trim.size())
                .orElse(trim));
    }

    default Optional<Automaton> result() {
        return this instanceof Built built ? Optional.of(built.automaton()) : Optional.empty();
    }
}
