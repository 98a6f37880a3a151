package retrograde.reversibility.classes;

import java.util.Optional;
import retrograde.automata.Dfa;
import retrograde.automata.SearchTree;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.VectorTable;
import retrograde.reversibility.classes.PairSet.PairTest;

/** Reads one word from two states of a machine at once. */
final class PairWalk {
    private PairWalk() {}

    /** The shortlex-least word that leads to a wanted pair through allowed pairs alone. */
    static Optional<Word> shortest(Dfa dfa, int first, int second, PairTest allowed, PairTest wanted, Budget budget) {
        VectorTable pairs = new VectorTable(budget);
        SearchTree tree = new SearchTree(dfa.alphabet());
        pairs.intern(first, second);
        for (int node = 0; node < pairs.size(); node++) {
            int left = pairs.entry(node, 0);
            int right = pairs.entry(node, 1);
            if (wanted.test(left, right)) {
                return Optional.of(tree.wordTo(node));
            }
            for (int letter = 0; letter < dfa.alphabet().size(); letter++) {
                int nextLeft = dfa.next(left, letter);
                int nextRight = dfa.next(right, letter);
                if (allowed.test(nextLeft, nextRight) && pairs.intern(nextLeft, nextRight) == tree.size()) {
                    tree.add(node, letter);
                }
            }
        }
        return Optional.empty();
    }

    /** A shortest word with different outputs from two different states of a minimal machine. */
    static Word separating(Dfa dfa, int first, int second, Budget budget) {
        return shortest(
                        dfa,
                        first,
                        second,
                        (l, r) -> l != r,
                        (l, r) -> !dfa.output(l).equals(dfa.output(r)),
                        budget)
                .orElseThrow();
    }

    static Word path(Dfa dfa, int from, int to) {
        return dfa.shortestWord(from, state -> state == to).orElseThrow();
    }
}
