package retrograde.grading.distance;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import retrograde.algebra.Numbers;
import retrograde.automata.Automaton;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.Pacing;
import retrograde.grading.Goal;

/**
 * How far a drawing is from the nearest correct automaton on the same states. One change adds, removes, reweights or
 * turns round one transition, changes its letter or one of its ends, or changes or moves one initial or final mark.
 *
 * @param changes the fewest that suffice, or over N, Z and Q the fewest that were found, from 1 to {@value #MAX_CHANGES}
 * @param places what one shortest repair touches
 * @param abandonsAState whether that repair cuts off a state that the student uses, and so may fit only by chance
 */
public record Distance(int changes, List<Place> places, boolean abandonsAState) {
    /** A state's mark, or the transitions with one label that leave it. The label is empty for a mark. */
    public record Place(Part part, String state, String label) {}

    public static final int MAX_CHANGES = 3;

    private static final long STEPS_FOR_THE_ORDER = 4_000_000;
    private static final long STEPS_FOR_SINGLE_EDITS = 40_000_000;
    private static final long STEPS_FOR_THE_SEARCH = 12_000_000;
    private static final long STEPS_FOR_SOLVING = 4_000_000;

    public enum Part {
        FINAL,
        INITIAL,
        TRANSITION
    }

    /**
     * For a wrong answer. Empty if it needs more changes, or if the search runs out of steps.
     *
     * @param wrongWords counterexamples that are already known
     */
    public static Optional<Distance> of(Goal goal, Automaton answer, List<Word> wrongWords, Budget budget) {
        if (answer.size() > goal.maxStates().orElse(Integer.MAX_VALUE)) {
            return Optional.empty();
        }
        Automaton ordered = budget.attempt(STEPS_FOR_THE_ORDER, part -> StateColours.inCanonicalOrder(answer, part))
                .orElse(answer);
        Optional<WeightTable> weights = WeightTable.of(goal, answer).filter(table -> answer.size() <= Cells.MAX_STATES);
        if (weights.isEmpty() || !answer.semiring().isBoolean()) {
            Optional<Distance> single = budget.attempt(
                            STEPS_FOR_SINGLE_EDITS, part -> new SingleEdits(goal, ordered, wrongWords, part).find())
                    .flatMap(found -> found)
                    .map(places -> new Distance(1, places, false));
            if (single.isPresent()) {
                return single;
            }
        }
        if (goal.isSeries()
                && answer.semiring() instanceof Numbers numbers
                && !wrongWords.isEmpty()
                && answer.size() <= SolvedChanges.MAX_STATES) {
            return Pacing.without(() -> budget.attempt(
                            STEPS_FOR_SOLVING, part -> new SolvedChanges(goal, ordered, numbers, part).find()))
                    .flatMap(found -> found);
        }
        // Ordinary homework can use up the search's steps. It keeps next to nothing in memory, so it is not slowed
        // down.
        return weights.flatMap(table -> Pacing.without(() -> budget.attempt(
                        STEPS_FOR_THE_SEARCH, part -> new ChangeSearch(goal, ordered, table, wrongWords, part).find())))
                .flatMap(found -> found);
    }

    static boolean mayAddEpsilon(Goal goal, Automaton answer) {
        return answer.hasEpsilonTransitions() && goal.allowsEpsilon();
    }

    public Set<Part> parts() {
        return places.stream().map(Place::part).collect(Collectors.toUnmodifiableSet());
    }

    /** Whether the repair only touches transitions that leave one state. */
    public boolean oneSource() {
        return parts().equals(Set.of(Part.TRANSITION))
                && places.stream().map(Place::state).distinct().count() == 1;
    }

    /** Whether the repair only touches transitions with one label. */
    public boolean oneLabel() {
        return parts().equals(Set.of(Part.TRANSITION))
                && places.stream().map(Place::label).distinct().count() == 1;
    }

    public boolean touchesOnlyMarks() {
        return !parts().contains(Part.TRANSITION);
    }
}
