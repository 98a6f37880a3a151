package retrograde.monoids;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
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
        int letters = monoid.alphabet().size();
        budget.storeObjects(4L * size);
        int[] left = leftCayleyGraph(monoid, budget);
        IntBinaryOperator letterTimes = (element, letter) -> left[element * letters + letter];
        Components r = new Components(size, letters, monoid::timesLetter, budget);
        Components l = new Components(size, letters, letterTimes, budget);
        IntBinaryOperator eitherSide = (element, arrow) ->
                arrow < letters ? monoid.timesLetter(element, arrow) : letterTimes.applyAsInt(element, arrow - letters);
        Components d = new Components(size, 2 * letters, eitherSide, budget);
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

    public int size() {
        return cells.size() * cells.get(0).size() * cells.get(0).get(0).size();
    }

    /** a·(w b) = (a·w) b, and w comes earlier than w b. */
    private static int[] leftCayleyGraph(Monoid monoid, Budget budget) {
        int letters = monoid.alphabet().size();
        budget.store((long) monoid.size() * letters);
        int[] left = new int[monoid.size() * letters];
        for (int element = 0; element < monoid.size(); element++) {
            int last = element == 0 ? -1 : monoid.lastLetter(element);
            for (int letter = 0; letter < letters; letter++) {
                left[element * letters + letter] = element == 0
                        ? monoid.timesLetter(0, letter)
                        : monoid.timesLetter(left[monoid.parent(element) * letters + letter], last);
            }
        }
        return left;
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
