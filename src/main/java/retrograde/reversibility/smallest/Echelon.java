package retrograde.reversibility.smallest;

import java.util.ArrayList;
import java.util.List;
import retrograde.automata.work.Budget;
import retrograde.automata.work.IntList;

/** A growing subspace over a field. Each row has a 1 in its pivot column, where all other rows have 0. */
final class Echelon {
    private final RelatedField field;
    private final Budget budget;
    private final List<int[]> rows = new ArrayList<>();
    private final IntList pivots = new IntList();

    Echelon(RelatedField field, Budget budget) {
        this.field = field;
        this.budget = budget;
    }

    int rank() {
        return rows.size();
    }

    int pivot(int row) {
        return pivots.get(row);
    }

    int[] column(int column) {
        return rows.stream().mapToInt(row -> row[column]).toArray();
    }

    /** The vector less its part in the subspace, which is zero exactly if the vector lies inside. */
    int[] remainder(int[] vector) {
        budget.spend((rank() + 2L) * (vector.length + 4));
        int[] rest = vector.clone();
        for (int row = 0; row < rank(); row++) {
            field.addTo(rest, field.negate(rest[pivot(row)]), rows.get(row));
        }
        return rest;
    }

    /** Adds the vector, and tells whether it lay outside. */
    boolean add(int[] vector) {
        int[] rest = remainder(vector);
        if (field.normalize(rest) == 0) {
            return false;
        }
        int pivot = 0;
        while (rest[pivot] == 0) {
            pivot++;
        }
        budget.spend((long) rank() * rest.length);
        budget.store(rest.length);
        for (int[] row : rows) {
            field.addTo(row, field.negate(row[pivot]), rest);
        }
        rows.add(rest);
        pivots.add(pivot);
        return true;
    }
}
