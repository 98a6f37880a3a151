package retrograde.web.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.ARROW_DOWN;
import static org.openqa.selenium.Keys.CONTROL;
import static org.openqa.selenium.Keys.DELETE;
import static org.openqa.selenium.Keys.ENTER;
import static org.openqa.selenium.Keys.TAB;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import retrograde.accounts.Person;
import retrograde.accounts.SiteRole;
import retrograde.testing.Browser;
import retrograde.testing.TestCourse;
import retrograde.testing.TestSite;

class EditorBrowserTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private static final String WEIGHTED = "a-plus-over-z3";
    private static final String PLAIN = "ab-star";
    private static final String SUBMIT = "Check my answer";

    private final Browser browser = site.browser();

    @Test
    void aWeightedAutomatonIsDrawnAndSubmittedByPointer() {
        EditorOnPage editor = EditorOnPage.open(browser, WEIGHTED);
        browser.screenshot("editor-empty");
        editor.click(-90, 30).select("q0");
        browser.click("Final");
        editor.pullKnob("q0", editor.state("q0"), 0, 0).click(90, 30);
        assertThat(editor.drawn()).as("the first click only deselects").hasSize(2);
        editor.click(90, 30).select("q1");
        browser.click("Initial")
                .click("Final")
                .find("[aria-label='Final weight']")
                .sendKeys(Keys.chord(CONTROL, "a"), "-1");
        assertThat(editor.lines()).containsExactly("initial: q0, q1", "final: q0, q1:-1", "q0 -a-> q0");
        assertThat(editor.finding()).startsWith("✓ Reversible");
        browser.inspect("editor-weighted");
        assertThat(browser.follow(SUBMIT).text()).contains("✓ Correct");
        assertThat(editor.reload().drawn()).contains("State q1, initial, final with weight 2");
    }

    @Test
    void aWeightedAutomatonIsDrawnAndSubmittedByKeyboardAlone() {
        EditorOnPage editor = EditorOnPage.open(browser, WEIGHTED).tabTo("Drawing.", false);
        editor.press("n", "f", "l", "a:1", ENTER, "n", "i", "f", ENTER, "minus");
        editor.tabTo("Final weight", false).press("2", ENTER, ARROW_DOWN);
        editor.press("a").press(TAB, TAB, TAB).press(ENTER, "a:2", ENTER);
        assertThat(editor.lines()).contains("minus -a:2-> q0");
        editor.press(DELETE);
        assertThat(editor.lines()).containsExactly("initial: q0, minus", "final: q0, minus:2", "q0 -a-> q0");
        editor.tabTo(SUBMIT, false).press(ENTER);
        browser.waitUntil(() -> !browser.findAll(".feedback").isEmpty());
        assertThat(browser.text()).contains("✓ Correct");
    }

    @Test
    void aFingerDrawsPansAndZooms() {
        EditorOnPage editor = EditorOnPage.open(browser.width(390), PLAIN);
        browser.driver().executeScript("arguments[0].scrollIntoView({block: 'center'})", editor.surface());
        editor.touch(new int[] {-80, 0, -80, 0}).touch(new int[] {80, 0, 80, 0});
        editor.touch(new int[] {-80, 0, 80, 0}).touch(new int[] {80, 0, -80, 0});
        browser.click("b").click("a");
        assertThat(editor.lines()).containsExactly("initial: q0", "final:", "q0 -a-> q1", "q1 -b-> q0");

        Rectangle before = editor.state("q0").getRect();
        editor.touch(new int[] {0, 110, 40, 110});
        assertThat(editor.state("q0").getRect().x - before.x).isBetween(39, 41);
        editor.touch(new int[] {-30, 110, -60, 110}, new int[] {30, 110, 60, 110});
        assertThat(editor.state("q0").getRect().width).isGreaterThan(before.width * 3 / 2);
        assertThat(editor.drawn()).hasSize(4);
        browser.screenshot("editor-touch");
    }

    @Test
    void clashesLightUpAsTheyAreDrawnAndUndoTakesThemBack() {
        EditorOnPage editor = EditorOnPage.open(browser, PLAIN)
                .click(-130, -40)
                .click(110, -40)
                .click(0, 80);
        editor.drag(editor.state("q0"), editor.state("q1"), 0, 0)
                .drag(editor.state("q2"), editor.state("q1"), 0, 0)
                .press("a,b");
        assertThat(editor.finding()).contains("Not reversible: q0 and q2 both go to q1 on a");
        assertThat(browser.findAll(".canvas .arrow.clash")).hasSize(2);
        browser.click("Transition table").click("Gestures and keys").inspect("editor-clash");
        assertThat(browser.find("form table.transitions").getText()).contains("q1 (clash)");
        browser.click("Undo").click("Undo");
        assertThat(editor.finding()).startsWith("✓ Reversible");
        editor.pressWith(CONTROL, "y");
        assertThat(editor.lines()).endsWith("q2 -a-> q1");
    }

    @Test
    void theTextDrawsAndIsNeverOverwrittenWhileItCannotBeRead() {
        EditorOnPage editor = EditorOnPage.open(browser, PLAIN).type("# mine\nstart: p\naccept: p\np a q");
        assertThat(editor.drawn()).containsExactly("State p, initial, final", "State q", "Arrow from p to q on a");
        editor.drag(editor.state("q"), editor.state("q"), 0, 70);
        assertThat(editor.text()).startsWith("# mine\nstart: p\naccept: p\np a q\n# layout: ");
        editor.press(ENTER, "<b> & co", ENTER);
        assertThat(editor.text()).startsWith("# mine\n").contains("p -a-> \"<b> & co\"");
        assertThat(editor.finding()).startsWith("✓ Reversible");
        editor.type("initial: p\np -c-> p").click(0, 110);
        assertThat(editor.finding()).contains("Line 2, column 4");
        assertThat(editor.text()).isEqualTo("initial: p\np -c-> p");
    }

    @Test
    void pullingTheKnobMakesStatesAndTidyLinesThemUp() {
        EditorOnPage editor = EditorOnPage.open(browser, PLAIN).click(-150, 80);
        editor.pullKnob("q0", editor.surface(), 0, -60).pullKnob("q1", editor.surface(), 160, 70);
        editor.mouse().doubleClick(editor.state("q2")).perform();
        assertThat(editor.lines()).containsExactly("initial: q0", "final: q2", "q0 -a-> q1", "q1 -a-> q2");
        browser.click("Tidy").waitUntil(() -> editor.text().contains("# layout: q0 0 0, q1 110 0, q2 220 0"));
        browser.click("Delete");
        assertThat(editor.drawn()).containsExactly("State q0, initial", "State q1", "Arrow from q0 to q1 on a");
    }

    @Test
    void aLabelThatIsNoLetterIsRefusedAtTheField() {
        EditorOnPage editor =
                EditorOnPage.open(browser, PLAIN).click(0, 0).select("q0").press("l", "ab", ENTER);
        assertThat(browser.find(".complaint").getText()).contains("“ab” is not a letter");
        editor.press(Keys.BACK_SPACE, ", eps", TAB);
        assertThat(editor.lines()).endsWith("q0 -a, ε-> q0");
    }

    @Test
    void aDraftAndItsPositionsSurviveALostConnectionAReloadAndASignOut() {
        EditorOnPage editor = EditorOnPage.open(browser, PLAIN);
        try {
            editor.connected(false).click(-100, -60).click(50, 60).drag(editor.state("q0"), editor.state("q1"), 0, 0);
            assertThat(editor.finding()).contains("cannot be reached");
        } finally {
            editor.connected(true);
        }
        String text = editor.text();
        List<String> drawn = editor.drawn();
        int drop = editor.state("q1").getRect().y - editor.state("q0").getRect().y;
        browser.driver().manage().deleteAllCookies();
        assertThat(editor.reload().text()).isEqualTo(text);
        assertThat(editor.drawn()).isEqualTo(drawn);
        assertThat(editor.state("q1").getRect().y - editor.state("q0").getRect().y)
                .isBetween(drop - 1, drop + 1);
    }

    @Test
    void aDraftFollowsAVisitorIntoTheirAccountAndIsNotShownToTheNextPerson() {
        Person first = site.account("First", SiteRole.LEARNER);
        EditorOnPage.open(browser, PLAIN).type("initial: mine");
        assertThat(EditorOnPage.open(browser.as(first), PLAIN).text()).isEqualTo("initial: mine");
        browser.driver().manage().deleteAllCookies();
        assertThat(EditorOnPage.open(browser, PLAIN).text()).isEmpty();
        assertThat(EditorOnPage.open(browser.as(site.account("Next", SiteRole.LEARNER)), PLAIN)
                        .text())
                .isEmpty();
        assertThat(EditorOnPage.open(browser.as(first), PLAIN).text()).isEqualTo("initial: mine");
    }

    @Test
    void enterInAFieldOfTheWitnessHandsInTheWitnessAndNotTheDrawing() {
        EditorOnPage.open(browser, "contains-an-a-over-b").type("initial: abandoned");
        browser.click("No such automaton exists").find("[name='answer.u']").sendKeys("a", ENTER);
        browser.waitUntil(() -> !browser.findAll(".verdict").isEmpty());
        assertThat(browser.text()).contains("✓ Correct");
    }

    @Test
    void aReopenedAttemptWinsOverADraftWhichIsStillOffered() {
        EditorOnPage editor = EditorOnPage.open(browser, PLAIN).type("initial: first");
        browser.follow(SUBMIT);
        editor.settled().type("initial: second");
        browser.follow(SUBMIT);
        editor.settled().type("initial: unsent");
        browser.follow("Attempt 1");
        assertThat(editor.settled().text()).isEqualTo("initial: first");
        browser.click("Restore the draft");
        assertThat(editor.text()).isEqualTo("initial: unsent");
    }

    @Test
    void aDroppedFileIsDrawnAndOneThatCannotBeReadChangesNothing() {
        EditorOnPage editor = EditorOnPage.open(browser, PLAIN).drop("digraph { start -> p; p -> p [label=\"a|b\"] }");
        browser.waitUntil(() -> !editor.drawn().isEmpty());
        assertThat(editor.drawn()).containsExactly("State p, initial", "Arrow from p to p on a, b");
        assertThat(browser.find(".editor .notes").getText()).contains("Graphviz", "was read as a or b");
        editor.drop("%PDF-1.7");
        browser.waitUntil(() -> editor.finding().contains("This is a PDF"));
        assertThat(editor.lines()).contains("p -a-> p");
    }

    @Test
    void aCounterexamplePlaysOnTheDrawingForwardsAndBackwards() {
        EditorOnPage editor =
                EditorOnPage.open(browser, WEIGHTED).type("initial: p, q\nfinal: p, q:2\np -a-> p\nq -a-> q");
        browser.follow(SUBMIT);
        editor.settled().browser().find("button[data-play=a]").click();
        assertThat(editor.endOfRun()).endsWith("a has coefficient 1 + 2 = 0: the runs cancel.");
        assertThat(browser.findAll(".canvas .active")).hasSize(4);
        browser.inspect("editor-run").click("Back");
        assertThat(browser.findAll(".canvas .arrow.active")).isEmpty();
        browser.click("Run backwards");
        assertThat(editor.endOfRun()).startsWith("Back over a: p has 1; q has 2.");
    }

    @Test
    void clashesAreNotFaultsWhereAnyDfaWillDo() {
        EditorOnPage editor = EditorOnPage.open(browser, "ends-in-ab").type("initial: p\nfinal: q\np -a-> q -a-> q");
        assertThat(editor.drawn()).hasSize(4).noneMatch(item -> item.contains("clash"));
        assertThat(editor.finding()).contains("✓ Deterministic").doesNotContain("✗");
    }

    @Test
    void theWorkbenchTakesAPastedTableAnyLettersAndAnyWeights() {
        EditorOnPage editor = new EditorOnPage(browser.open("/workbench")).settled();
        editor.surface().sendKeys(Keys.ESCAPE);
        editor.paste("\tup\n→*p\tp");
        browser.waitUntil(() -> editor.drawn().size() == 2);
        browser.find(".toolbar input").sendKeys(Keys.chord(CONTROL, "a"), "Z/2 x Z/4", ENTER);
        editor.tabTo("Arrow from p", false).press(ENTER, "up:(1, 3), down", ENTER);
        assertThat(editor.text())
                .startsWith("alphabet: up, down\nweights: Z/2 x Z/4\n")
                .contains("p -up:(1, 3), down-> p");
        browser.find(".player input").sendKeys("upup down", ENTER);
        assertThat(editor.endOfRun()).endsWith("up up down has coefficient (1,1).");
        browser.screenshot("editor-workbench");
    }

    @Test
    void matricesAndCostsAreTypedOnArrowsAndPlayed() {
        EditorOnPage editor =
                EditorOnPage.open(browser, "one-state-for-sorted-words").tabTo("Drawing.", false);
        editor.press("n", "f", "l", "a:[1,0;0,0], b:[0,1;0,1]", ENTER).settled();
        browser.find(".player input").sendKeys("ba", ENTER);
        assertThat(editor.endOfRun()).contains("[0,1;0,1]·[1,0;0,0] = [0,0;0,0] (it vanishes)");
        browser.screenshot("editor-matrices");
        assertThat(browser.follow(SUBMIT).text()).contains("✓ Correct");

        editor = new EditorOnPage(browser.open("/workbench")).settled();
        browser.find(".toolbar input").sendKeys(Keys.chord(CONTROL, "a"), "min-plus", ENTER);
        editor.surface().sendKeys("n");
        editor.press("f", "l", "a:1, b:0, c:-1/2", ENTER).settled();
        assertThat(editor.lines()).contains("q0 -a:1, b, c:-1/2-> q0");
        browser.find(".player input").sendKeys("abc", ENTER);
        assertThat(editor.endOfRun()).contains("q0 has 1 + (-1/2) = 1/2");
    }

    @Test
    void anAuthorDrawsWithTheAlphabetJustTyped() {
        TestCourse course = new TestCourse(site);
        browser.as(course.instructor.person()).open(course.path("/exercises/new?kind=repair"));
        EditorOnPage editor = new EditorOnPage(browser).settled();
        browser.fill("key.alphabet", "0,1");
        editor.surface().sendKeys("n");
        editor.press("l");
        assertThat(editor.text()).startsWith("alphabet: 0, 1\n").contains("q0 -0-> q0");
        browser.screenshot("editor-authoring");
    }

    @Test
    void aReaderRunsAWordThroughAFigureOfALesson() {
        browser.open("/learn/parity")
                .waitUntil(() -> !browser.findAll("figure .player").isEmpty());
        browser.find("figure .player input").sendKeys("a", ENTER);
        assertThat(new EditorOnPage(browser).endOfRun()).endsWith("so a is accepted.");
        assertThat(browser.findAll("figure .arrow.active")).isNotEmpty();
        browser.screenshot("editor-lesson");
    }
}
