package retrograde.automata.equality;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import retrograde.algebra.Weight;
import retrograde.automata.Alphabet;
import retrograde.automata.Orbit;
import retrograde.automata.SearchTree;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.IntList;
import retrograde.automata.work.VectorTable;

/**
 * Breadth-first search through the pairs of vectors that words lead to in two orbits, one length at a time.
 *
 * <p>A pair may be skipped if every word that tells it apart also tells apart a pair that was kept before it. That
 * pair's word is no longer, so the word found is a shortest one however much is skipped.
 */
record PairSearch(Orbit left, Orbit right, Alphabet alphabet, Budget budget) {
    /** Until this many pairs are kept they are taken in shortlex order, which makes the word found the least. */
    static final int FEW_PAIRS = 32;

    /** Takes note of a pair, and tells whether it must be searched. */
    interface Pruning {
        boolean isNew(int left, int right);
    }

    /**
     * Finds a shortest word whose outputs are wanted.
     *
     * @param smallestFirst whether to offer small sets first when there are many, so that their unions can be skipped
     */
    Optional<Word> find(
            int leftStart, int rightStart, BiPredicate<Weight, Weight> wanted, Pruning pruning, boolean smallestFirst) {
        if (wanted.test(left.output(leftStart), right.output(rightStart))) {
            return Optional.of(Word.EMPTY);
        }
        SearchTree tree = new SearchTree(alphabet);
        IntList lefts = new IntList();
        IntList rights = new IntList();
        if (pruning.isNew(leftStart, rightStart)) {
            lefts.add(leftStart);
            rights.add(rightStart);
        }
        int letters = alphabet.size();
        IntUnaryOperator leftOf = arrow -> left.next(lefts.get(arrow / letters), arrow % letters);
        IntUnaryOperator rightOf = arrow -> right.next(rights.get(arrow / letters), arrow % letters);
        for (int first = 0, end = lefts.size(); first < end; first = end, end = lefts.size()) {
            budget.store((end - first) * (6L + 2L * letters));
            int[] arrows = new int[(end - first) * letters];
            for (int i = 0; i < arrows.length; i++) {
                int arrow = first * letters + i;
                arrows[i] = arrow;
                if (wanted.test(left.output(leftOf.applyAsInt(arrow)), right.output(rightOf.applyAsInt(arrow)))) {
                    return Optional.of(tree.wordTo(arrow / letters).then(Word.of(alphabet.letter(arrow % letters))));
                }
            }
            if (smallestFirst && end > FEW_PAIRS) {
                sortBySize(
                        arrows,
                        arrow -> left.length(leftOf.applyAsInt(arrow)) + right.length(rightOf.applyAsInt(arrow)));
            }
            for (int arrow : arrows) {
                if (pruning.isNew(leftOf.applyAsInt(arrow), rightOf.applyAsInt(arrow))) {
                    tree.add(arrow / letters, arrow % letters);
                    lefts.add(leftOf.applyAsInt(arrow));
                    rights.add(rightOf.applyAsInt(arrow));
                }
            }
        }
        return Optional.empty();
    }

    /** A stable sort: the items come in ascending order, and keep it among equal sizes. */
    static void sortBySize(int[] items, IntUnaryOperator size) {
        long[] keyed = new long[items.length];
        Arrays.setAll(keyed, i -> (long) size.applyAsInt(items[i]) << Integer.SIZE | items[i]);
        Arrays.sort(keyed);
        Arrays.setAll(items, i -> (int) keyed[i]);
    }

    /** For a relation on outputs that is an equivalence: skips what follows by transitivity (Hopcroft and Karp). */
    Optional<Word> findDisagreement(BiPredicate<Weight, Weight> agree) {
        DisjointSets alike = new DisjointSets();
        return find(0, 0, agree.negate(), (l, r) -> alike.join(2 * l, 2 * r + 1), false);
    }

    /** For any relation on outputs: skips only the pairs already seen. */
    Optional<Word> findAny(BiPredicate<Weight, Weight> wanted) {
        VectorTable seen = new VectorTable(budget);
        return find(0, 0, wanted, (l, r) -> seen.size() == seen.intern(l, r), false);
    }
}
