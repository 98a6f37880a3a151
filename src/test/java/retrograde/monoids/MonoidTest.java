package retrograde.monoids;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.testing.Trials.forSeeds;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.testing.BruteForce;
import retrograde.testing.Examples;
import retrograde.testing.RandomAutomata;

class MonoidTest {
    private static Monoid monoidOf(Dfa dfa) {
        return Monoid.of(dfa, Integer.MAX_VALUE, Budget.batch()).orElseThrow();
    }

    private static Dfa randomLanguage(Random random) {
        return Dfa.minimal(RandomAutomata.deterministic(random, 4), Budget.batch());
    }

    private static void assertCounts(Dfa dfa, int size, int idempotents) {
        Monoid monoid = monoidOf(dfa);
        assertThat(monoid.size()).isEqualTo(size);
        assertThat(monoid.idempotents().count()).isEqualTo(idempotents);
    }

    @Test
    void knownMonoidsHaveTheirKnownSizes() {
        assertCounts(Examples.minimal("(ab)*"), 6, 4);
        assertCounts(Examples.minimal("(a(ab)*b)*"), 15, 7);
        assertCounts(Examples.allMaps(7), 823_543, 6_322);
        assertCounts(
                Examples.ofMaps(
                        new int[] {1, 2, 3, 4, 5, 6, 7, 0, 8},
                        new int[] {1, 0, 2, 3, 4, 5, 6, 7, 8},
                        new int[] {8, 1, 2, 3, 4, 5, 6, 7, 8}),
                1_441_729,
                256);
    }

    @Test
    void theLimitIsExact() {
        assertThat(Monoid.of(Examples.minimal("(ab)*"), 6, Budget.batch())).isPresent();
        assertThat(Monoid.of(Examples.minimal("(ab)*"), 5, Budget.batch())).isEmpty();
    }

    @Test
    void namesProductsAndPowersAreThoseOfTheMaps() {
        forSeeds(200, random -> {
            Dfa dfa = randomLanguage(random);
            Monoid monoid = monoidOf(dfa);
            List<List<Integer>> maps = BruteForce.monoid(dfa);
            assertThat(monoid.elements().mapToObj(element -> BruteForce.map(dfa, monoid.name(element))))
                    .isEqualTo(maps);
            int x = random.nextInt(maps.size());
            int y = random.nextInt(maps.size());
            assertThat(maps.get(monoid.times(x, y))).isEqualTo(BruteForce.then(maps.get(x), maps.get(y)));
            assertThat(maps.get(monoid.omega(x))).isEqualTo(BruteForce.omega(maps.get(x)));
            assertThat(monoid.idempotents().mapToObj(maps::get)).isEqualTo(BruteForce.idempotents(dfa));
        });
    }

    @Test
    void rowsAndColumnsOfTheEggBoxesAreTheClassesWithEqualIdeals() {
        forSeeds(80, random -> {
            Monoid monoid = monoidOf(randomLanguage(random));
            Set<Set<Integer>> rows = new HashSet<>();
            Set<Set<Integer>> columns = new HashSet<>();
            List<EggBox> boxes = EggBox.allOf(monoid, Budget.batch());
            for (EggBox box : boxes) {
                box.cells()
                        .forEach(row ->
                                rows.add(row.stream().flatMap(List::stream).collect(Collectors.toSet())));
                IntStream.range(0, box.cells().get(0).size())
                        .forEach(column -> columns.add(box.cells().stream()
                                .flatMap(row -> row.get(column).stream())
                                .collect(Collectors.toSet())));
            }
            assertThat(rows).isEqualTo(classesByIdeal(monoid, monoid::times));
            assertThat(columns).isEqualTo(classesByIdeal(monoid, (x, m) -> monoid.times(m, x)));
            assertThat(boxes.get(0).cells().get(0).get(0)).contains(0);
            assertThat(boxes.stream().mapToInt(EggBox::size).sum()).isEqualTo(monoid.size());
        });
    }

    private static Set<Set<Integer>> classesByIdeal(Monoid monoid, IntBinaryOperator multiple) {
        return Set.copyOf(monoid.elements()
                .boxed()
                .collect(Collectors.groupingBy(
                        x -> monoid.elements()
                                .mapToObj(m -> multiple.applyAsInt(x, m))
                                .collect(Collectors.toSet()),
                        Collectors.toSet()))
                .values());
    }

    @Test
    void theSyntacticOrderComparesContexts() {
        forSeeds(200, random -> {
            Dfa dfa = randomLanguage(random);
            Monoid monoid = monoidOf(dfa);
            List<List<Integer>> maps = BruteForce.monoid(dfa);
            SyntacticOrder order = new SyntacticOrder(dfa, monoid, Budget.batch());
            int m = random.nextInt(maps.size());
            assertThat(monoid.elements())
                    .allMatch(n -> order.isAtMost(m, n)
                            == dfa.states()
                                    .allMatch(s -> maps.stream()
                                            .allMatch(y -> !dfa.accepts(
                                                            y.get(maps.get(m).get(s)))
                                                    || dfa.accepts(
                                                            y.get(maps.get(n).get(s))))));
        });
    }
}
