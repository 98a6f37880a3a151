package retrograde.courses.roster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.courses.roster.RosterTable.Row;

/**
 * Where a roster's headings are, and what each column means. It is guessed, and the instructor can change it.
 *
 * @param headingsLine the students are on the lines below this one; 0 if the file has no headings
 */
public record RosterLayout(int headingsLine, List<RosterColumn> columns) {
    private static final Pattern EMAIL = Pattern.compile("[^\\s@]+@[^\\s@]+");

    /** Goes by known headings. Where none names an email or a login, the column with the most addresses is the email. */
    public static RosterLayout guess(RosterTable table) {
        Optional<Row> known = knownHeadings(table.rows());
        OptionalInt emails = known.map(row -> canIdentify(RosterColumn.recognise(row.cells())))
                        .orElse(false)
                ? OptionalInt.empty()
                : columnOfEmails(table);
        Optional<Row> headings =
                known.or(() -> emails.isPresent() ? rowAboveEmails(table, emails.getAsInt()) : firstFullRow(table));
        List<RosterColumn> columns =
                new ArrayList<>(RosterColumn.recognise(headings.map(Row::cells).orElse(List.of())));
        columns.addAll(Collections.nCopies(table.width() - columns.size(), RosterColumn.IGNORED));
        emails.ifPresent(index -> columns.set(index, RosterColumn.EMAIL));
        return new RosterLayout(headings.map(Row::line).orElse(0), columns);
    }

    /** Whether there is a column of emails or of login names, without which nobody can be added. */
    private static boolean canIdentify(List<RosterColumn> columns) {
        return columns.contains(RosterColumn.EMAIL) || columns.contains(RosterColumn.LOGIN);
    }

    /** Why no students can be read with this layout, if that is so. */
    public Optional<String> problem() {
        if (!canIdentify(columns)) {
            return Optional.of("No column is headed “Email”. Choose the column that holds emails or login names.");
        }
        return Stream.of(RosterColumn.values())
                .filter(column -> !column.mayRepeat() && Collections.frequency(columns, column) > 1)
                .findFirst()
                .map(column -> "Two columns are read as “" + column.label() + "”. Choose one of them.");
    }

    /** The row near the top with the most known headings. It needs two of them, or one for emails or logins. */
    static Optional<Row> knownHeadings(List<Row> rows) {
        return rows.stream()
                .limit(RosterTable.MAX_ROWS_ABOVE_HEADINGS)
                .filter(row -> row.cells().stream().noneMatch(EMAIL.asMatchPredicate()))
                .filter(row -> countKnown(row) > 1 || canIdentify(RosterColumn.recognise(row.cells())))
                .max(Comparator.<Row, Boolean>comparing(row -> canIdentify(RosterColumn.recognise(row.cells())))
                        .thenComparingLong(RosterLayout::countKnown)
                        .thenComparingLong(Row::filledCells));
    }

    static long countKnown(Row row) {
        return RosterColumn.recognise(row.cells()).stream()
                .filter(column -> column != RosterColumn.IGNORED)
                .count();
    }

    private static OptionalInt columnOfEmails(RosterTable table) {
        int[] counts = new int[table.width()];
        for (Row row : table.rows()) {
            for (int index = 0; index < row.cells().size(); index++) {
                counts[index] += EMAIL.matcher(row.cell(index)).matches() ? 1 : 0;
            }
        }
        return IntStream.range(0, counts.length)
                .filter(index -> counts[index] > 0)
                .reduce((best, index) -> counts[index] > counts[best] ? index : best);
    }

    private static Optional<Row> rowAboveEmails(RosterTable table, int column) {
        return table.rows().stream()
                .takeWhile(row -> !EMAIL.matcher(row.cell(column)).matches())
                .filter(row -> !row.cell(column).isEmpty())
                .reduce((earlier, later) -> later);
    }

    private static Optional<Row> firstFullRow(RosterTable table) {
        return table.rows().stream()
                .limit(RosterTable.MAX_ROWS_ABOVE_HEADINGS)
                .max(Comparator.comparingLong(Row::filledCells));
    }

    /** Empty if the file has no headings, or none for this column. */
    public String heading(RosterTable table, int column) {
        return table.rowOnLine(headingsLine).map(row -> row.cell(column)).orElse("");
    }

    /** The first few values in a column. */
    public List<String> examples(RosterTable table, int column, int count) {
        return table.rows().stream()
                .filter(row -> row.line() > headingsLine)
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .limit(count)
                .toList();
    }
}
