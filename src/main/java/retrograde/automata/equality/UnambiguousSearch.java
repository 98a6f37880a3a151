package retrograde.automata.equality;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import retrograde.algebra.Rational;
import retrograde.algebra.Tropical;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.SearchTree;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;

/**
 * Finds the first word to which two unambiguous automata over min-plus or max-plus give different finite weights. It
 * follows pairs of runs with the difference of their weights. For a pair of states two differences are enough, since
 * whatever follows can bring at most one of them to 0.
 */
final class UnambiguousSearch {
    private record PairOfRuns(int left, int right, Rational difference) {}

    private final Automaton left;
    private final Automaton right;
    private final Tropical semiring;
    private final Budget budget;
    private final Map<List<Integer>, Set<Rational>> seen = new HashMap<>();

    /** The automata have one alphabet. */
    UnambiguousSearch(Automaton left, Automaton right, Tropical semiring, Budget budget) {
        this.left = left;
        this.right = right;
        this.semiring = semiring;
        this.budget = budget;
    }

    Optional<Word> find() {
        List<PairOfRuns> start = new ArrayList<>();
        for (int p : left.initialStates()) {
            for (int q : right.initialStates()) {
                keep(new PairOfRuns(p, q, gap(left.initialWeight(p), right.initialWeight(q))), start);
            }
        }
        SearchTree tree = new SearchTree(left.alphabet());
        Queue<List<PairOfRuns>> pending = new ArrayDeque<>(List.of(start));
        for (int node = 0; !pending.isEmpty(); node++) {
            List<PairOfRuns> pairs = pending.remove();
            if (pairs.stream().anyMatch(this::endsApart)) {
                return Optional.of(tree.wordTo(node));
            }
            for (int letter = 0; letter < left.alphabet().size(); letter++) {
                List<PairOfRuns> next = step(pairs, letter);
                if (!next.isEmpty()) {
                    pending.add(next);
                    tree.add(node, letter);
                }
            }
        }
        return Optional.empty();
    }

    private List<PairOfRuns> step(List<PairOfRuns> pairs, int letter) {
        List<PairOfRuns> next = new ArrayList<>();
        for (PairOfRuns pair : pairs) {
            List<Transition> others = right.transitionsFrom(pair.right());
            for (Transition s : left.transitionsFrom(pair.left())) {
                budget.spend(2L + others.size());
                for (Transition t : s.letter() == letter ? others : List.<Transition>of()) {
                    if (t.letter() == letter) {
                        keep(new PairOfRuns(s.to(), t.to(), pair.difference().plus(gap(s.weight(), t.weight()))), next);
                    }
                }
            }
        }
        return next;
    }

    private void keep(PairOfRuns pair, List<PairOfRuns> kept) {
        budget.spend(40 + 2 * pair.difference().cost());
        Set<Rational> differences = seen.computeIfAbsent(List.of(pair.left(), pair.right()), unseen -> new HashSet<>());
        if (differences.size() < 2 && differences.add(pair.difference())) {
            budget.storeObjects(3);
            kept.add(pair);
        }
    }

    private boolean endsApart(PairOfRuns pair) {
        return left.isFinal(pair.left())
                && right.isFinal(pair.right())
                && !pair.difference()
                        .plus(gap(left.finalWeight(pair.left()), right.finalWeight(pair.right())))
                        .isZero();
    }

    private Rational gap(Weight mine, Weight other) {
        return semiring.number(mine).minus(semiring.number(other));
    }
}
