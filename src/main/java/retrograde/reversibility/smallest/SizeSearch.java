package retrograde.reversibility.smallest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import retrograde.algebra.LocallyFiniteCommutativeRing;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Reachability;
import retrograde.automata.work.Budget;

/**
 * Narrows the gap between a lower bound and the smallest reversible automaton seen so far. Each method takes at most
 * the steps that it is lent, and keeps what it has learnt if they run out.
 */
public final class SizeSearch {
    /** How many states beyond the rank the orbit search tries. */
    private static final int SPARE_STATES = 3;

    private final Target target;
    private final Dfa minimal;
    private final List<MinimalRepresentation> representations = new ArrayList<>();
    private final Map<MinimalRepresentation, OrbitSearch> tabulated = new HashMap<>();
    private LowerBound bound;
    private Optional<Automaton> best = Optional.empty();

    public SizeSearch(Target target) {
        this.target = target;
        this.minimal = target.minimal();
        boolean needsAState = target.oneInitial() || minimal.states().anyMatch(minimal::accepts);
        this.bound = new LowerBound(needsAState ? 1 : 0, LowerBound.Proof.TRIVIAL);
        if (!needsAState) {
            offer(Automaton.builder(minimal.semiring(), minimal.alphabet()).build());
        }
    }

    public LowerBound bound() {
        return bound;
    }

    public Optional<Automaton> best() {
        return best;
    }

    public boolean isSettled() {
        return !improves(bound.states());
    }

    /** Takes an automaton that meets the target. Of two with one size, the earlier stays. */
    public void offer(Automaton automaton) {
        if (improves(automaton.size())) {
            best = Optional.of(automaton);
        }
    }

    public void raise(int states, LowerBound.Proof proof) {
        bound = bound.orHigher(new LowerBound(states, proof));
    }

    private boolean improves(int states) {
        return best.isEmpty() || states < best.get().size();
    }

    /** The bounds that need no search: a fooling set over B, the rank over a ring, and the number of vectors. */
    public void estimate(long steps, Budget budget) {
        lend(steps, budget, part -> {
            if (!(minimal.semiring() instanceof LocallyFiniteCommutativeRing ring)) {
                raise(FoolingSet.greedy(minimal, part).size(), LowerBound.Proof.FOOLING_SET);
            } else if (!target.supportOnly()) {
                for (RelatedField field : RelatedField.of(minimal, ring, part)) {
                    MinimalRepresentation representation = MinimalRepresentation.of(minimal, field, part);
                    representations.add(representation);
                    raise(representation.rank(), LowerBound.Proof.RANK);
                }
            }
        });
        smallSemiring(budget).ifPresent(elements -> {
            int states = 0;
            for (long vectors = 1; vectors < minimal.size(); vectors *= elements.size()) {
                states++;
            }
            raise(states, LowerBound.Proof.COUNTING);
        });
    }

    /** Weights outside the subring of the outputs never save states for a series, but they can for a support. */
    private Optional<Numbering> smallSemiring(Budget budget) {
        if (target.supportOnly()
                && minimal.semiring() instanceof LocallyFiniteCommutativeRing ring
                && !ring.isFinite()) {
            return Optional.empty();
        }
        return budget.attempt(budget.remaining(), part -> Numbering.of(minimal, SatSearch.MAX_ELEMENTS, part))
                .flatMap(elements -> elements);
    }

    /**
     * The smallest deterministic automaton, if the weights are known to have no zero divisors. Every deterministic
     * automaton for the target then maps onto it. Call {@link #estimate} first.
     */
    public Optional<Automaton> smallestDeterministic(Budget budget) {
        if (minimal.values().stream()
                        .allMatch(value -> value.isZero()
                                || value.equals(minimal.semiring().one()))
                && smallSemiring(budget)
                        .filter(elements -> !elements.hasZeroDivisors())
                        .isPresent()) {
            return Optional.of(minimal.toAutomaton(budget));
        }
        return representations.stream()
                .filter(each -> each.field().isImage() && each.field().isSubring() && each.rank() > 0)
                .findFirst()
                .flatMap(each -> budget.attempt(budget.remaining() / 2, each::deterministic));
    }

    /** False only if the weights are few enough to try, and no two other than 0 have the product 0. */
    public boolean mayHaveZeroDivisors(Budget budget) {
        return smallSemiring(budget).map(Numbering::hasZeroDivisors).orElse(true);
    }

    /** Settles, over each field, whether as many states as the rank are enough. */
    public void tryTheRank(long steps, Budget budget) {
        for (MinimalRepresentation representation : representations) {
            int rank = representation.rank();
            if (!isSettled() && rank == bound.states()) {
                lend(steps / representations.size(), budget, part -> {
                    OrbitSearch search = new OrbitSearch(representation, part);
                    tabulated.put(representation, search);
                    Optional<Automaton> found = search.find(rank, part);
                    if (found.isEmpty() && representation.field().isImage()) {
                        raise(rank + 1, LowerBound.Proof.NO_BASIS);
                    }
                    found.filter(automaton -> representation.field().isSubring())
                            .ifPresent(this::offer);
                });
            }
        }
    }

    /** Looks for a few states more than the rank, reading words forwards and backwards. Finding none proves nothing. */
    public void tryAboveTheRank(long steps, Budget budget) {
        for (MinimalRepresentation representation : representations) {
            OrbitSearch forwards = tabulated.get(representation);
            if (forwards != null && representation.field().isSubring() && !isSettled()) {
                long share = steps / representations.size() / 2;
                int most = representation.rank() + SPARE_STATES;
                lend(share, budget, part -> tryOrbits(forwards, most, automaton -> automaton, part));
                lend(
                        share,
                        budget,
                        part -> tryOrbits(
                                new OrbitSearch(representation.transpose(), part), most, Automaton::transpose, part));
            }
        }
    }

    private void tryOrbits(OrbitSearch search, int most, UnaryOperator<Automaton> turn, Budget budget) {
        for (int states = bound.states(); states <= most && improves(states); states++) {
            search.find(states, budget).map(turn).map(Reachability::trim).ifPresent(this::offer);
        }
    }

    /**
     * Asks the SAT solver for each size in turn, up to the most given. A size that it cannot decide takes half of the
     * steps that are left, since a larger one may be easy to find.
     */
    public void solve(int most, long steps, Budget budget) {
        lend(
                steps,
                budget,
                part -> smallSemiring(part).ifPresent(elements -> {
                    SatSearch search = new SatSearch(target, elements);
                    for (int size = bound.states(); size <= most && improves(size); size++) {
                        int states = size;
                        boolean isLast = states == most || !improves(states + 1);
                        lend(
                                part.remaining() / (isLast ? 1 : 2),
                                part,
                                share -> search.find(states, share)
                                        .ifPresentOrElse(
                                                this::offer, () -> raise(states + 1, LowerBound.Proof.SEARCH)));
                    }
                }));
    }

    private static void lend(long steps, Budget budget, Consumer<Budget> task) {
        budget.attempt(steps, part -> {
            task.accept(part);
            return true;
        });
    }
}
