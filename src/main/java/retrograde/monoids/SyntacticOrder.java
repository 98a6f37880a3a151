package retrograde.monoids;

import java.util.BitSet;
import java.util.stream.IntStream;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;

/** The order on a language's syntactic monoid: m ≤ n when every context that accepts m also accepts n. */
public final class SyntacticOrder {
    private final Dfa minimal;
    private final Monoid monoid;
    /** At p · states + q: whether some word is accepted from p and not from q. */
    private final BitSet exceeds = new BitSet();

    /** Takes the monoid of this minimal DFA. */
    public SyntacticOrder(Dfa minimal, Monoid monoid, Budget budget) {
        this.minimal = minimal;
        this.monoid = monoid;
        int states = minimal.size();
        boolean grew = true;
        while (grew) {
            budget.spend(4L * states * states * (minimal.alphabet().size() + 1));
            grew = false;
            for (int pair = exceeds.nextClearBit(0); pair < states * states; pair = exceeds.nextClearBit(pair + 1)) {
                if (isSeenToExceed(pair / states, pair % states)) {
                    exceeds.set(pair);
                    grew = true;
                }
            }
        }
    }

    private boolean isSeenToExceed(int p, int q) {
        return (minimal.accepts(p) && !minimal.accepts(q))
                || IntStream.range(0, minimal.alphabet().size())
                        .anyMatch(letter -> exceeds(minimal.next(p, letter), minimal.next(q, letter)));
    }

    private boolean exceeds(int p, int q) {
        return exceeds.get(p * minimal.size() + q);
    }

    public boolean isAtMost(int lower, int upper) {
        Word m = monoid.name(lower);
        Word n = monoid.name(upper);
        return minimal.states().noneMatch(state -> exceeds(minimal.next(state, m), minimal.next(state, n)));
    }
}
