package retrograde.courses.roster;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import retrograde.accounts.RefusedException;

/**
 * The cells of an uploaded roster, before any column has a meaning.
 *
 * @param rows those that are not blank
 * @param notes sentences on how the file was read, for the instructor
 */
public record RosterTable(List<Row> rows, List<String> notes) {
    static final int MAX_ROWS = 10_000;
    static final int MAX_COLUMNS = 16_384;
    static final int MAX_CELLS = 1_000_000;

    /** How far down a file its headings are looked for. */
    static final int MAX_ROWS_ABOVE_HEADINGS = 30;

    private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\s\\p{Cc}]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\uFEFF]");
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("^=\"(.*)\"$|^'(?=\\d)");

    /** The line is the one on which the row starts, counted from 1. */
    record Row(int line, List<String> cells) {
        String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        long filledCells() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    /** Tells a workbook from text by the content. */
    public static RosterTable read(byte[] file) {
        boolean zip = file.length > 4 && file[0] == 'P' && file[1] == 'K' && file[2] == 3 && file[3] == 4;
        RosterTable table = zip ? XlsxTable.read(file) : CsvTable.read(file);
        if (table.rows().isEmpty()) {
            throw new RefusedException("The file is empty.");
        }
        if (table.width() > MAX_COLUMNS) {
            throw tooLarge("a row has more than 16,384 cells");
        }
        return table;
    }

    Optional<Row> rowOnLine(int line) {
        return rows.stream().filter(row -> row.line() == line).findFirst();
    }

    int width() {
        return rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    /** Removes stray spaces, and the marks in ="007" and '007 that make a spreadsheet keep leading zeros. */
    static String tidy(String cell) {
        if (cell.isEmpty()) {
            return "";
        }
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(cell, Normalizer.Form.NFC))
                .replaceAll("");
        return KEPT_AS_TEXT
                .matcher(SPACES.matcher(visible).replaceAll(" ").strip())
                .replaceFirst("$1");
    }

    static RefusedException tooLarge(String excess) {
        return new RefusedException("The file is too large for a roster: " + excess
                + ". Copy the names, emails and numbers to a new file.");
    }
}
