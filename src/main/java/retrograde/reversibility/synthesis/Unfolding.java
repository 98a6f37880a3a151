package retrograde.reversibility.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import retrograde.automata.Automaton;
import retrograde.automata.Components;
import retrograde.automata.Transition;
import retrograde.automata.work.Buckets;
import retrograde.automata.work.Budget;

/**
 * Makes a {@link QuasiReversible} automaton reversible by copying components. Only <em>bridges</em>, the transitions
 * between components, can clash there. A component is copied as often as its worst clash needs and no more, which is
 * still exponential at worst.
 */
final class Unfolding {
    /** A bridge from a state of the result into a component that is not yet copied. */
    private record Arrival(int from, Transition bridge) {}

    private Unfolding() {}

    /** The smaller of the results from mending the two directions in either order. */
    static Automaton of(Automaton automaton, Budget budget) {
        Automaton one = withoutForwardClashes(withoutBackwardClashes(automaton, budget), budget);
        Automaton other = withoutBackwardClashes(withoutForwardClashes(automaton, budget), budget);
        return other.size() < one.size() ? other : one;
    }

    private static Automaton withoutForwardClashes(Automaton automaton, Budget budget) {
        return withoutBackwardClashes(automaton.transpose(), budget).transpose();
    }

    /**
     * Deals the bridges that enter a component among its copies, each of which keeps all the ways out. This adds no
     * forward clash and no initial state.
     */
    static Automaton withoutBackwardClashes(Automaton automaton, Budget budget) {
        Components components = componentsOf(automaton, budget);
        Buckets members = Buckets.of(components.count(), automaton.size(), components::componentOf);
        Map<Integer, List<Arrival>> arrivals = new HashMap<>();
        Automaton.Builder result = Automaton.builder(automaton.semiring(), automaton.alphabet());
        int[] copyOf = new int[automaton.size()];
        for (int component = components.count() - 1; component >= 0; component--) {
            int[] states = IntStream.range(members.start(component), members.end(component))
                    .map(members::item)
                    .toArray();
            List<List<Arrival>> hands = deal(arrivals.getOrDefault(component, List.of()));
            for (int copy = 0; copy < hands.size(); copy++) {
                for (int state : states) {
                    budget.storeObjects(
                            3 + 3L * automaton.transitionsFrom(state).size());
                    copyOf[state] = result.addState();
                    result.setInitial(
                            copyOf[state],
                            copy == 0
                                    ? automaton.initialWeight(state)
                                    : automaton.semiring().zero());
                    result.setFinal(copyOf[state], automaton.finalWeight(state));
                }
                for (Arrival arrival : hands.get(copy)) {
                    Transition bridge = arrival.bridge();
                    result.addTransition(arrival.from(), bridge.letter(), copyOf[bridge.to()], bridge.weight());
                }
                for (int state : states) {
                    for (Transition t : automaton.transitionsFrom(state)) {
                        if (components.together(state, t.to())) {
                            result.addTransition(copyOf[state], t.letter(), copyOf[t.to()], t.weight());
                        } else {
                            arrivals.computeIfAbsent(components.componentOf(t.to()), key -> new ArrayList<>())
                                    .add(new Arrival(copyOf[state], t));
                        }
                    }
                }
            }
        }
        return result.build();
    }

    /** At least one hand, and in each hand no two arrivals at one state on one letter. */
    private static List<List<Arrival>> deal(List<Arrival> arrivals) {
        List<List<Arrival>> hands = new ArrayList<>();
        hands.add(new ArrayList<>());
        Map<List<Integer>, Integer> dealt = new HashMap<>();
        for (Arrival arrival : arrivals) {
            int hand =
                    dealt.merge(List.of(arrival.bridge().to(), arrival.bridge().letter()), 1, Integer::sum) - 1;
            if (hand == hands.size()) {
                hands.add(new ArrayList<>());
            }
            hands.get(hand).add(arrival);
        }
        return hands;
    }

    private static Components componentsOf(Automaton automaton, Budget budget) {
        int degree = automaton
                .states()
                .map(state -> automaton.transitionsFrom(state).size())
                .max()
                .orElse(0);
        IntBinaryOperator next = (state, arrow) -> {
            List<Transition> leaving = automaton.transitionsFrom(state);
            return arrow < leaving.size() ? leaving.get(arrow).to() : state;
        };
        return new Components(automaton.size(), degree, next, budget);
    }
}
