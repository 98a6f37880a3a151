package retrograde.reversibility.smallest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import retrograde.automata.Automaton;
import retrograde.automata.Reachability;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;

/** Decides whether a number of states is enough, by solving for sample words and adding those that a solution gets wrong. */
final class SatSearch {
    /** The formula grows with the square of the number of weights. */
    static final int MAX_ELEMENTS = 16;

    private static final int NEW_SAMPLES = 3;

    private final Target target;
    private final Numbering elements;
    /** Words that refuted small automata are likely to refute larger ones, so they are kept from size to size. */
    private final List<Word> samples = new ArrayList<>();

    SatSearch(Target target, Numbering elements) {
        this.target = target;
        this.elements = elements;
    }

    /** An automaton with at most this many states. Empty is a proof that there is none. */
    Optional<Automaton> find(int states, Budget budget) {
        SatEncoding formula = new SatEncoding(target, elements, states, budget);
        samples.forEach(formula::addSample);
        for (Optional<Automaton> found = formula.solve(); found.isPresent(); found = formula.solve()) {
            List<Word> wrong = target.counterexamples(found.get(), NEW_SAMPLES, budget);
            if (wrong.isEmpty()) {
                return found.map(Reachability::trim);
            }
            samples.addAll(wrong);
            wrong.forEach(formula::addSample);
        }
        return Optional.empty();
    }
}
