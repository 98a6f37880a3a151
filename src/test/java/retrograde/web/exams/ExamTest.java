package retrograde.web.exams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.testing.TestCourse.MIRRORED;
import static retrograde.testing.TestCourse.RIGHT;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import retrograde.accounts.SiteRole;
import retrograde.courses.assignments.Assignment;
import retrograde.testing.Browser;
import retrograde.testing.Client;
import retrograde.testing.Client.Response;
import retrograde.testing.TestCourse;
import retrograde.testing.TestCourse.Attendee;
import retrograde.testing.TestSite;

/** Sitting an exam, and which tools are open to whom. */
public class ExamTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private static final List<String> STUDY_PAGES =
            List.of("/workbench?input=a", "/learn", "/exercises", "/exercises/a-plus-over-f2", "/quiz");

    private final TestCourse course = new TestCourse(
            site, "title", "Midterm", "exam-minutes", "60", "access-code", "Open Sesame", "feedback", "NONE");
    private final Client staff = course.instructor.client();
    private final Attendee student = course.enrol("Sitter");

    private Response start(Attendee who) {
        return who.client().post(course.assignmentPage() + "/start", "access-code", "open sesame");
    }

    private static void pass(int minutes) {
        site.clock().advance(Duration.ofMinutes(minutes));
    }

    private static int run(Client client) {
        return client.postBody("/editor/run?word=ab", "text/plain", RIGHT.getBytes(UTF_8))
                .status();
    }

    @Test
    void aStudentWithAnAccommodationSitsAnExamAcrossARestart() {
        Browser browser = site.browser().as(course.instructor.person()).open(course.pageOf(student));
        browser.click("Accommodation")
                .fill("time-factor", "1.5")
                .follow("Save accommodation")
                .inspect("person");
        browser.as(student.person()).open(course.assignmentPage()).inspect("exam-start");
        assertThat(browser.text())
                .contains("90 minutes", "your accommodation: time × 1.5.")
                .doesNotContain("Repeating ab");
        browser.fill("access-code", "Open Sesame").follow("Start the exam");

        pass(80);
        site.restart();
        browser.follow("Repeating ab")
                .waitUntil(() -> browser.find("[role=timer]").getText().matches("(10:00|9:\\d\\d) left"))
                .waitUntil(() -> browser.findAll(".editor").size() == 1
                        && browser.findAll(".trials").isEmpty())
                .inspect("exam-question");
        assertThat(browser.text()).contains("Or use a file");
        browser.javaScript(false).open(course.question()).fill("answer", RIGHT).follow("Hand in");
        assertThat(course.standing(student).points()).contains(10.0);

        pass(11);
        assertThat(browser.open(course.question()).text())
                .contains("The exam is over for you")
                .doesNotContain("Correct", "Or use a file");
    }

    @Test
    void nothingIsShownOrTakenBeforeTheStartAndTheCodeCannotBeGuessed() {
        assertThat(student.client().get(course.question()).text())
                .contains("Start the exam")
                .doesNotContain("Repeating ab");
        course.handIn(student, RIGHT);
        assertThat(course.standing(student).attempts()).isEmpty();
        for (int i = 0; i < 10; i++) {
            assertThat(student.client()
                            .post(course.assignmentPage() + "/start", "access-code", "" + i)
                            .text())
                    .contains("not the access code");
        }
        assertThat(start(student).text()).contains("Too many wrong codes");
    }

    @Test
    void theServerEndsTheExamToTheSecondAndTellsNothingUntilTheClassIsDone() {
        start(student);
        pass(30);
        start(student);
        pass(30);
        course.handIn(student, MIRRORED);
        site.clock().advance(Duration.ofSeconds(1));
        assertThat(course.handIn(student, RIGHT).text())
                .contains("kept as practice")
                .doesNotContain("Correct", "Show a solution");
        assertThat(course.handIn(student, TestCourse.WITHOUT_EMPTY_WORD).status())
                .isEqualTo(422);
        assertThat(course.standing(student).points()).contains(0.0);
        assertThat(student.client()
                        .get("/account/export")
                        .json()
                        .at("/courses/0/work/0/points")
                        .isNull())
                .isTrue();

        site.clock().advance(Duration.ofDays(7));
        assertThat(student.client().get(course.question()).text()).contains("Correct", "Show a solution");
    }

    @Test
    void anAnswerAfterTheEndIsNoFreeCheckForASecondSitting() {
        course.edit("exam-minutes", "60", "feedback", "FULL");
        Attendee classmate = course.enrol("Classmate");
        start(classmate);
        course.handIn(classmate, MIRRORED);
        staff.save(staff.get(course.question() + "/mistakes"), ".mistake form", "comment", "Mind the order.");
        start(student);
        student.client().post(course.assignmentPage() + "/finish");
        pass(1);

        assertThat(course.handIn(student, MIRRORED).text())
                .contains("after your exam ended", "kept as practice", "once the exam has closed for everyone")
                .doesNotContain("Not correct", "Mind the order.");
        assertThat(student.client().get("/account/export").json().findValues("score"))
                .isEmpty();
        assertThat(classmate.client().get(course.question()).text()).contains("Not correct", "Mind the order.");

        staff.post(course.assignmentPage() + "/extensions", "decision", "RESTART", "everyone", "on");
        start(student);
        assertThat(student.client().get(course.question()).text())
                .contains("Hand in")
                .doesNotContain("Not correct", "Mind the order.");

        site.clock().advance(Duration.ofDays(8));
        assertThat(student.client().get(course.question()).text()).contains("Not correct", "Mind the order.");
        assertThat(student.client().get("/account/export").json().findValues("score"))
                .isNotEmpty();
    }

    @Test
    void extraTimeFitsEvenIfTheExamIsOpenForJustItsLimit() {
        course.edit(
                "exam-minutes",
                "60",
                "due",
                course.course.localTime(site.clock().instant()).plusHours(1).toString());
        staff.post(course.pageOf(student) + "/accommodation", "time-factor", "1.5");
        Attendee latecomer = course.enrol("Latecomer");
        Instant opening = site.clock().instant();
        start(student);
        pass(45);
        start(latecomer);
        assertThat(Duration.between(opening, course.standing(student).rules().closesAt())
                        .toMinutes())
                .isBetween(89L, 90L);
        assertThat(Duration.between(opening, course.standing(latecomer).rules().closesAt())
                        .toMinutes())
                .isBetween(59L, 60L);
    }

    @Test
    void staffCanAddMinutesOrLetAStudentStartAgain() {
        start(student);
        pass(70);
        String page = course.assignmentPage() + "/extensions";
        staff.post(page, "decision", "EXTEND", "everyone", "on", "extra-minutes", "15");
        assertThat(student.client().get("/learn").status()).isEqualTo(403);
        pass(6);
        assertThat(student.client().get("/learn").status()).isEqualTo(200);
        staff.post(page, "decision", "RESTART", "everyone", "on");
        assertThat(start(student).text()).contains("Your exam ends");
    }

    @Test
    void aSitterHasNoHelpUntilTheyFinish() {
        Assignment homework = course.assign("add", "bundled:a-plus-over-f2");
        List<String> pages = new ArrayList<>(STUDY_PAGES);
        pages.addAll(List.of(
                "/account/export",
                course.path("/questions/" + homework.items().get(0).id())));
        start(student);
        assertThat(pages)
                .allSatisfy(page ->
                        assertThat(student.client().get(page).text()).as(page).contains("Not during your exam"));
        assertThat(run(student.client())).isEqualTo(403);
        assertThat(site.visitor().get("/workbench").status()).isEqualTo(200);

        student.client().post(course.assignmentPage() + "/finish");
        pass(1);
        assertThat(pages)
                .allSatisfy(page ->
                        assertThat(student.client().get(page).status()).as(page).isEqualTo(200));
        course.handIn(student, RIGHT);
        assertThat(course.standing(student).points()).isEmpty();
    }

    @Test
    void anExamCanCloseTheSiteToVisitorsAndFreshAccountsWhileItIsSat() {
        course.edit("exam-minutes", "60", "close-site", "on");
        Client otherClass = new TestCourse(site).enrol("Elsewhere").client();
        assertThat(site.visitor().get("/learn").status()).isEqualTo(200);
        start(student);
        for (Client outsider : List.of(site.visitor(), site.signedIn(SiteRole.LEARNER))) {
            assertThat(STUDY_PAGES)
                    .allSatisfy(page ->
                            assertThat(outsider.get(page).status()).as(page).isEqualTo(403));
            assertThat(outsider.postBody("/api/exercises/a-plus-over-f2/grade", "text/plain", RIGHT.getBytes(UTF_8))
                            .status())
                    .isEqualTo(403);
        }
        assertThat(otherClass.get("/learn").status()).isEqualTo(200);
        pass(61);
        assertThat(site.visitor().get("/learn").status()).isEqualTo(200);
    }

    @Test
    void theSettingForToolsCoversEverythingThatComputesAnAnswer() {
        Client administrator = site.signedIn(SiteRole.ADMINISTRATOR);
        Function<Client, List<Integer>> tools = client -> List.of(
                client.get("/workbench?input=a").status(),
                client.post("/workbench", "input", "a").status(),
                client.post("/workbench/export", "input", "a").status(),
                client.postBody("/editor/read", "text/plain", "regex: (ab)*".getBytes(UTF_8))
                        .status(),
                run(client));
        String editor = course.path("/exercises/" + course.exercise.id() + "/edit");
        assertThat(staff.get(editor).text("#tools")).contains("can build an automaton");
        try {
            administrator.post("/admin", "tools", "accounts");
            assertThat(tools.apply(site.visitor())).containsOnly(403);
            assertThat(tools.apply(student.client())).containsOnly(200);

            administrator.post("/admin", "tools", "staff");
            administrator.post("/admin", "synthesis-for-staff-only", "on");
            assertThat(tools.apply(student.client())).containsOnly(403);
            assertThat(tools.apply(staff)).containsOnly(200);
            assertThat(student.client()
                            .postBody("/editor/read", "text/plain", RIGHT.getBytes(UTF_8))
                            .status())
                    .isEqualTo(200);
            assertThat(staff.get(editor).text("#tools")).isEmpty();
            assertThat(administrator.post("/admin", "tools", "nobody").status()).isEqualTo(422);
        } finally {
            administrator.post("/admin", "tools", "everyone");
        }
    }
}
