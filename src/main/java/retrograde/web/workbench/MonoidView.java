package retrograde.web.workbench;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.grading.MonoidWording;
import retrograde.monoids.Monoid;
import retrograde.monoids.MonoidProperty;
import retrograde.monoids.SyntacticOrder;
import retrograde.reversibility.classes.Obstacle;
import retrograde.web.explain.EggBoxDiagram;
import retrograde.web.explain.ProductTable;

/**
 * A syntactic monoid as the page shows it: always its counts, and as much more as a person could read.
 *
 * @param eggBox HTML, like the two tables; each is empty if the monoid is too large for it
 * @param properties a sentence on each thing that the monoid says
 * @param blankTable the table with cells to fill in
 * @param order the pairs m &lt; n with nothing between them
 */
public record MonoidView(
        int size,
        long idempotents,
        List<String> offending,
        List<String> properties,
        String eggBox,
        String table,
        String blankTable,
        List<String> order) {
    private static final int MAX_COUNTED = 200_000;

    /** Empty if there are too many elements to count. */
    static Optional<MonoidView> of(Dfa minimal, Optional<Obstacle.NonCommuting> pair, Budget budget) {
        return Monoid.of(minimal, MAX_COUNTED, budget).map(monoid -> {
            List<Integer> offending = pair.stream()
                    .flatMap(words -> Stream.of(words.u(), words.v()))
                    .map(word -> monoid.omega(monoid.element(word)))
                    .toList();
            boolean small = monoid.size() <= ProductTable.MAX_ELEMENTS;
            return new MonoidView(
                    monoid.size(),
                    monoid.idempotents().count(),
                    offending.stream()
                            .map(element -> monoid.name(element).toString())
                            .toList(),
                    Stream.of(MonoidProperty.values())
                            .flatMap(property -> budget
                                    .attempt(
                                            budget.remaining() / 8,
                                            part -> MonoidWording.of(
                                                    property,
                                                    property.counterexample(monoid, part),
                                                    !minimal.semiring().isBoolean()))
                                    .stream())
                            .toList(),
                    monoid.size() <= EggBoxDiagram.MAX_ELEMENTS ? EggBoxDiagram.html(monoid, offending, budget) : "",
                    small ? ProductTable.html(monoid, (row, column) -> false) : "",
                    small
                            ? ProductTable.html(
                                    monoid, (row, column) -> ProductTable.isWorthAsking(monoid, row, column))
                            : "",
                    small && minimal.semiring().isBoolean() ? order(minimal, monoid, budget) : List.of());
        });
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
}
