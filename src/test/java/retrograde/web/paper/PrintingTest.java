package retrograde.web.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.testing.Browser;
import retrograde.testing.Client;
import retrograde.testing.Invocation;
import retrograde.testing.TestCourse;
import retrograde.testing.TestCourse.Attendee;
import retrograde.testing.TestSite;
import retrograde.testing.Trials;

class PrintingTest {
    private static final String PARTS = """
            title: 50% of $ & more
            statement: Shared $a_1^2$.
            parts:
              - {statement: Draw it., language: (ab)*, points: 4, hints: [SECRET_HINT], solution: SECRET_SOLUTION}
              - kind: choice
                statement: SECRET_LATER
                after: a
                options: [{text: One, correct: true, why: So.}, {text: Two, why: Not so.}]
            """;

    @RegisterExtension
    static final TestSite site = new TestSite();

    @Test
    void aStudentPrintsOnlyWhatTheyMaySee() {
        TestCourse course = new TestCourse(site, "Automata", PARTS, List.of("exam-minutes", "30"));
        Attendee student = course.enrol("Sam Student");
        course.enrol("Kim Other");
        Supplier<String> printed = () -> Stream.of("", "&as=latex")
                .map(form -> student.client()
                        .get(course.assignmentPage() + "/print?solutions=on&each=on" + form)
                        .body())
                .collect(Collectors.joining());
        assertThat(printed.get()).doesNotContain("Draw it.");
        student.client().post(course.assignmentPage() + "/start");
        assertThat(printed.get()).contains("Draw it.").doesNotContain("SECRET", "Kim Other");
        site.clock().advance(Duration.ofDays(8));
        assertThat(printed.get())
                .contains("SECRET_LATER", "SECRET_SOLUTION")
                .doesNotContain("SECRET_HINT", "Kim Other");
    }

    @Test
    void aStudentsPaperHasTheirOwnTimeLimit() {
        TestCourse course = new TestCourse(site, "Automata", PARTS, List.of("exam-minutes", "30"));
        Attendee student = course.enrol("Sam Student");
        course.enrol("Kim Other");
        Client staff = course.instructor.client();
        staff.post(course.pageOf(student) + "/accommodation", "time-factor", "1.5");
        student.client().post(course.assignmentPage() + "/start");
        String print = course.assignmentPage() + "/print";
        assertThat(student.client().get(print).text()).contains("45 minutes");
        assertThat(staff.get(print + "?each=on").text()).contains("Sam Student · 45 minutes", "Kim Other · 30 minutes");
        assertThat(staff.get(print).text()).contains("30 minutes");
    }

    @Test
    void aPaperSaysThatPartsAreLeftOutAndTheStaffHearOfPublicSolutions() {
        TestCourse course = new TestCourse(site, "add", "bundled:four-views");
        assertThat(course.enrol("Sam")
                        .client()
                        .get(course.assignmentPage() + "/print")
                        .text())
                .contains("without 1 part that you cannot see yet");
        Client staff = course.instructor.client();
        assertThat(staff.get(course.assignmentPage() + "/print").text()).doesNotContain("cannot see yet");
        assertThat(staff.get(course.assignmentPage()).text())
                .contains("Anyone can practise “Four views of one language” under Exercises");
    }

    @Test
    void theStaffGetEveryStatementFigureAndPointValue() {
        TestCourse course = new TestCourse(
                site,
                "Automata",
                PARTS,
                List.of(
                        "add",
                        "bundled:read-the-drawing",
                        "add",
                        "bundled:a-plus-over-f2",
                        "add",
                        "generated:egg-box",
                        "level",
                        "1"));
        String latex = course.instructor
                .client()
                .get(course.assignmentPage() + "/print?as=latex")
                .body();
        assertThat(latex)
                .contains(
                        "50\\% of \\$ \\& more",
                        "\\(a_{1}^{2}\\)", "4 points", "\\begin{tikzpicture}", "\\begin{tabular}", "\\square")
                .doesNotContain("Solution");
        Browser browser = site.browser()
                .as(course.instructor.person())
                .open(course.assignmentPage())
                .follow("Print")
                .click("With solutions")
                .follow("Show")
                .inspect("print");
        assertThat(browser.text()).contains("4. 50% of $ & more", "(b)", "☐ Two", "SECRET_SOLUTION", "35 points");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\input{/etc/passwd}",
                "^^5cinput x",
                "a % b",
                "\\def\\a{b}",
                "\\csname x\\endcsname",
                "a}{b",
                "{a",
                "\\frac a",
                "\\left( a",
                "a & b",
                "a \\\\ b",
                "\\begin{verbatim}a\\end{verbatim}",
                "\\begin{cases}a&b&c\\end{cases}",
                "\\sqrt[\\x]{a}",
                "a^",
                "a^b^c",
                "#1",
                "\\write18{ls}",
                "\\"
            })
    void aFormulaWithAnythingUnknownOrUnbalancedHasNoTranslation(String tex) {
        assertThat(LatexMath.of(tex)).isEmpty();
    }

    @Test
    void knownMathematicsIsKept() {
        assertThat(LatexMath.of("\\mathbb F_2 \\le \\frac{a}2 ε q'' \\text{if \\input}"))
                .contains(
                        "\\mathbb{F}_{2}\\le \\frac{a}{2}\\varepsilon q^{\\prime}{}^{\\prime}\\text{if \\textbackslash{}input}");
    }

    @Test
    void noCommandThatAnAuthorTypesGetsIntoTheDocument() {
        List<String> pieces = List.of(
                "\\evil",
                "\\",
                "^^5cevil",
                "$",
                "$$",
                "{",
                "}",
                "%",
                "`",
                "*",
                "\n",
                "\n\n",
                "| a |\n|---|\n| ",
                "- ",
                "> ",
                "[",
                "](",
                ")",
                "<b>",
                "```",
                "\\text{",
                "\n```automaton\ninitial: \\evil\n\\evil -\\evil-> q\n```\n",
                "&#92;evil",
                " ",
                "a");
        Trials.forSeeds(1_000, random -> {
            String markdown =
                    random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            assertThat(LatexMarkdown.of(markdown).replaceAll("(?m)^%.*", ""))
                    .as(markdown)
                    .doesNotContain("\\evil", "^^");
        });
    }

    @Test
    void theCommandPrintsAnAssignmentOfACoursesFolderWithItsPoints(@TempDir Path course) throws IOException {
        Files.writeString(course.resolve("course.yaml"), "termStarts: 2027-09-20\n");
        Files.writeString(
                Files.createDirectory(course.resolve("exercises")).resolve("twice.yaml"),
                "title: Twice\nstatement: Here n is <<n>>.\nparameters: {n: 41..43}\nparts:\n  - {kind: written, statement: First.}\n  - {kind: written, statement: Second.}\n");
        Path file = Files.writeString(
                Files.createDirectory(course.resolve("assignments")).resolve("one.yaml"), """
        title: Sheet one
        instructions: Work alone.
        opens: week 1 Mon 08:00
        due: week 2 Mon 08:00
        questions: [{exercise: twice, points: 5}, {generator: construct-1, points: 3}]
        """);
        assertThat(Invocation.of("sheet", "--variant", "2", file).out())
                .containsSubsequence(
                        "Sheet one",
                        "8 points",
                        "Work alone.",
                        "1. Twice",
                        "n is 42",
                        "2.5 points",
                        "First.",
                        "2.5 points",
                        "Second.",
                        "2. ",
                        "3 points");
        Files.delete(course.resolve("exercises/twice.yaml"));
        assertThat(Invocation.of("sheet", "--json", file).out()).contains("There is no file exercises/twice.yaml");
    }

    @Test
    void theCommandPrintsEveryBundledExerciseWithAllItsFormulasAndCharacters() {
        Invocation sheet = Invocation.of(
                "sheet",
                "--solutions",
                Catalogue.bundled().exercises().stream().map(Exercise::id).toList());
        assertThat(sheet.status()).as(sheet.err()).isZero();
        assertThat(sheet.out()).startsWith("\\documentclass").endsWith("\\end{document}\n");
        assertThat(sheet.out().lines().filter(line -> line.matches(".*(U\\+|textbackslash|interactive figure).*")))
                .isEmpty();

        Invocation missing = Invocation.of("sheet", "even-as", "no-such-exercise");
        assertThat(missing.status()).isEqualTo(2);
        assertThat(missing.out()).isEmpty();
    }
}
