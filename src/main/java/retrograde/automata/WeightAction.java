package retrograde.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.work.Budget;
import retrograde.automata.work.IntList;

/**
 * The action over weights that are not locally finite, where it may reach ever new vectors. Weights are numbered as
 * they are met, and a vector lists state, number, state, number, … in ascending order of the states.
 */
final class WeightAction implements Action {
    private final Automaton automaton;
    private final Semiring semiring;
    private final Budget budget;
    private final BitSet useful;
    private final List<Weight> weights = new ArrayList<>();
    private final Map<Weight, Integer> numbers = new HashMap<>();

    WeightAction(Automaton automaton, Budget budget) {
        this.automaton = automaton;
        this.semiring = automaton.semiring();
        this.budget = budget;
        budget.store(automaton.size() + (long) automaton.transitions().size());
        this.useful = Reachability.useful(automaton);
    }

    @Override
    public int[] initial() {
        SortedMap<Integer, Weight> vector = new TreeMap<>();
        useful.stream().forEach(state -> vector.put(state, automaton.initialWeight(state)));
        return packed(vector);
    }

    @Override
    public int[] step(int[] vector, int letter) {
        SortedMap<Integer, Weight> next = new TreeMap<>();
        for (int i = 0; i < vector.length; i += 2) {
            budget.spend(2L * automaton.transitionsFrom(vector[i]).size());
            for (Transition t : automaton.transitionsFrom(vector[i])) {
                if (t.letter() == letter && useful.get(t.to())) {
                    Weight term = semiring.times(weights.get(vector[i + 1]), t.weight());
                    budget.spend(term.cost()
                            + next.merge(t.to(), term, semiring::plus).cost());
                }
            }
        }
        return packed(next);
    }

    @Override
    public Weight output(int[] vector) {
        Weight sum = semiring.zero();
        for (int i = 0; i < vector.length; i += 2) {
            Weight term = semiring.times(weights.get(vector[i + 1]), automaton.finalWeight(vector[i]));
            sum = semiring.plus(sum, term);
            budget.spend(term.cost() + sum.cost());
        }
        return sum;
    }

    private int[] packed(SortedMap<Integer, Weight> vector) {
        IntList packed = new IntList();
        vector.forEach((state, weight) -> {
            if (!weight.isZero()) {
                packed.add(state);
                packed.add(numbers.computeIfAbsent(weight, this::newNumber));
            }
        });
        return packed.toArray();
    }

    private int newNumber(Weight weight) {
        budget.storeObjects(1);
        weights.add(weight);
        return weights.size() - 1;
    }
}
