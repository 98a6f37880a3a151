package retrograde.reversibility.synthesis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;
import retrograde.algebra.Ring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.automata.Reachability;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.reversibility.classes.Classification;
import retrograde.reversibility.classes.IdempotentOrder;
import retrograde.reversibility.classes.Obstacle;
import retrograde.reversibility.classes.Witnesses;
import retrograde.reversibility.synthesis.Synthesis.Built;
import retrograde.reversibility.synthesis.Synthesis.Impossible;

/** Chooses among the constructions for one minimal machine, tidies the result and checks it. */
final class Synthesiser {
    /** For each step that only makes the result smaller. */
    private static final long STEPS_FOR_POLISH = 8_000_000;

    private final Dfa minimal;
    private final Budget budget;
    private final IdempotentOrder order;

    Synthesiser(Dfa minimal, Budget budget) {
        this.minimal = minimal;
        this.budget = budget;
        this.order = new IdempotentOrder(minimal, budget);
    }

    Synthesis withAnyInitialStates() {
        Optional<Obstacle> obstacle = Optional.<Obstacle>empty()
                .or(() -> Witnesses.nonCommuting(order, budget))
                .or(() -> minimal.semiring().isBoolean() ? Classification.pumping(order, budget) : Optional.empty());
        if (obstacle.isPresent()) {
            return new Impossible(obstacle.get());
        }
        Automaton plain = minimal.toAutomaton(budget);
        if (Clash.isReversible(plain)) {
            return checked(plain);
        }
        // Unfolding may explode on one route and not on another, so each gets a share of the budget.
        List<Automaton> candidates = new ArrayList<>();
        if (Classification.noReturn(order, budget).isEmpty()) {
            budget.attempt(budget.remaining() / 3, part -> Unfolding.withoutBackwardClashes(plain, part))
                    .ifPresent(candidates::add);
        }
        budget.attempt(budget.remaining() / 2, part -> unfolded(order, part)).ifPresent(candidates::add);
        budget.attempt(
                        candidates.isEmpty() ? budget.remaining() / 2 : STEPS_FOR_POLISH,
                        part -> viaMirrorImage(plain, part))
                .ifPresent(candidates::add);
        return checked(candidates.stream()
                .min(Comparator.comparingInt(Automaton::size))
                .orElseThrow(
                        () -> new LimitExceededException("a reversible automaton exists, but is too big to build")));
    }

    Synthesis withOneInitialState() {
        Optional<? extends Obstacle> nonCommuting = Witnesses.nonCommuting(order, budget);
        if (nonCommuting.isPresent()) {
            return new Impossible(nonCommuting.get());
        }
        Optional<? extends Obstacle> noReturn = Classification.noReturn(order, budget);
        if (noReturn.isEmpty()) {
            return checked(Unfolding.withoutBackwardClashes(minimal.toAutomaton(budget), budget));
        }
        if (minimal.semiring() instanceof Ring ring) {
            List<Weight> factors = ring.localFactors(
                    minimal.states().mapToObj(minimal::output).distinct().toList(), budget::spend);
            if (factors.size() > 1) {
                Synthesis joined = LocalFactors.withOneInitialState(minimal, ring, factors, budget);
                return joined.result().map(this::checked).orElse(joined);
            }
        }
        return new Impossible(noReturn.get());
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

    private Synthesis checked(Automaton automaton) {
        Automaton result = inReadingOrder(automaton);
        if (!Clash.isReversible(result)
                || Equality.seriesDifference(result, minimal.toAutomaton(budget), budget)
                        .isPresent()) {
            throw new IllegalStateException("Synthesis went wrong for " + minimal);
        }
        return new Built(result);
    }

    /** Names the states q0, q1, … breadth-first from each initial state in turn, so that each part is one stretch. */
    private static Automaton inReadingOrder(Automaton automaton) {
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
