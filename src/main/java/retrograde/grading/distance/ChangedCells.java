package retrograde.grading.distance;

import java.util.stream.IntStream;

/**
 * The cells that the search has changed so far, and how many changes they amount to. A cell that is emptied and a
 * cell that is filled count as one change if moving, relabelling or turning round one thing does both.
 */
final class ChangedCells {
    /** No repair within reach changes more, and the search tries one beyond that. */
    private static final int MAX_CELLS = 2 * Distance.MAX_CHANGES + 1;

    private final Cells cells;
    private final int[] changed = new int[MAX_CELLS];
    private final int[] before = new int[MAX_CELLS];
    private final int[] after = new int[MAX_CELLS];
    private final int[] moves = new int[MAX_CELLS + 1];

    /** For each change, a bit for each earlier one with which it makes a move. */
    private final int[] partners = new int[MAX_CELLS];

    private int size;
    private int emptied;

    ChangedCells(Cells cells) {
        this.cells = cells;
    }

    /** Notes a change that is about to be made. */
    void push(int cell, int value) {
        changed[size] = cell;
        before[size] = cells.get(cell);
        after[size] = value;
        emptied += value == 0 ? 1 : 0;
        partners[size] = earlierPartners(size);
        size++;
        moves[size] = partners[size - 1] == 0 ? moves[size - 1] : mostMoves((1 << size) - 1);
    }

    void pop() {
        size--;
        emptied -= after[size] == 0 ? 1 : 0;
    }

    int changes() {
        return size - moves[size];
    }

    /** How many more cells might be filled at no cost. */
    int unpairedRemovals() {
        return emptied - moves[size];
    }

    /** How many more cells might be emptied at no cost, over B. */
    int unpairedFills() {
        return size - emptied - moves[size];
    }

    /** True if changing any further cell costs one more change. */
    boolean areAllMoves() {
        return size == 2 * moves[size];
    }

    /** Whether the one change made is a new arrow, other than a loop, where its state already has one with that label. */
    boolean onlyAddsAChoice() {
        int cell = changed[0];
        return size == 1
                && before[0] == 0
                && cells.part(cell) == Distance.Part.TRANSITION
                && Cells.from(cell) != Cells.to(cell)
                && Long.bitCount(cells.targets(Cells.label(cell), Cells.from(cell))) > 1;
    }

    Distance toDistance(boolean abandonsAState) {
        return new Distance(
                changes(),
                IntStream.range(0, size)
                        .mapToObj(i -> cells.place(changed[i]))
                        .distinct()
                        .toList(),
                abandonsAState);
    }

    private int earlierPartners(int last) {
        int found = 0;
        for (int other = 0; other < last; other++) {
            if (after[last] == 0 ? isMove(last, other) : isMove(other, last)) {
                found |= 1 << other;
            }
        }
        return found;
    }

    /** The size of a largest matching among the changes whose bits are set. */
    private int mostMoves(int among) {
        if (Integer.bitCount(among) < 2) {
            return 0;
        }
        int last = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(among);
        int earlier = among & ~(1 << last);
        int most = mostMoves(earlier);
        for (int rest = partners[last] & earlier; rest != 0; rest &= rest - 1) {
            most = Math.max(most, 1 + mostMoves(earlier & ~Integer.lowestOneBit(rest)));
        }
        return most;
    }

    private boolean isMove(int removal, int addition) {
        int one = changed[removal];
        int other = changed[addition];
        if (after[removal] != 0
                || before[addition] != 0
                || before[removal] != after[addition]
                || cells.part(one) != cells.part(other)) {
            return false;
        }
        boolean sameFrom = Cells.from(one) == Cells.from(other);
        boolean sameTo = Cells.to(one) == Cells.to(other);
        boolean turned = Cells.from(one) == Cells.to(other) && Cells.to(one) == Cells.from(other);
        return Cells.label(one) == Cells.label(other) ? sameFrom || sameTo || turned : sameFrom && sameTo;
    }
}
