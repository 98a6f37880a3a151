package retrograde.web.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Topic;
import retrograde.grading.constructions.ConversionMethod;
import retrograde.testing.Browser;
import retrograde.testing.TestSite;
import retrograde.web.view.Markdown;

class TeachingBlocksTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private static final Markdown MARKDOWN = new Markdown(TeachingBlocks.all());
    private static final String ENDS_IN_A = "---\ninitial: p\nfinal: q\np -a-> q\nq -a-> q\np -b-> p\n";

    private static Document block(String kind, String text) {
        return Jsoup.parse(MARKDOWN.html("```" + kind + "\n" + text + "```"));
    }

    static List<Topic> topics() {
        return Catalogue.bundled().topics();
    }

    @ParameterizedTest
    @MethodSource("topics")
    void everyBlockOfALessonIsDrawnAndAQuestionComesEveryFewParagraphs(Topic topic) {
        Document lesson = Jsoup.parse(MARKDOWN.html(topic.lesson()));

        assertThat(lesson.select("pre:not(:has(code))").eachText())
                .as("blocks that could not be read")
                .isEmpty();
        assertThat(lesson.select(".check")).hasSizeGreaterThanOrEqualTo(3);
        int paragraphs = 0;
        for (Element part : lesson.body().children()) {
            paragraphs = part.hasClass("check") ? 0 : paragraphs + (part.nameIs("p") ? 1 : 0);
            assertThat(paragraphs)
                    .as("paragraphs without a question, up to “%s”", part.text())
                    .isLessThanOrEqualTo(7);
        }
    }

    @Test
    void theRightOptionsAreWorkedOutFromTheAutomaton() {
        assertThat(block("question", "find: clash\n" + ENDS_IN_A)
                        .select(".good summary")
                        .eachText())
                .containsExactly("q");
        assertThat(block("question", "find: run bba\n" + ENDS_IN_A)
                        .select(".good summary")
                        .eachText())
                .containsExactly("q");
        assertThat(block("question", "find: run ab\n" + ENDS_IN_A)
                        .select(".good summary")
                        .eachText())
                .containsExactly("It gets stuck");
        assertThat(block("question", "find: idempotent a, b, ba, bab\n" + ENDS_IN_A)
                        .select(".good summary")
                        .eachText())
                .containsExactly("a", "b", "bab");
    }

    @Test
    void everyPrescribedConstructionCanBeSteppedThrough() {
        String dfa = "---\ninitial: p\nfinal: q, r\np -a-> q -a-> r -a-> q\n";
        for (ConversionMethod method : ConversionMethod.values()) {
            String given = method == ConversionMethod.EXPRESSION_TO_NFA ? "---\nregex: (a|b)*\n" : dfa + dfa;
            Document drawn = block("steps", "show: " + method.id() + "\noperation: intersection\n" + given);
            assertThat(drawn.select("pre")).as(method.id()).isEmpty();
            assertThat(drawn.select(".steps li:has(svg)")).as(method.id()).hasSizeGreaterThan(1);
        }
        assertThat(block("steps", "show: minimise\n" + dfa).text()).contains("That leaves {p} and {q,r}");
    }

    @Test
    void aProductDrawsItsTrapWhenItMustBeComplete() {
        String partial = "---\ninitial: p\nfinal: q\np -a-> q\n".repeat(2);
        Function<String, Integer> states = setting -> block("steps", "show: product\n" + setting + "\n" + partial)
                .select(".steps li:last-child [data-state]")
                .size();
        assertThat(states.apply("")).isEqualTo(2);
        assertThat(states.apply("require: complete")).isEqualTo(3);
        assertThat(states.apply("require: [complete]")).isEqualTo(3);
        assertThat(block("steps", "show: product\nrequire: minimal\n" + partial).text())
                .contains("write complete");
    }

    @Test
    void aFaultyBlockSaysWhyAndNamesStayText() {
        assertThat(block("question", "Which?\n- [ ] one\n- [ ] two\n").text()).contains("one that is right");
        assertThat(block("steps", "show: subsets\n").text()).contains("needs an automaton");
        assertThat(block("monoid", "show: powers\nu: c\n" + ENDS_IN_A).select("pre"))
                .hasSize(1);

        String marked = ENDS_IN_A.replace("q", "\"<img src=x>\"");
        for (String text : List.of(
                "question\nfind: clash\n",
                "monoid\nshow: powers\nu: a\n",
                "steps\nshow: subsets\n",
                "steps\nshow: basis\n")) {
            Document drawn = Jsoup.parse(MARKDOWN.html("```" + text + marked.replace("p -b-> p\n", "") + "```"));
            assertThat(drawn.select("img, pre")).as(text).isEmpty();
        }
    }

    @Test
    void theBoxesOfAnEggBoxSayWhichLieDirectlyAbove() {
        assertThat(block("monoid", "show: egg-box\n---\nregex: a*b*\n")
                        .select("caption")
                        .eachText())
                .containsExactly("top", "below ε", "below ε", "below b, a", "below ab");
    }

    @Test
    void theEggBoxOfAnExpressionIsThatOfItsSyntacticMonoid() {
        assertThat(block("monoid", "show: egg-box\n---\nregex: (aaa)*\n")
                        .select("caption")
                        .eachText())
                .containsExactly("top");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLessonsQuestionsAndTablesAreCheckedWithScriptsOnAndOff(boolean scripts) {
        Browser browser = site.browser().javaScript(scripts).open("/learn/backwards");
        WebElement question = browser.findAll(".check:has(svg)").get(0);
        assertThat(question.getText()).doesNotContain("Right", "No.");

        question.findElement(By.cssSelector(".bad summary")).click();
        assertThat(question.getText()).contains("✗ No.").doesNotContain("Right");
        String right = question.findElement(By.cssSelector(".good")).getDomAttribute("data-choice");
        question.findElement(By.cssSelector(scripts ? "svg [data-state='" + right + "']" : ".good summary"))
                .click();
        assertThat(question.getText()).contains("✓ Right.", "enter it from");

        browser.open("/learn/monoids");
        assertThat(browser.find(".steps").findElements(By.tagName("li")).stream()
                        .filter(WebElement::isDisplayed))
                .hasSize(scripts ? 1 : 4);
        WebElement cell = browser.find(".products td:has(select)");
        cell.findElement(By.cssSelector(".wrong")).click();
        assertThat(cell.findElement(By.cssSelector("[role=status]")).getText()).isEqualTo("✗");
        cell.findElement(By.cssSelector(".right")).click();
        assertThat(cell.findElement(By.cssSelector("[role=status]")).getText()).isEqualTo("✓");
        if (scripts) {
            assertThat(browser.click("Next step").find(".steps").getText()).contains("Step 2 of 4", "a sends 1 to 2");
        }
    }
}
