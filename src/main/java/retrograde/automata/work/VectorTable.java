package retrograde.automata.work;

import java.util.Arrays;

/** Numbers distinct {@code int} vectors of any length 0, 1, 2, … in the order they are first seen. */
public final class VectorTable {
    /** Besides the memory, a new entry costs a few cache misses. */
    private static final int OVERHEAD = 8;

    private final Budget budget;
    private final IntList starts = new IntList();
    private final IntList hashes = new IntList();
    private int[] contents = new int[64];
    private int[] slots = new int[32];

    public VectorTable(Budget budget) {
        this.budget = budget;
        starts.add(0);
    }

    public int size() {
        return hashes.size();
    }

    public int[] get(int number) {
        return Arrays.copyOfRange(contents, starts.get(number), starts.get(number + 1));
    }

    public int length(int number) {
        return starts.get(number + 1) - starts.get(number);
    }

    public int entry(int number, int position) {
        return contents[starts.get(number) + position];
    }

    /** The vector's number, which is the former {@link #size} if the vector is new. */
    public int intern(int... vector) {
        budget.spend(vector.length + 2L * OVERHEAD);
        int hash = hash(vector);
        int slot = hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int number = slots[slot] - 1;
            if (hashes.get(number) == hash
                    && Arrays.equals(contents, starts.get(number), starts.get(number + 1), vector, 0, vector.length)) {
                return number;
            }
        }
        append(vector, hash);
        slots[slot] = size();
        if (2 * size() > slots.length) {
            rehash();
        }
        return size() - 1;
    }

    private void append(int[] vector, int hash) {
        budget.store((long) vector.length + OVERHEAD);
        int start = starts.get(size());
        if (start + vector.length > contents.length) {
            contents = Arrays.copyOf(contents, start + vector.length + (start >> 1));
        }
        System.arraycopy(vector, 0, contents, start, vector.length);
        starts.add(start + vector.length);
        hashes.add(hash);
    }

    private void rehash() {
        slots = new int[2 * slots.length];
        for (int number = 0; number < size(); number++) {
            int slot = hashes.get(number) & (slots.length - 1);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = number + 1;
        }
    }

    /** Well mixed in its low bits, as a table whose size is a power of two needs. */
    public static int hash(int[] vector) {
        long hash = vector.length;
        for (int entry : vector) {
            hash = (hash + entry) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return (int) (hash >>> 32);
    }
}
