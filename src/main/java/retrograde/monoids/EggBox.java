package retrograde.monoids;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.automata.Components;
import retrograde.automata.work.Buckets;
import retrograde.automata.work.Budget;

/**
 * One D-class of a monoid, drawn in the usual way: a row is an R-class, a column an L-class, and a cell an H-class.
 *
 * @param cells by row, then by column; each lists its elements in ascending order
 */
public record EggBox(List<List<List<Integer>>> cells) {

    /**
     * Green's relations, which are the components of the Cayley graphs, in O(letters · elements). No class comes before
     * one that lies above it, so the identity's is the first.
     */
    public static List<EggBox> allOf(Monoid monoid, Budget budget) {
        int size = monoid.size();
        budget.storeObjects(4L * size);
        Components r = GreenRelation.R.classes(monoid, budget);
        Components l = GreenRelation.L.classes(monoid, budget);
        Components d = GreenRelation.J.classes(monoid, budget);
        Buckets classes = Buckets.of(d.count(), size, element -> d.count() - 1 - d.componentOf(element));
        return IntStream.range(0, d.count())
                .mapToObj(box -> arranged(
                        IntStream.range(classes.start(box), classes.end(box))
                                .map(classes::item)
                                .toArray(),
                        r,
                        l))
                .toList();
    }

    /** For each of the monoid's boxes, the numbers of those above it with no other box in between. */
    public static List<List<Integer>> directlyAbove(Monoid monoid, List<EggBox> boxes, Budget budget) {
        budget.spend((long) boxes.size() * boxes.size() * (1 + boxes.size() / Long.SIZE));
        int[] boxOf = new int[monoid.size()];
        IntStream.range(0, boxes.size())
                .forEach(box -> boxes.get(box).elements().forEach(element -> boxOf[element] = box));
        int letters = monoid.alphabet().size();
        int[] left = monoid.leftCayleyGraph(budget);
        List<BitSet> above = Stream.generate(BitSet::new).limit(boxes.size()).toList();
        for (int box = 0; box < boxes.size(); box++) {
            for (int element : boxes.get(box).elements().toArray()) {
                for (int letter = 0; letter < letters; letter++) {
                    for (int lower : List.of(
                            boxOf[monoid.timesLetter(element, letter)], boxOf[left[element * letters + letter]])) {
                        if (lower != box) {
                            above.get(lower).set(box);
                            above.get(lower).or(above.get(box));
                        }
                    }
                }
            }
        }
        return above.stream()
                .map(all -> all.stream()
                        .filter(upper -> all.stream()
                                .noneMatch(between -> above.get(between).get(upper)))
                        .boxed()
                        .toList())
                .toList();
    }

    public IntStream elements() {
        return cells.stream().flatMap(List::stream).flatMap(List::stream).mapToInt(Integer::intValue);
    }

    public int size() {
        return cells.size() * cells.get(0).size() * cells.get(0).get(0).size();
    }

    private static EggBox arranged(int[] elements, Components r, Components l) {
        Map<Integer, Integer> columns = new HashMap<>();
        Map<Integer, SortedMap<Integer, List<Integer>>> rows = new LinkedHashMap<>();
        for (int element : elements) {
            columns.putIfAbsent(l.componentOf(element), columns.size());
            rows.computeIfAbsent(r.componentOf(element), row -> new TreeMap<>())
                    .computeIfAbsent(columns.get(l.componentOf(element)), column -> new ArrayList<>())
                    .add(element);
        }
        return new EggBox(
                rows.values().stream().map(row -> List.copyOf(row.values())).toList());
    }
}
