package retrograde.web.answers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import retrograde.exercises.fields.QuestionType;
import retrograde.testing.Browser;
import retrograde.testing.TestCourse;
import retrograde.testing.TestSite;

class ShortAnswersBrowserTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private static void tap(Browser browser, String field, String... states) {
        browser.find("[name='answer." + field + "']").click();
        Stream.of(states)
                .forEach(state ->
                        browser.find(".statement g[data-state=" + state + "]").click());
    }

    @Test
    void statesAreTappedIntoTheFieldThatWasLastInUse() {
        Browser browser = site.browser().open("/exercises/where-free-moves-lead");
        tap(browser, "1", "s", "p", "q", "r", "p");
        assertThat(browser.find("[name='answer.1']").getDomProperty("value")).isEqualTo("{s, q, r}");
        assertThat(browser.findAll(".statement g.marked")).hasSize(3);
        tap(browser, "3", "p", "q", "s", "q", "r", "s");
        tap(browser, "2", "s");
        assertThat(browser.follow("Check my answer").inspect("short-tapped").text())
                .contains("2 of 3 questions right", "after the last letter");
    }

    @Test
    void everythingCanBeTypedWithoutScripts() {
        Browser browser = site.browser().javaScript(false).open("/exercises/read-the-drawing");
        browser.fill("answer.1", "r, p")
                .fill("answer.2", "p p q r q")
                .click("Yes")
                .fill("answer.4", "a, ba")
                .fill("answer.5.1.1", "q");
        assertThat(browser.follow("Check my answer").text())
                .contains("4 of 5 questions right", "Question 5, row p, column b");
        assertThat(browser.find("[name='answer.5.1.1']").getDomProperty("value"))
                .isEqualTo("q");
        browser.javaScript(true).open("/exercises/read-the-drawing").inspect("short-table");
    }

    @Test
    void labelsOfAnEliminationAreTypedOnLinesOfTheirOwnAndComeBackSo() {
        TestCourse course = new TestCourse(
                site,
                "Elimination",
                "format: 2\ntitle: T\nstatement: S\nkind: convert\nmethod: state-elimination\ngiven: 'initial: p; final: q; p -a-> q; q -b-> p'\n",
                List.of());
        String labels = "p -> p: ab\np -> end: a";
        Browser browser = site.browser()
                .as(course.enrol("Student").person())
                .open(course.question())
                .fill("answer.remove-1", "q")
                .fill("answer.labels-1", labels)
                .fill("answer.remove-2", "p")
                .fill("answer.labels-2", "start -> end: (ab)*a");
        assertThat(browser.follow("Hand in").screenshot("elimination").text())
                .contains("✓ Correct")
                .doesNotContain("You have changed");
        assertThat(browser.open(course.question())
                        .find("[name='answer.labels-1']")
                        .getDomProperty("value"))
                .isEqualTo(labels);
    }

    @Test
    void theAuthorSeesOnlyTheInputsOfWhatIsAsked() {
        TestCourse course = new TestCourse(site);
        Browser browser = site.browser().as(course.instructor.person()).open(course.path("/exercises/new?kind=short"));
        browser.fill("key.title", "T")
                .fill("key.statement", "S")
                .fill("key.alphabet", "a, b")
                .fill("key.questions.ask", QuestionType.NUMBER.title())
                .fill("key.questions.answer", "3")
                .fill("key.questions.ask", QuestionType.WORDS_IN.title())
                .fill("key.questions.answer", "")
                .fill("key.questions.pattern", "a^n b^n")
                .fill("key.questions.count", "2");
        browser.waitUntil(() -> browser.find("#preview").getText().contains("It can be solved"));
        assertThat(browser.find("[name='key.questions.rows']").isDisplayed()).isFalse();
        assertThat(browser.inspect("authoring-short").find("#preview").getText())
                .contains("Two words in the language", "ε, ab");
    }
}
