package retrograde.grading;

import java.util.ArrayList;
import java.util.List;
import retrograde.algebra.Numbers;
import retrograde.automata.Ambiguity;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.automata.LinearMinimization;
import retrograde.automata.Reachability;
import retrograde.automata.Transition;
import retrograde.automata.work.Budget;

/** Holds an automaton against the requirements of a {@link Goal}. */
public final class RequirementCheck {
    private RequirementCheck() {}

    /** Every way in which the answer falls short, each clash included. */
    public static List<Finding> faults(Goal goal, Automaton answer, Budget budget) {
        List<Finding> faults = new ArrayList<>();
        if (goal.needsReversible() || goal.needsDeterministic()) {
            FindingKind kind = goal.needsReversible() ? FindingKind.NOT_REVERSIBLE : FindingKind.NOT_DETERMINISTIC;
            answer.transitions().stream()
                    .filter(Transition::isEpsilon)
                    .forEach(t -> faults.add(Findings.epsilonTransition(kind, answer, t)));
            (goal.needsReversible() ? Clash.allIn(answer) : Clash.allIn(answer, Clash.Direction.FORWARD))
                    .forEach(clash -> faults.add(Findings.clash(kind, answer, clash)));
        } else if (!goal.allowsEpsilon()) {
            answer.transitions().stream()
                    .filter(Transition::isEpsilon)
                    .forEach(t -> faults.add(Findings.epsilonTransition(FindingKind.NOT_EPSILON_FREE, answer, t)));
        }
        if (goal.needsOneInitial() && answer.initialStates().size() > 1) {
            faults.add(Findings.severalStates(FindingKind.SEVERAL_INITIAL, answer, answer.initialStates()));
        }
        if (goal.needsOneFinal() && answer.finalStates().size() > 1) {
            faults.add(Findings.severalStates(FindingKind.SEVERAL_FINAL, answer, answer.finalStates()));
        }
        if (goal.requires(Requirement.MINIMAL) && faults.isEmpty() && !isMinimal(goal, answer, budget)) {
            faults.add(Findings.notMinimal());
        }
        if (goal.requires(Requirement.COMPLETE)) {
            faults.addAll(gaps(answer, budget));
        }
        if (goal.requires(Requirement.UNAMBIGUOUS)) {
            Ambiguity.in(answer, budget).ifPresent(found -> faults.add(Findings.ambiguous(answer, found)));
        }
        if (answer.size() > goal.maxStates().orElse(Integer.MAX_VALUE)) {
            faults.add(Findings.tooManyStates(answer.size(), goal.maxStates().orElseThrow()));
        }
        return faults;
    }

    private static List<Finding> gaps(Automaton answer, Budget budget) {
        List<Finding> gaps = new ArrayList<>();
        if (answer.initialStates().isEmpty()) {
            gaps.add(Finding.of(FindingKind.NOT_COMPLETE, "A complete automaton needs an initial state."));
        }
        for (int state = 0; state < answer.size(); state++) {
            budget.spend(10L * answer.alphabet().size());
            List<Integer> missing = answer.missingLetters(state);
            if (!missing.isEmpty()) {
                budget.storeObjects(4);
                gaps.add(Findings.notComplete(answer, state, missing));
            }
        }
        return gaps;
    }

    /** For the answer's own behaviour, so that a wrong language is not reported twice. */
    private static boolean isMinimal(Goal goal, Automaton answer, Budget budget) {
        int useful = Reachability.useful(answer).cardinality();
        if (Reachability.accessible(answer).cardinality() < answer.size()) {
            return false;
        }
        if (goal.isSeries() && goal.weights() instanceof Numbers) {
            Automaton smallest =
                    LinearMinimization.of(answer, budget).orElseThrow().deterministic(budget);
            boolean maySink = smallest.size() == 0
                    || smallest.states()
                            .anyMatch(state -> !smallest.missingLetters(state).isEmpty());
            return useful <= smallest.size() && answer.size() - useful <= (maySink ? 1 : 0);
        }
        Dfa minimal = goal.behaviourOf(answer, budget);
        int sinks = minimal.sink().isPresent() ? 1 : 0;
        return useful <= minimal.size() - sinks && answer.size() - useful <= sinks;
    }
}
