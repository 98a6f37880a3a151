package retrograde.web.grades;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import retrograde.automata.work.Budget;
import retrograde.courses.assignments.Item;
import retrograde.courses.files.CourseZip;
import retrograde.courses.people.CourseRole;
import retrograde.exercises.Catalogue;
import retrograde.testing.Browser;
import retrograde.testing.Client;
import retrograde.testing.Client.Response;
import retrograde.testing.Concurrently;
import retrograde.testing.Scans;
import retrograde.testing.TestCourse;
import retrograde.testing.TestCourse.Attendee;
import retrograde.testing.TestSite;

public class WrittenGradingTest {
    public static final String PROOF = """
            format: 2
            kind: written
            title: A proof
            statement: Prove that $L^{**} = L^*$.
            rubric:
              - {text: One inclusion, points: 2}
              - {text: 'The other, by induction on $n$', points: 3}
              - {text: No base case, points: -1}
            """;

    @RegisterExtension
    static final TestSite site = new TestSite();

    private TestCourse course;
    private Attendee sam;
    private Client staff;

    private void set(String... terms) {
        course = new TestCourse(site, "Automata", PROOF, List.of(terms));
        sam = course.enrol("Sam Student");
        staff = course.instructor.client();
    }

    private String rubricId(int place) {
        return String.valueOf(site.services()
                .teaching
                .written
                .rubrics
                .of(course.item)
                .get(place)
                .id());
    }

    private String queue() {
        return course.question() + "/grading";
    }

    private Response grade(Attendee student, String... fields) {
        return staff.submit(staff.get(course.reviewOf(student) + "/grading"), ".grading form", fields);
    }

    @Test
    void aCourseWithGradedProofsAndLessonsCanBeDeleted() {
        set();
        course.handIn(sam, "By induction.");
        grade(sam, "tick", rubricId(0));
        staff.post(course.path("/lessons/new"), "title", "Stars", "text", "Twice is once.");
        staff.post(course.path("/settings/archive"), "archive", "true");
        assertThat(staff.post(course.path("/settings/delete"), "confirmation", "Automata")
                        .text())
                .contains("The course is deleted");
    }

    @Test
    void aRegradeAndNewsOfPointsLastOnlyAsLongAsTheGrade() {
        set();
        assertThat(course.handIn(sam, "One.").text()).doesNotContain("Ask for a regrade");
        assertThat(sam.client()
                        .post(course.question() + "/request", "message", "More")
                        .text())
                .contains("no grade to look at yet");
        grade(sam, "tick", rubricId(0));
        assertThat(sam.client().get(course.question()).text()).contains("Ask for a regrade");
        assertThat(sam.client().get("/courses").text()).contains("Your points changed from none to 4");

        assertThat(course.handIn(sam, "Two.").text()).doesNotContain("Ask for a regrade");
        assertThat(sam.client().get("/courses").text()).doesNotContain("Your points changed");
    }

    @Test
    void aChangedRubricGoesWithTheCoursesFilesAndIsNotReplacedOnceItHasBeenUsed() {
        set();
        Function<TestCourse, SortedMap<String, String>> export =
                from -> CourseZip.unpack("", from.instructor.client().download(from.path("/export")));
        String path = "assignments/homework.yaml";
        assertThat(export.apply(course).get(path)).doesNotContain("rubric");
        course.handIn(sam, "One.");
        grade(sam, "tick", rubricId(0), "new-text", "Neat: $n$", "new-points", "1.25");
        SortedMap<String, String> files = export.apply(course);
        String exported = files.get(path);
        assertThat(exported).contains("Neat: $n$", "1.25", "-2");

        files.put("assignments/again.yaml", exported);
        files.put(path, exported.replace("1.25", "3"));
        Response preview = staff.upload(
                course.path("/exercises/import"), "file", "c.zip", CourseZip.pack(files), "confirm-first", "true");
        assertThat(preview.text()).contains("keeps its rubric");
        staff.save(preview, "main form");
        assertThat(export.apply(course))
                .containsEntry(path, exported)
                .containsEntry("assignments/again.yaml", exported);
        assertThat(course.standing(sam).points()).contains(5.25);
    }

    @Test
    void anUngradedAnswerIsNeverZero() {
        set("add", "bundled:a-plus-over-f2");
        Item automatic = course.assignment.items().get(0);
        Item written = course.assignment.items().get(1);
        sam.client()
                .post(
                        course.path("/questions/" + automatic.id()),
                        "answer",
                        Catalogue.bundled()
                                .exercise("a-plus-over-f2")
                                .orElseThrow()
                                .modelAnswer(Budget.interactive()));
        assertThat(sam.client()
                        .post(course.path("/questions/" + written.id()), "answer", "Obvious.")
                        .text())
                .contains("have not graded it yet");
        site.clock().advance(Duration.ofDays(8));

        assertThat(sam.client().get(course.assignmentPage()).text("#total")).isEqualTo("10 / 20 points so far");
        Response book = staff.get(course.path("/gradebook"));
        assertThat(book.html().select(".gradebook tbody td").eachText()).containsExactly("… 10", "10", "…–", "…10");
        assertThat(book.html().select(".gradebook tfoot td").eachText()).containsExactly("–", "10", "–", "–");
        assertThat(staff.get(course.path("/gradebook/export?missing=zero")).body())
                .contains(",10,,,\r\n");
        assertThat(staff.get(course.path("/gradebook?status=MISSING")).text()).doesNotContain("Sam Student");
        assertThat(staff.get(course.path("")).text()).contains("1 written answer to grade");
    }

    @Test
    void theStudentGetsTheSumOfTheirItemsAndReadsOnlyThose() {
        set();
        course.handIn(sam, "By induction.");
        assertThat(grade(sam).text()).contains("Tick an item or enter points");
        grade(
                sam,
                "tick",
                rubricId(1),
                "tick",
                rubricId(2),
                "extra",
                "0,5",
                "comment",
                "Nearly.",
                "new-text",
                "Neat",
                "new-points",
                "1");

        Response page = sam.client().get(course.question());
        assertThat(page.text("#points")).isEqualTo("5.5 / 10 points");
        assertThat(page.text(".marks")).contains("+6 The other", "−2 No base case", "+1 Neat", "+0.5", "Nearly.");
        assertThat(page.body()).doesNotContain("One inclusion");
        course.edit("points." + course.item.id(), "20");
        assertThat(course.standing(sam).points()).contains(11.0);
    }

    @Test
    void changingAnItemChangesEveryoneWhoHasItAfterAPreview() {
        set();
        Attendee kim = course.enrol("Kim Other");
        course.handIn(sam, "One.");
        course.handIn(kim, "Two.");
        grade(sam, "tick", rubricId(0), "tick", rubricId(2));
        grade(kim, "tick", rubricId(0));
        Response stale = staff.get(queue());

        Response preview = staff.save(stale, "form[action$=rubric]", "points." + rubricId(2), "-3");
        assertThat(preview.html().select("#changes tbody tr").eachText())
                .singleElement()
                .asString()
                .contains("Sam Student", "2 1");
        assertThat(course.standing(sam).points()).contains(2.0);
        staff.submit(preview, "main form");
        assertThat(List.of(course.standing(sam).points(), course.standing(kim).points()))
                .containsExactly(Optional.of(1.0), Optional.of(4.0));
        assertThat(staff.get(course.path("/audit")).text())
                .contains("Rubric changed", "2 → 1", "“No base case” (-2) → “No base case” (-3)");
        assertThat(staff.save(stale, "form[action$=rubric]", "text." + rubricId(0), "Half")
                        .text())
                .contains("was saved from another page");

        staff.post(queue() + "/rubric", "remove", rubricId(0));
        assertThat(List.of(course.standing(sam).points(), course.standing(kim).points()))
                .containsOnly(Optional.of(0.0));
    }

    @Test
    void gradersWhoAskAtTheSameMomentNeverGetTheSameAnswer() {
        set();
        IntStream.range(0, 3).forEach(i -> course.handIn(course.enrol("Student " + i), "Proof " + i));
        List<Client> graders = IntStream.range(0, 4)
                .mapToObj(i -> course.enrol("Grader " + i, CourseRole.ASSISTANT).client())
                .toList();
        List<String> given =
                Concurrently.run(4, i -> graders.get(i).post(queue()).path());
        assertThat(given).doesNotHaveDuplicates().containsOnlyOnce(queue());

        int holder = given.get(0).equals(queue()) ? 1 : 0;
        assertThat(staff.post(given.get(holder), "extra", "3").text())
                .contains("Grader " + holder + " is grading this answer, so your grade is not saved.");
        Response abandoned = graders.get(holder).get(given.get(holder));
        site.clock().advance(Duration.ofMinutes(31));
        assertThat(staff.post(given.get(holder), "extra", "3").status()).isEqualTo(200);
        Response late = graders.get(holder).submit(abandoned, ".grading form", "extra", "9", "comment", "Kept for me");
        assertThat(late.text()).contains("was saved from another page", "Kept for me");
    }

    @Test
    void onlyTheLastAnswerIsGradedAndALateOneLosesItsPenalty() {
        set("closes", TestCourse.inDays(site, 9), "late-percent", "10", "max-attempts", "3");
        course.handIn(sam, "First.");
        assertThat(course.handIn(sam, "First.").text()).contains("used no further attempt");
        Response stale = staff.get(course.reviewOf(sam) + "/grading");
        course.handIn(sam, "Second.");
        assertThat(staff.submit(stale, ".grading form", "extra", "10").text()).contains("not saved yet", "Second.");
        grade(sam, "extra", "99");
        assertThat(course.standing(sam).points()).contains(10.0);

        site.clock().advance(Duration.ofDays(8));
        course.handIn(sam, "Third.");
        assertThat(course.standing(sam).isUngraded()).isTrue();
        assertThat(course.handIn(sam, "Fourth.").text()).contains("used all your attempts", "Fourth.");
        grade(sam, "extra", "5");
        assertThat(course.standing(sam).points()).contains(4.5);

        site.clock().advance(Duration.ofDays(2));
        assertThat(course.handIn(sam, "Too late.").text()).contains("does not count");
        assertThat(course.standing(sam).points()).contains(4.5);
    }

    @Test
    void aGradeStaysHiddenForAsLongAsPointsDo() {
        set("feedback", "NONE");
        course.handIn(sam, "Mine.");
        grade(sam, "tick", rubricId(0), "comment", "SECRET");
        assertThat(sam.client().get(course.question()).body()
                        + sam.client().get("/account/export").body())
                .doesNotContain("SECRET", "One inclusion", "Graded");
        site.clock().advance(Duration.ofDays(8));
        assertThat(sam.client().get(course.question()).text(".marks")).contains("SECRET");
    }

    @Test
    void filesStayWithTheAnswerAndComeBackOnlyAsDownloads() throws IOException {
        set();
        sam.client().upload(course.question(), "answer-file", "proof.html", Scans.PDF, "answer", "");
        Response refused = sam.client()
                .upload(
                        course.question(),
                        "answer-file",
                        "x.png",
                        "<svg/>".getBytes(StandardCharsets.UTF_8),
                        "answer",
                        "Typed");
        assertThat(refused.text()).contains("“x.png” is not a PDF", "Typed");
        Response page = course.handIn(sam, "See the PDF.");
        String address = page.html().expectFirst("[data-file]").attr("href");

        Response file = sam.client().get(address);
        assertThat(file.header("Content-Type")).isEqualTo("application/pdf");
        assertThat(file.header("Content-Disposition")).startsWith("attachment; filename=\"proof.pdf\"");
        assertThat(file.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(course.enrol("Kim Other").client().get(address).status()).isEqualTo(404);
        assertThat(sam.client().get("/account/export").body())
                .contains(Base64.getEncoder().encodeToString(Scans.PDF));
        assertThat(new String(staff.download(course.assignmentPage() + "/answers"), StandardCharsets.ISO_8859_1))
                .contains("/2.md", "/2-1-proof.pdf");

        assertThat(sam.client()
                        .post(course.question(), "answer", "Text only.", "remove-file", address.replaceFirst(".*=", ""))
                        .html()
                        .select("[data-file]"))
                .isEmpty();
        site.services().personalData.erase(sam.person());
        int left = site.services()
                .database
                .read(handle -> handle.select(
                                "SELECT COUNT(*) FROM attachment WHERE member_id = ?",
                                sam.member().id())
                        .mapTo(int.class)
                        .one());
        assertThat(left).isZero();
    }

    @Test
    void aStudentsMarkdownDrawsNothingAndCannotBreakThePage() {
        set();
        Response page = course.handIn(sam, "# Mine\n```automaton\nregex: (ab)*\n```\n![x](/healthz)");
        assertThat(page.html().select(".writing svg, .writing img, .writing h1"))
                .isEmpty();
        for (String nested : List.of(
                ">".repeat(19_000),
                "*a ".repeat(3_000) + " b*".repeat(3_000),
                "$" + "{".repeat(9_000) + "}".repeat(9_000) + "$")) {
            assertThat(course.handIn(sam, nested).status()).isEqualTo(200);
        }
        assertThat(course.handIn(sam, "x".repeat(20_001)).text()).contains("at most 20000");
    }

    @Test
    void aStudentWritesWithAPreviewAndTheStaffGradeByKeyboard(@TempDir Path folder) throws IOException {
        set();
        course.handIn(course.enrol("Kim Other"), "No idea.");
        Browser browser = site.browser().as(sam.person()).open(course.question());
        browser.find("[data-written]").sendKeys("Let $w \\in L^*$. Then **clearly** it holds.");
        browser.waitUntil(
                () -> !browser.findAll("[data-written-preview] .katex").isEmpty());
        assertThat(browser.open(course.question()).find("[data-written]").getDomProperty("value"))
                .contains("clearly");
        byte[] photo = Scans.picture("png", 3_000, 1_500);
        assertThat(photo.length).isGreaterThan(4 << 20);
        browser.find("[name=answer-file]")
                .sendKeys(Files.write(folder.resolve("page.png"), photo).toString());
        browser.follow("Hand in")
                .waitUntil(() -> browser.find(".writing img")
                        .getDomProperty("naturalWidth")
                        .equals("2000"))
                .inspect("written-handed-in");

        browser.as(course.instructor.person()).open(queue()).follow("Grade the next answer");
        new Actions(browser.driver()).sendKeys("p0", Keys.ENTER).perform();
        browser.waitUntil(() -> browser.find("h1").getText().equals("Sam Student")
                && browser.find("#sum").getText().equals("0 / 10"));
        new Actions(browser.driver())
                .sendKeys("123c", "Case 1 is missing.", Keys.ESCAPE)
                .perform();
        assertThat(browser.find("#sum").getText()).isEqualTo("8 / 10");
        browser.inspect("written-grading");
        new Actions(browser.driver()).sendKeys(Keys.ENTER).perform();
        browser.waitUntil(() -> browser.text().contains("No other answer is waiting"))
                .inspect("written-rubric");
        assertThat(browser.as(sam.person())
                        .open(course.question())
                        .screenshot("written-graded")
                        .text())
                .contains("8 / 10 points", "Case 1 is missing.");
    }
}
