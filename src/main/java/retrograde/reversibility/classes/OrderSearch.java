package retrograde.reversibility.classes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import retrograde.automata.Components;
import retrograde.automata.Dfa;
import retrograde.automata.work.Buckets;
import retrograde.automata.work.Budget;
import retrograde.automata.work.IntList;
import retrograde.reversibility.classes.PairSet.Pair;

/**
 * Finds the pairs of an {@link IdempotentOrder}, backwards from the equal ones. Those that wait are grouped by their
 * upper state, so that a turn touches few rows of the relation and stays in the processor's cache however many there are.
 */
final class OrderSearch {
    private final Components components;
    private final PairSet related;
    private final Budget budget;
    /** For each letter, the states by where it sends them. */
    private final List<Buckets> entering = new ArrayList<>();

    private final List<Buckets> innerEntering = new ArrayList<>();
    private final @Nullable IntList[] waiting;
    private final Queue<Integer> turns = new ArrayDeque<>();
    private long pairsWaiting;
    private long paidFor;

    OrderSearch(Dfa dfa, Components components, PairSet related, Budget budget) {
        this.components = components;
        this.related = related;
        this.budget = budget;
        int states = dfa.size();
        budget.store(4L * states * dfa.alphabet().size());
        IntStream.range(0, dfa.alphabet().size()).forEach(letter -> {
            entering.add(Buckets.of(states, states, state -> dfa.next(state, letter)));
            innerEntering.add(Buckets.of(
                    states,
                    states,
                    state -> components.together(state, dfa.next(state, letter)) ? dfa.next(state, letter) : -1));
        });
        budget.storeObjects(dfa.size());
        this.waiting = new IntList[dfa.size()];
        dfa.states().forEach(state -> relate(state, state));
    }

    /** Fills the relation, but stops at the first two different states of one component. */
    Optional<Pair> untilWithinOneComponent() {
        while (!turns.isEmpty()) {
            int upper = turns.remove();
            IntList lowers = Objects.requireNonNull(waiting[upper]);
            waiting[upper] = null;
            for (int letter = 0; letter < entering.size(); letter++) {
                Optional<Pair> found = stepBack(upper, lowers, entering.get(letter), innerEntering.get(letter));
                if (found.isPresent()) {
                    return found;
                }
            }
            budget.store(Math.max(0, pairsWaiting - paidFor));
            paidFor = Math.max(paidFor, pairsWaiting);
            pairsWaiting -= lowers.size();
        }
        return Optional.empty();
    }

    /** Relates the pairs that one letter sends to these, the lower state by an inner transition. */
    private Optional<Pair> stepBack(int upper, IntList lowers, Buckets sources, Buckets innerSources) {
        budget.spend(2);
        for (int i = sources.start(upper); i < sources.end(upper); i++) {
            int s = sources.item(i);
            budget.spend(4L * lowers.size());
            for (int place = 0; place < lowers.size(); place++) {
                int lower = lowers.get(place);
                for (int j = innerSources.start(lower); j < innerSources.end(lower); j++) {
                    int t = innerSources.item(j);
                    if (relate(s, t) && components.together(s, t)) {
                        return Optional.of(new Pair(s, t));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Returns whether the pair is new. */
    private boolean relate(int s, int t) {
        if (!related.add(s, t)) {
            return false;
        }
        IntList lowers = waiting[s];
        if (lowers == null) {
            lowers = new IntList();
            waiting[s] = lowers;
            turns.add(s);
        }
        lowers.add(t);
        pairsWaiting++;
        return true;
    }
}
