package retrograde.automata;

import retrograde.algebra.Ring;
import retrograde.algebra.Weight;
import retrograde.automata.work.Budget;

/**
 * How letters act on an automaton's vectors of weights, one weight for each state. A vector is packed into an
 * {@code int[]} without its zeros, and equal vectors are packed alike. Useless states are left out.
 */
sealed interface Action permits SubsetAction, LinearAction {
    static Action of(Automaton automaton, Budget budget) {
        return automaton.semiring() instanceof Ring ring
                ? new LinearAction(automaton, ring, budget)
                : new SubsetAction(automaton, budget);
    }

    int[] initial();

    int[] step(int[] vector, int letter);

    /** The coefficient of any word that leads to this vector. */
    Weight output(int[] vector);
}
