package retrograde.reversibility.synthesis;

import java.util.Optional;
import java.util.function.Function;
import retrograde.algebra.Semiring;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.automata.Reachability;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.reversibility.classes.Obstacle;
import retrograde.reversibility.smallest.LowerBound;
import retrograde.reversibility.smallest.Target;

/** A reversible automaton with a given behaviour, or the reason why there is none. */
public sealed interface Synthesis {
    record Built(Automaton automaton, LowerBound lowerBound) implements Synthesis {
        /** True only if it is proved that no automaton with fewer states will do. */
        public boolean isSmallest() {
            return automaton.size() <= lowerBound.states();
        }
    }

    /** Over a ring with several factors, the obstacle may be about the share of the series in one of them. */
    record Impossible(Obstacle obstacle) implements Synthesis {}

    /**
     * Builds over the minimal machine's own semiring, with any number of initial states. The result is small but need
     * not be the smallest. It is checked for reversibility and equality before it is returned.
     */
    static Synthesis of(Dfa minimal, Budget budget) {
        return of(Target.series(minimal, false), Effort.QUICK, budget);
    }

    /** Like {@link #of}, with one initial state. */
    static Synthesis withOneInitialState(Dfa minimal, Budget budget) {
        return of(Target.series(minimal, true), Effort.QUICK, budget);
    }

    static Synthesis of(Target target, Effort effort, Budget budget) {
        return target.minimal().semiring().isCoveredByTheTheorem()
                ? new Synthesiser(target, effort, Optional.empty(), budget).build()
                : new BeyondTheTheorem(
                                target.minimal().toAutomaton(budget), target.oneInitial(), target.supportOnly(), budget)
                        .synthesis();
    }

    /**
     * For an automaton over B, the characteristic series of its language over the target; for any other, its own series.
     * An automaton that is an answer already is kept unless a smaller one is found. Over weights that the theorem does not cover, this throws an
     * {@link UnsettledException} if it can neither build one nor rule that out.
     *
     * @param supportOnly whether the words of a language may have any coefficients other than 0. A series ignores it.
     */
    static Synthesis of(
            Automaton automaton,
            Semiring weights,
            boolean oneInitial,
            boolean supportOnly,
            Effort effort,
            Budget budget) {
        boolean isLanguage = automaton.semiring().isBoolean();
        Semiring own = isLanguage ? weights : automaton.semiring();
        if (!own.isCoveredByTheTheorem()) {
            return new BeyondTheTheorem(
                            Equality.asSeriesOver(own, automaton, budget),
                            oneInitial,
                            supportOnly && isLanguage,
                            budget)
                    .synthesis();
        }
        Automaton trim = Reachability.trim(automaton);
        Optional<Automaton> known = Optional.of(trim)
                .filter(given -> (!given.semiring().isBoolean() || weights.isBoolean())
                        && Clash.isReversible(given)
                        && (!oneInitial || given.initialStates().size() == 1));
        Function<Budget, Synthesis> building = part -> {
            Dfa minimal = Dfa.minimal(automaton, part);
            Target target = automaton.semiring().isBoolean()
                    ? new Target(minimal.characteristic(weights), oneInitial, supportOnly)
                    : Target.series(minimal, oneInitial);
            return new Synthesiser(target, effort, known, part).build();
        };
        if (known.isEmpty()) {
            return building.apply(budget);
        }
        return budget.attempt(budget.remaining() / (effort == Effort.FULL ? 1 : 20), building)
                .orElseGet(() -> new Built(trim, new LowerBound(0, LowerBound.Proof.TRIVIAL)));
    }

    default Optional<Automaton> result() {
        return this instanceof Built built ? Optional.of(built.automaton()) : Optional.empty();
    }
}
