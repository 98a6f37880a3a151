package retrograde.reversibility.classes;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import retrograde.automata.work.Budget;

/** A set of ordered pairs of states: n² bits while that is little, and a hash table beyond. */
final class PairSet {
    interface PairTest {
        boolean test(int first, int second);
    }

    record Pair(int first, int second) {}

    private static final int MAX_STATES_FOR_BITS = 8192;

    private final int states;
    private final Budget budget;
    private final @Nullable BitSet bits;
    private final Set<Long> hashed = new LinkedHashSet<>();

    PairSet(int states, Budget budget) {
        this.states = states;
        this.budget = budget;
        boolean dense = states <= MAX_STATES_FOR_BITS;
        budget.store(dense ? states * states / Integer.SIZE : 0);
        bits = dense ? new BitSet(states * states) : null;
    }

    /** Returns whether the pair is new. */
    boolean add(int first, int second) {
        if (contains(first, second)) {
            return false;
        }
        if (bits != null) {
            bits.set(first * states + second);
        } else {
            budget.storeObjects(1);
            hashed.add((long) first * states + second);
        }
        return true;
    }

    boolean contains(int first, int second) {
        budget.spend(bits != null ? 2 : 20);
        return bits != null ? bits.get(first * states + second) : hashed.contains((long) first * states + second);
    }

    /** Tests the pairs in a fixed order, until one passes. */
    Optional<Pair> find(PairTest wanted) {
        if (bits == null) {
            return hashed.stream()
                    .map(code -> new Pair((int) (code / states), (int) (code % states)))
                    .filter(pair -> wanted.test(pair.first(), pair.second()))
                    .findFirst();
        }
        for (int code = bits.nextSetBit(0); code >= 0; code = bits.nextSetBit(code + 1)) {
            if (wanted.test(code / states, code % states)) {
                return Optional.of(new Pair(code / states, code % states));
            }
        }
        return Optional.empty();
    }
}
