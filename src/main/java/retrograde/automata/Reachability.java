package retrograde.automata;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import retrograde.automata.work.Buckets;
import retrograde.automata.work.IntList;

/**
 * Which states lie on a path from an initial to a final state. This looks at the arrows alone: over a ring, the
 * weights along such paths may still cancel. Everything takes time linear in the automaton.
 */
public final class Reachability {
    private Reachability() {}

    public static BitSet accessible(Automaton automaton) {
        return search(automaton, automaton::isInitial, Transition::from, Transition::to);
    }

    public static BitSet coaccessible(Automaton automaton) {
        return search(automaton, automaton::isFinal, Transition::to, Transition::from);
    }

    public static BitSet useful(Automaton automaton) {
        BitSet useful = accessible(automaton);
        useful.and(coaccessible(automaton));
        return useful;
    }

    /** The automaton without its useless states, which has the same behaviour. */
    public static Automaton trim(Automaton automaton) {
        BitSet useful = useful(automaton);
        return useful.cardinality() == automaton.size() ? automaton : automaton.restrictedTo(useful::get);
    }

    private static BitSet search(
            Automaton automaton, IntPredicate start, ToIntFunction<Transition> tail, ToIntFunction<Transition> head) {
        Buckets arrows = Buckets.of(
                automaton.size(),
                automaton.transitions().size(),
                i -> tail.applyAsInt(automaton.transitions().get(i)));
        BitSet seen = new BitSet();
        IntList pending = new IntList();
        automaton.states().filter(start).forEach(pending::add);
        while (!pending.isEmpty()) {
            int state = pending.removeLast();
            if (!seen.get(state)) {
                seen.set(state);
                for (int i = arrows.start(state); i < arrows.end(state); i++) {
                    pending.add(head.applyAsInt(automaton.transitions().get(arrows.item(i))));
                }
            }
        }
        return seen;
    }
}
