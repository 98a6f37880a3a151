package retrograde.reversibility.synthesis;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;
import retrograde.algebra.LocallyFiniteCommutativeRing;
import retrograde.algebra.Ring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.automata.Reachability;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.reversibility.classes.Classification;
import retrograde.reversibility.classes.IdempotentOrder;
import retrograde.reversibility.classes.Obstacle;
import retrograde.reversibility.classes.Witnesses;
import retrograde.reversibility.smallest.LowerBound;
import retrograde.reversibility.smallest.SizeSearch;
import retrograde.reversibility.smallest.Target;
import retrograde.reversibility.synthesis.Synthesis.Built;
import retrograde.reversibility.synthesis.Synthesis.Impossible;

/** Runs the constructions and the searches for one target, tidies the smallest result and checks it. */
final class Synthesiser {
    /** For each step that only makes the result smaller. */
    private static final long STEPS_FOR_POLISH = 8_000_000;

    private final Target target;
    private final Dfa minimal;
    private final Effort effort;
    private final Optional<Automaton> known;
    private final Budget budget;
    private final IdempotentOrder order;
    private final SizeSearch search;

    /** @param known an automaton that meets the target, and is the result unless a smaller one is found */
    Synthesiser(Target target, Effort effort, Optional<Automaton> known, Budget budget) {
        this.target = target;
        this.minimal = target.minimal();
        this.effort = effort;
        this.known = known;
        this.budget = budget;
        this.order = new IdempotentOrder(minimal, budget);
        this.search = new SizeSearch(target);
        known.ifPresent(search::offer);
    }

    Synthesis build() {
        Optional<? extends Obstacle> obstacle = Witnesses.nonCommuting(order, budget);
        if (obstacle.isEmpty()) {
            obstacle = target.oneInitial() ? buildWithOneInitialState() : buildWithAnyInitialStates();
        }
        if (obstacle.isPresent() && !otherCoefficientsMayAvoid(obstacle.get())) {
            return new Impossible(obstacle.get());
        }
        if (!search.isSettled()) {
            int soFar = search.best().map(Automaton::size).orElse(Integer.MAX_VALUE);
            search.solve(
                    effort.mostStatesForSat(),
                    effort.stepsForSat(minimal.semiring(), search.bound().states(), soFar, budget),
                    budget);
        }
        String whyNone = obstacle.isEmpty()
                ? "a reversible automaton exists, but is too big to build"
                : "no automaton with one initial state gives each word of the language 1, and the search has neither"
                        + " found one with other coefficients nor ruled that out";
        Automaton best = search.best().orElseThrow(() -> new LimitExceededException(whyNone));
        return new Built(known.filter(best::equals).orElseGet(() -> checked(best)), search.bound());
    }

    /**
     * With one initial state a word has at most one run. Without zero divisors its weight is never 0, so the support is
     * a language over B and the obstacle stands. With them, a*|b* has one state over Z/6.
     */
    private boolean otherCoefficientsMayAvoid(Obstacle obstacle) {
        return target.supportOnly()
                && !(obstacle instanceof Obstacle.NonCommuting)
                && search.mayHaveZeroDivisors(budget);
    }

    /** Of automata with one size the first is kept, so those that are easier to read are offered first. */
    private Optional<? extends Obstacle> buildWithAnyInitialStates() {
        Optional<? extends Obstacle> pumping =
                minimal.semiring().isBoolean() ? Classification.pumping(order, budget) : Optional.empty();
        if (pumping.isPresent()) {
            return pumping;
        }
        Automaton plain = minimal.toAutomaton(budget);
        boolean needsUnfolding = !Clash.isReversible(plain);
        if (!needsUnfolding) {
            search.offer(plain);
        }
        search.estimate(effort.steps(budget, 10), budget);
        search.tryTheRank(effort.steps(budget, 3), budget);
        search.tryAboveTheRank(effort.steps(budget, 20), budget);
        if (needsUnfolding && !search.isSettled()) {
            construct(plain, search.best().isPresent() ? STEPS_FOR_POLISH : Long.MAX_VALUE);
        }
        return Optional.empty();
    }

    /** Unfolding may explode on one route and not on another, so each gets a share of the budget. */
    private void construct(Automaton plain, long mostSteps) {
        if (Classification.noReturn(order, budget).isEmpty()) {
            budget.attempt(
                            Math.min(mostSteps, budget.remaining() / 3),
                            part -> Unfolding.withoutBackwardClashes(plain, part))
                    .ifPresent(search::offer);
        }
        budget.attempt(Math.min(mostSteps, budget.remaining() / 2), part -> unfolded(order, part))
                .ifPresent(search::offer);
        budget.attempt(
                        search.best().isEmpty() ? budget.remaining() / 2 : STEPS_FOR_POLISH,
                        part -> viaMirrorImage(plain, part))
                .ifPresent(search::offer);
    }

    private Optional<? extends Obstacle> buildWithOneInitialState() {
        Optional<? extends Obstacle> noReturn = Classification.noReturn(order, budget);
        if (noReturn.isEmpty()) {
            search.estimate(effort.steps(budget, 10), budget);
            Optional<Automaton> smallest = search.smallestDeterministic(budget);
            Automaton unfolded =
                    Unfolding.withoutBackwardClashes(smallest.orElseGet(() -> minimal.toAutomaton(budget)), budget);
            search.offer(unfolded);
            smallest.ifPresent(present -> search.raise(unfolded.size(), LowerBound.Proof.COPIES));
            return Optional.empty();
        }
        if (minimal.semiring() instanceof LocallyFiniteCommutativeRing ring) {
            List<Weight> factors = ring.localFactors(minimal.values(), budget::spend);
            if (factors.size() > 1) {
                search.estimate(effort.steps(budget, 10), budget);
                return LocalFactors.withOneInitialState(minimal, ring, factors, search::offer, budget);
            }
        }
        return noReturn;
    }

    private static Automaton viaMirrorImage(Automaton plain, Budget budget) {
        return unfolded(new IdempotentOrder(Dfa.minimal(plain.transpose(), budget), budget), budget)
                .transpose();
    }

    private static Automaton unfolded(IdempotentOrder order, Budget budget) {
        if (order.dfa().semiring() instanceof Ring ring) {
            return Unfolding.of(QuasiReversible.overRing(order, ring, budget), budget);
        }
        return pruned(Unfolding.of(pruned(QuasiReversible.overBooleans(order, budget), budget), budget), budget);
    }

    /** Over B many guesses accept nothing new. Drops each state that the language can do without. */
    private static Automaton pruned(Automaton automaton, Budget budget) {
        Function<Budget, Automaton> pruning = part -> {
            Automaton kept = automaton;
            for (String name : automaton.stateNames()) {
                part.storeObjects(kept.size() + (long) kept.transitions().size());
                int dropped = kept.stateNames().indexOf(name);
                Automaton smaller = Reachability.trim(kept.restrictedTo(state -> state != dropped));
                if (dropped >= 0
                        && Equality.seriesDifference(kept, smaller, part).isEmpty()) {
                    kept = smaller;
                }
            }
            return kept;
        };
        return budget.attempt(Math.min(STEPS_FOR_POLISH, budget.remaining() / 4), pruning)
                .orElse(automaton);
    }

    private Automaton checked(Automaton automaton) {
        Automaton result = inReadingOrder(automaton);
        Automaton wanted = minimal.toAutomaton(budget);
        Optional<Word> difference = target.supportOnly()
                ? Equality.supportDifference(result, wanted, budget)
                : Equality.seriesDifference(result, wanted, budget);
        if (!Clash.isReversible(result) || difference.isPresent()) {
            throw new IllegalStateException("Synthesis went wrong for " + minimal);
        }
        return result;
    }

    /** Names the states q0, q1, … breadth-first from each initial state in turn, so that each part is one stretch. */
    static Automaton inReadingOrder(Automaton automaton) {
        Automaton.Builder result = Automaton.builder(automaton.semiring(), automaton.alphabet());
        int[] numbers = new int[automaton.size()];
        Arrays.fill(numbers, -1);
        Queue<Integer> pending = new ArrayDeque<>();
        for (int initial : automaton.initialStates()) {
            pending.add(initial);
            while (!pending.isEmpty()) {
                int state = pending.remove();
                if (numbers[state] < 0) {
                    numbers[state] = result.addState(
                            "q" + result.size(), automaton.initialWeight(state), automaton.finalWeight(state));
                    automaton.transitionsFrom(state).forEach(t -> pending.add(t.to()));
                }
            }
        }
        automaton.transitions().stream()
                .filter(t -> numbers[t.from()] >= 0)
                .forEach(t -> result.addTransition(numbers[t.from()], t.letter(), numbers[t.to()], t.weight()));
        return result.build();
    }
}
