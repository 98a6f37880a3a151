package retrograde.grading.causes;

import static retrograde.grading.Prose.quoted;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import retrograde.algebra.Ring;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Reachability;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Goal;

/**
 * Advice on the clashes of a forward-deterministic answer whose words are all right. A way forward is named only if a
 * known solution takes it, and never where "impossible" may be the answer.
 */
public final class ClashesAndCopies {
    private ClashesAndCopies() {}

    public static boolean hasClashOnCycle(Automaton answer, Budget budget) {
        Automaton useful = Reachability.trim(answer);
        return Clash.allIn(useful, Clash.Direction.BACKWARD).stream()
                .anyMatch(clash -> liesOnCycle(clash, useful, budget));
    }

    /** Whether the minimal machine becomes reversible when its states are copied, each cycle as a whole. */
    public static boolean copyingSuffices(Goal goal, Budget budget) {
        return goal.minimal()
                .filter(minimal -> !hasClashOnCycle(minimal.toAutomaton(budget), budget))
                .isPresent();
    }

    /** A clash on a cycle comes first. */
    static Optional<Finding> find(Examined examined, Budget budget) {
        Automaton useful = Reachability.trim(examined.answer());
        if (!examined.goal().needsReversible()
                || useful.hasEpsilonTransitions()
                || !Clash.allIn(useful, Clash.Direction.FORWARD).isEmpty()) {
            return Optional.empty();
        }
        List<Clash> clashes = Clash.allIn(useful, Clash.Direction.BACKWARD);
        return clashes.stream()
                .filter(clash -> liesOnCycle(clash, useful, budget))
                .findFirst()
                .map(clash -> finding(
                        FindingKind.CLASH_ON_CYCLE, "lies on a cycle." + advice(examined, true, budget), clash, useful))
                .or(() -> clashes.stream()
                        .findFirst()
                        .map(clash -> finding(
                                FindingKind.CLASH_OFF_CYCLE,
                                "lies on no cycle." + advice(examined, false, budget),
                                clash,
                                useful)));
    }

    private static String advice(Examined examined, boolean onCycle, Budget budget) {
        Goal goal = examined.goal();
        if (examined.guidance().offersImpossible) {
            return " Before you build more, test whether any such automaton can exist"
                    + (goal.weights().isBoolean()
                            ? ": can some word be repeated, but not left out?"
                            : ": does the order of two repeated words ever matter?");
        }
        List<Automaton> solutions = examined.guidance().solutions();
        boolean byCopying = copyingSuffices(goal, budget)
                && solutions.stream()
                        .anyMatch(solution -> solution.initialStates().size() == 1
                                && solution.size()
                                        >= goal.minimal()
                                                .map(Languages::liveStates)
                                                .orElse(0));
        if (byCopying
                && examined.answer().initialStates().size() == 1
                && goal.minimal()
                        .filter(minimal -> Clash.isReversible(minimal.toAutomaton(budget)))
                        .isPresent()) {
            return " The states that its arrows come from do the same job. Ask whether you need them all.";
        }
        if (byCopying) {
            return onCycle
                    ? " Copying a part of a cycle only moves the clash along, so a cycle must be copied as a whole."
                    : " So copying removes it: each of the arrows can have its own copy of what follows.";
        }
        String obstacle = goal.minimal().isPresent() && !copyingSuffices(goal, budget)
                ? " No copying of states removes it: however often you unroll the cycle, it must close somewhere."
                : goal.maxStates().isPresent() ? " Copies cost states, and their number is limited." : "";
        if (solutions.stream().noneMatch(solution -> solution.initialStates().size() > 1)) {
            return obstacle;
        }
        return obstacle
                + (goal.weights() instanceof Ring
                        ? " Think of several initial states whose contributions add up: one part may count too many words, if another takes them away."
                        : " Think of several initial states, each with a simpler part of the language.");
    }

    private static Finding finding(FindingKind kind, String rest, Clash clash, Automaton automaton) {
        return Finding.builder(
                        kind,
                        "The clash at %s on %s %s"
                                .formatted(
                                        quoted(automaton.name(clash.sharedState())),
                                        quoted(automaton.alphabet().letter(clash.letter())),
                                        rest))
                .states(automaton, List.of(clash.sharedState()))
                .transitions(automaton, clash.transitions())
                .build();
    }

    private static boolean liesOnCycle(Clash clash, Automaton automaton, Budget budget) {
        return clash.otherStates().stream().anyMatch(leadsTo(automaton, clash.sharedState(), budget)::get);
    }

    /** The states that some path from this one leads to. */
    static BitSet leadsTo(Automaton automaton, int from, Budget budget) {
        BitSet seen = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(List.of(from));
        while (!pending.isEmpty()) {
            int state = pending.pop();
            if (!seen.get(state)) {
                seen.set(state);
                budget.spend(10L + 10L * automaton.transitionsFrom(state).size());
                automaton.transitionsFrom(state).forEach(t -> pending.push(t.to()));
            }
        }
        return seen;
    }
}
