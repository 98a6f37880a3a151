package retrograde.web.answers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.WebElement;
import retrograde.testing.Browser;
import retrograde.testing.Client;
import retrograde.testing.TestCourse;
import retrograde.testing.TestSite;

/** How the causes of a wrong answer reach a student, at each depth of help. */
class FeedbackTest {
    @RegisterExtension
    static final TestSite SITE = new TestSite();

    private static final String EXERCISE = """
            title: Contains aba
            statement: Build a deterministic automaton for the words that contain $aba$.
            alphabet: [a, b]
            language: Σ*abaΣ*
            require: [deterministic]
            """;
    private static final String ENDS_WITH = """
            initial: p
            final: s
            p -b-> p
            p -a-> q
            q -a-> q
            q -b-> r
            r -b-> p
            r -a-> s
            s -a-> q
            s -b-> r
            """;

    private static TestCourse course(String depth) {
        return new TestCourse(SITE, "Feedback", EXERCISE, List.of("feedback", depth));
    }

    @ParameterizedTest
    @CsvSource({"FULL, true, true", "CAUSE, true, false", "WORD, false, false"})
    void eachDepthShowsItsPartAndNoMore(String depth, boolean cause, boolean place) {
        TestCourse course = course(depth);
        TestCourse.Attendee student = course.enrol("Student " + depth);

        String page = course.handIn(student, ENDS_WITH).text();
        String ownData = student.client().get("/account/export").body();

        assertThat(page)
                .contains("rejects the word abaa", "Two changes from a correct answer")
                .doesNotContain("Σ*abaΣ*");
        assertThat(page.contains("You accept the words that end with aba")).isEqualTo(cause);
        assertThat(page.contains("both lead to")).isEqualTo(place);
        assertThat(ownData.contains("misread-statement")).isEqualTo(cause);
        assertThat(ownData.contains("merged-prefixes")).isEqualTo(place);
    }

    @Test
    void oneCauseAndOneWordComeFirstAndThePlaceOnRequest() {
        TestCourse course = course("FULL");
        TestCourse.Attendee student = course.enrol("Student");
        course.handIn(student, ENDS_WITH);

        Browser browser =
                SITE.browser().as(student.person()).open(course.question()).inspect("feedback");

        assertThat(browser.find(".feedback > .findings em").getText()).isEqualTo("end with");
        assertThat(browser.findAll(".feedback .play").stream().filter(WebElement::isDisplayed))
                .hasSize(1);
        assertThat(browser.text()).doesNotContain("both lead to");

        browser.find(".place > summary").click();
        browser.inspect("feedback-place");

        assertThat(browser.text()).contains("a and abaa both lead to q", "abaa runs p –a→ q –b→ r –a→ s –a→ q");
        assertThat(browser.findAll(".place .marked")).isNotEmpty();
    }

    @Test
    void aGroupOfWrongAnswersIsNamedByItsCause() {
        TestCourse course = course("VERDICT");
        course.handIn(course.enrol("Student"), ENDS_WITH);

        assertThat(course.instructor
                        .client()
                        .get(course.question() + "/mistakes")
                        .text(".mistake h2"))
                .isEqualTo("The statement is misread: 1 student");
    }

    @Test
    void aNameInAMessageStaysText() {
        TestCourse course = course("FULL");

        Client.Response page = course.handIn(course.enrol("Student"), ENDS_WITH.replace("q", "\"<i>$1 *no way*\""));

        assertThat(page.html().select(".findings i, .path i")).isEmpty();
        assertThat(page.html().select(".feedback .term").eachText()).contains("<i>$1 *no way*");
    }

    @Test
    void theWordToPlayIsWrongAndItsTellingPrefixIsMarkedAndRunsShowTheirProducts() {
        Browser browser = SITE.browser()
                .open("/exercises/count-modulo-three")
                .fill(
                        "answer",
                        "initial: p\nfinal: q, r:2\np -a-> q\nq -a-> r\nr -a-> p\np -b-> p\nq -b-> q\nr -b:2-> r")
                .follow("Check my answer");
        assertThat(browser.inspect("feedback-weights").text()).contains("picked up again", "1·1·1·2·2 = 1");
        browser.open("/exercises/nested-twice")
                .fill("answer", "initial: 0\nfinal: 0\n0 -a-> 1 -a-> 2 -a-> 3 -b-> 2 -b-> 1 -b-> 0")
                .follow("Check my answer");
        assertThat(browser.find("button.play").getDomAttribute("data-play")).isEqualTo("aaabbb");
        assertThat(browser.screenshot("feedback-prefix").find("button.play u").getText())
                .isEqualTo("aaa");
    }
}
