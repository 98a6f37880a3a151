package retrograde.reversibility.synthesis;

import static retrograde.algebra.Semirings.B;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import retrograde.algebra.Ring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Reachability;
import retrograde.automata.work.Budget;
import retrograde.reversibility.classes.IdempotentOrder;

/**
 * Builds automata in which a transition that stays in its strongly connected component clashes with no other.
 * {@link Unfolding} makes those reversible. Both methods need an order whose idempotents commute.
 */
public final class QuasiReversible {
    private QuasiReversible() {}

    /**
     * Changes basis by Möbius inversion along the order: each state s is the sum of the new states t′ for t ≤ s. Every
     * idempotent then acts as a diagonal matrix. The new state for s is named "q" and the number of s.
     */
    public static Automaton overRing(IdempotentOrder order, Ring ring, Budget budget) {
        Dfa dfa = order.dfa();
        List<List<Integer>> below = order.statesBelow();
        List<Integer> lowestFirst = dfa.states()
                .boxed()
                .sorted(Comparator.comparingInt(order.components()::componentOf))
                .toList();
        Automaton.Builder result = withInitialStatesBelowTheStart(dfa, below);
        Weight[] outputs = new Weight[dfa.size()];
        for (int s : lowestFirst) {
            Weight output = dfa.output(s);
            for (int t : below.get(s)) {
                output = t == s ? output : ring.minus(output, outputs[t]);
            }
            outputs[s] = output;
            result.setFinal(s, output);
        }
        for (int letter = 0; letter < dfa.alphabet().size(); letter++) {
            List<Map<Integer, Weight>> rows = new ArrayList<>(Collections.nCopies(dfa.size(), Map.of()));
            for (int s : lowestFirst) {
                Map<Integer, Weight> row = new HashMap<>();
                below.get(dfa.next(s, letter)).forEach(target -> row.put(target, ring.one()));
                for (int t : below.get(s)) {
                    budget.spend(30L * (1 + rows.get(t).size()));
                    rows.get(t).forEach((target, weight) -> row.merge(target, ring.negate(weight), ring::plus));
                }
                budget.spend(30L * row.size());
                row.values().removeIf(Weight::isZero);
                budget.storeObjects(1 + 2L * row.size());
                rows.set(s, Map.copyOf(row));
                for (Map.Entry<Integer, Weight> entry : row.entrySet()) {
                    result.addTransition(s, letter, entry.getKey(), entry.getValue());
                }
            }
        }
        return Reachability.trim(result.build());
    }

    /** For a language in Pin's class, where t ≤ s implies that t accepts no more than s: guess how far down to go. */
    static Automaton overBooleans(IdempotentOrder order, Budget budget) {
        Dfa dfa = order.dfa();
        List<List<Integer>> below = order.statesBelow();
        Automaton.Builder result = withInitialStatesBelowTheStart(dfa, below);
        dfa.states().forEach(state -> result.setFinal(state, dfa.output(state)));
        for (int letter = 0; letter < dfa.alphabet().size(); letter++) {
            BitSet enteredFromInside = new BitSet();
            for (int s = 0; s < dfa.size(); s++) {
                if (order.isInner(s, letter)) {
                    enteredFromInside.set(dfa.next(s, letter));
                    result.addTransition(s, letter, dfa.next(s, letter), B.one());
                }
            }
            for (int s = 0; s < dfa.size(); s++) {
                for (int t : order.isInner(s, letter) ? List.<Integer>of() : below.get(dfa.next(s, letter))) {
                    budget.storeObjects(1);
                    if (!enteredFromInside.get(t)) {
                        result.addTransition(s, letter, t, B.one());
                    }
                }
            }
        }
        return Reachability.trim(result.build());
    }

    private static Automaton.Builder withInitialStatesBelowTheStart(Dfa dfa, List<List<Integer>> below) {
        Automaton.Builder result = Automaton.builder(dfa.semiring(), dfa.alphabet());
        dfa.states().forEach(state -> result.addState());
        below.get(0).forEach(state -> result.setInitial(state, dfa.semiring().one()));
        return result;
    }
}
