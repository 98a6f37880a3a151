package retrograde.automata;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Two or more transitions on one letter that leave the same state, or enter the same state. An automaton is reversible
 * when it has no clash and no ε-transition.
 */
public record Clash(Direction direction, List<Transition> transitions) {
    public enum Direction {
        /** The transitions leave one state, so the next state is not determined. */
        FORWARD,
        /** The transitions enter one state, so the previous state is not determined. */
        BACKWARD;

        private int sharedEnd(Transition transition) {
            return this == FORWARD ? transition.from() : transition.to();
        }

        private int otherEnd(Transition transition) {
            return this == FORWARD ? transition.to() : transition.from();
        }
    }

    /** Every clash, forward ones first, each direction ordered by state and letter. */
    public static List<Clash> allIn(Automaton automaton) {
        List<Clash> clashes = new ArrayList<>(allIn(automaton, Direction.FORWARD));
        clashes.addAll(allIn(automaton, Direction.BACKWARD));
        return clashes;
    }

    public static List<Clash> allIn(Automaton automaton, Direction direction) {
        Comparator<Transition> order =
                Comparator.comparingInt(direction::sharedEnd).thenComparingInt(Transition::letter);
        List<Transition> sorted = automaton.transitions().stream()
                .filter(transition -> !transition.isEpsilon())
                .sorted(order)
                .toList();
        List<Clash> clashes = new ArrayList<>();
        for (int start = 0, end = 1; start < sorted.size(); end++) {
            if (end == sorted.size() || order.compare(sorted.get(start), sorted.get(end)) != 0) {
                if (end - start > 1) {
                    clashes.add(new Clash(direction, List.copyOf(sorted.subList(start, end))));
                }
                start = end;
            }
        }
        return clashes;
    }

    /**
     * Whether this automaton, as it is written, is reversible. If it is not, another automaton for its language may
     * still be.
     */
    public static boolean isReversible(Automaton automaton) {
        return !automaton.hasEpsilonTransitions() && allIn(automaton).isEmpty();
    }

    /** Whether a word has at most one path from each state. There may be several initial states. */
    public static boolean leavesNoChoice(Automaton automaton) {
        return !automaton.hasEpsilonTransitions()
                && allIn(automaton, Direction.FORWARD).isEmpty();
    }

    public int letter() {
        return transitions.get(0).letter();
    }

    /** The state that all the transitions leave, or enter. */
    public int sharedState() {
        return direction.sharedEnd(transitions.get(0));
    }

    /** The states at their other ends. */
    public List<Integer> otherStates() {
        return transitions.stream().map(direction::otherEnd).toList();
    }
}
