package retrograde.automata.equality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;

/**
 * {@link PairSearch} with {@link Congruence} pruning for the commonest case: two automata over B, without ε and over one
 * alphabet, whose states together fit the bits of a {@code long}. It gives up when pruning stops paying.
 */
final class NarrowSearch {
    private static final int MAX_PAIRS = 512;

    private final Alphabet alphabet;
    private final int letters;
    private final Budget budget;
    /** At state · letters + letter. */
    private final long[] targets;

    private long finals;
    private long[] lefts = new long[32];
    private long[] rights = new long[32];
    /** For each pair after the first, its parent · letters + letter. */
    private int[] arrowTo = new int[32];

    private int pairs;

    static boolean fits(Automaton left, Automaton right) {
        return left.size() + right.size() <= Long.SIZE
                && left.alphabet().equals(right.alphabet())
                && !left.hasEpsilonTransitions()
                && !right.hasEpsilonTransitions();
    }

    NarrowSearch(Automaton left, Automaton right, boolean inclusion, Budget budget) {
        this.alphabet = left.alphabet();
        this.letters = alphabet.size();
        this.budget = budget;
        budget.store(2L * (left.size() + right.size()) * letters
                + left.transitions().size()
                + right.transitions().size());
        targets = new long[(left.size() + right.size()) * letters];
        rights[0] = load(right, left.size());
        lefts[0] = load(left, 0) | (inclusion ? rights[0] : 0);
        pairs = 1;
    }

    /** Returns the initial states. */
    private long load(Automaton automaton, int offset) {
        long initials = 0;
        for (int state = 0; state < automaton.size(); state++) {
            initials |= automaton.isInitial(state) ? 1L << (offset + state) : 0;
            finals |= automaton.isFinal(state) ? 1L << (offset + state) : 0;
        }
        for (Transition t : automaton.transitions()) {
            targets[(offset + t.from()) * letters + t.letter()] |= 1L << (offset + t.to());
        }
        return initials;
    }

    /** A shortest word that tells the two apart, or the fallback's answer. */
    Optional<Word> difference(Supplier<Optional<Word>> fallback) {
        if (differ(lefts[0], rights[0])) {
            return Optional.of(Word.EMPTY);
        }
        for (int first = 0, end = 1; first < end; first = end, end = pairs) {
            int count = (end - first) * letters;
            budget.store(5L * count);
            long[] nextLefts = new long[count];
            long[] nextRights = new long[count];
            int[] order = new int[count];
            for (int i = 0; i < count; i++) {
                order[i] = i;
                nextLefts[i] = step(lefts[first + i / letters], i % letters);
                nextRights[i] = step(rights[first + i / letters], i % letters);
                if (differ(nextLefts[i], nextRights[i])) {
                    return Optional.of(wordAlong(first * letters + i));
                }
            }
            if (end > PairSearch.FEW_PAIRS) {
                PairSearch.sortBySize(order, i -> Long.bitCount(nextLefts[i]) + Long.bitCount(nextRights[i]));
            }
            for (int i : order) {
                if (!growsToHold(nextLefts[i], nextRights[i]) || !growsToHold(nextRights[i], nextLefts[i])) {
                    if (pairs == MAX_PAIRS) {
                        return fallback.get();
                    }
                    keep(nextLefts[i], nextRights[i], first * letters + i);
                }
            }
        }
        return Optional.empty();
    }

    private boolean differ(long left, long right) {
        return ((left & finals) == 0) != ((right & finals) == 0);
    }

    private long step(long states, int letter) {
        long next = 0;
        for (long rest = states; rest != 0; rest &= rest - 1) {
            next |= targets[Long.numberOfTrailingZeros(rest) * letters + letter];
        }
        return next;
    }

    private boolean growsToHold(long start, long goal) {
        long set = start;
        for (long before = ~set; set != before && (goal & ~set) != 0; ) {
            budget.spend(pairs);
            before = set;
            for (int pair = 0; pair < pairs; pair++) {
                if ((lefts[pair] & ~set) == 0 || (rights[pair] & ~set) == 0) {
                    set |= lefts[pair] | rights[pair];
                }
            }
        }
        return (goal & ~set) == 0;
    }

    private void keep(long left, long right, int arrow) {
        if (pairs == lefts.length) {
            lefts = Arrays.copyOf(lefts, 2 * pairs);
            rights = Arrays.copyOf(rights, 2 * pairs);
            arrowTo = Arrays.copyOf(arrowTo, 2 * pairs);
        }
        lefts[pairs] = left;
        rights[pairs] = right;
        arrowTo[pairs++] = arrow;
    }

    private Word wordAlong(int lastArrow) {
        List<String> backwards = new ArrayList<>(List.of(alphabet.letter(lastArrow % letters)));
        for (int pair = lastArrow / letters; pair != 0; pair = arrowTo[pair] / letters) {
            backwards.add(alphabet.letter(arrowTo[pair] % letters));
        }
        return new Word(backwards).reversed();
    }
}
