package retrograde.automata.equality;

import java.util.ArrayList;
import java.util.List;
import retrograde.automata.work.Budget;

/**
 * Pairs of state sets that are assumed to accept the same words, closed under union (Bonchi and Pous). Two sets are
 * congruent when each can be grown to hold the other by adding both sides of a pair whenever it holds one.
 *
 * <p>It only ever saves work, so it forgets what would make it slow: pairs beyond a fixed number, and everything about
 * large automata.
 */
final class Congruence {
    private static final int MAX_PAIRS = 256;
    private static final int MAX_STATES = 512;

    private record Pair(Bits left, Bits right) {}

    private final int words;
    private final Budget budget;
    private final List<Pair> pairs = new ArrayList<>();

    Congruence(int states, Budget budget) {
        this.words = states > MAX_STATES ? 0 : (states + 63) / 64;
        this.budget = budget;
    }

    /** Adds the pair. Returns false if it already followed from the earlier pairs. */
    boolean assume(int[] left, int[] right) {
        if (words == 0) {
            return true;
        }
        Pair pair = new Pair(new Bits(words, left), new Bits(words, right));
        if (growsToHold(new Bits(words, left), pair.right) && growsToHold(new Bits(words, right), pair.left)) {
            return false;
        }
        if (pairs.size() < MAX_PAIRS) {
            pairs.add(pair);
        }
        return true;
    }

    private boolean growsToHold(Bits set, Bits goal) {
        boolean grew = true;
        while (grew && !set.holds(goal)) {
            budget.spend(2L * pairs.size());
            grew = false;
            for (Pair pair : pairs) {
                boolean holdsLeft = set.holds(pair.left);
                if (holdsLeft != set.holds(pair.right)) {
                    set.add(holdsLeft ? pair.right : pair.left);
                    grew = true;
                }
            }
        }
        return set.holds(goal);
    }

    /** {@link java.util.BitSet} has no subset test that does not copy. */
    private static final class Bits {
        private final long[] words;

        Bits(int length, int[] members) {
            words = new long[length];
            for (int member : members) {
                words[member >> 6] |= 1L << member;
            }
        }

        boolean holds(Bits other) {
            for (int i = 0; i < words.length; i++) {
                if ((other.words[i] & ~words[i]) != 0) {
                    return false;
                }
            }
            return true;
        }

        void add(Bits other) {
            for (int i = 0; i < words.length; i++) {
                words[i] |= other.words[i];
            }
        }
    }
}
