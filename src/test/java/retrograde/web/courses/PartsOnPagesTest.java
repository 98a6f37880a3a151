package retrograde.web.courses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import retrograde.automata.work.Budget;
import retrograde.courses.assignments.Item;
import retrograde.courses.people.Member;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.testing.Browser;
import retrograde.testing.Client;
import retrograde.testing.Client.Response;
import retrograde.testing.TestCourse;
import retrograde.testing.TestCourse.Attendee;
import retrograde.testing.TestSite;

public class PartsOnPagesTest {
    private static final String HEAD =
            "format: 2\ntitle: Three steps\nstatement: All about $ab$.\nalphabet: [a, b]\nparts:\n";
    private static final String A = "  - {statement: Draw it., language: (ab)*, points: 4, scoring: all-or-nothing}\n";
    private static final String B =
            "  - {kind: expression, statement: SECRET_B, language: (ab)*, points: 5, after: a}\n";
    private static final String C = "  - {statement: Draw the mirror., language: (ba)*, scoring: all-or-nothing}\n";

    @RegisterExtension
    static final TestSite site = new TestSite();

    private TestCourse course;
    private Attendee student;

    private void set(String... terms) {
        course = new TestCourse(site, "Automata", HEAD + A + B + C, List.of(terms));
        student = course.enrol("Sam Student");
    }

    private List<Item> items() {
        return site.services()
                .teaching
                .assignments
                .find(course.course, course.assignment.id())
                .orElseThrow()
                .items();
    }

    private String part(int place) {
        return course.path("/questions/" + items().get(place).id());
    }

    private void publish(String parts) {
        site.services().teaching.editing.exercises.publish(course.exercise, HEAD + parts);
    }

    @Test
    void eachPartHasItsOwnPointsAttemptsAndColumn() {
        set("max-attempts", "1");
        student.client().post(part(0), "answer", TestCourse.MIRRORED);
        Response page = student.client().post(part(2), "answer", TestCourse.MIRRORED);

        assertThat(page.html().select("[id^=points]").eachText())
                .containsExactly("0 / 4 points", "– / 5 points", "1 / 1 point");
        assertThat(page.text("[data-part=a] .verdict")).contains("Not correct");
        assertThat(page.text("[data-part=c] .verdict")).contains("✓ Correct");
        assertThat(student.client().post(part(0), "answer", TestCourse.RIGHT).text())
                .contains("used all your attempts");
        assertThat(course.instructor
                        .client()
                        .get(course.path("/gradebook/export"))
                        .body())
                .contains("Homework: Three steps (a) [4],Homework: Three steps (b) [5],Homework: Three steps (c) [1]")
                .contains(",0,,1,1,1");
    }

    @Test
    void aPartThatWaitsIsNeitherShownNorTakenUntilTheEarlierOneIsSolved() {
        set();
        assertThat(student.client().get(part(1)).body()).doesNotContain("SECRET_B");
        Response early = student.client().post(part(1), "answer.expression", "(ab)*");
        assertThat(early.status()).isEqualTo(422);
        assertThat(early.body()).doesNotContain("SECRET_B");
        assertThat(student.client().post(part(0), "answer", TestCourse.MIRRORED).body())
                .doesNotContain("SECRET_B");
        assertThat(student.client().post(part(0), "answer", TestCourse.RIGHT).body())
                .contains("SECRET_B");
    }

    @Test
    void finishingAPartOpensTheNextAndClosesThatOneForGood() {
        set();
        student.client().post(part(2) + "/finish");
        student.client().post(part(0) + "/finish");
        assertThat(student.client().post(part(0) + "/finish").text())
                .contains("SECRET_B", "You have finished this part.");
        assertThat(student.client().post(part(0), "answer", TestCourse.RIGHT).status())
                .isEqualTo(422);
        assertThat(course.standing(student).points()).isEmpty();
        assertThat(student.client().post(part(2), "answer", TestCourse.MIRRORED).status())
                .isEqualTo(200);
    }

    @Test
    void inAnExamWithoutFeedbackAPartThatOpensDoesNotGiveTheVerdictAway() {
        set("exam-minutes", "30", "feedback", "NONE");
        assertThat(student.client().post(part(0) + "/finish").body()).doesNotContain("SECRET_B");
        student.client().post(course.assignmentPage() + "/start");
        assertThat(student.client().post(part(0), "answer", TestCourse.RIGHT).body())
                .doesNotContain("SECRET_B");
        assertThat(student.client().post(part(0) + "/finish").body()).contains("SECRET_B");
        assertThat(course.standing(student).points()).contains(4.0);
    }

    @Test
    void aRegradeGradesEachAnswerByItsOwnPart() {
        set();
        student.client().post(part(0), "answer", TestCourse.MIRRORED);
        student.client().post(part(2), "answer", TestCourse.MIRRORED);
        Response preview = course.revise(HEAD + A.replace("(ab)*", "(ba)*") + B + C);
        assertThat(preview.html().select("#changes tbody tr").eachText())
                .singleElement()
                .asString()
                .contains("Three steps (a)", "0 4");
        course.instructor.client().save(preview, "main form");
        assertThat(student.client().get(course.assignmentPage()).text("#total")).isEqualTo("5 / 10 points");
        assertThat(course.instructor.client().get(course.path("")).text()).contains("Nothing is waiting.");
    }

    @Test
    void answeredPartsCannotMoveAndANewOneStartsWithNoPoints() {
        set();
        student.client().post(part(0), "answer", TestCourse.RIGHT);
        String written = "  - {kind: written, statement: Explain.}\n";
        for (String parts : List.of(C + B + A, A + B, written + A + B + C, A + B + written)) {
            assertThatThrownBy(() -> publish(parts)).hasMessageContaining("has answers to this exercise");
        }
        publish(A + B.replace(", after: a", "") + C + written);
        assertThat(items())
                .extracting(Item::points, Item::written, Item::waitsFor)
                .containsExactly(
                        tuple(4.0, false, null),
                        tuple(5.0, false, null),
                        tuple(1.0, false, null),
                        tuple(0.0, true, null));
        assertThat(course.standing(student).points()).contains(4.0);
    }

    @Test
    void untilThereAreAnswersTheAssignmentFollowsAnyChangeOfParts() {
        set();
        publish(C + C.replace("mirror", "same") + C.replace("mirror", "third"));
        assertThat(items()).extracting(Item::points).containsExactly(3.34, 3.33, 3.33);
        site.services().teaching.editing.exercises.publish(course.exercise, TestCourse.EXERCISE);
        assertThat(items()).extracting(Item::title, Item::points).containsExactly(tuple("Repeating ab", 10.0));
        assertThat(student.client().post(part(0), "answer", TestCourse.RIGHT).text("#points"))
                .isEqualTo("10 / 10 points");
    }

    @Test
    void partsStayTogetherWhenReorderedAndInACopyOfTheCourse() {
        set();
        course.edit("add", "bundled:a-plus-over-f2");
        course.edit(
                "order." + items().get(0).id(),
                "9",
                "order." + items().get(3).id(),
                "4",
                "remove",
                String.valueOf(items().get(2).id()));
        assertThat(items()).extracting(Item::part).containsExactly(null, "a", "b");
        Member copy = site.services()
                .teaching
                .editing
                .settings
                .copy(course.course, course.instructor.person(), "Again", LocalDate.of(2040, 1, 1));
        assertThat(site.services().teaching.assignments.of(copy.course()).get(0).items())
                .extracting(Item::part, Item::points, Item::waitsFor)
                .containsExactly(tuple(null, 10.0, null), tuple("a", 4.0, null), tuple("b", 5.0, "a"));
    }

    @Test
    void handingInOnePartLeavesWhatIsTypedInAnotherAndOpensTheNextInPlace() {
        set();
        Browser browser = site.browser().as(student.person()).open(part(0)).click("Text");
        browser.findAll("[data-part=c] .views button").get(1).click();
        browser.find("#answer-c").sendKeys(TestCourse.MIRRORED);
        browser.find("#answer-a").sendKeys(TestCourse.RIGHT);
        browser.inspect("parts-waiting").follow(browser.find("[data-part=a] button.primary"));

        assertThat(browser.find("#points-a").getText()).isEqualTo("4 / 4 points");
        assertThat(browser.find("#answer-c").getDomProperty("value")).contains("p -b-> q");
        browser.find("[data-part=b] [name^='answer.']").sendKeys("(ab)*");
        browser.follow(browser.find("[data-part=b] button.primary")).inspect("parts-answered");
        assertThat(browser.findAll(".verdict")).hasSize(2);
        assertThat(browser.open(part(1)).find("#answer-c").getDomProperty("value"))
                .contains("p -b-> q");
    }

    @Test
    void anAuthorBuildsPartsInTheFormAndTriesThemWithoutScripts() {
        set();
        Browser browser = site.browser()
                .javaScript(false)
                .as(course.instructor.person())
                .open(course.path("/exercises/new?kind=parts"));
        browser.fill("key.title", "Mine")
                .fill("key.statement", "Shared.")
                .fill("key.language", "(ab)*")
                .follow("Add the part")
                .fill("part.0.key.statement", "Drop me.")
                .follow("Add the part")
                .fill("part.1.key.statement", "Draw it.")
                .fill("new-part", "Write a proof")
                .follow("Add the part")
                .fill("part.2.key.statement", "Prove it.")
                .fill("part.2.key.after", "b")
                .fill("part.2.key.rubric.text", "Induction")
                .fill("part.2.key.rubric.points", "2")
                .follow("Remove this part");
        assertThat(browser.find("#preview").getText())
                .contains("Part (a)", "It can be solved", "Part (b)", "the staff grade")
                .doesNotContain("Drop me");
        browser.screenshot("parts-form").follow("Save and try answers");
        browser.find("#answera").sendKeys(TestCourse.RIGHT);
        assertThat(browser.follow("Check this answer").text())
                .contains("✓ Correct", "once they have finished part (a)");
    }

    @Test
    void aBundledExerciseWithPartsIsSolvedOnceEveryAutomaticPartIs() {
        Exercise whole = Catalogue.bundled().exercises().stream()
                .filter(exercise -> !exercise.parts().isEmpty())
                .findFirst()
                .orElseThrow();
        Client visitor = site.visitor();
        assertThat(visitor.get("/exercises/" + whole.id()).html().select("[data-waiting]"))
                .isNotEmpty();
        for (Exercise part :
                whole.parts().stream().filter(each -> !each.isWritten()).toList()) {
            assertThat(visitor.get("/exercises").text()).doesNotContain("Solved");
            String model = part.modelAnswer(Budget.interactive());
            String[] fields = part.form().automaton().isPresent()
                    ? new String[] {"answer", model}
                    : part.form().decode(model).entrySet().stream()
                            .flatMap(field -> Stream.of("answer." + field.getKey(), field.getValue()))
                            .toArray(String[]::new);
            assertThat(visitor.post("/exercises/" + part.id(), fields)
                            .text("[data-part=" + part.letter() + "] .verdict"))
                    .contains("✓ Correct");
        }
        assertThat(visitor.get("/exercises").text()).contains("✓ Solved");
        assertThat(visitor.get("/exercises/" + whole.id()).html().select("[data-waiting]"))
                .isEmpty();
    }
}
