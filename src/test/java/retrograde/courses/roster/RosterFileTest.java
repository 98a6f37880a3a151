package retrograde.courses.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.courses.people.RosterEntry;

class RosterFileTest {
    private static final RosterEntry ZOE = new RosterEntry("Zoë Müller", "zoe@example.edu", "007");

    private static RosterFile read(String text) {
        return read(text.getBytes(UTF_8));
    }

    private static RosterFile read(byte[] file) {
        RosterTable table = RosterTable.read(file);
        return RosterFile.read(table, RosterLayout.guess(table));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,Email,Student ID\nZoë Müller,zoe@example.edu,007",
                "\uFEFFSTUDENT_ID;E-MAIL;FULL NAME\r\n007;zoe@example.edu;Zoë Müller\r\n;;\r\n",
                "sep=;\nClass list, spring \"27\n\nName;Vorname;Matrikelnummer;E-Mail-Adresse\nMüller;Zoë;007;zoe@example.edu",
                "First name\tLast name\tID number\tEmail address\n Zoë \tMüller\u00a0\t'007\tzoe@example.edu",
                "\"Name\", \"Email\", \"Student No.\"\n\"Zoë\nMüller\", \"zoe@example.edu\", =\"007\""
            })
    void readsWhatRegistrarsAndSpreadsheetsExport(String text) {
        assertThat(read(text).entries()).containsExactly(ZOE);
        assertThat(read(text).skipped()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void readsEveryEncodingThatExcelWrites(String charset) {
        byte[] file = "Name\tEmail\tID\r\nZoë Müller\tzoe@example.edu\t007\r\n".getBytes(Charset.forName(charset));
        assertThat(read(file).entries()).containsExactly(ZOE);
        assertThat(RosterTable.read(file).notes()).hasSize(charset.equals("windows-1252") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1.0|12.0|1|12", "1,0|''|1|''", "1.0|1.1|1.0|1.1", "10.00|14.00|10.00|14.00"})
    void aColumnOfWholeSectionNumbersLosesItsDecimals(
            String first, String second, String firstAsRead, String secondAsRead) {
        assertThat(read("Email;Section\na@example.edu;%s\nb@example.edu;%s".formatted(first, second))
                        .entries())
                .extracting(RosterEntry::section)
                .containsExactly(firstAsRead, secondAsRead);
    }

    @Test
    void namesEachLineThatItLeavesOutAndWhy() {
        RosterFile roster = read("""
                A title
                Name,Email,ID,Role
                Kept,kept@example.edu,1,Student
                Again,KEPT@example.edu,2,Student

                Rounded,r@example.edu,1.23457E+11,Student
                Comma, Unquoted,c@example.edu,4,Student
                Teacher,t@example.edu,5,Teacher
                Total,5 rows,,
                """);
        assertThat(roster.entries()).extracting(RosterEntry::name).containsExactly("Kept");
        assertThat(roster.skipped())
                .satisfiesExactly(
                        line -> assertThat(line).contains("Line 4", "earlier line"),
                        line -> assertThat(line).contains("Line 6", "rounded"),
                        line -> assertThat(line).contains("Line 7", "more cells"),
                        line -> assertThat(line).contains("Line 8", "Teacher"),
                        line -> assertThat(line).contains("Line 9", "not an email"));
    }

    @Test
    void saysWhatIsWrongWithAFileThatIsNoRoster() {
        assertThatThrownBy(() -> read("PK\3\4workbook")).hasMessageContaining("Save the sheet as CSV");
        assertThatThrownBy(() -> read("Ada,Sample")).hasMessageContaining("Choose the column");
        assertThatThrownBy(() -> read("<table><tr><td>Email")).hasMessageContaining("web page");
        assertThatThrownBy(() -> read("Email" + ",".repeat(1_100_000))).hasMessageContaining("a million cells");
        assertThatThrownBy(() -> read("Name,Email\n")).hasMessageContaining("nobody under it");
        assertThatThrownBy(() -> read("Name,Email\nA,a@example.edu\n\"B,b@example.edu"))
                .hasMessageContaining("Line 3");
    }
}
