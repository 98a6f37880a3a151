package retrograde.courses.roster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import retrograde.accounts.RefusedException;
import retrograde.courses.roster.RosterTable.Row;
import retrograde.formats.TextDecoding;

/** Reads a roster from text whose cells are separated by tabs, semicolons, bars or commas. */
final class CsvTable {
    /** If two separators fit equally well, the earlier wins. The comma is last because names often contain one. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final Pattern WEB_PAGE =
            Pattern.compile("\\s*<(?:\\?xml|!doctype|html|head|meta|table|style)", Pattern.CASE_INSENSITIVE);

    /** A separator, with the index of the line from which the table runs and how well the two fit. */
    private record Dialect(char separator, int firstLine, long knownHeadings, long fit) {}

    private CsvTable() {}

    static RosterTable read(byte[] file) {
        String text = TextDecoding.decode(file);
        if (text.contains("\0")
                || text.startsWith("%PDF")
                || WEB_PAGE.matcher(text).lookingAt()) {
            throw new RefusedException(
                    "This is neither CSV nor an .xlsx workbook. It may be an old .xls workbook, or a web"
                            + " page under that name. Save the sheet as CSV or .xlsx and upload that.");
        }
        if (text.lines().count() > RosterTable.MAX_ROWS) {
            throw RosterTable.tooLarge("it has more than 10,000 lines");
        }
        if (text.chars().filter(c -> SEPARATORS.contains((char) c)).count() > RosterTable.MAX_CELLS) {
            throw RosterTable.tooLarge("it has more than a million cells");
        }
        List<String> lines = text.lines().toList();
        List<String> top = lines.subList(0, Math.min(lines.size(), RosterTable.MAX_ROWS_ABOVE_HEADINGS));
        Dialect dialect = SEPARATORS.stream()
                .map(separator -> dialect(top, separator))
                .max(Comparator.comparingLong(Dialect::knownHeadings).thenComparingLong(Dialect::fit))
                .orElseThrow();
        return new RosterTable(
                rows(lines, dialect),
                TextDecoding.isLegacy(file)
                        ? List.of(
                                "The file is not in Unicode, and was read as Western European (Windows-1252). If any name"
                                        + " below looks wrong, save it as “CSV UTF-8” and upload it again.")
                        : List.of());
    }

    // Known headings decide. Without them, the best separator gives the most lines the same number of cells.
    private static Dialect dialect(List<String> top, char separator) {
        List<Row> rows = IntStream.range(0, top.size())
                .mapToObj(index -> new Row(index + 1, cellsOf(top.get(index), separator)))
                .toList();
        Optional<Row> headings = RosterLayout.knownHeadings(rows);
        if (headings.isPresent()) {
            Row row = headings.get();
            return new Dialect(
                    separator,
                    row.line() - 1,
                    RosterLayout.countKnown(row),
                    row.cells().size());
        }
        Map<Integer, Long> linesByWidth = rows.stream()
                .filter(row -> row.cells().size() > 1)
                .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()));
        return new Dialect(
                separator,
                0,
                0,
                linesByWidth.values().stream().max(Long::compare).orElse(0L));
    }

    private static List<Row> rows(List<String> lines, Dialect dialect) {
        List<Row> rows = new ArrayList<>();
        // Title lines are read one by one, so that a stray quotation mark in one cannot swallow the table.
        for (int index = 0; index < dialect.firstLine(); index++) {
            rows.add(new Row(index + 1, cellsOf(lines.get(index), dialect.separator())));
        }
        int line = dialect.firstLine() + 1;
        String body = String.join("\n", lines.subList(dialect.firstLine(), lines.size()));
        try (CSVParser parser = CSVParser.parse(body, format(dialect.separator()))) {
            for (CSVRecord record : parser) {
                rows.add(new Row(line, tidy(record)));
                line = dialect.firstLine() + (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException unclosed) {
            throw new RefusedException("Line " + line + ": a quotation mark is not closed.");
        }
        return rows.stream().filter(row -> row.filledCells() > 0).toList();
    }

    private static List<String> cellsOf(String line, char separator) {
        try (CSVParser parser = CSVParser.parse(line, format(separator))) {
            return parser.stream().findFirst().map(CsvTable::tidy).orElse(List.of());
        } catch (IOException | UncheckedIOException notWithThisSeparator) {
            return List.of();
        }
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(false)
                .get();
    }

    private static List<String> tidy(CSVRecord record) {
        return record.stream().map(RosterTable::tidy).toList();
    }
}
