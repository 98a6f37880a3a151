package retrograde.exercises.fields;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import retrograde.formats.core.InputException;

/**
 * One question of a short-answer exercise: a single field, or a table of them.
 *
 * @param label written as {@link Prose} describes; empty if the author must word the question
 * @param cells row by row
 */
public record ShortQuestion(String label, List<Cell> cells) {
    /** The headings are empty outside a table. */
    public record Cell(String row, String column, ShortField field) {}

    static final int MAX_CELLS = 60;

    static ShortQuestion of(String label, ShortField field) {
        return new ShortQuestion(label, List.of(new Cell("", "", field)));
    }

    static ShortQuestion table(
            String label, List<String> rows, List<String> columns, BiFunction<Integer, Integer, ShortField> field) {
        if ((long) rows.size() * columns.size() > MAX_CELLS || rows.isEmpty() || columns.isEmpty()) {
            throw new InputException("A table must have from 1 to " + MAX_CELLS + " cells.");
        }
        if (Set.copyOf(rows).size() < rows.size()
                || Set.copyOf(columns).size() < columns.size()
                || rows.contains("")
                || columns.contains("")) {
            throw new InputException("Each row and each column needs a heading of its own.");
        }
        return new ShortQuestion(
                label,
                IntStream.range(0, rows.size())
                        .boxed()
                        .flatMap(row -> IntStream.range(0, columns.size())
                                .mapToObj(column ->
                                        new Cell(rows.get(row), columns.get(column), field.apply(row, column))))
                        .toList());
    }
}
