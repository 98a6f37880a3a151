package retrograde.grading;

import static retrograde.algebra.Semirings.F2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.algebra.Numbers;
import retrograde.algebra.PositiveSemiring;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Dfa;
import retrograde.automata.LinearMinimization;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.reversibility.classes.Classification;
import retrograde.reversibility.classes.LanguageClass;
import retrograde.reversibility.classes.Obstacle;
import retrograde.reversibility.synthesis.Effort;
import retrograde.reversibility.synthesis.Synthesis;

/** Whether some automaton with a given behaviour can have the shape that a goal asks for. */
public final class Solvability {
    private Solvability() {}

    /**
     * A proof that none can. Over rings other than F2, weights can stand in for initial and final states, so only
     * idempotents that do not commute count as proof there.
     */
    public static Optional<Obstacle> obstacle(Goal goal, Dfa minimal, Budget budget) {
        if (!goal.needsReversible() || !monoidGivesProofs(goal)) {
            return Optional.empty();
        }
        LanguageClass needed = neededClass(goal);
        if (needed == LanguageClass.ECOM) {
            return Classification.ofSeries(minimal, budget).map(Obstacle.class::cast);
        }
        return Classification.of(minimal.support(), budget)
                .obstacle()
                .filter(found -> needed.isInside(found.rulesOut()));
    }

    /** The same for the goal's own behaviour. Throws an {@link UnsettledException} if it is open whether there is one. */
    public static Optional<Obstacle> obstacle(Goal goal, Budget budget) {
        if (!goal.needsReversible()) {
            return Optional.empty();
        }
        if (goal.weights().isCoveredByTheTheorem() || isAsOverB(goal)) {
            return obstacle(goal, Dfa.minimal(goal.reference(), budget), budget);
        }
        return synthesis(goal, Effort.QUICK, budget) instanceof Synthesis.Impossible impossible
                ? Optional.of(impossible.obstacle())
                : Optional.empty();
    }

    /** Whether words that act in a certain way on the minimal machine, if there is one, rule out a reversible answer. */
    public static boolean monoidGivesProofs(Goal goal) {
        return goal.weights().isCoveredByTheTheorem() || goal.weights() instanceof Numbers || isAsOverB(goal);
    }

    /** True if only the support matters and no runs can cancel. */
    private static boolean isAsOverB(Goal goal) {
        return !goal.isSeries()
                && (goal.weights() instanceof PositiveSemiring
                        || (goal.weights() instanceof Numbers && goal.needsSingleRuns()));
    }

    /** For a goal that needs a reversible automaton, the smallest class that its behaviour is sure to need. */
    public static LanguageClass neededClass(Goal goal) {
        boolean unweighted = isAsOverB(goal) || goal.weights().equals(F2);
        if (unweighted && goal.requires(Requirement.BIDETERMINISTIC)) {
            return LanguageClass.BIDETERMINISTIC;
        }
        if (unweighted && goal.needsOneInitial()) {
            return LanguageClass.ONE_REVERSIBLE;
        }
        return isAsOverB(goal) ? LanguageClass.PIN_REVERSIBLE : LanguageClass.ECOM;
    }

    /** The goal's series in its fewest states. Empty unless the goal fixes a series over a field, N or Z. */
    public static Optional<LinearMinimization> linear(Goal goal, Budget budget) {
        return goal.isSeries() || goal.weights().equals(F2)
                ? LinearMinimization.of(Equality.asSeriesOver(goal.weights(), goal.reference(), budget), budget)
                : Optional.empty();
    }

    /** A reversible automaton with the goal's behaviour, over weights that the theorem does not cover. */
    public static Synthesis synthesis(Goal goal, Effort effort, Budget budget) {
        return Synthesis.of(goal.reference(), goal.weights(), goal.needsOneInitial(), !goal.isSeries(), effort, budget);
    }

    /** The automata that the engine can offer as a solution, smallest first. They may still miss the goal. */
    public static List<Automaton> candidates(Goal goal, Budget budget) {
        Automaton reference = goal.reference();
        List<Automaton> candidates = new ArrayList<>();
        budget.attempt(budget.remaining() / 2, part -> Dfa.minimal(reference, part))
                .map(minimal -> goal.isSeries() ? minimal : minimal.characteristic(goal.weights()))
                .ifPresent(minimal -> {
                    candidates.add(minimal.toAutomaton(budget));
                    if (goal.needsReversible() && goal.weights().isCoveredByTheTheorem()) {
                        budget.attempt(budget.remaining() / 2, part -> synthesis(goal, minimal, part))
                                .flatMap(Synthesis::result)
                                .ifPresent(candidates::add);
                    }
                });
        if (goal.isSeries() || goal.weights().isBoolean()) {
            candidates.add(0, reference);
        } else if (!reference.hasEpsilonTransitions()) {
            candidates.add(
                    0,
                    reference.mapWeights(
                            goal.weights(), weight -> goal.weights().one()));
        }
        if (!goal.weights().isCoveredByTheTheorem()) {
            budget.attempt(budget.remaining() / 2, part -> synthesis(goal, Effort.QUICK, part))
                    .flatMap(Synthesis::result)
                    .ifPresent(candidates::add);
        }
        if (goal.maxStates().isPresent() || !goal.weights().isLocallyFinite()) {
            candidates.addAll(fromLinearAlgebra(goal, budget));
        }
        for (Automaton candidate : List.copyOf(candidates)) {
            budget.attempt(budget.remaining() / 4, part -> Reshaping.towards(goal, candidate, part))
                    .ifPresent(candidates::addAll);
        }
        candidates.sort(Comparator.comparingInt(Automaton::size));
        return candidates;
    }

    private static List<Automaton> fromLinearAlgebra(Goal goal, Budget budget) {
        return budget.attempt(budget.remaining() / 4, part -> linear(goal, part)).flatMap(found -> found).stream()
                .flatMap(series -> Stream.of(
                        budget.attempt(budget.remaining() / 8, series::overOwnWeights)
                                .flatMap(found -> found),
                        Optional.of(series)
                                .filter(unused -> goal.needsSingleRuns())
                                .flatMap(unused -> budget.attempt(budget.remaining() / 16, series::deterministic))))
                .flatMap(Optional::stream)
                .map(found -> goal.shown().isEmpty() ? Constructions.renumbered(found) : found)
                .toList();
    }

    private static Synthesis synthesis(Goal goal, Dfa minimal, Budget budget) {
        return goal.needsOneInitial() ? Synthesis.withOneInitialState(minimal, budget) : Synthesis.of(minimal, budget);
    }
}
