package retrograde.automata;

import retrograde.algebra.LocallyFiniteRing;
import retrograde.algebra.Weight;
import retrograde.automata.work.Budget;

/**
 * How letters act on an automaton's vectors of weights, one weight for each state. A vector is packed into an
 * {@code int[]} without its zeros, and equal vectors are packed alike. Useless states are left out.
 */
sealed interface Action permits SubsetAction, LinearAction, WeightAction {
    static Action of(Automaton automaton, Budget budget) {
        if (automaton.semiring() instanceof LocallyFiniteRing ring) {
            return new LinearAction(automaton, ring, budget);
        }
        return automaton.semiring().isBoolean()
                ? new SubsetAction(automaton, budget)
                : new WeightAction(automaton, budget);
    }

    int[] initial();

    int[] step(int[] vector, int letter);

    /** The coefficient of any word that leads to this vector. */
    Weight output(int[] vector);
}
