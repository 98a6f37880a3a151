package retrograde.cli.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.cli.downloads.PlatformFileName;
import retrograde.testing.Invocation;

/** The command {@code grade} on the ZIP files that learning platforms make. Everyone in them is made up. */
class PlatformDownloadsTest {
    private static final String RIGHT = "initial: p\nfinal: p\np -a-> q\nq -a-> p\n";
    private static final String RIGHT_HTML =
            "<p>initial:&nbsp;p<br>final: p</p>\n<p>p -a-&gt;\n q</p><div><b>q</b> -a-&gt; p</div>";

    @TempDir
    Path folder;

    private Invocation grade(String option, String... namesAndContents) throws IOException {
        Path exercise = Files.writeString(
                folder.resolve("even.yaml"), "title: Even\nstatement: Even.\nalphabet: [a]\nlanguage: (aa)*\n");
        Path zip = folder.resolve("download.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                out.putNextEntry(new ZipEntry(namesAndContents[i]));
                out.write(namesAndContents[i + 1].getBytes(UTF_8));
            }
        }
        return Invocation.of("grade", option, exercise, zip);
    }

    private static String summary(JsonNode line) {
        return line.path("student").asText() + "|" + line.path("studentId").asText() + "|"
                + (line.has("error")
                        ? line.at("/error/message").asText()
                        : line.path("correct").asText());
    }

    private static String canvasPage(String body) {
        return "<!DOCTYPE html PUBLIC \"x\">\n<html><head><title>Sheet 1: Wei Li</title></head><body>\n<h1>Sheet 1: Wei Li</h1>\n"
                + "<div style=\"width: 600px\">\n" + body + "\n</div></body></html>";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            liwei_41_900_a_1_2_b.txt                                      | liwei           | 41
            liwei_LATE_42_901_a.txt                                       | liwei           | 42
            submissions/liwei_43_text.html                                | liwei           | 43
            anon_x7Yz2_902_a.txt                                          | ''              | anon_x7Yz2
            LATE_anon_12345_text.html                                     | ''              | anon_12345
            Wei Li_77_assignsubmission_file/a_1_2_b.txt                   | Wei Li          | 77
            Wei Li_78_assignsubmission_file_a.txt                         | Wei Li          | 78
            Participant_79_assignsubmission_onlinetext_/onlinetext.html   | Participant     | 79
            Default group_assignsubmission_file/a.txt                     | Default group   | ''
            101-555 - Mary-Jo Sample - Mar 1, 2027 900 AM/a.txt           | Mary-Jo Sample  | 101-555
            102-555 - Wei Li - 1 March, 2027 0900 - a - 2027.txt          | Wei Li          | 102-555
            103-555 - N01 - Wei Li- 1 March 2027 900 AM - a.txt           | N01 - Wei Li    | 103-555
            Sheet_1_2_wli2_attempt_2027-03-01-09-00-00_a.txt              | ''              | wli2
            class/Ada/a.txt                                               | Ada             | ''
            a.txt                                                         | ''              | ''
            """)
    void aFilesNameGivesTheStudentAndThePlatformsId(String name, String student, String id) {
        assertThat(PlatformFileName.of(name))
                .extracting(PlatformFileName::student, PlatformFileName::id)
                .containsExactly(student, id);
    }

    @Test
    void twoStudentsOfOneNameKeepTheirIdsInALastColumn() throws IOException {
        assertThat(grade("--csv", "liwei_41_900_a.txt", RIGHT, "liwei_42_text.html", canvasPage("<p>regex: a*</p>"))
                        .out()
                        .lines())
                .satisfiesExactly(
                        row -> assertThat(row).isEqualTo("file,student,result,score,feedback,student id"),
                        row -> assertThat(row).endsWith(",liwei,correct,1.0,,41"),
                        row -> assertThat(row).contains(",liwei,wrong,").endsWith(",42"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                RIGHT_HTML,
                "initial: p\nfinal: p\np -a-&gt; q\nq -a-&gt; p",
                "<pre>initial: p\nfinal: p\np -a-&gt; q\nq -a-&gt; p</pre>",
                "<p>initial: q<sub>0</sub></p><p>final: q0</p><ul><li>q0 -a-&gt; r</li><li>r -a-&gt; q0</li><li><s>r -a-&gt; r</s></li></ul>",
                "<p>regex: (a<sup>2</sup>)<sup>*</sup></p>",
                "<p>regex: <span>(a</span><code>a</code><ins>)</ins><em>*</em></p>",
                "<p>regex: <img class=\"equation_image\" data-equation-content=\"(aa)^*\"></p>",
                "<table>\n<tr>\n<td></td>\n<th>a</th></tr><tr><td><p>-&gt; *p</p></td><td>q</td></tr><tr><td>q</td><td>p</td></tr></table>"
            })
    void anAnswerTypedIntoThePlatformIsGradedByItsText(String body) throws IOException {
        assertThat(grade(
                                "--json",
                                "Wei Li_7_assignsubmission_onlinetext/onlinetext.html",
                                "<!DOCTYPE html><html><body>" + body + "</body></html>",
                                "liwei_41_text.html",
                                canvasPage(body))
                        .lines())
                .extracting(PlatformDownloadsTest::summary)
                .containsExactly("Wei Li|7|true", "liwei|41|true");
    }

    @Test
    void aPictureALinkOrAnEmptyBoxGetsNoGrade() throws IOException {
        assertThat(grade(
                                "--json",
                                "a_1_text.html",
                                canvasPage("<p>regex: (aa)*<img src=\"rest.png\"></p>"),
                                "b_2_link.html",
                                "<html><head><meta http-equiv=\"Refresh\" content=\"0; url=x\"></head></html>",
                                "c_3_text.html",
                                canvasPage("<p>&nbsp;</p>"))
                        .lines())
                .extracting(PlatformDownloadsTest::summary)
                .satisfiesExactly(
                        line -> assertThat(line).contains("a|1|", "picture"),
                        line -> assertThat(line).contains("b|2|", "link"),
                        line -> assertThat(line).contains("c|3|", "Nothing was typed"));
    }

    @Test
    void blackboardsReceiptsNameTheStudentAndAreGradedOnlyForWhatWasTyped() throws IOException {
        String receipt =
                "Name: %s\r\nAssignment: Sheet\r\n\r\nSubmission Field:\r\n%s\r\n\r\nComments:\r\nNone.\r\n\r\nFiles:\r\n%s\r\n";
        String nothing = "There is no student submission text data for this assignment.";
        assertThat(grade(
                                "--json",
                                "Sheet_w_li_attempt_2027-03-01-09-00-00.txt",
                                receipt.formatted("Wei Li (w_li)", nothing, "\tFilename: a.txt"),
                                "Sheet_w_li_attempt_2027-03-01-09-00-00_a.txt",
                                RIGHT,
                                "Sheet_wli2_attempt_2027-03-01-09-00-00.txt",
                                receipt.formatted("Wei Li (wli2)", RIGHT_HTML, "None."),
                                "Sheet_wli3_attempt_2027-03-01-09-00-00.txt",
                                receipt.formatted("Wei Li (wli3)", nothing, "None."))
                        .lines())
                .extracting(PlatformDownloadsTest::summary)
                .containsExactly(
                        "Wei Li|w_li|true", "Wei Li|wli2|true", "Wei Li|wli3|Nothing was typed in this answer.");
    }

    @Test
    void brightspacesIndexIsNoAnswer() throws IOException {
        assertThat(grade(
                                "--json",
                                "index.html",
                                "<html>Index</html>",
                                "1-5 - Wei Li - Mar 1, 2027 900 AM - text.html",
                                RIGHT_HTML)
                        .lines())
                .extracting(PlatformDownloadsTest::summary)
                .containsExactly("Wei Li|1-5|true");
    }
}
