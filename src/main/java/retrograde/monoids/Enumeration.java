package retrograde.monoids;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import retrograde.automata.Budget;
import retrograde.automata.Dfa;
import retrograde.automata.IntList;
import retrograde.automata.VectorTable;

/** Lists the maps that words induce on a machine's states, breadth-first, each packed into as few ints as hold it. */
final class Enumeration {
    private final Dfa dfa;
    private final Budget budget;
    private final int bits;
    private final int width;
    private final IntList packed = new IntList();
    private final IntList parents = new IntList();
    /** Open addressing. A slot holds an element's number plus one. */
    private int[] slots = new int[64];

    Enumeration(Dfa dfa, Budget budget) {
        this.dfa = dfa;
        this.budget = budget;
        this.bits = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(dfa.size() - 1));
        this.width = (dfa.size() - 1) / (Integer.SIZE / bits) + 1;
    }

    Optional<Monoid> upTo(int limit) {
        int letters = dfa.alphabet().size();
        int[] identity = dfa.states().toArray();
        int[][] generators = new int[letters][];
        Arrays.setAll(
                generators,
                letter -> dfa.states().map(state -> dfa.next(state, letter)).toArray());
        IntList right = new IntList();
        BitSet idempotents = new BitSet();
        int[] map = new int[dfa.size()];
        int[] product = new int[width];
        pack(identity, identity, product);
        intern(product, -1);
        for (int element = 0; element < parents.size(); element++) {
            if (parents.size() > limit) {
                return Optional.empty();
            }
            budget.spend((letters + 1L) * (map.length / 2 + 4));
            unpack(element, map);
            if (isIdempotent(map)) {
                idempotents.set(element);
            }
            for (int[] generator : generators) {
                pack(map, generator, product);
                right.add(intern(product, element));
            }
        }
        return Optional.of(new Monoid(dfa.alphabet(), right, parents, idempotents));
    }

    private static boolean isIdempotent(int[] map) {
        for (int image : map) {
            if (map[image] != image) {
                return false;
            }
        }
        return true;
    }

    private void pack(int[] first, int[] then, int[] product) {
        for (int word = 0, state = 0; word < width; word++) {
            int value = 0;
            for (int shift = 0; shift + bits <= Integer.SIZE && state < first.length; shift += bits) {
                value |= then[first[state++]] << shift;
            }
            product[word] = value;
        }
    }

    private void unpack(int element, int[] map) {
        for (int word = 0, state = 0; word < width; word++) {
            int value = packed.get(element * width + word);
            for (int shift = 0; shift + bits <= Integer.SIZE && state < map.length; shift += bits) {
                map[state++] = (value >>> shift) & ((1 << bits) - 1);
            }
        }
    }

    private int intern(int[] product, int parent) {
        int slot = firstSlot(product);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            if (isStoredAs(slots[slot] - 1, product)) {
                return slots[slot] - 1;
            }
        }
        budget.store(width + 3L + dfa.alphabet().size());
        for (int word : product) {
            packed.add(word);
        }
        parents.add(parent);
        slots[slot] = parents.size();
        if (2 * parents.size() > slots.length) {
            rehash();
        }
        return parents.size() - 1;
    }

    private boolean isStoredAs(int element, int[] product) {
        for (int word = 0; word < width; word++) {
            if (packed.get(element * width + word) != product[word]) {
                return false;
            }
        }
        return true;
    }

    private void rehash() {
        slots = new int[2 * slots.length];
        int[] stored = new int[width];
        for (int element = 0; element < parents.size(); element++) {
            for (int word = 0; word < width; word++) {
                stored[word] = packed.get(element * width + word);
            }
            int slot = firstSlot(stored);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = element + 1;
        }
    }

    private int firstSlot(int[] product) {
        return VectorTable.hash(product) & (slots.length - 1);
    }
}
