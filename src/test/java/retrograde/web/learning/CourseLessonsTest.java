package retrograde.web.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import retrograde.courses.people.Course;
import retrograde.testing.Browser;
import retrograde.testing.Client;
import retrograde.testing.Client.Response;
import retrograde.testing.TestCourse;
import retrograde.testing.TestCourse.Attendee;
import retrograde.testing.TestSite;

public class CourseLessonsTest {
    private static final String PICK =
            "title: Own question\nkind: choice\nstatement: SECRET_QUESTION\noptions:\n  - {text: Yes, correct: true, why: So.}\n  - {text: No, why: Not so.}\n";

    @RegisterExtension
    static final TestSite site = new TestSite();

    private TestCourse course;
    private Attendee student;
    private Client staff;
    private long pick;

    @BeforeEach
    void makeACourse() {
        course = new TestCourse(site);
        student = course.enrol("Sam Student");
        staff = course.instructor.client();
        pick = site.services()
                .teaching
                .editing
                .exercises
                .publishNew(course.course, PICK)
                .id();
    }

    private String write(int opensInDays, long... exercises) {
        Stream<String> ticked = Arrays.stream(exercises).boxed().flatMap(id -> Stream.of("exercise", id.toString()));
        return staff.post(
                        course.path("/lessons/new"),
                        Stream.concat(
                                        Stream.of(
                                                "title",
                                                "Subsets",
                                                "text",
                                                "Take $2^n$ sets.",
                                                "opens",
                                                TestCourse.inDays(site, opensInDays)),
                                        ticked)
                                .toArray(String[]::new))
                .path();
    }

    private Response quiz(String lesson) {
        return student.client().post(course.path("/lessons/quiz"), "topic", "lesson:" + lesson.replaceFirst(".*/", ""));
    }

    @Test
    void aLessonAndItsQuizDoNotExistForStudentsBeforeTheRelease() {
        String lesson = write(1, pick);
        assertThat(student.client().get(lesson).status()).isEqualTo(404);
        assertThat(student.client().get(course.path("/lessons")).text()
                        + student.client().get(course.path("")).text())
                .doesNotContain("Subsets");
        assertThat(quiz(lesson).body()).doesNotContain("SECRET_QUESTION");
        site.clock().advance(Duration.ofDays(1));
        assertThat(student.client().get(course.path("")).text(".tabs")).contains("Lessons");
        assertThat(student.client().get(lesson).text()).contains("Subsets", "Quiz me on it");
    }

    @Test
    void noQuizGivesAwayWhatAnAssignmentIsStillToAsk() {
        String lesson = write(0, pick, course.exercise.id());
        Response asked = quiz(lesson);
        assertThat(asked.text()).contains("Question 1 of 1", "SECRET_QUESTION");
        student.client().post(asked.path(), "answer.choice", "b");

        course.assign("add", "course:" + pick, "opens", TestCourse.inDays(site, 3));
        assertThat(student.client().get(asked.path()).body()).doesNotContain("SECRET_QUESTION", "Not so.");
        assertThat(quiz(lesson).status()).isEqualTo(422);
        site.clock().advance(Duration.ofDays(8));
        assertThat(student.client().get(asked.path()).text()).contains("Not so.");
        assertThat(quiz(lesson).text()).contains("Question 1 of 2");
    }

    @Test
    void aMissComesBackForReviewAndTheStaffSeeWhatIsHard() {
        String lesson = write(0, pick);
        student.client().post(quiz(lesson).path(), "answer.choice", "b");
        site.clock().advance(Duration.ofDays(1));
        assertThat(student.client().get(course.path("/lessons")).text())
                .contains("Due for review")
                .doesNotContain("finds hard");
        IntStream.range(0, 6).forEach(i -> student.client().post(quiz(lesson).path(), "answer.choice", "a"));
        assertThat(student.client().get(course.path("/lessons")).text())
                .contains("Mastered")
                .doesNotContain("Due for review");
        assertThat(staff.get(course.path("/lessons")).text("#hard tbody"))
                .isEqualTo("Subsets Most missed: Own question 86% of 7 1 of 1");
    }

    @Test
    void anExamClosesLessonsAndQuizzes() {
        String lesson = write(0, pick);
        String question = quiz(lesson).path();
        student.client()
                .post(course.path("/assignments/"
                        + course.assign("add", "course:" + course.exercise.id(), "exam-minutes", "20")
                                .id() + "/start"));
        assertThat(List.of(
                        student.client().get(lesson),
                        student.client().get(course.path("/lessons")),
                        quiz(lesson),
                        student.client().get(question)))
                .extracting(Response::status)
                .containsOnly(403);
    }

    @Test
    void aStaleFormUndoesNothingAndACopyOfTheCourseHasTheLessons() {
        String lesson = write(0, pick);
        Response stale = staff.get(lesson + "/edit");
        staff.save(stale, "form[data-preview]", "text", "First.");
        assertThat(staff.save(stale, "form[data-preview]", "text", "Second.").text())
                .contains("was saved from another page", "Second.");
        Course copy = site.services()
                .teaching
                .editing
                .settings
                .copy(course.course, course.instructor.person(), "Again", LocalDate.of(2040, 1, 1))
                .course();
        assertThat(site.services().teaching.lessons.of(copy)).singleElement().satisfies(copied -> {
            assertThat(copied.text()).isEqualTo("First.");
            assertThat(copied.isOpen(site.clock().instant())).isFalse();
            assertThat(copied.exerciseIds()).hasSize(1).doesNotContain(pick);
        });
    }

    @Test
    void anInstructorAdoptsOneLessonAndWritesAnotherWithAPreview() {
        Browser browser = site.browser().as(course.instructor.person()).open(course.path("/lessons"));
        browser.click("Finite automata")
                .follow("Adopt")
                .follow("Write a lesson")
                .fill("title", "Mine")
                .fill("text", "A loop:\n```automaton\ninitial: p\np -a-> p\n```");
        browser.waitUntil(() -> !browser.findAll("#preview svg").isEmpty())
                .inspect("lesson-form")
                .follow("Save");
        assertThat(browser.text()).contains("Students cannot see this lesson yet.");
        browser.as(student.person())
                .open(course.path(""))
                .follow("Lessons")
                .inspect("course-lessons")
                .follow("Start the quiz");
        assertThat(browser.text()).contains("Question 1 of 10", "From the lesson Finite automata");
    }
}
