package retrograde.automata.work;

import java.util.function.IntUnaryOperator;

/** The items 0 … n−1 sorted by a small key, in two flat arrays: an adjacency list without the objects. */
public final class Buckets {
    private final int[] starts;
    private final int[] items;

    private Buckets(int[] starts, int[] items) {
        this.starts = starts;
        this.items = items;
    }

    /** Leaves out the items whose key is negative. Each bucket is in ascending order. */
    public static Buckets of(int keyCount, int itemCount, IntUnaryOperator keyOf) {
        int[] starts = new int[keyCount + 1];
        for (int item = 0; item < itemCount; item++) {
            int key = keyOf.applyAsInt(item);
            if (key >= 0) {
                starts[key]++;
            }
        }
        for (int key = 0; key < keyCount; key++) {
            starts[key + 1] += starts[key];
        }
        int[] items = new int[starts[keyCount]];
        for (int item = itemCount - 1; item >= 0; item--) {
            int key = keyOf.applyAsInt(item);
            if (key >= 0) {
                items[--starts[key]] = item;
            }
        }
        return new Buckets(starts, items);
    }

    public int start(int key) {
        return starts[key];
    }

    public int end(int key) {
        return starts[key + 1];
    }

    public int item(int position) {
        return items[position];
    }
}
