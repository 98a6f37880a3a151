package retrograde.monoids;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.automata.work.IntList;

/** Lists the maps that words induce on a machine's states, breadth-first, each packed into as few ints as hold it. */
final class Enumeration {
    private static final int INTS_PER_BATCH = 256;

    private final Dfa dfa;
    private final Budget budget;
    private final int letters;
    private final int bits;
    private final int width;
    private final int[][] generators;
    private final MapTable maps;
    private final IntList right = new IntList();
    private final IntList parents = new IntList();
    private final BitSet idempotents = new BitSet();

    Enumeration(Dfa dfa, Budget budget) {
        this.dfa = dfa;
        this.budget = budget;
        this.letters = dfa.alphabet().size();
        this.bits = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(dfa.size() - 1));
        this.width = (dfa.size() - 1) / (Integer.SIZE / bits) + 1;
        this.generators = new int[letters][];
        Arrays.setAll(
                generators,
                letter -> dfa.states().map(state -> dfa.next(state, letter)).toArray());
        this.maps = new MapTable(width);
    }

    Optional<Monoid> upTo(int limit) {
        int elementsPerBatch = 1 + INTS_PER_BATCH / (1 + letters * width);
        int[] numbers = new int[Math.max(1, elementsPerBatch * letters)];
        budget.store((long) numbers.length * width);
        int[] products = new int[numbers.length * width];
        int[] map = dfa.states().toArray();
        pack(map, map, products, 0);
        maps.intern(products, 1, numbers);
        parents.add(-1);
        for (int first = 0; first < maps.size() && maps.size() <= limit; ) {
            int count = Math.min(elementsPerBatch, maps.size() - first);
            for (int i = 0; i < count; i++) {
                multiply(first + i, map, products, i * letters * width);
            }
            maps.intern(products, count * letters, numbers);
            link(first, count, numbers);
            first += count;
        }
        return maps.size() > limit
                ? Optional.empty()
                : Optional.of(new Monoid(dfa.alphabet(), right, parents, idempotents));
    }

    /** Writes the element's products with each letter, one after another. */
    private void multiply(int element, int[] map, int[] products, int start) {
        budget.spend((letters + 1L) * (map.length / 2 + 4));
        unpack(element, map);
        if (isIdempotent(map)) {
            idempotents.set(element);
        }
        for (int letter = 0; letter < letters; letter++) {
            pack(map, generators[letter], products, start + letter * width);
        }
    }

    private void link(int first, int count, int[] numbers) {
        for (int product = 0; product < count * letters; product++) {
            right.add(numbers[product]);
            if (numbers[product] == parents.size()) {
                budget.store(width + 6L + letters);
                parents.add(first + product / letters);
            }
        }
    }

    private static boolean isIdempotent(int[] map) {
        for (int image : map) {
            if (map[image] != image) {
                return false;
            }
        }
        return true;
    }

    private void pack(int[] first, int[] then, int[] products, int start) {
        for (int word = 0, state = 0; word < width; word++) {
            int value = 0;
            for (int shift = 0; shift + bits <= Integer.SIZE && state < first.length; shift += bits) {
                value |= then[first[state++]] << shift;
            }
            products[start + word] = value;
        }
    }

    private void unpack(int element, int[] map) {
        for (int word = 0, state = 0; word < width; word++) {
            int value = maps.word(element, word);
            for (int shift = 0; shift + bits <= Integer.SIZE && state < map.length; shift += bits) {
                map[state++] = (value >>> shift) & ((1 << bits) - 1);
            }
        }
    }
}
