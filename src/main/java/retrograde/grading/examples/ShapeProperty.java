package retrograde.grading.examples;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import retrograde.automata.Automaton;
import retrograde.grading.Goal;
import retrograde.grading.Requirement;
import retrograde.grading.RequirementCheck;

/** The automaton meets a requirement of shape. */
record ShapeProperty(Requirement requirement) implements Property {
    @Override
    public String sentence(boolean negated) {
        return "The automaton "
                + switch (requirement) {
                    case ONE_INITIAL -> negated ? "has several initial states" : "has at most one initial state";
                    case ONE_FINAL -> negated ? "has several final states" : "has at most one final state";
                    case EPSILON_FREE -> negated ? "has an ε-transition" : "has no ε-transition";
                    default -> (negated ? "is not " : "is ") + requirement.phrase();
                };
    }

    @Override
    public Verdict decide(Candidate candidate) {
        Automaton drawn = candidate.automaton;
        candidate.budget.spend(20L * (drawn.size() + drawn.transitions().size()));
        Goal goal = new Goal(drawn, drawn.semiring(), Set.of(requirement), OptionalInt.empty(), List.of());
        return RequirementCheck.faults(goal, drawn, candidate.budget).stream()
                .findFirst()
                .map(fault -> Verdict.of(false, fault))
                .orElseGet(() -> Verdict.of(true, sentence(false).replace("The automaton", "Yours") + "."));
    }

    @Override
    public boolean isAboutTheDrawing() {
        return true;
    }
}
