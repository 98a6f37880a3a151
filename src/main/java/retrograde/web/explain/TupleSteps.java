package retrograde.web.explain;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.algebra.Semirings;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Constructions;
import retrograde.automata.work.Budget;
import retrograde.drawing.Marks;
import retrograde.formats.core.InputException;
import retrograde.grading.Finding;
import retrograde.grading.Prose;

/** The constructions that follow several runs at once. A state is a tuple of states of one automaton, and is named by them. */
record TupleSteps(Automaton automaton, IntFunction<String> nameOf) implements Exploration.Scheme {
    private static final int MAX_INITIAL_STATES = 4;

    static Walkthrough product(Automaton first, Automaton second, Budget budget) {
        if (!first.semiring().equals(second.semiring())
                || first.initialStates().isEmpty()
                || second.initialStates().isEmpty()) {
            throw new InputException(
                    "The product needs two automata with the same weights, each with an initial state.");
        }
        if (!first.semiring().isCommutative()) {
            throw new InputException("The product needs weights that commute, and matrices do not.");
        }
        Automaton both = Constructions.withoutEpsilon(Constructions.disjointUnion(first, second), budget);
        TupleSteps scheme = new TupleSteps(
                both, state -> state < first.size() ? first.name(state) : second.name(state - first.size()));
        Exploration pairs = new Exploration(both.semiring(), both.alphabet(), scheme);
        budget.storeObjects(
                100L * first.initialStates().size() * second.initialStates().size());
        for (int p : first.initialStates()) {
            second.initialStates()
                    .forEach(q -> pairs.startIn(
                            List.of(p, first.size() + q),
                            both.semiring().times(first.initialWeight(p), second.initialWeight(q))));
        }
        Walkthrough walkthrough = new Walkthrough();
        walkthrough.add(
                "A state is a pair: one state of each automaton. A pair is initial if both halves are, and final if both halves are.",
                pairs.built(),
                Marks.none());
        pairs.finish(walkthrough);
        return walkthrough;
    }

    /** Adds a piece for the intersection of every nonempty set of the pieces that the initial states begin. */
    static Walkthrough fromBToF2(Automaton given) {
        List<Integer> starts = given.initialStates();
        if (!given.semiring().isBoolean()
                || !Clash.isReversible(given)
                || starts.isEmpty()
                || starts.size() > MAX_INITIAL_STATES) {
            throw new InputException("This construction needs a reversible automaton over B, with 1 to "
                    + MAX_INITIAL_STATES + " initial states.");
        }
        Automaton overF2 = given.mapWeights(Semirings.F2, weight -> Semirings.F2.one());
        Exploration pieces = new Exploration(Semirings.F2, given.alphabet(), new TupleSteps(overF2, given::name));
        Walkthrough walkthrough = new Walkthrough();
        for (int size = 1; size <= starts.size(); size++) {
            for (int chosen = 1; chosen < 1 << starts.size(); chosen++) {
                if (Integer.bitCount(chosen) == size) {
                    List<Integer> tuple = BitSet.valueOf(new long[] {chosen}).stream()
                            .mapToObj(starts::get)
                            .toList();
                    String names = Prose.listed(Finding.names(given, tuple));
                    pieces.startIn(tuple, Semirings.F2.one());
                    List<String> added = pieces.finishAtOnce();
                    walkthrough.add(
                            size == 1
                                    ? "Take over the piece that starts in " + names + "."
                                    : "Run the pieces of " + names
                                            + " together. This new piece counts the words that they share once more.",
                            pieces.built(),
                            added);
                }
            }
        }
        return walkthrough;
    }

    @Override
    public String name(List<Integer> tuple) {
        return tuple.size() == 1
                ? nameOf.apply(tuple.get(0))
                : tuple.stream().map(nameOf::apply).collect(Collectors.joining(",", "(", ")"));
    }

    @Override
    public Weight finalWeight(List<Integer> tuple) {
        return tuple.stream()
                .map(automaton::finalWeight)
                .reduce(automaton.semiring().one(), automaton.semiring()::times);
    }

    @Override
    public Map<List<Integer>, Weight> successors(List<Integer> tuple, int letter) {
        Map<List<Integer>, Weight> partial =
                Map.of(List.of(), automaton.semiring().one());
        for (int state : tuple) {
            Map<List<Integer>, Weight> longer = new LinkedHashMap<>();
            partial.forEach((start, weight) -> automaton.transitionsFrom(state).stream()
                    .filter(t -> t.letter() == letter)
                    .limit(Walkthrough.MAX_STATES + 1)
                    .forEach(t -> longer.put(
                            Stream.concat(start.stream(), Stream.of(t.to())).toList(),
                            automaton.semiring().times(weight, t.weight()))));
            partial = longer;
        }
        return partial;
    }
}
