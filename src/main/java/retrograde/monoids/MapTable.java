package retrograde.monoids;

import retrograde.automata.work.IntList;

/**
 * Numbers distinct maps, each packed into the same few ints, in the order they are first seen. A large table is all
 * cache misses, so it is made to need few and to wait for many at once.
 */
final class MapTable {
    private final int width;
    private final IntList packed = new IntList();
    /** Open addressing, by a hash's high bits. A slot holds the hash, and below it the map's number plus one. */
    private long[] slots = new long[64];

    private int size;

    MapTable(int width) {
        this.width = width;
    }

    int size() {
        return size;
    }

    int word(int number, int place) {
        return packed.get(number * width + place);
    }

    /**
     * Numbers the first {@code count} maps of the batch, in order. A map is new if its number is the size that the
     * table had until then.
     */
    void intern(int[] batch, int count, int[] numbers) {
        for (int map = 0; map < count; map++) {
            numbers[map] = hash(batch, map * width);
        }
        // No load here waits for another, so the processor fetches all the slots together.
        long[] firstSeen = new long[count];
        for (int map = 0; map < count; map++) {
            firstSeen[map] = slots[firstSlot(numbers[map])];
        }
        for (int map = 0; map < count; map++) {
            int hash = numbers[map];
            numbers[map] = holds(firstSeen[map], hash, batch, map * width)
                    ? (int) firstSeen[map] - 1
                    : findOrAdd(hash, batch, map * width);
        }
    }

    private int findOrAdd(int hash, int[] batch, int start) {
        int slot = firstSlot(hash);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            if (holds(slots[slot], hash, batch, start)) {
                return (int) slots[slot] - 1;
            }
        }
        for (int place = 0; place < width; place++) {
            packed.add(batch[start + place]);
        }
        slots[slot] = (long) hash << Integer.SIZE | ++size;
        if (size > slots.length / 2) {
            grow();
        }
        return size - 1;
    }

    /** The hash and all words but the last determine the last, so a map of one word is never read. */
    private boolean holds(long slot, int hash, int[] batch, int start) {
        if (slot == 0 || (int) (slot >>> Integer.SIZE) != hash) {
            return false;
        }
        for (int place = 0; place < width - 1; place++) {
            if (word((int) slot - 1, place) != batch[start + place]) {
                return false;
            }
        }
        return true;
    }

    /** Each step is one-to-one on ints. */
    private int hash(int[] batch, int start) {
        int hash = 0;
        for (int place = 0; place < width; place++) {
            hash = (hash + batch[start + place]) * 0x9E3779B1;
            hash = (hash ^ (hash >>> 15)) * 0x85EBCA6B;
            hash ^= hash >>> 13;
        }
        return hash;
    }

    private int firstSlot(int hash) {
        return hash >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int slot = firstSlot((int) (entry >>> Integer.SIZE));
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }
}
