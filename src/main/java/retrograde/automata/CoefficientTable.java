package retrograde.automata;

import java.util.List;
import retrograde.algebra.Weight;

/**
 * A corner of the table whose entry in row x and column y is the coefficient of x y. It has as many columns as the
 * series' rank, as many independent rows, and a further row for each of those followed by a letter.
 */
public record CoefficientTable(List<Word> suffixes, List<Row> rows) {
    /** A row that is not in the basis is a combination of those that are. */
    public record Row(Word prefix, boolean inBasis, List<Weight> coefficients) {}
}
