package retrograde.algebra;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The square matrices with at least two rows over a commutative ring. They do not commute. */
public sealed class MatrixRing implements Ring permits FiniteMatrixRing {
    private static final int MAX_SIZE = 12;
    private static final Pattern NAME = Pattern.compile("(?i)M(?:at)?_?\\{?(\\d{1,9})}?\\((.+)\\)");

    /** The entries go by rows. */
    private record Matrix(int size, List<Weight> entries) implements Weight {
        @Override
        public boolean isZero() {
            return entries.stream().allMatch(Weight::isZero);
        }

        @Override
        public long cost() {
            return size * entries.stream().mapToLong(entry -> 4 + entry.cost()).sum();
        }

        @Override
        public String toString() {
            return IntStream.range(0, size)
                    .mapToObj(row -> entries.subList(row * size, (row + 1) * size).stream()
                            .map(Weight::toString)
                            .collect(Collectors.joining(",")))
                    .collect(Collectors.joining(";", "[", "]"));
        }
    }

    private final int size;
    private final Ring scalars;

    MatrixRing(int size, Ring scalars) {
        this.size = size;
        this.scalars = scalars;
    }

    static Optional<Ring> named(String name) {
        Matcher matcher = NAME.matcher(name);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        int size = Integer.parseInt(matcher.group(1));
        if (size < 2 || size > MAX_SIZE) {
            throw new NotationException("In " + name + " the matrices must have 2 to " + MAX_SIZE + " rows.");
        }
        if (!(Semirings.named(matcher.group(2)) instanceof Ring scalars) || !scalars.isCommutative()) {
            throw new NotationException(
                    "In " + name + " the entries must come from a commutative ring, as in M2(F2) or M2(Z).");
        }
        return Optional.of(
                scalars instanceof LocallyFiniteRing finite
                        ? new FiniteMatrixRing(size, finite)
                        : new MatrixRing(size, scalars));
    }

    /** The number of rows. */
    public int size() {
        return size;
    }

    /** The ring of the entries. */
    public Ring scalars() {
        return scalars;
    }

    public Weight entry(Weight matrix, int row, int column) {
        return entries(matrix).get(row * size + column);
    }

    static List<Weight> entries(Weight matrix) {
        return ((Matrix) matrix).entries();
    }

    /** The matrix with these entries, which are asked for by row · size + column. */
    public Weight matrix(IntFunction<Weight> entry) {
        return new Matrix(size, IntStream.range(0, size * size).mapToObj(entry).toList());
    }

    @Override
    public String name() {
        return "M" + size + "(" + scalars.name() + ")";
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
        return matrix(cell -> scalars.fromInteger(cell / size == cell % size ? integer : 0));
    }

    @Override
    public Weight plus(Weight left, Weight right) {
        return matrix(
                cell -> scalars.plus(entries(left).get(cell), entries(right).get(cell)));
    }

    @Override
    public Weight times(Weight left, Weight right) {
        return matrix(cell -> {
            Weight sum = scalars.zero();
            for (int i = 0; i < size; i++) {
                sum = scalars.plus(sum, scalars.times(entry(left, cell / size, i), entry(right, i, cell % size)));
            }
            return sum;
        });
    }

    /** An integer stands for that multiple of the identity. */
    @Override
    public Weight parse(String text) {
        String compact = Notation.compact(text).replace("],[", ";").replaceFirst("^\\[(\\[.*])]$", "$1");
        if (compact.matches("[+-]?\\d{1,18}")) {
            return fromInteger(Long.parseLong(compact));
        }
        if (compact.matches("\\[.*]")) {
            List<List<String>> rows =
                    Notation.splitOutsideBrackets(compact.substring(1, compact.length() - 1), ";").stream()
                            .map(row -> Notation.splitOutsideBrackets(row, ","))
                            .toList();
            if (rows.size() == size && rows.stream().allMatch(row -> row.size() == size)) {
                return matrix(cell -> scalars.parse(rows.get(cell / size).get(cell % size)));
            }
        }
        throw NotationException.notAnElement(
                text, this, "Write " + size + " rows of " + size + " entries, as in " + one() + ".");
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof MatrixRing ring && ring.size == size && ring.scalars.equals(scalars);
    }

    @Override
    public final int hashCode() {
        return 31 * size + scalars.hashCode();
    }

    @Override
    public String toString() {
        return name();
    }
}
