package retrograde.courses.roster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import retrograde.accounts.RefusedException;
import retrograde.courses.people.RosterEntry;
import retrograde.formats.TextDecoding;

/**
 * A class list as a registrar or a spreadsheet exports it.
 *
 * @param headings those of the columns that were read
 * @param skipped a sentence for each row that was left out
 * @param encodingGuessed whether the file is not Unicode, so that its accents may have been misread
 */
public record RosterFile(
        List<RosterEntry> entries, List<String> headings, List<String> skipped, boolean encodingGuessed) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int LINES_BEFORE_HEADER = 30;
    private static final int MAX_ROWS = 10_000;
    private static final Pattern STAFF_ROLE =
            Pattern.compile("(?i).*(teacher|instructor|assistant|\\bta\\b|observer|designer|manager).*");

    private record Header(int line, char separator, List<String> cells, Map<RosterColumn, Integer> columns) {
        String cell(List<String> row, RosterColumn column) {
            int index = columns.getOrDefault(column, row.size());
            return index < row.size() ? row.get(index) : "";
        }
    }

    public static RosterFile read(byte[] file) {
        String text = TextDecoding.decode(file);
        if (text.startsWith("PK\3\4") || text.contains("\0")) {
            throw new RefusedException(
                    "This is a workbook or another file that is not text. Save the sheet as CSV and upload that.");
        }
        if (text.isBlank()) {
            throw new RefusedException("The file is empty.");
        }
        List<String> lines = text.lines().toList();
        Header header = findHeader(lines);
        if (lines.size() > MAX_ROWS) {
            throw new RefusedException("The file has more than " + MAX_ROWS + " lines.");
        }
        return readRows(
                header, String.join("\n", lines.subList(header.line(), lines.size())), TextDecoding.isLegacy(file));
    }

    // The header is the line, under the separator, with the most known headings. Titles above it have none.
    private static Header findHeader(List<String> lines) {
        return IntStream.range(0, Math.min(lines.size(), LINES_BEFORE_HEADER))
                .boxed()
                .flatMap(index -> SEPARATORS.stream().map(separator -> {
                    List<String> cells = cellsOf(lines.get(index), separator);
                    return new Header(index + 1, separator, cells, RosterColumn.locate(cells));
                }))
                .filter(header -> !header.columns().isEmpty())
                .max(Comparator.<Header>comparingInt(header -> header.columns().size())
                        .thenComparingInt(header -> header.cells().size()))
                .orElseThrow(() -> new RefusedException(
                        "No column is headed “Email”. The file needs a header row, such as: Name, Email, Student ID"));
    }

    private static List<String> cellsOf(String line, char separator) {
        try (CSVParser parser = CSVParser.parse(line, format(separator))) {
            return parser.stream().findFirst().map(RosterFile::tidy).orElse(List.of());
        } catch (IOException | UncheckedIOException notWithThisSeparator) {
            return List.of();
        }
    }

    private static RosterFile readRows(Header header, String body, boolean encodingGuessed) {
        List<RosterEntry> entries = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        long line = header.line() + 1L;
        try (CSVParser parser = CSVParser.parse(body, format(header.separator()))) {
            for (CSVRecord row : parser) {
                List<String> cells = tidy(row);
                try {
                    if (!cells.stream().allMatch(String::isEmpty) && !cells.equals(header.cells())) {
                        entries.add(unique(entry(header, cells), seen));
                    }
                } catch (RefusedException refusal) {
                    skipped.add("Line " + line + ": " + refusal.getMessage());
                }
                line = header.line() + parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException unclosed) {
            throw new RefusedException("Line " + line + ": a quotation mark is not closed.");
        }
        if (entries.isEmpty() && skipped.isEmpty()) {
            throw new RefusedException("The file has a header and nobody under it.");
        }
        List<String> headings = header.columns().values().stream()
                .sorted()
                .map(header.cells()::get)
                .toList();
        return new RosterFile(entries, headings, skipped, encodingGuessed);
    }

    private static RosterEntry entry(Header header, List<String> row) {
        if (row.stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new RefusedException("It has more cells than the header. A name with a comma needs quotation marks.");
        }
        if (STAFF_ROLE.matcher(header.cell(row, RosterColumn.ROLE)).matches()) {
            throw new RefusedException(
                    "The role is “" + header.cell(row, RosterColumn.ROLE) + "”. Add staff one by one.");
        }
        String email = header.cell(row, RosterColumn.EMAIL);
        if (!email.isEmpty()
                && !email.contains("@")
                && header.cell(header.cells(), RosterColumn.EMAIL)
                        .toLowerCase(Locale.ROOT)
                        .contains("mail")) {
            throw new RefusedException("“" + email + "” is not an email address.");
        }
        return RosterEntry.checked(
                name(header, row),
                email,
                header.cell(row, RosterColumn.STUDENT_NUMBER).replaceFirst("^(\\d+)[.,]0$", "$1"));
    }

    // Beside a column of first names and none of last names, "Name" is the last name, as German lists have it.
    private static String name(Header header, List<String> row) {
        String first = header.cell(row, RosterColumn.FIRST_NAME);
        String last = header.cell(row, RosterColumn.LAST_NAME);
        String whole = header.cell(row, RosterColumn.NAME);
        if (first.isEmpty() || (last.isEmpty() && whole.contains(first))) {
            return whole.isEmpty() ? last : whole;
        }
        return first + " " + (last.isEmpty() ? whole : last);
    }

    private static RosterEntry unique(RosterEntry entry, Set<String> seen) {
        if (!seen.add("email " + entry.email().toLowerCase(Locale.ROOT))) {
            throw new RefusedException(entry.email() + " is on an earlier line too.");
        }
        if (!entry.studentNumber().isEmpty() && !seen.add("number " + entry.studentNumber())) {
            throw new RefusedException("The student number " + entry.studentNumber() + " is on an earlier line too.");
        }
        return entry;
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

    // Spreadsheets are made to keep leading zeros by ="007" or '007.
    private static List<String> tidy(CSVRecord row) {
        return row.stream()
                .map(cell -> Normalizer.normalize(cell, Normalizer.Form.NFC)
                        .replaceAll("[\\p{Z}\\s]+", " ")
                        .replaceAll("[\\u200B\\u2060]", "")
                        .strip()
                        .replaceFirst("^=\"(.*)\"$", "$1")
                        .replaceFirst("^'(?=\\d)", ""))
                .toList();
    }
}
