package retrograde.grading;

import java.util.Arrays;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Reachability;
import retrograde.automata.Transition;
import retrograde.automata.work.Budget;
import retrograde.automata.work.VectorTable;

/** Tells whether two automata are the same drawing under other names, useless states aside. */
final class SameDrawing {
    private SameDrawing() {}

    /**
     * Colours states by their surroundings, round by round. Equal drawings always agree. Different ones agree only if they
     * are highly symmetric, and then they also have the same size and behaviour.
     */
    static boolean isSameDrawing(Automaton first, Automaton second, Budget budget) {
        Automaton left = Reachability.trim(first);
        Automaton right = Reachability.trim(second);
        return left.size() == right.size()
                && left.transitions().size() == right.transitions().size()
                && Arrays.equals(colours(left, budget), colours(right, budget));
    }

    private static int[] colours(Automaton automaton, Budget budget) {
        budget.spend(20L
                * automaton.size()
                * (automaton.size() + automaton.transitions().size()));
        int[] colours = automaton
                .states()
                .map(state -> mix(code(automaton.initialWeight(state)), code(automaton.finalWeight(state))))
                .toArray();
        for (int round = 0; round < automaton.size(); round++) {
            int[] next = Arrays.stream(colours).map(SameDrawing::mix).toArray();
            for (Transition t : automaton.transitions()) {
                int label = mix(automaton.label(t).hashCode(), code(t.weight()));
                next[t.from()] += mix(label, colours[t.to()]);
                next[t.to()] += mix(label, colours[t.from()], 0);
            }
            colours = next;
        }
        Arrays.sort(colours);
        return colours;
    }

    /** By notation, so that a drawing shown over B matches its copy over F2. */
    private static int code(Weight weight) {
        return weight.toString().hashCode();
    }

    private static int mix(int... parts) {
        return VectorTable.hash(parts);
    }
}
