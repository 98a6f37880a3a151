package retrograde.automata;

import java.util.Optional;
import java.util.function.BiPredicate;
import retrograde.algebra.Weight;

/**
 * Breadth-first search through the pairs of vectors that words lead to in two orbits.
 *
 * <p>A pair may be skipped if every word that tells it apart also tells some earlier pair apart. That earlier pair has
 * a shortlex-smaller word, so the word found is the least one however much is skipped.
 */
record PairSearch(Orbit left, Orbit right, Alphabet alphabet, Budget budget) {
    /** Takes note of a pair, and tells whether it must be searched. */
    interface Pruning {
        boolean isNew(int left, int right);
    }

    Optional<Word> find(int leftStart, int rightStart, BiPredicate<Weight, Weight> wanted, Pruning pruning) {
        SearchTree tree = new SearchTree(alphabet);
        IntList lefts = new IntList();
        IntList rights = new IntList();
        lefts.add(leftStart);
        rights.add(rightStart);
        if (wanted.test(left.output(leftStart), right.output(rightStart))) {
            return Optional.of(Word.EMPTY);
        }
        if (!pruning.isNew(leftStart, rightStart)) {
            return Optional.empty();
        }
        for (int node = 0; node < tree.size(); node++) {
            budget.store(6L + alphabet.size());
            for (int letter = 0; letter < alphabet.size(); letter++) {
                int nextLeft = left.next(lefts.get(node), letter);
                int nextRight = right.next(rights.get(node), letter);
                if (wanted.test(left.output(nextLeft), right.output(nextRight))) {
                    return Optional.of(tree.wordTo(node).then(Word.of(alphabet.letter(letter))));
                }
                if (pruning.isNew(nextLeft, nextRight)) {
                    tree.add(node, letter);
                    lefts.add(nextLeft);
                    rights.add(nextRight);
                }
            }
        }
        return Optional.empty();
    }

    /** For a relation on outputs that is an equivalence: skips what follows by transitivity (Hopcroft and Karp). */
    Optional<Word> findDisagreement(BiPredicate<Weight, Weight> agree) {
        DisjointSets alike = new DisjointSets();
        return find(0, 0, agree.negate(), (l, r) -> alike.join(2 * l, 2 * r + 1));
    }

    /** For any relation on outputs: skips only the pairs already seen. */
    Optional<Word> findAny(BiPredicate<Weight, Weight> wanted) {
        VectorTable seen = new VectorTable(budget);
        return find(0, 0, wanted, (l, r) -> seen.size() == seen.intern(l, r));
    }
}
