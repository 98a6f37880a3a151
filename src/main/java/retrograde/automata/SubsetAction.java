package retrograde.automata;

import static retrograde.algebra.Semirings.B;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import retrograde.algebra.Weight;
import retrograde.automata.work.Buckets;
import retrograde.automata.work.Budget;
import retrograde.automata.work.IntList;

/** The subset construction: over B a vector is a sorted list of states, closed under ε-transitions. */
public final class SubsetAction implements Action {
    private final Automaton automaton;
    private final Budget budget;
    private final BitSet useful;
    private final int labels;
    private final Buckets arrows;
    private final int[] targets;
    private final boolean hasEpsilon;
    private final boolean[] reached;
    private final IntList found = new IntList();

    public SubsetAction(Automaton automaton, Budget budget) {
        this.automaton = automaton;
        this.budget = budget;
        List<Transition> transitions = automaton.transitions();
        labels = automaton.alphabet().size() + 1;
        budget.store((long) automaton.size() * labels + 4L * transitions.size());
        useful = Reachability.useful(automaton);
        arrows = Buckets.of(automaton.size() * labels, transitions.size(), i -> {
            Transition transition = transitions.get(i);
            return useful.get(transition.to()) ? key(transition.from(), transition.letter()) : -1;
        });
        targets = transitions.stream().mapToInt(Transition::to).toArray();
        hasEpsilon = automaton.hasEpsilonTransitions();
        reached = new boolean[automaton.size()];
    }

    private int key(int state, int letter) {
        return state * labels + letter - Transition.EPSILON;
    }

    @Override
    public int[] initial() {
        return initialAmong(automaton.states());
    }

    /** The vector that starts from just those initial states that are among the given ones. */
    public int[] initialAmong(IntStream states) {
        states.filter(state -> automaton.isInitial(state) && useful.get(state)).forEach(this::reach);
        return closeAndCollect();
    }

    @Override
    public int[] step(int[] states, int letter) {
        for (int state : states) {
            follow(state, letter);
        }
        return closeAndCollect();
    }

    @Override
    public Weight output(int[] states) {
        for (int state : states) {
            if (automaton.isFinal(state)) {
                return B.one();
            }
        }
        return B.zero();
    }

    private void follow(int state, int letter) {
        int key = key(state, letter);
        budget.spend(2L + arrows.end(key) - arrows.start(key));
        for (int i = arrows.start(key); i < arrows.end(key); i++) {
            reach(targets[arrows.item(i)]);
        }
    }

    private void reach(int state) {
        if (!reached[state]) {
            reached[state] = true;
            found.add(state);
        }
    }

    private int[] closeAndCollect() {
        for (int i = 0; hasEpsilon && i < found.size(); i++) {
            follow(found.get(i), Transition.EPSILON);
        }
        int[] states = found.toArray();
        budget.spend(4L * states.length);
        found.clear();
        for (int state : states) {
            reached[state] = false;
        }
        Arrays.sort(states);
        return states;
    }
}
