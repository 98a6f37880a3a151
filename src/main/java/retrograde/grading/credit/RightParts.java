package retrograde.grading.credit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import retrograde.algebra.NumberRing;
import retrograde.algebra.Numbers;
import retrograde.algebra.Semiring;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.LinearMinimization;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.grading.Goal;
import retrograde.grading.Solvability;

/**
 * How much of a sum is there, over a field, N or Z. The rank of a series is the fewest states that it takes, so the rank
 * of what is still to be added says how many are left to draw. One wrong part does not spoil the others.
 *
 * @param needed the rank of what a blank page, or the automata of the statement, leave to be added
 * @param done by how much the answer lowers that
 */
record RightParts(int done, int needed) {
    private static final int MAX_PARTS = 8;

    /** Empty unless the answer has several parts, and those that count are more than one lone state. */
    static Optional<RightParts> of(Evidence evidence, Budget budget) {
        Goal goal = evidence.goal();
        Automaton answer = evidence.answer();
        int starts = answer.initialStates().size();
        Semiring weights = goal.weights() instanceof Numbers ? NumberRing.Q : goal.weights();
        if (!evidence.drawn()
                || starts < 2
                || starts > MAX_PARTS
                || Solvability.linear(goal, budget).isEmpty()) {
            return Optional.empty();
        }
        Automaton wanted = Equality.asSeriesOver(weights, goal.reference(), budget);
        ToIntFunction<List<Automaton>> rankLeft = parts -> LinearMinimization.of(
                        Constructions.difference(
                                wanted, Constructions.disjointUnion(weights, wanted.alphabet(), parts)),
                        budget)
                .orElseThrow()
                .rank();
        int needed = Math.min(
                rankLeft.applyAsInt(List.of()), rankLeft.applyAsInt(ShownAutomata.asDrawnOver(weights, goal, budget)));
        List<Automaton> parts = Constructions.summands(Equality.asSeriesOver(weights, answer, budget), budget);
        return IntStream.rangeClosed(0, starts)
                .mapToObj(leftOut -> IntStream.range(0, starts)
                        .filter(part -> part != leftOut)
                        .mapToObj(parts::get)
                        .toList())
                .filter(kept -> kept.stream().mapToInt(Automaton::size).sum() > 1)
                .map(kept -> new RightParts(needed - rankLeft.applyAsInt(kept), needed))
                .filter(progress -> progress.done > 0 && progress.done < needed)
                .max(Comparator.comparingInt(RightParts::done));
    }
}
