package retrograde.algebra;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;

/** Matrices over a locally finite ring. Their coordinates are those of the entries, one after another. */
final class FiniteMatrixRing extends MatrixRing implements LocallyFiniteRing {
    private final LocallyFiniteRing finiteScalars;

    FiniteMatrixRing(int size, LocallyFiniteRing scalars) {
        super(size, scalars);
        this.finiteScalars = scalars;
    }

    @Override
    public boolean isFinite() {
        return finiteScalars.isFinite();
    }

    @Override
    public Coordinates coordinates(Collection<Weight> weights) {
        Coordinates each = finiteScalars.coordinates(
                weights.stream().flatMap(matrix -> entries(matrix).stream()).toList());
        int rank = each.rank();
        return new Coordinates(
                IntStream.range(0, size() * size() * rank)
                        .map(place -> each.modulus(place % rank))
                        .toArray(),
                matrix -> entries(matrix).stream()
                        .map(each::encode)
                        .flatMapToInt(Arrays::stream)
                        .toArray(),
                digits -> matrix(cell -> each.decode(Arrays.copyOfRange(digits, cell * rank, (cell + 1) * rank))));
    }
}
