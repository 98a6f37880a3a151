package retrograde.algebra;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A direct product of at least two rings, with everything done factor by factor. */
record ProductRing(List<LocallyFiniteCommutativeRing> factors) implements LocallyFiniteCommutativeRing {
    private static final int MAX_FACTORS = 8;

    private record Tuple(List<Weight> parts) implements Weight {
        @Override
        public boolean isZero() {
            return parts.stream().allMatch(Weight::isZero);
        }

        @Override
        public String toString() {
            return parts.stream().map(Weight::toString).collect(joining(",", "(", ")"));
        }
    }

    static Optional<Ring> named(String name) {
        List<String> names = Notation.splitOutsideBrackets(name, "xX×*");
        if (names.size() < 2 || names.contains("")) {
            return Optional.empty();
        }
        if (names.size() > MAX_FACTORS) {
            throw new NotationException("A product can have at most " + MAX_FACTORS + " factors.");
        }
        List<LocallyFiniteCommutativeRing> factors = new ArrayList<>();
        for (String factor : names) {
            Semiring named = Semirings.named(factor);
            if (!(named instanceof LocallyFiniteCommutativeRing ring)) {
                throw new NotationException(named.name()
                        + (named instanceof Ring ? " is not both commutative and locally finite" : " is not a ring")
                        + ", so it cannot be a factor of a product. F2 can.");
            }
            factors.add(ring);
        }
        return Optional.of(new ProductRing(List.copyOf(factors)));
    }

    @Override
    public String name() {
        return factors.stream().map(Ring::name).collect(joining(" x "));
    }

    @Override
    public boolean isFinite() {
        return factors.stream().allMatch(LocallyFiniteRing::isFinite);
    }

    @Override
    public Weight zero() {
        return fromInteger(0);
    }

    @Override
    public Weight one() {
        return fromInteger(1);
    }

    @Override
    public Weight fromInteger(long integer) {
        return tuple(i -> factors.get(i).fromInteger(integer));
    }

    @Override
    public Weight plus(Weight left, Weight right) {
        return tuple(i -> factors.get(i).plus(part(left, i), part(right, i)));
    }

    @Override
    public Weight times(Weight left, Weight right) {
        return tuple(i -> factors.get(i).times(part(left, i), part(right, i)));
    }

    @Override
    public Weight parse(String text) {
        String compact = Notation.compact(text);
        if (compact.matches("[+-]?\\d{1,18}")) {
            return fromInteger(Long.parseLong(compact));
        }
        if (compact.startsWith("(") && compact.endsWith(")")) {
            List<String> parts = Notation.splitOutsideBrackets(compact.substring(1, compact.length() - 1), ",");
            if (parts.size() == factors.size()) {
                return tuple(i -> factors.get(i).parse(parts.get(i)));
            }
        }
        throw NotationException.notAnElement(text, this, "Write one entry for each factor, as in " + one() + ".");
    }

    @Override
    public Coordinates coordinates(Collection<Weight> weights) {
        List<Coordinates> each = places().mapToObj(i -> factors.get(i)
                        .coordinates(weights.stream().map(w -> part(w, i)).toList()))
                .toList();
        int[] start = new int[each.size() + 1];
        places().forEach(i -> start[i + 1] = start[i] + each.get(i).rank());
        return new Coordinates(
                places().flatMap(i -> IntStream.range(0, each.get(i).rank()).map(each.get(i)::modulus))
                        .toArray(),
                weight -> places().flatMap(i -> Arrays.stream(each.get(i).encode(part(weight, i))))
                        .toArray(),
                digits -> tuple(i -> each.get(i).decode(Arrays.copyOfRange(digits, start[i], start[i + 1]))));
    }

    private IntStream places() {
        return IntStream.range(0, factors.size());
    }

    private Weight tuple(IntFunction<Weight> part) {
        return new Tuple(places().mapToObj(part).toList());
    }

    private static Weight part(Weight weight, int place) {
        return ((Tuple) weight).parts().get(place);
    }

    @Override
    public String toString() {
        return name();
    }
}
