package retrograde.formats.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Reachability;
import retrograde.automata.work.Budget;
import retrograde.formats.core.Limits;
import retrograde.formats.core.Quoting;

/** Writes a weighted expression for an automaton without ε-transitions, by eliminating its states from the last. */
public final class SeriesWriter {
    /** A weight, and then factors. */
    private record Monomial(Weight weight, List<String> factors) {}

    private final Automaton automaton;
    private final Semiring weights;
    private final Budget budget;
    private final String space;

    /** The sum on the arrow from each state to each other. The two states after the last are a new start and end. */
    private final SortedMap<Integer, SortedMap<Integer, List<Monomial>>> arrows = new TreeMap<>();

    private SeriesWriter(Automaton automaton, Budget budget) {
        this.automaton = automaton;
        this.weights = automaton.semiring();
        this.budget = budget;
        this.space = Quoting.betweenLetters(automaton.alphabet());
    }

    /** What follows {@code series:}. */
    public static String write(Automaton automaton, Budget budget) {
        return new SeriesWriter(Reachability.trim(automaton), budget).eliminate();
    }

    private String eliminate() {
        int start = automaton.size();
        int end = start + 1;
        automaton
                .initialStates()
                .forEach(state -> label(start, state).add(new Monomial(automaton.initialWeight(state), List.of())));
        automaton
                .finalStates()
                .forEach(state -> label(state, end).add(new Monomial(automaton.finalWeight(state), List.of())));
        automaton
                .transitions()
                .forEach(t -> label(t.from(), t.to())
                        .add(new Monomial(t.weight(), List.of(Quoting.inExpression(automaton.label(t))))));
        for (int state = start - 1; state >= 0; state--) {
            remove(state);
        }
        return label(start, end).isEmpty() ? "∅" : sum(label(start, end));
    }

    private void remove(int state) {
        Map<Integer, List<Monomial>> leaving = Objects.requireNonNull(arrows.remove(state));
        List<Monomial> loop = leaving.remove(state);
        Monomial star = new Monomial(weights.one(), loop == null ? List.of() : List.of(starred(loop)));
        budget.spend(10L * arrows.size());
        for (int from : List.copyOf(arrows.keySet())) {
            List<Monomial> entering = Objects.requireNonNull(arrows.get(from)).remove(state);
            if (entering != null) {
                leaving.forEach((to, exit) ->
                        label(from, to).add(times(times(asFactor(entering), star), asFactor(exit))));
            }
        }
    }

    private String starred(List<Monomial> loop) {
        String inner = sum(loop);
        return (inner.length() == 1 ? inner : "(" + inner + ")") + "*";
    }

    private Monomial asFactor(List<Monomial> terms) {
        return terms.size() == 1 ? terms.get(0) : new Monomial(weights.one(), List.of("(" + sum(terms) + ")"));
    }

    /** The right weight moves to the front, unless it would have to pass matrices. */
    private Monomial times(Monomial left, Monomial right) {
        boolean moves = weights.isCommutative()
                || left.factors().isEmpty()
                || right.weight().equals(weights.one());
        List<String> factors = new ArrayList<>(left.factors());
        factors.addAll(moves ? right.factors() : List.of(written(right)));
        Weight weight = moves ? weights.times(left.weight(), right.weight()) : left.weight();
        budget.spend(12L * factors.size() + weight.cost());
        return new Monomial(weight, factors);
    }

    private String sum(List<Monomial> terms) {
        return terms.stream().map(this::written).collect(Collectors.joining(" + "));
    }

    private String written(Monomial term) {
        String text = (term.weight().equals(weights.one()) ? "" : "<" + term.weight() + ">")
                + (term.factors().isEmpty() ? "ε" : String.join(space, term.factors()));
        Limits.EXPRESSION.check(text.length());
        budget.store(text.length());
        return text;
    }

    private List<Monomial> label(int from, int to) {
        return arrows.computeIfAbsent(from, first -> new TreeMap<>()).computeIfAbsent(to, first -> new ArrayList<>());
    }
}
