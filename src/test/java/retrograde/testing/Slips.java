package retrograde.testing;

import java.util.Random;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;

/** What a student might do to a right automaton. */
public final class Slips {
    private Slips() {}

    /** Each slip changes a mark or its weight, or removes, redirects or reweights a transition, or copies a state. */
    public static Automaton made(Automaton automaton, int count, Random random) {
        Automaton answer = automaton;
        for (int slip = 0; slip < count; slip++) {
            answer = once(answer, random);
        }
        return answer;
    }

    private static Automaton once(Automaton automaton, Random random) {
        Semiring weights = automaton.semiring();
        Automaton.Builder changed = automaton.toBuilder();
        int state = random.nextInt(automaton.size());
        Weight weight = random.nextInt(3) == 0 ? weights.zero() : RandomAutomata.nonzeroWeight(random, weights);
        int sort = random.nextInt(automaton.transitions().isEmpty() ? 2 : 5);
        if (sort == 0) {
            changed.setFinal(state, weight);
        } else if (sort == 1) {
            changed.setInitial(state, weight);
        } else {
            Transition t = RandomAutomata.pick(random, automaton.transitions());
            changed.removeTransition(t);
            int target = sort == 2
                    ? state
                    : sort == 3 ? t.to() : changed.addState("copy", weights.zero(), automaton.finalWeight(t.to()));
            changed.addTransition(t.from(), t.letter(), target, sort == 3 ? weight : t.weight());
            if (sort == 4) {
                automaton
                        .transitionsFrom(t.to())
                        .forEach(next -> changed.addTransition(target, next.letter(), next.to(), next.weight()));
            }
        }
        return changed.build();
    }
}
