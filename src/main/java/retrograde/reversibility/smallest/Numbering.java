package retrograde.reversibility.smallest;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import retrograde.algebra.Coordinates;
import retrograde.algebra.LocallyFiniteCommutativeRing;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;

/** A finite semiring whose elements are the numbers below its size, so that searches can work on {@code int}s. 0 is zero. */
record Numbering(
        int size,
        int one,
        IntBinaryOperator addition,
        IntBinaryOperator multiplication,
        ToIntFunction<Weight> numbers,
        IntFunction<Weight> weights) {

    /** B, or a subring that holds the machine's outputs. Empty if that has more elements than the limit. */
    static Optional<Numbering> of(Dfa machine, int limit, Budget budget) {
        Semiring semiring = machine.semiring();
        List<Weight> elements = List.of(semiring.zero(), semiring.one());
        if (semiring instanceof LocallyFiniteCommutativeRing ring) {
            Coordinates coordinates = ring.coordinates(machine.values());
            long size = 1;
            for (int place = 0; place < coordinates.rank() && size <= limit; place++) {
                size *= coordinates.modulus(place);
            }
            if (size > limit) {
                return Optional.empty();
            }
            elements = IntStream.range(0, (int) size)
                    .mapToObj(number -> element(coordinates, number))
                    .toList();
        }
        budget.spend(100L * elements.size() * elements.size());
        Map<Weight, Integer> numbers = new HashMap<>();
        elements.forEach(element -> numbers.put(element, numbers.size()));
        return Optional.of(tabulated(semiring, elements, weight -> Objects.requireNonNull(numbers.get(weight))));
    }

    private static Weight element(Coordinates coordinates, int number) {
        int[] digits = new int[coordinates.rank()];
        for (int place = 0, rest = number; place < digits.length; rest /= coordinates.modulus(place++)) {
            digits[place] = rest % coordinates.modulus(place);
        }
        return coordinates.decode(digits);
    }

    /** Several weights may share a number, as in a quotient. The list then holds one weight for each number. */
    static Numbering tabulated(Semiring semiring, List<Weight> elements, ToIntFunction<Weight> numbers) {
        return new Numbering(
                elements.size(),
                numbers.applyAsInt(semiring.one()),
                table(elements, numbers, semiring::plus),
                table(elements, numbers, semiring::times),
                numbers,
                elements::get);
    }

    private static IntBinaryOperator table(
            List<Weight> elements, ToIntFunction<Weight> numbers, BinaryOperator<Weight> operation) {
        int size = elements.size();
        int[] results = new int[size * size];
        Arrays.setAll(
                results, i -> numbers.applyAsInt(operation.apply(elements.get(i / size), elements.get(i % size))));
        return (left, right) -> results[left * size + right];
    }

    int plus(int left, int right) {
        return addition.applyAsInt(left, right);
    }

    int times(int left, int right) {
        return multiplication.applyAsInt(left, right);
    }

    int power(int base, int exponent) {
        int result = one;
        for (int rest = exponent, square = base; rest > 0; rest >>= 1, square = times(square, square)) {
            result = rest % 2 == 1 ? times(result, square) : result;
        }
        return result;
    }

    int numberOf(Weight weight) {
        return numbers.applyAsInt(weight);
    }

    Weight weightOf(int number) {
        return weights.apply(number);
    }

    boolean hasZeroDivisors() {
        return IntStream.range(1, size).anyMatch(x -> IntStream.range(1, size).anyMatch(y -> times(x, y) == 0));
    }
}
