package retrograde.automata;

import java.util.Optional;
import retrograde.automata.work.Budget;
import retrograde.automata.work.UnsettledException;

/** Finds the Moore machine of a series over weights that are not locally finite, where there need not be one. */
final class FiniteValues {
    private static final long STEPS_AT_LEAST = 100_000;
    private static final long STEPS_FOR_A_TRANSITION = 2_000;

    private FiniteValues() {}

    /**
     * Over N, Z and Q this is exact: the values are finitely many just if the minimal representation reaches finitely
     * many vectors. Throws an {@link UnsettledException} if they are not, and over other weights if it cannot tell.
     */
    static Dfa machine(Automaton automaton, Budget budget) {
        long steps = STEPS_AT_LEAST
                + STEPS_FOR_A_TRANSITION
                        * (automaton.size() + automaton.transitions().size());
        Optional<Dfa> asWritten =
                budget.attempt(Math.min(steps, budget.remaining() / 2), part -> Dfa.determinize(automaton, part));
        if (asWritten.isPresent()) {
            return asWritten.get();
        }
        LinearMinimization series = LinearMinimization.of(automaton, budget)
                .orElseThrow(
                        () -> new UnsettledException("it needs a series with finitely many values, and this one over "
                                + automaton.semiring().name() + " is not known to be one"));
        WordPowers powers = new WordPowers(series, budget);
        for (int words = 4; ; words *= 2, steps *= 2) {
            Optional<Word> growing = powers.withEndlessPowers(words);
            if (growing.isPresent()) {
                throw new UnsettledException("it needs a series with finitely many values, and repeating “"
                        + growing.get() + "” inside some word gives this one ever new values");
            }
            Optional<Dfa> found = budget.attempt(steps, part -> Dfa.determinize(series.overTheField(), part));
            if (found.isPresent()) {
                return found.get().mapOutputs(automaton.semiring(), value -> value);
            }
        }
    }
}
