package retrograde.web.workbench;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.monoids.EggBox;
import retrograde.monoids.Monoid;
import retrograde.monoids.SyntacticOrder;
import retrograde.reversibility.classes.Obstacle;

/**
 * A syntactic monoid as the page shows it: always its counts, and as much more as a person could read.
 *
 * @param eggBoxes by D-class, row and cell
 * @param table by row, each starting with its own element
 * @param order the pairs m &lt; n with nothing between them
 */
public record MonoidView(
        int size,
        long idempotents,
        List<List<List<Cell>>> eggBoxes,
        List<String> offending,
        List<List<String>> table,
        List<String> order) {

    private static final int MAX_COUNTED = 200_000;
    private static final int MAX_IN_EGG_BOXES = 400;
    private static final int MAX_IN_A_CELL = 6;
    private static final int MAX_IN_A_TABLE = 12;

    /** An H-class. If it holds an idempotent, that comes first. */
    public record Cell(List<String> names, int more, boolean idempotent, boolean offending) {
        /** The CSS class. */
        public String style() {
            if (offending) {
                return "offending";
            }
            return idempotent ? "group" : "";
        }

        /** The sign before the name at this index; empty for all but an idempotent. */
        public String sign(int index) {
            if (!idempotent || index > 0) {
                return "";
            }
            return offending ? "⚠" : "★";
        }
    }

    /** Empty if there are too many elements to count. */
    static Optional<MonoidView> of(Dfa minimal, Optional<Obstacle.NonCommuting> pair, Budget budget) {
        return Monoid.of(minimal, MAX_COUNTED, budget).map(monoid -> {
            List<Integer> offending = pair.stream()
                    .flatMap(words -> Stream.of(words.u(), words.v()))
                    .map(word -> monoid.omega(monoid.element(word)))
                    .toList();
            boolean small = monoid.size() <= MAX_IN_A_TABLE;
            return new MonoidView(
                    monoid.size(),
                    monoid.idempotents().count(),
                    monoid.size() <= MAX_IN_EGG_BOXES ? eggBoxes(monoid, offending, budget) : List.of(),
                    names(monoid, offending.stream()),
                    small ? table(monoid) : List.of(),
                    small && minimal.semiring().isBoolean() ? order(minimal, monoid, budget) : List.of());
        });
    }

    private static List<List<List<Cell>>> eggBoxes(Monoid monoid, List<Integer> offending, Budget budget) {
        Function<List<Integer>, Cell> cell = elements -> new Cell(
                names(
                        monoid,
                        elements.stream()
                                .sorted(Comparator.comparing(element -> !monoid.isIdempotent(element)))
                                .limit(MAX_IN_A_CELL)),
                Math.max(0, elements.size() - MAX_IN_A_CELL),
                elements.stream().anyMatch(monoid::isIdempotent),
                elements.stream().anyMatch(offending::contains));
        return EggBox.allOf(monoid, budget).stream()
                .map(box -> box.cells().stream()
                        .map(row -> row.stream().map(cell).toList())
                        .toList())
                .toList();
    }

    private static List<List<String>> table(Monoid monoid) {
        return monoid.elements()
                .mapToObj(row -> names(monoid, monoid.elements().mapToObj(column -> monoid.times(row, column))))
                .toList();
    }

    private static List<String> order(Dfa minimal, Monoid monoid, Budget budget) {
        SyntacticOrder order = new SyntacticOrder(minimal, monoid, budget);
        BiPredicate<Integer, Integer> below = (m, n) -> !m.equals(n) && order.isAtMost(m, n);
        return monoid.elements()
                .boxed()
                .flatMap(m -> monoid.elements()
                        .filter(n -> below.test(m, n)
                                && monoid.elements().noneMatch(k -> below.test(m, k) && below.test(k, n)))
                        .mapToObj(n -> monoid.name(m) + " < " + monoid.name(n)))
                .toList();
    }

    private static List<String> names(Monoid monoid, Stream<Integer> elements) {
        return elements.map(element -> monoid.name(element).toString()).toList();
    }
}
