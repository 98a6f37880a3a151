package retrograde.automata.equality;

import retrograde.automata.work.IntList;

/** Union–find on the natural numbers, each of which starts in a set of its own. */
final class DisjointSets {
    private final IntList parents = new IntList();

    /** Joins the two sets, and tells whether they were apart. */
    boolean join(int first, int second) {
        int firstRoot = root(first);
        int secondRoot = root(second);
        parents.set(Math.max(firstRoot, secondRoot), Math.min(firstRoot, secondRoot));
        return firstRoot != secondRoot;
    }

    private int root(int element) {
        while (parents.size() <= element) {
            parents.add(parents.size());
        }
        int at = element;
        while (parents.get(at) != at) {
            parents.set(at, parents.get(parents.get(at)));
            at = parents.get(at);
        }
        return at;
    }
}
