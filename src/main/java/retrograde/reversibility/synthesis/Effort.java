package retrograde.reversibility.synthesis;

import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.work.Budget;

/** How hard the synthesiser looks for a smaller automaton than its construction gives. */
public enum Effort {
    /** The construction alone, for sifting many languages. */
    NONE(0, 0),
    /** For a result that somebody is waiting to read: it adds well under a second. */
    QUICK(12_000_000, 7),
    /** As much as the budget allows. */
    FULL(Long.MAX_VALUE, 16);

    private final long stepsForEachMethod;
    private final int mostStatesForSat;

    Effort(long stepsForEachMethod, int mostStatesForSat) {
        this.stepsForEachMethod = stepsForEachMethod;
        this.mostStatesForSat = mostStatesForSat;
    }

    /** The steps for one method, which are at most one in so many of those that remain. */
    long steps(Budget budget, int oneIn) {
        return Math.min(stepsForEachMethod, budget.remaining() / oneIn);
    }

    /**
     * A tenth of the budget stays for the final check. A quick search asks the solver only over B and F2, where it is
     * fast, and only briefly unless the result so far may be more than half as large again as the smallest.
     */
    long stepsForSat(Semiring weights, int lowerBound, int smallestSoFar, Budget budget) {
        if (this == QUICK && !weights.isBoolean() && !weights.equals(Semirings.F2)) {
            return 0;
        }
        boolean isClose = 2L * smallestSoFar <= 3L * lowerBound;
        return this == QUICK && isClose ? steps(budget, 2) / 12 : steps(budget, 10) * 9;
    }

    int mostStatesForSat() {
        return mostStatesForSat;
    }
}
