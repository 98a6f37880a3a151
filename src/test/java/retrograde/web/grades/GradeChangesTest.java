package retrograde.web.grades;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.testing.TestCourse.MIRRORED;
import static retrograde.testing.TestCourse.RIGHT;
import static retrograde.testing.TestCourse.WITHOUT_EMPTY_WORD;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import retrograde.courses.assignments.Item;
import retrograde.testing.Client;
import retrograde.testing.Client.Response;
import retrograde.testing.Concurrently;
import retrograde.testing.TestCourse;
import retrograde.testing.TestCourse.Attendee;
import retrograde.testing.TestSite;

/** Changes that move grades: what the instructor sees first, what is recorded, and what the student is told. */
public class GradeChangesTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private static final String WITH_CREDIT = TestCourse.EXERCISE.replace("scoring: all-or-nothing\n", "");

    private final TestCourse course = new TestCourse(site);
    private final Client staff = course.instructor.client();

    private static Attendee studentWith(TestCourse in, String name, String... answers) {
        Attendee student = in.enrol(name);
        Stream.of(answers).forEach(answer -> in.handIn(student, answer));
        return student;
    }

    private static Response preview(TestCourse in, String path) {
        return in.instructor.client().getWhenReady(in.path(path));
    }

    private static void scoreOnTheFirstScale(Attendee student, double score) {
        site.services()
                .database
                .change(handle -> handle.execute(
                        "UPDATE submission SET scale = 1, score = ? WHERE member_id = ?",
                        score,
                        student.member().id()));
    }

    @Test
    void aManualGradeKeepsItsShareWhenTheQuestionsPointsChange() {
        Attendee student = studentWith(course, "Half", MIRRORED);
        staff.post(course.reviewOf(student), "points", "5", "comment", "Half way.");
        Map.of("0", 0.0, "100", 50.0, "10", 5.0).forEach((points, expected) -> {
            course.edit("points." + course.item.id(), points);
            assertThat(course.standing(student).points()).contains(expected);
        });
    }

    @Test
    void anEditThatMovesGradesIsPreviewedThenRecordedAndTheStudentIsTold() {
        Attendee student = studentWith(course, "Doubled", RIGHT);
        Response preview =
                course.edit("confirm-first", "true", "points." + course.item.id(), "20", "max-attempts", "3");
        assertThat(preview.text("#changes tbody")).isEqualTo("Doubled Homework Repeating ab 10 20 ▲");
        assertThat(course.standing(student).points()).contains(10.0);
        assertThat(staff.submit(preview, "main form", "back-to-form", "true")
                        .html()
                        .expectFirst("[name=max-attempts]")
                        .val())
                .isEqualTo("3");

        staff.submit(preview, "main form");
        assertThat(course.standing(student).points()).contains(20.0);
        assertThat(staff.get(course.path("/audit")).text(".log"))
                .contains("Attempts: no limit → 3", "Points of “Repeating ab”: 10 → 20");
        Response home = student.client().get("/courses");
        assertThat(home.text(".notices")).contains("from 10 to 20");
        assertThat(student.client()
                        .submit(
                                home,
                                ".notices form",
                                "newest",
                                home.html().expectFirst("[name=newest]").val())
                        .text(".notices"))
                .isEmpty();
    }

    @Test
    void aStudentIsNotToldOfPointsThatAreStillHidden() {
        course.edit("feedback", "NONE");
        Attendee student = studentWith(course, "Waiting", RIGHT);
        course.edit("feedback", "NONE", "points." + course.item.id(), "20");
        assertThat(student.client().get("/courses").text(".notices")).isEmpty();
    }

    @Test
    void releasingSolutionsWhileOpenIsConfirmedAndLogged() {
        Attendee student = course.enrol("Student");
        assertThat(course.edit("confirm-first", "true", "title", "Renamed").text())
                .contains("Published.");
        Response question = course.edit("confirm-first", "true", "solutions", "RELEASED");
        assertThat(question.text()).contains("This releases the solutions");
        assertThat(student.client().get(course.question()).text()).doesNotContain("Show a solution");
        staff.submit(question, "main form");
        assertThat(student.client().get(course.question()).text()).contains("Show a solution");
        assertThat(staff.get(course.path("/audit")).text(".log")).contains("Solutions: after closing → released");
    }

    @Test
    void anExerciseThatIsSetTwiceKeepsItsSolutionAndItsLimitOnAttempts() {
        Attendee student = course.enrol("Student");
        course.assign(
                "title",
                "Resit",
                "due",
                TestCourse.inDays(site, 14),
                "max-attempts",
                "1",
                "add",
                "course:" + course.exercise.id());
        site.clock().advance(Duration.ofDays(8));
        assertThat(student.client().get(course.question()).text())
                .contains("comes later")
                .doesNotContain("Go round a cycle");
        assertThat(course.handIn(student, RIGHT).text("[role=alert]"))
                .contains("Another open assignment sets this exercise");
        assertThat(staff.get(course.assignmentPage()).text()).contains("held back until “Resit” has closed");
        site.clock().advance(Duration.ofDays(7));
        assertThat(student.client().get(course.question()).text()).contains("Go round a cycle");
    }

    @Test
    void aCorrectAnswerUnderALowerManualGradeWaitsForStaff() {
        course.edit("max-attempts", "2");
        Attendee student = studentWith(course, "Improved", MIRRORED);
        staff.post(course.reviewOf(student), "points", "4", "comment", "Some.");
        assertThat(staff.get(course.path("")).text(".queue")).isEmpty();
        assertThat(course.handIn(student, RIGHT).text())
                .contains("handed in and counts")
                .doesNotContain("This is practice");
        assertThat(staff.get(course.path("")).text(".queue")).contains("Improved handed in a correct answer");
        staff.post(course.reviewOf(student), "points", "4", "comment", "Still.");
        assertThat(staff.get(course.path("")).text(".queue")).isEmpty();
    }

    @Test
    void pointsForAGroupRaiseItsAnswersLowerNobodyAndCanBeWithdrawn() {
        Attendee wrong = studentWith(course, "Wrong", MIRRORED);
        Attendee solved = studentWith(course, "Solved since", MIRRORED, RIGHT);
        Attendee other = studentWith(course, "Otherwise wrong", WITHOUT_EMPTY_WORD);
        Response groups = staff.get(course.question() + "/mistakes");
        assertThat(staff.submit(groups, "form[action$=points]", "points", "11").status())
                .isEqualTo(422);
        assertThat(staff.submit(groups, "form[action$=points]", "points", "6").text())
                .contains("This changed 1 grade");
        Attendee later = studentWith(course, "Later", MIRRORED, MIRRORED);
        Supplier<Stream<Double>> points = () -> Stream.of(wrong, solved, other, later)
                .map(student -> course.standing(student).points().orElseThrow());
        assertThat(points.get()).containsExactly(6.0, 10.0, 0.0, 6.0);
        assertThat(course.standing(later).attemptsUsed()).isEqualTo(1);
        assertThat(staff.get(course.reviewOf(wrong)).text())
                .contains("given at least 6 of 10 points", "0 → 6", "The grader gave this answer 0%. It counts as 60%");
        assertThat(wrong.client().get(course.question()).text())
                .contains("raised the score of answers like this one to 60%");

        site.services().teaching.editing.exercises.publish(course.exercise, TestCourse.EXERCISE + "level: 2\n");
        staff.submit(preview(course, "/exercises/" + course.exercise.id() + "/regrade"), "main form");
        assertThat(points.get()).containsExactly(6.0, 10.0, 0.0, 6.0);
        staff.submit(staff.get(course.question() + "/mistakes"), "form[action$=points]", "points", "");
        assertThat(points.get()).containsExactly(0.0, 10.0, 0.0, 0.0);
    }

    @Test
    void aRegradeCanSpareLowerGradesAndOtherAssignments() {
        Item again = course.assign("title", "Resit", "add", "course:" + course.exercise.id())
                .items()
                .get(0);
        Attendee loses = studentWith(course, "Loses", RIGHT);
        Attendee gains = studentWith(course, "Gains", MIRRORED);
        String resit = course.path("/questions/" + again.id());
        gains.client().post(resit, "answer", MIRRORED);
        site.services()
                .teaching
                .editing
                .exercises
                .publish(course.exercise, TestCourse.EXERCISE.replace("(ab)*", "(ba)*"));
        String page = "/exercises/" + course.exercise.id() + "/regrade";
        Response preview = preview(course, page);
        assertThat(preview.text("fieldset")).contains("Homework 1 up, 1 down", "Resit 1 up, 0 down");

        staff.submit(preview, "main form", "assignment", "" + course.assignment.id(), "never-lower", "on");
        assertThat(course.standing(loses).points()).contains(10.0);
        assertThat(course.standing(gains).points()).contains(10.0);
        assertThat(gains.client().get(resit).text("#points")).isEqualTo("0 / 10 points");
        assertThat(gains.client().get("/courses").text(".notices")).contains("from 0 to 10");
        assertThat(loses.client().get("/courses").text(".notices")).isEmpty();
        assertThat(staff.get(course.path("")).text(".queue")).contains("graded by an earlier version");

        staff.submit(preview(course, page), "main form", "decline", "true");
        assertThat(staff.get(course.path("")).text(".queue")).isEmpty();
        assertThat(gains.client().get(resit).text("#points")).isEqualTo("0 / 10 points");
    }

    @Test
    void withoutFeedbackARegradeDoesNotTellWhichAnswersItSpared() {
        TestCourse silent = new TestCourse(site, "feedback", "NONE");
        List<Attendee> students = List.of(studentWith(silent, "Loses", RIGHT), studentWith(silent, "Gains", MIRRORED));
        site.services()
                .teaching
                .editing
                .exercises
                .publish(silent.exercise, TestCourse.EXERCISE.replace("(ab)*", "(ba)*"));
        silent.instructor
                .client()
                .submit(
                        preview(silent, "/exercises/" + silent.exercise.id() + "/regrade"),
                        "main form",
                        "never-lower",
                        "on");
        for (Attendee student : students) {
            assertThat(silent.standing(student).points()).contains(10.0);
            assertThat(student.client().get(silent.question()).text(".outcome"))
                    .contains("has been revised")
                    .doesNotContain("regraded");
        }
    }

    @Test
    void answersOnTheOldScaleAreOfferedARegradeVariantsToo() {
        scoreOnTheFirstScale(studentWith(course, "All or nothing", MIRRORED), 0);
        assertThat(staff.get(course.path("")).text(".queue")).isEmpty();

        TestCourse scaled = new TestCourse(site, "Scaled", WITH_CREDIT, List.of());
        Item variant = scaled.assign("title", "Variants", "add", "generated:construct", "level", "1")
                .items()
                .get(0);
        Attendee raised = studentWith(scaled, "Raised", WITHOUT_EMPTY_WORD);
        Attendee spared = studentWith(scaled, "Spared", MIRRORED);
        raised.client().post(scaled.path("/questions/" + variant.id()), "answer", "initial: p\nfinal:\n");
        double today = scaled.standing(raised).points().orElseThrow();
        Client instructor = scaled.instructor.client();
        assertThat(instructor.get(scaled.path("")).text(".queue")).isEmpty();

        scoreOnTheFirstScale(raised, 0.01);
        scoreOnTheFirstScale(spared, 0.94);
        assertThat(instructor.get(scaled.path("")).text(".queue")).contains("new scale", "Homework, Variants");
        Response preview = preview(scaled, "/regrade");
        assertThat(preview.html().select("#changes tbody tr")).hasSize(3);
        instructor.post(scaled.path("/regrade"), "never-lower", "on");
        assertThat(scaled.standing(raised).points()).contains(today);
        assertThat(scaled.standing(spared).points()).contains(9.4);
        assertThat(instructor.get(scaled.path("")).text(".queue")).isEmpty();
    }

    @Test
    void aRegradeCommitsAFewStudentsAtATime() {
        List<Attendee> students = IntStream.range(10, 22)
                .mapToObj(i -> studentWith(course, "Student " + i, MIRRORED))
                .toList();
        site.services()
                .teaching
                .editing
                .exercises
                .publish(course.exercise, TestCourse.EXERCISE.replace("(ab)*", "(ba)*"));
        Response preview = preview(course, "/exercises/" + course.exercise.id() + "/regrade");
        // For each transaction: how many grades it changes, and how many another connection already sees changed.
        List<List<Long>> transactions = new CopyOnWriteArrayList<>();
        site.services().teaching.grades.auditTrail.onChange((handle, changes) -> {
            if (changes.get(0).assignment().id() == course.assignment.id()) {
                transactions.add(List.of(
                        (long) changes.size(),
                        Concurrently.run(
                                        1,
                                        other -> students.stream()
                                                .filter(student ->
                                                        course.standing(student).isSolved())
                                                .count())
                                .get(0)));
            }
        });
        staff.submit(preview, "main form");
        assertThat(transactions).containsExactly(List.of(4L, 0L), List.of(4L, 4L), List.of(4L, 8L));
        assertThat(students)
                .allSatisfy(
                        student -> assertThat(course.standing(student).points()).contains(10.0));
    }

    @Test
    void onlyWhatIsRareMakesAPairSimilar() {
        String drawn =
                "initial: p\nfinal: p, r\np -a-> q\nq -b-> r\nr -a-> s\ns -b-> p\n# layout: p 13 17, q 211 45, r 99 301, s 7 150\n";
        IntStream.range(0, 5).forEach(i -> studentWith(course, "Usual " + i, MIRRORED, RIGHT));
        String laidOut = site.visitor()
                .postBody("/editor/read", "text/plain", WITHOUT_EMPTY_WORD.getBytes(UTF_8))
                .json()
                .get("text")
                .asText();
        Stream.of("Slip 1", "Slip 2").forEach(name -> studentWith(course, name, laidOut));
        Stream.of("Copy 1", "Copy 2")
                .forEach(name -> studentWith(course, name, "initial: p\nfinal: p\np -a-> p\n", drawn));
        Stream.of("Name 1", "Name 2")
                .forEach(name ->
                        studentWith(course, name, "initial: tick\nfinal: tick\ntick -a-> tock\ntock -b-> tick\n"));

        Response report = staff.get(course.assignmentPage() + "/similarity");
        assertThat(report.text()).contains("Equal correct minimal automata are no evidence");
        assertThat(report.html().select(".pair .heading").eachText())
                .containsExactly(
                        "Copy 1 and Copy 2 Weight 6.6", "Slip 1 and Slip 2 Weight 3.3", "Name 1 and Name 2 Weight 3.3");
    }

    @Test
    void allAnswersComeAsAZipWithSafeNames() throws IOException {
        Attendee student = studentWith(course, "../Zoë", MIRRORED);
        student.client().upload(course.question(), "answer-file", "run.bat", RIGHT.getBytes(UTF_8));
        Map<String, String> files = new LinkedHashMap<>();
        try (ZipInputStream zip =
                new ZipInputStream(new ByteArrayInputStream(staff.download(course.assignmentPage() + "/answers")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        String folder = "1-Repeating-ab/Zoë-" + student.member().id();
        assertThat(files)
                .containsOnlyKeys(folder + "/1.txt", folder + "/2.txt", "index.csv")
                .containsEntry(folder + "/2.txt", RIGHT);
        assertThat(files.get("index.csv")).contains("no,0,no", "yes,10,yes");
    }
}
