package retrograde.web.answers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import retrograde.automata.work.Budget;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseFile;
import retrograde.exercises.kinds.AnswerForm;
import retrograde.grading.Grade;
import retrograde.testing.Browser;
import retrograde.testing.Client;
import retrograde.testing.TestCourse;
import retrograde.testing.TestCourse.Attendee;
import retrograde.testing.TestSite;

class OrderingTest {
    private static final String FILE = """
            format: 2
            kind: order
            title: Both inclusions
            statement: Prove it.
            steps:
              - {name: word, text: Take a word.}
              - {name: left, text: One way.}
              - {name: right, text: The other way., needs: word}
              - {text: Done., needs: [left, right]}
              - {text: It is obvious., false: That is no reason.}
            """;

    @RegisterExtension
    static final TestSite site = new TestSite();

    private static String letters(Exercise exercise, String... starts) {
        return Stream.of(starts)
                .flatMap(start -> exercise.form().fields().get(0).options().stream()
                        .filter(option -> option.label().startsWith(start)))
                .map(AnswerForm.Option::value)
                .collect(Collectors.joining(", "));
    }

    private static Grade grade(String... starts) {
        Exercise exercise = ExerciseFile.read("", FILE);
        return exercise.grade(
                letters(exercise, starts).toLowerCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8),
                Budget.interactive());
    }

    @Test
    void anyValidOrderIsRightAndAWrongOneIsToldItsFirstFault() {
        assertThat(grade("Take", "One", "The other", "Done").correct()).isTrue();
        assertThat(grade("Take", "The other", "One", "Done").correct()).isTrue();
        assertThat(grade("Take", "One", "Done").score()).isEqualTo(0.75);
        assertThat(grade("Take", "One", "Done").findings().get(0).message())
                .contains("The first 2 lines are fine. Line 3");
        assertThat(grade("Take", "It is", "One").findings().get(0).message()).contains("is false. That is no reason.");
        assertThat(grade("Take", "One").findings().get(0).message()).contains("not complete");
        assertThatThrownBy(() -> grade("Take", "Take")).hasMessageContaining("listed twice");
        assertThatThrownBy(() -> ExerciseFile.read("", FILE.replace("needs: word", "needs: right")))
                .hasMessageStartingWith("Line 8. In “needs”");
    }

    @Test
    void guessingCostsAndAnAnswerKeepsItsOrderWhenTheStepsGetOtherLetters() {
        TestCourse course = new TestCourse(site, "Automata", FILE, List.of("guessing-costs", "on"));
        Exercise before = ExerciseFile.read("", FILE);
        Attendee student = course.enrol("Sam Student");
        assertThat(student.client()
                        .post(course.question(), "answer.order", letters(before, "It is"))
                        .text())
                .doesNotContain("That is no reason.");
        student.client().post(course.question(), "answer.order", letters(before, "Take", "The other", "One", "Done"));
        assertThat(course.standing(student).points()).contains(3.0);

        String shorter = FILE.replaceFirst("  - \\{text: It is.*\n", "");
        assertThat(letters(ExerciseFile.read("", shorter), "Take", "One", "The other", "Done"))
                .isNotEqualTo(letters(before, "Take", "One", "The other", "Done"));
        course.instructor.client().save(course.revise(shorter), "main form");
        assertThat(course.standing(student).points()).contains(3.0);
        assertThat(student.client().get(course.question()).text()).contains("has been regraded", "✓ Correct");
    }

    @Test
    void aProofIsBuiltByKeyboardOrTypedWithoutScripts() {
        Exercise exercise =
                Catalogue.bundled().exercise("proof-idempotents-commute").orElseThrow();
        List<String> right = List.of(exercise.form()
                .decode(exercise.modelAnswer(Budget.interactive()))
                .get("order")
                .split(", ", -1));
        Browser browser = site.browser().open("/exercises/" + exercise.id());
        browser.waitUntil(() -> !browser.findAll(".moves").isEmpty());
        Stream.concat(right.stream().skip(1), right.stream().limit(1))
                .forEach(letter ->
                        browser.find("[aria-label='Add step " + letter + "']").sendKeys(Keys.ENTER));
        assertThat(browser.follow("Check my answer").inspect("order").text())
                .contains("Line 1, which is step " + right.get(1));

        browser.find("[aria-label='Move up step " + right.get(0) + "']").sendKeys(Keys.ENTER);
        new Actions(browser.driver())
                .sendKeys(Keys.ENTER.toString().repeat(right.size() - 2))
                .perform();
        assertThat(browser.follow("Check my answer").text()).contains("✓ Correct");

        Browser plain = site.browser()
                .javaScript(false)
                .open("/exercises/" + exercise.id())
                .fill("answer.order", String.join(" ", right));
        assertThat(plain.follow("Check my answer").text()).contains("✓ Correct");
    }

    @Test
    void anAuthorWritesTheStepsInTheForm() {
        TestCourse course = new TestCourse(site, "Automata", FILE, List.of());
        Client staff = course.instructor.client();
        String editor = course.path("/exercises/" + course.exercise.id() + "/edit");
        staff.save(
                staff.get(editor),
                "form[data-preview]",
                "key.steps.false",
                "",
                "key.steps.false",
                "",
                "key.steps.false",
                "",
                "key.steps.false",
                "",
                "key.steps.false",
                "Nothing is.",
                "action",
                "publish");
        String saved = staff.get(editor.replace("edit", "export")).body();
        assertThat(saved).contains("Nothing is.", "needs: left, right");
        assertThat(ExerciseFile.read("", saved).form())
                .isEqualTo(ExerciseFile.read("", FILE).form());
    }
}
