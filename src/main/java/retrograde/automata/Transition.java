package retrograde.automata;

import retrograde.algebra.Weight;

/** An arrow of an automaton. States and the letter are given by their numbers, and the weight is never zero. */
public record Transition(int from, int letter, int to, Weight weight) {
    /** Stands in for the letter of a transition that reads nothing. Only automata over B have those. */
    public static final int EPSILON = -1;

    public boolean isEpsilon() {
        return letter == EPSILON;
    }
}
