package retrograde.grading.examples;

import org.jspecify.annotations.Nullable;
import retrograde.algebra.PositiveSemiring;
import retrograde.algebra.Semiring;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.reversibility.classes.Classification;

/** An automaton that is offered as an example. What several properties need is worked out once. */
final class Candidate {
    final Automaton automaton;
    final Budget budget;
    private @Nullable Dfa language;
    private @Nullable Classification classes;

    Candidate(Automaton automaton, Budget budget) {
        this.automaton = automaton;
        this.budget = budget;
    }

    /** The complete minimal DFA of the support. */
    Dfa language() {
        if (language == null) {
            language = Dfa.minimalOfSupport(automaton, budget);
        }
        return language;
    }

    Classification classes() {
        if (classes == null) {
            classes = Classification.of(language(), budget);
        }
        return classes;
    }

    /** Whether every automaton with these weights has a regular support. */
    static boolean hasRegularSupports(Semiring weights) {
        return weights.isLocallyFinite() || weights instanceof PositiveSemiring;
    }
}
