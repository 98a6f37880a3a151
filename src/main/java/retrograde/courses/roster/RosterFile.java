package retrograde.courses.roster;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.accounts.Accounts;
import retrograde.accounts.RefusedException;
import retrograde.courses.people.Names;
import retrograde.courses.people.RosterEntry;
import retrograde.courses.roster.RosterTable.Row;

/**
 * The students in a class list from a registrar, a learning platform or a spreadsheet.
 *
 * @param skipped a sentence for each row that was left out
 */
public record RosterFile(List<RosterEntry> entries, List<String> skipped) {
    private static final Pattern WHOLE_NUMBER_WITH_DECIMALS = Pattern.compile("^(\\d+)[.,]00?$");
    private static final Pattern SECTION_AS_A_DECIMAL = Pattern.compile("(\\d+[.,]0)?");

    /** Refuses a layout that has a {@linkplain RosterLayout#problem problem}. */
    public static RosterFile read(RosterTable table, RosterLayout layout) {
        layout.problem().ifPresent(problem -> {
            throw new RefusedException(problem);
        });
        Row headings = table.rowOnLine(layout.headingsLine()).orElse(new Row(0, List.of()));
        List<RosterEntry> entries = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Row row : table.rows()) {
            Fields fields = new Fields(layout, headings, row);
            if (row.line() <= layout.headingsLine()
                    || row.cells().equals(headings.cells())
                    || fields.describeAssignments()) {
                continue;
            }
            try {
                entries.add(unique(fields.entry(), seen));
            } catch (RefusedException refusal) {
                skipped.add("Line " + row.line() + fields.who() + ": " + refusal.getMessage());
            }
        }
        if (entries.isEmpty() && skipped.isEmpty()) {
            throw new RefusedException("The file has a header and nobody under it.");
        }
        return new RosterFile(withWholeSectionNumbers(entries), skipped);
    }

    /** A data tool writes section 1 as 1.0, which would miss that section's dates. Beside 1.1, though, 1.0 is a name. */
    private static List<RosterEntry> withWholeSectionNumbers(List<RosterEntry> entries) {
        if (!entries.stream().map(RosterEntry::section).allMatch(SECTION_AS_A_DECIMAL.asMatchPredicate())) {
            return entries;
        }
        return entries.stream()
                .map(entry -> entry.inSection(entry.section().replaceFirst("[.,]0", "")))
                .toList();
    }

    private static RosterEntry unique(RosterEntry entry, Set<String> seen) {
        List<String> ids = new ArrayList<>(List.of("The address " + Accounts.normalize(entry.email())));
        if (!entry.studentNumber().isEmpty()) {
            ids.add("The student number " + entry.studentNumber());
        }
        if (!entry.canvasId().isEmpty()) {
            ids.add("The Canvas ID " + entry.canvasId());
        }
        for (String id : ids) {
            if (seen.contains(id)) {
                throw new RefusedException(id + " is on an earlier line too.");
            }
        }
        seen.addAll(ids);
        return entry;
    }

    /** Brightspace puts # before numbers and usernames. */
    static String withoutHash(String id) {
        return id.startsWith("#") ? id.substring(1) : id;
    }

    /** One row, read by the meanings of its columns. */
    private record Fields(RosterLayout layout, Row headings, Row row) {
        private IntStream columns(RosterColumn meaning) {
            return IntStream.range(
                            0, Math.min(row.cells().size(), layout.columns().size()))
                    .filter(index -> layout.columns().get(index) == meaning);
        }

        private String text(RosterColumn meaning) {
            return columns(meaning)
                    .mapToObj(row::cell)
                    .collect(Collectors.joining(" "))
                    .strip();
        }

        private String id(RosterColumn meaning) {
            return WHOLE_NUMBER_WITH_DECIMALS
                    .matcher(withoutHash(text(meaning)))
                    .replaceFirst("$1");
        }

        /** Canvas's gradebook has rows for the points possible and for manual posting. */
        boolean describeAssignments() {
            return layout.columns().contains(RosterColumn.CANVAS_ID)
                    && (name().isEmpty() || name().equals("Points Possible"))
                    && Stream.of(
                                    RosterColumn.CANVAS_ID,
                                    RosterColumn.STUDENT_NUMBER,
                                    RosterColumn.LOGIN,
                                    RosterColumn.EMAIL)
                            .allMatch(meaning -> text(meaning).isEmpty());
        }

        String who() {
            return name().isEmpty() || name().length() > 80 ? "" : " (" + name() + ")";
        }

        RosterEntry entry() {
            if (headings.line() > 0 && hasExtraCells()) {
                throw new RefusedException(
                        "It has more cells than the header. A name with a comma needs quotation marks.");
            }
            String email = text(RosterColumn.EMAIL).replaceFirst("(?i)^mailto:", "");
            String login = id(RosterColumn.LOGIN);
            String number = id(RosterColumn.STUDENT_NUMBER);
            NonStudents.byRole(text(RosterColumn.ROLE))
                    .or(this::notEnrolled)
                    .or(() -> NonStudents.asTestUser(name(), email, number, login))
                    .ifPresent(reason -> {
                        throw new RefusedException(reason);
                    });
            if (!email.isEmpty() && !email.contains("@") && login.isEmpty()) {
                throw new RefusedException("“" + email + "” is not an email address.");
            }
            return RosterEntry.checked(
                            name(), email.contains("@") ? email : login, number, login, id(RosterColumn.CANVAS_ID))
                    .inSection(text(RosterColumn.SECTION));
        }

        // A column with no heading is accounted for once the instructor has given it a meaning.
        private boolean hasExtraCells() {
            return IntStream.range(headings.cells().size(), row.cells().size())
                    .anyMatch(index ->
                            !row.cell(index).isEmpty() && layout.columns().get(index) == RosterColumn.IGNORED);
        }

        private Optional<String> notEnrolled() {
            return columns(RosterColumn.STATUS)
                    .mapToObj(index -> NonStudents.byStatus(headings.cell(index), row.cell(index)))
                    .flatMap(Optional::stream)
                    .findFirst();
        }

        // Beside a column of first names and none of last names, "Name" is the last name, as German lists have it.
        private String name() {
            String first = text(RosterColumn.FIRST_NAME);
            String last = text(RosterColumn.LAST_NAME);
            String whole = text(RosterColumn.NAME);
            if (first.isEmpty() || (last.isEmpty() && Names.words(whole).containsAll(Names.words(first)))) {
                return whole.isEmpty() ? last : whole;
            }
            return (first + " " + (last.isEmpty() ? whole : last)).strip();
        }
    }
}
