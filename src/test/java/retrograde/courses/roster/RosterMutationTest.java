package retrograde.courses.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.courses.roster.XlsxTableTest.text;

import java.io.IOException;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import retrograde.accounts.RefusedException;
import retrograde.testing.Damage;
import retrograde.testing.Trials;

/** A damaged class list is read or refused with a reason. No other error comes out. */
class RosterMutationTest {
    private static final String CSV = """
            sep=;
            Name;Email;Student ID;Section;Status
            "Example, Alpha";alpha@example.edu;="007";Monday;active
            Beta Sample;beta@example.edu;12.0;"Thursday; late";dropped
            """;
    private static final String SHEET = "<row r=\"2\">" + text("Email") + text("Student ID") + text("Section")
            + "</row><row r=\"3\"><c r=\"A3\" t=\"s\"><v>0</v></c><c r=\"B3\" s=\"1\"><v>7</v></c>"
            + "<c r=\"C3\"><f>1+1</f><v>2.0E0</v></c><c t=\"b\"><v>1</v></c></row>";

    /** A workbook takes ten times as long to read. */
    private static final int WORKBOOKS = Damage.TRIALS / 10;

    private interface Damaged {
        byte[] file(Random random) throws IOException;
    }

    @Test
    void aTextFileWithSlips() {
        assertOnlyRefusals(Damage.TRIALS, random -> Damage.to(CSV, random));
    }

    @Test
    void aWorkbookWithSlipsInItsSheet() {
        assertOnlyRefusals(WORKBOOKS, random -> XlsxTableTest.workbook(new String(Damage.to(SHEET, random), UTF_8)));
    }

    @Test
    void aWorkbookWithOneWrongByte() {
        assertOnlyRefusals(WORKBOOKS, random -> {
            byte[] file = XlsxTableTest.workbook(SHEET);
            file[random.nextInt(file.length)] = (byte) random.nextInt();
            return file;
        });
    }

    private static void assertOnlyRefusals(int trials, Damaged damaged) {
        Set<Boolean> read = new HashSet<>();
        Trials.forSeeds(trials, random -> read.add(isRead(damaged.file(random))));
        assertThat(read).contains(true, false);
    }

    private static boolean isRead(byte[] file) {
        try {
            RosterTable table = RosterTable.read(file);
            RosterFile roster = RosterFile.read(table, RosterLayout.guess(table));
            assertThat(roster.entries().size() + roster.skipped().size()).isPositive();
            return true;
        } catch (RefusedException refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
            return false;
        }
    }
}
