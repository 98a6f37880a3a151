package retrograde.web.explain;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import retrograde.algebra.Semirings;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Transition;
import retrograde.automata.work.Budget;
import retrograde.drawing.Marks;
import retrograde.formats.core.InputException;
import retrograde.grading.Prose;

/** The subset construction, with each state named by its set. */
record SubsetSteps(Automaton automaton) implements Exploration.Scheme {
    static Walkthrough of(Automaton given, Budget budget) {
        if (!given.semiring().isBoolean() || given.initialStates().isEmpty()) {
            throw new InputException(
                    "The subset construction needs an automaton without weights that has an initial state.");
        }
        Automaton plain = Constructions.withoutEpsilon(given, budget);
        SubsetSteps scheme = new SubsetSteps(plain);
        Exploration sets = new Exploration(Semirings.B, plain.alphabet(), scheme);
        sets.startIn(plain.initialStates(), Semirings.B.one());
        Walkthrough walkthrough = new Walkthrough();
        walkthrough.add(
                "Start with the set of initial states, " + Prose.quoted(scheme.name(plain.initialStates()))
                        + ". A set is final if it holds a final state.",
                sets.built(),
                Marks.none());
        sets.finish(walkthrough);
        return walkthrough;
    }

    @Override
    public String name(List<Integer> set) {
        return set.stream().map(automaton::name).collect(Collectors.joining(",", "{", "}"));
    }

    @Override
    public Weight finalWeight(List<Integer> set) {
        return set.stream().map(automaton::finalWeight).reduce(Semirings.B.zero(), Semirings.B::plus);
    }

    @Override
    public Map<List<Integer>, Weight> successors(List<Integer> set, int letter) {
        List<Integer> next = set.stream()
                .flatMap(state -> automaton.transitionsFrom(state).stream())
                .filter(t -> t.letter() == letter)
                .map(Transition::to)
                .distinct()
                .sorted()
                .toList();
        return next.isEmpty() ? Map.of() : Map.of(next, Semirings.B.one());
    }
}
