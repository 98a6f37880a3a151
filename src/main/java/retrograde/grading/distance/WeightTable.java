package retrograde.grading.distance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import retrograde.algebra.Coordinates;
import retrograde.algebra.LocallyFiniteRing;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.grading.Goal;

/** A small semiring with its elements numbered, zero first, so that the search adds and multiplies by looking up. */
final class WeightTable {
    private static final int MAX_ELEMENTS = 32;

    private final List<Weight> elements;
    private final int[][] sums;
    private final int[][] products;

    private WeightTable(Semiring semiring, List<Weight> elements) {
        this.elements = elements;
        this.sums = table(elements, semiring::plus);
        this.products = table(elements, semiring::times);
    }

    /** Empty if the ring has too many elements to try them all. */
    static Optional<WeightTable> of(Goal goal, Automaton answer) {
        Semiring semiring = answer.semiring();
        if (!(semiring instanceof LocallyFiniteRing ring)) {
            return semiring.isBoolean()
                    ? Optional.of(new WeightTable(semiring, List.of(semiring.zero(), semiring.one())))
                    : Optional.empty();
        }
        List<Weight> inSight = Stream.concat(
                        answer.weights().stream(),
                        goal.isSeries() ? goal.reference().weights().stream() : Stream.empty())
                .distinct()
                .sorted(Comparator.comparing(Weight::toString))
                .toList();
        return inSight.size() > MAX_ELEMENTS
                ? Optional.empty()
                : elementsOf(ring.coordinates(inSight)).map(all -> new WeightTable(ring, all));
    }

    private static Optional<List<Weight>> elementsOf(Coordinates coordinates) {
        List<Weight> elements = new ArrayList<>();
        int[] digits = new int[coordinates.rank()];
        for (int place = 0; place < digits.length; ) {
            if (elements.size() == MAX_ELEMENTS) {
                return Optional.empty();
            }
            elements.add(coordinates.decode(digits.clone()));
            for (place = 0; place < digits.length && ++digits[place] == coordinates.modulus(place); place++) {
                digits[place] = 0;
            }
        }
        return Optional.of(elements);
    }

    private static int[][] table(List<Weight> elements, BinaryOperator<Weight> operation) {
        return elements.stream()
                .map(left -> elements.stream()
                        .mapToInt(right -> elements.indexOf(operation.apply(left, right)))
                        .toArray())
                .toArray(int[][]::new);
    }

    int size() {
        return elements.size();
    }

    Weight element(int number) {
        return elements.get(number);
    }

    int numberOf(Weight weight) {
        return elements.indexOf(weight);
    }

    int plus(int left, int right) {
        return sums[left][right];
    }

    int times(int left, int right) {
        return products[left][right];
    }
}
