package retrograde.courses.reports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** CSV in which no text can be taken for a formula. */
public final class Spreadsheet {
    /** Also after a semicolon, tab or line break, where a spreadsheet set to another separator starts a new cell. */
    private static final Pattern FORMULA_START = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+\\-@＝＋－＠])");

    private final StringBuilder csv = new StringBuilder();

    /** Excel takes a file for UTF-8 only if it starts with a byte-order mark. */
    public static Spreadsheet forExcel() {
        Spreadsheet sheet = new Spreadsheet();
        sheet.csv.append('\uFEFF');
        return sheet;
    }

    /** False if the cell would be given an apostrophe. */
    static boolean keepsAsItIs(String cell) {
        return !FORMULA_START.matcher(cell).find();
    }

    public void row(List<String> cells) {
        try {
            CSVFormat.RFC4180.printRecord(
                    csv,
                    cells.stream()
                            .map(cell -> FORMULA_START.matcher(cell).replaceAll("$1'"))
                            .toArray());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    @Override
    public String toString() {
        return csv.toString();
    }
}
