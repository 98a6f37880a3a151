package retrograde.web.explain;

import static retrograde.grading.Prose.quoted;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Constructions;
import retrograde.automata.Reachability;
import retrograde.automata.Transition;
import retrograde.automata.work.Budget;
import retrograde.drawing.Marks;
import retrograde.grading.Finding;
import retrograde.grading.Prose;

/** Removes clashes one at a time, by giving an arrow its own copy of the states that it leads into, or comes from. */
final class UnfoldingSteps {
    private UnfoldingSteps() {}

    static Walkthrough of(Automaton given, Budget budget) {
        Automaton automaton = Reachability.trim(Constructions.withoutEpsilon(given, budget));
        Walkthrough walkthrough = new Walkthrough();
        walkthrough.add(
                Clash.isReversible(automaton) ? "There is no clash to remove." : "The clashing arrows are dashed.",
                automaton,
                Marks.clashes(automaton));
        // Arrows that leave one state are those that enter it once every arrow is turned round.
        for (boolean turned : List.of(false, true)) {
            UnaryOperator<Automaton> facing = turned ? Automaton::transpose : UnaryOperator.identity();
            for (Optional<Clash> next = earliest(facing.apply(automaton));
                    next.isPresent();
                    next = earliest(facing.apply(automaton))) {
                Automaton before = facing.apply(automaton);
                Clash clash = next.get();
                List<Integer> cycle = onCyclesWith(clash.sharedState(), before);
                String place = quoted(before.name(clash.sharedState())) + " on "
                        + quoted(before.alphabet().letter(clash.letter()));
                if (clash.otherStates().stream().anyMatch(cycle::contains)) {
                    walkthrough.add(
                            "The clash at " + place + " lies on a cycle, so no copy removes it.",
                            automaton,
                            Marks.clashes(automaton));
                    return walkthrough;
                }
                Transition moved = clash.transitions().get(clash.transitions().size() - 1);
                automaton = facing.apply(withCopy(before, cycle, moved));
                walkthrough.add(
                        "For the clash at %s, copy %s. The arrow %s %s gets the copy.%s"
                                .formatted(
                                        place,
                                        Prose.listed(Finding.names(before, cycle)),
                                        turned ? "to" : "from",
                                        quoted(before.name(moved.from())),
                                        Clash.isReversible(automaton) ? " No clash is left." : ""),
                        automaton,
                        Marks.clashes(automaton));
            }
        }
        return walkthrough;
    }

    /** A clash that leads on to most states, since copying it copies its way to the later ones. */
    private static Optional<Clash> earliest(Automaton automaton) {
        return Clash.allIn(automaton, Clash.Direction.BACKWARD).stream()
                .max(Comparator.comparingInt(
                        clash -> reachedFrom(clash.sharedState(), automaton).cardinality()));
    }

    private static List<Integer> onCyclesWith(int state, Automaton automaton) {
        BitSet both = reachedFrom(state, automaton);
        both.and(reachedFrom(state, automaton.transpose()));
        return both.stream().boxed().toList();
    }

    private static BitSet reachedFrom(int start, Automaton automaton) {
        Automaton.Builder from = automaton.toBuilder();
        automaton
                .states()
                .forEach(state -> from.setInitial(
                        state,
                        state == start
                                ? automaton.semiring().one()
                                : automaton.semiring().zero()));
        return Reachability.accessible(from.build());
    }

    private static Automaton withCopy(Automaton automaton, List<Integer> copied, Transition moved) {
        Automaton.Builder result = automaton.toBuilder();
        Set<String> taken = new HashSet<>(automaton.stateNames());
        for (int state : copied) {
            String name = automaton.name(state);
            while (!taken.add(name)) {
                name += "′";
            }
            result.addState(name, automaton.semiring().zero(), automaton.finalWeight(state));
        }
        IntUnaryOperator copyOf = state -> copied.contains(state) ? automaton.size() + copied.indexOf(state) : state;
        copied.stream()
                .flatMap(state -> automaton.transitionsFrom(state).stream())
                .forEach(t -> result.addTransition(
                        copyOf.applyAsInt(t.from()), t.letter(), copyOf.applyAsInt(t.to()), t.weight()));
        result.removeTransition(moved);
        result.addTransition(moved.from(), moved.letter(), copyOf.applyAsInt(moved.to()), moved.weight());
        return result.build();
    }
}
