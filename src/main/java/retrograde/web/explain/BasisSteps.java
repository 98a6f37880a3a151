package retrograde.web.explain;

import static retrograde.grading.Prose.quoted;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.drawing.Marks;
import retrograde.formats.core.InputException;
import retrograde.reversibility.classes.Classification;
import retrograde.reversibility.classes.IdempotentOrder;
import retrograde.reversibility.synthesis.QuasiReversible;

/** The change of basis, in which each state s gives way to s′: what it adds to the states below it. */
final class BasisSteps {
    private BasisSteps() {}

    /** An automaton without weights is taken over the given ring. */
    static Walkthrough of(Automaton given, Semiring wanted, Budget budget) {
        if (!((given.semiring().isBoolean() ? wanted : given.semiring()) instanceof Ring ring)) {
            throw new InputException("The change of basis subtracts, so it needs a ring, and "
                    + (given.semiring().isBoolean() ? wanted : given.semiring()).name() + " is none.");
        }
        NamedDfa drawn = NamedDfa.of(given, budget);
        NamedDfa machine = drawn.dfa().minimize(budget).size() == drawn.dfa().size()
                ? drawn
                : NamedDfa.of(drawn.dfa().minimize(budget));
        Dfa dfa = given.semiring().isBoolean() ? machine.dfa().characteristic(ring) : machine.dfa();
        if (Classification.ofSeries(dfa, budget).isPresent()) {
            throw new InputException(
                    ring.isCommutative()
                            ? "The idempotents do not commute, so no change of basis gives a reversible automaton."
                            : "This change of basis needs idempotents that commute, and these do not.");
        }
        IdempotentOrder order = new IdempotentOrder(dfa, budget);
        List<List<Integer>> below = order.statesBelow();
        Automaton numbered = QuasiReversible.overRing(order, ring, budget);
        List<Integer> kept = numbered.stateNames().stream()
                .map(name -> Integer.parseInt(name.substring(1)))
                .toList();
        Automaton changed = renamed(numbered, state -> machine.name(kept.get(state)) + "′");

        Walkthrough walkthrough = new Walkthrough();
        Automaton minimal = renamed(dfa.toCompleteAutomaton(budget), machine::name)
                .restrictedTo(state -> state == 0 || !dfa.sink().equals(OptionalInt.of(state)));
        walkthrough.add(
                "Start from the minimal automaton, and replace its states from the lowest upwards.",
                minimal,
                Marks.clashes(minimal));
        Set<Integer> done = new HashSet<>();
        for (int state : kept.stream()
                .sorted(Comparator.comparingInt(order.components()::componentOf))
                .toList()) {
            done.add(kept.indexOf(state));
            List<String> lower = below.get(state).stream()
                    .filter(other -> other != state && kept.contains(other))
                    .map(other -> machine.name(other) + "′")
                    .toList();
            String name = machine.name(state);
            String definition = lower.isEmpty()
                    ? "No state that accepts anything lies below %s, so %s."
                            .formatted(quoted(name), quoted(name + "′ = " + name))
                    : "Take away what lies below %s: %s."
                            .formatted(quoted(name), quoted(name + "′ = " + name + " − " + String.join(" − ", lower)));
            boolean allNamed = below.get(state).stream()
                    .allMatch(other -> kept.contains(other) || dfa.sink().equals(OptionalInt.of(other)));
            walkthrough.add(
                    (allNamed
                                    ? definition
                                    : quoted(name + "′") + " is " + quoted(name) + " without what lies below it.")
                            + " Its final weight is " + changed.finalWeight(kept.indexOf(state)) + ".",
                    changed.restrictedTo(done::contains),
                    List.of(name + "′"));
        }
        walkthrough.add(
                Clash.isReversible(changed)
                        ? "No clash is left."
                        : "No clash lies on a cycle any more. Unfolding removes the rest.",
                changed,
                Marks.clashes(changed));
        return walkthrough;
    }

    private static Automaton renamed(Automaton automaton, IntFunction<String> name) {
        Automaton.Builder result = Automaton.builder(automaton.semiring(), automaton.alphabet());
        automaton
                .states()
                .forEach(state -> result.addState(
                        name.apply(state), automaton.initialWeight(state), automaton.finalWeight(state)));
        automaton.transitions().forEach(t -> result.addTransition(t.from(), t.letter(), t.to(), t.weight()));
        return result.build();
    }
}
