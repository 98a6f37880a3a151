package retrograde.web.answers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.answers.Answer;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseCheck;
import retrograde.exercises.ExerciseFile;
import retrograde.grading.Finding;
import retrograde.testing.Browser;
import retrograde.testing.Client;
import retrograde.testing.Exercises;
import retrograde.testing.TestCourse;
import retrograde.testing.TestSite;

class ExampleExerciseTest {
    private static final String FILE = """
            format: 2
            kind: example
            title: An example
            statement: Give one.
            alphabet: [a, b]
            """;

    @RegisterExtension
    static final TestSite site = new TestSite();

    private static Exercise exercise(String keys) {
        return ExerciseFile.read("", FILE + keys.replace("; ", "\n"));
    }

    @Test
    void anExpressionCountsOnlyWhereTheLanguageAloneMatters() {
        assertThat(Exercises.grade(exercise("properties: [in ecom, not in pin]"), "regex: aa*")
                        .correct())
                .isTrue();
        assertThat(Exercises.grade(exercise("properties: [infinite, states <= 9]"), "regex: aa*")
                        .findings())
                .extracting(Finding::kind)
                .containsExactly("needs-automaton");
        Exercise drawing = exercise("properties: [infinite, states <= 9]");
        assertThat(FeedbackView.full(drawing, Answer.typed("regex: aa*"), Exercises.grade(drawing, "regex: aa*"))
                        .drawing())
                .doesNotContain("<svg");
    }

    @Test
    void theClaimThatThereIsNoneIsSettledByTheEngine() {
        String doubt = "allowImpossible: true; properties: [states = 2, minimal-states ";

        assertThat(Exercises.grade(exercise(doubt + "= 5]"), "impossible").correct())
                .isTrue();
        assertThat(Exercises.grade(exercise(doubt + "= 4]"), "impossible").correct())
                .isFalse();
        assertThatThrownBy(() -> Exercises.grade(exercise("properties: [finite]"), "impossible"))
                .hasMessageContaining("not among its answers");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            properties: [states = 1, minimal-states = 3] ! Nothing has all these properties
            properties: [states = 1, not epsilon-free] ! it is not known whether there is one
            properties: [finite]; model: "regex: a*" ! Not yet true: the language is finite
            properties: [finite]; allowImpossible: true; options: [{text: So., correct: true, why: So.}] ! but this is one
            """)
    void publishingNeedsASolution(String keys, String problem) {
        assertThat(ExerciseCheck.of(exercise(keys)).problems())
                .singleElement()
                .asString()
                .contains(problem);
    }

    @Test
    void theAuthorIsToldWhatIsWrongWithAProperty() {
        assertThatThrownBy(() -> exercise("properties: [pretty]"))
                .hasMessageStartingWith("Line 6. In “properties”: “pretty” is not a property.");
        assertThatThrownBy(() -> exercise("properties: [rank = 2]")).hasMessageContaining("needs weights in a field");
        assertThatThrownBy(() -> exercise("weights: Z; properties: [not finite]"))
                .hasMessageContaining("cannot be decided over Z");
        assertThat(ExerciseCheck.of(exercise("properties: [in ecom]")).warnings())
                .singleElement()
                .asString()
                .contains("A trivial automaton");
    }

    @Test
    void anAuthorWritesThePropertiesInTheForm() {
        TestCourse course = new TestCourse(site, "Automata", FILE + "properties: [in ecom, not in pin]", List.of());
        Client staff = course.instructor.client();
        String editor = course.path("/exercises/" + course.exercise.id() + "/edit");
        staff.save(
                staff.get(editor),
                "form[data-preview]",
                "key.properties",
                "group, minimal-states = 3",
                "action",
                "publish");

        assertThat(ExerciseFile.read(
                                "", staff.get(editor.replace("edit", "export")).body())
                        .prompt())
                .contains("is a group", "exactly 3 states");
    }

    @Test
    void aReasonFromAStalePageKeepsItsMeaning() {
        String keys = FILE + "properties: [states = 1, minimal-states = 3]\nallowImpossible: true\noptions:\n";
        String right = "  - {text: Too few sets., correct: true, why: So.}\n";
        String wrong = "  - {text: Too many., why: No.}\n";
        TestCourse course = new TestCourse(site, "Automata", keys + right + wrong, List.of());
        Client student = course.enrol("Sam Student").client();
        String shown = student.get(course.question())
                .html()
                .select("[name=field-order]")
                .val();
        course.revise(keys + wrong + right);
        assertThat(student.get(course.question())
                        .html()
                        .select("[name=field-order]")
                        .val())
                .isNotEqualTo(shown);

        assertThat(student.post(course.question(), "impossible", "true", "answer.reason", "a", "field-order", shown)
                        .text())
                .contains("✓ Correct");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStudentGivesAnExampleOrSaysThatThereIsNone(boolean scripts) {
        Browser browser = site.browser().javaScript(scripts).open("/exercises/only-with-weights");
        assertThat(browser.fill("answer", "initial: p\nfinal: p, q\np -a-> p\np -b-> q\nq -b-> q")
                        .follow("Check my answer")
                        .text())
                .contains("Not yet true: the language is reversible over F2 (ECom)", "do not commute");
        if (scripts) {
            browser.inspect("example");
        }
        assertThat(browser.fill("answer", "regex: ε|bbb*")
                        .follow("Check my answer")
                        .text())
                .contains("✓ Correct");

        browser.open("/exercises/finite-and-outside")
                .find("[name=way][value=claim]")
                .click();
        browser.find("[name='answer.reason'][value=b]").click();
        assertThat(browser.follow("Hand in this claim").text()).contains("one initial state for each word");
        if (scripts) {
            browser.inspect("example-claim");
        }
        browser.find("[name='answer.reason'][value=c]").click();
        assertThat(browser.follow("Hand in this claim").text()).contains("✓ Correct");
    }
}
