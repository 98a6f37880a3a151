package retrograde.reversibility.smallest;

/** No reversible automaton of the wanted kind has fewer states than this. */
public record LowerBound(int states, Proof proof) {
    public enum Proof {
        /** The bound is 0 or 1. */
        TRIVIAL,
        /** So many residuals are linearly independent. */
        RANK,
        /** The rank is one less, and the minimal representation has no basis that the letters act on injectively. */
        NO_BASIS,
        /** So many accepted words are cut in two, and no two of the cuts can happen in one state. */
        FOOLING_SET,
        /** Fewer states have too few vectors of weights for the states of the minimal machine. */
        COUNTING,
        /** With one initial state, the clashes force this many copies of the minimal automaton's states. */
        COPIES,
        /** The SAT solver ruled out every automaton with one state fewer. */
        SEARCH
    }

    /** On a tie this one stays, so that the simpler proof, which is found first, is the one to explain. */
    public LowerBound orHigher(LowerBound other) {
        return other.states > states ? other : this;
    }
}
