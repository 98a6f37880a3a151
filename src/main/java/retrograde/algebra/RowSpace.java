package retrograde.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongConsumer;

/** The combinations of the vectors added so far, in echelon form: a subspace over a field, and a lattice over Z. */
public final class RowSpace {
    private static final int STEPS_PER_OPERATION = 8;

    private final Division division;
    private final Ring ring;
    private final LongConsumer work;

    /** By the column of their first nonzero entry. */
    private final NavigableMap<Integer, Weight[]> rows = new TreeMap<>();

    /** Tells {@code work} the steps that it takes. */
    public RowSpace(Division division, LongConsumer work) {
        this.division = division;
        this.ring = division.ring();
        this.work = work;
    }

    public int dimension() {
        return rows.size();
    }

    /** Adds the vector, and tells whether it lay outside. */
    public boolean add(Weight[] vector) {
        work.accept(vector.length);
        Weight[] rest = vector.clone();
        boolean grew = false;
        for (int column = 0; column < rest.length; column++) {
            while (!rest[column].isZero()) {
                Weight[] row = rows.get(column);
                if (row == null) {
                    work.accept(12L * rest.length);
                    rows.put(column, normalised(rest, column));
                    return true;
                }
                reduce(rest, row, column);
                if (!rest[column].isZero()) {
                    // Over Z the remainder is a smaller pivot, and Euclid's algorithm goes on with the old one.
                    rows.put(column, normalised(rest, column));
                    rest = row;
                    grew = true;
                }
            }
        }
        return grew;
    }

    /** The row whose first nonzero entry is in this column. */
    public Optional<Weight[]> rowStartingIn(int column) {
        return Optional.ofNullable(rows.get(column));
    }

    /** The one basis whose rows are reduced against each other, by the columns in which they start. */
    public SortedMap<Integer, Weight[]> basis() {
        for (Map.Entry<Integer, Weight[]> upper : rows.descendingMap().entrySet()) {
            rows.tailMap(upper.getKey(), false).forEach((column, lower) -> reduce(upper.getValue(), lower, column));
        }
        return Collections.unmodifiableSortedMap(rows);
    }

    /** How often each row of the {@link #basis} goes into a vector of this space. */
    public List<Weight> coordinates(Weight[] vector) {
        Weight[] rest = vector.clone();
        List<Weight> coordinates = new ArrayList<>();
        rows.forEach((column, row) -> coordinates.add(reduce(rest, row, column)));
        return coordinates;
    }

    /** Takes the row away as often as its pivot goes into the vector's entry, and returns how often that was. */
    private Weight reduce(Weight[] vector, Weight[] row, int column) {
        work.accept(STEPS_PER_OPERATION);
        if (vector[column].isZero()) {
            return vector[column];
        }
        work.accept(row.length - column);
        Weight times = division.quotient().apply(vector[column], row[column]);
        Weight negated = ring.negate(times);
        for (int i = column; i < row.length; i++) {
            if (!row[i].isZero()) {
                Weight term = ring.times(negated, row[i]);
                vector[i] = ring.plus(vector[i], term);
                work.accept(STEPS_PER_OPERATION + term.cost() + vector[i].cost());
            }
        }
        return times;
    }

    private Weight[] normalised(Weight[] vector, int column) {
        Weight unit = division.normaliser().apply(vector[column]);
        for (int i = column; i < vector.length; i++) {
            if (!vector[i].isZero()) {
                vector[i] = ring.times(unit, vector[i]);
                work.accept(STEPS_PER_OPERATION + vector[i].cost());
            }
        }
        return vector;
    }
}
