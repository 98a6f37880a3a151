package retrograde.web.practice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WebElement;
import retrograde.accounts.Person;
import retrograde.accounts.SiteRole;
import retrograde.automata.work.Budget;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.exercises.kinds.Kind;
import retrograde.testing.Browser;
import retrograde.testing.Client;
import retrograde.testing.Client.Response;
import retrograde.testing.Concurrently;
import retrograde.testing.TestSite;

public class PracticeTest {
    private static final String A_PLUS = "/exercises/a-plus-over-f2";
    private static final String API = "/api/exercises/a-plus-over-f2/grade";
    private static final String RIGHT = "initial: p, q\nfinal: p, q\np -a-> p\n";
    private static final String WITH_EMPTY_WORD = "initial: p\nfinal: p\np -a-> p\n";
    private static final String NOT_REVERSIBLE = "initial: p\nfinal: q\np -a-> q\nq -a-> q\n";

    @RegisterExtension
    static final TestSite site = new TestSite();

    private static int people() {
        return site.services()
                .database
                .read(handle -> handle.select("SELECT COUNT(*) FROM person")
                        .mapTo(int.class)
                        .one());
    }

    private static int attempts(Client client) {
        return client.get(A_PLUS).html().select(".history tbody tr").size();
    }

    @Test
    void aStudentSignsUpGoesWrongTwiceGetsItRightAndStillHasItAfterARestart() {
        Browser browser = site.browser().open("/").inspect("home").follow("Try the first exercise");
        assertThat(browser.path()).startsWith("/exercises/");
        browser.follow("Sign up").inspect("sign-up");
        browser.fill("name", "Sam Sample")
                .fill("username", "sam")
                .fill("password", "long enough")
                .follow("Create account");

        browser.open(A_PLUS).click("Hint 1").inspect("exercise");
        assertThat(browser.text())
                .contains("Which word is one too many?", "Hint 2")
                .doesNotContain("second run");
        browser.fill("answer", WITH_EMPTY_WORD).follow("Check my answer").inspect("exercise-wrong");
        assertThat(browser.find(".feedback").getText()).contains("Not correct", "empty word");
        browser.fill("answer", NOT_REVERSIBLE).follow("Check my answer").inspect("exercise-not-reversible");
        assertThat(browser.findAll(".feedback svg .clash")).isNotEmpty();
        browser.fill("answer", RIGHT)
                .follow("Check my answer")
                .click("Show a solution")
                .inspect("exercise-right");
        assertThat(browser.find(".verdict").getText()).contains("Correct", "100%");

        site.restart();
        browser.open("/exercises").inspect("catalogue");
        assertThat(browser.find("#solved").getText()).startsWith("1 of");
        browser.open(A_PLUS).follow("Attempt 1");
        assertThat(browser.find("#answer").getDomProperty("value")).isEqualTo(WITH_EMPTY_WORD);
        assertThat(browser.find(".verdict").getText()).contains("Not correct");
    }

    @ParameterizedTest
    @ValueSource(strings = {"COEFFICIENTS", "CHOICE"})
    void aQuestionWithFieldsOffersNoWordRunnerAndKeepsWhatWasEntered(Kind kind) {
        Exercise exercise = Catalogue.bundled().exercises().stream()
                .filter(candidate -> candidate.kind() == kind)
                .findFirst()
                .orElseThrow();
        Browser browser = site.browser().open("/exercises/" + exercise.id());
        browser.findAll(".answer input.code").forEach(field -> field.sendKeys("1"));
        browser.findAll(".answer .option").stream().limit(1).forEach(WebElement::click);
        browser.follow("Check my answer").inspect("exercise-" + kind.id());
        assertThat(browser.findAll(".statement input")).isEmpty();
        assertThat(browser.findAll(".answer input.code, .answer :checked"))
                .anyMatch(field -> field.isSelected() || "1".equals(field.getDomProperty("value")));
    }

    @Test
    void anAnswerIsGradedWithJavaScriptOff() {
        Browser browser =
                site.browser().javaScript(false).open(A_PLUS).click("Hint 1").click("Hint 2");
        assertThat(browser.text()).contains("second run");
        browser.fill("answer", RIGHT).follow("Check my answer").screenshot("exercise-without-script");
        assertThat(browser.find(".verdict").getText()).contains("Correct");
    }

    @Test
    void aVisitorsProgressMovesIntoTheAccountTheySignInTo() {
        Person account = site.account("Returning", SiteRole.LEARNER);
        site.signedIn(account).post(A_PLUS, "answer", WITH_EMPTY_WORD);
        Client visitor = site.visitor();
        visitor.post(A_PLUS, "answer", RIGHT);
        visitor.post("/sign-in", "username", account.username(), "password", TestSite.PASSWORD);
        assertThat(attempts(site.signedIn(account))).isEqualTo(2);
        assertThat(site.signedIn(account).get("/account/export").json().get("practice"))
                .hasSize(2);
        visitor.post("/sign-out");
        assertThat(attempts(visitor)).isZero();
    }

    @Test
    void anUnreadableAnswerKeepsItsTextAndStoresNothingNotEvenAVisitor() {
        int before = people();
        Client visitor = site.visitor();
        Response page = visitor.post(A_PLUS, "answer", "\ninitial: p\np -c-> p");
        assertThat(page.status()).isEqualTo(422);
        assertThat(page.text("[role=alert]")).startsWith("Line 3, column");
        assertThat(page.body()).contains("\n\ninitial: p\np -c-&gt; p</textarea>");
        assertThat(attempts(visitor)).isZero();
        assertThat(people()).isEqualTo(before);
    }

    @Test
    void anUploadedFileIsKeptByteForByteAndOnlyForItsOwner() {
        byte[] file = ("\uFEFF" + RIGHT.replace("\n", "\r\n")).getBytes(UTF_8);
        Client visitor = site.visitor();
        Response page = visitor.upload(A_PLUS, "answer-file", "mine.txt", file, "answer", "ignored");
        assertThat(page.text(".verdict")).contains("Correct");
        String download = page.html().expectFirst("a[href*=/answers/]").attr("href");
        assertThat(visitor.get(download).body().getBytes(UTF_8)).isEqualTo(file);
        assertThat(site.signedIn(SiteRole.LEARNER).get(download).status()).isEqualTo(404);
        assertThat(site.visitor().get(page.path()).html().select(".feedback")).isEmpty();
    }

    @Test
    void whenTheDatabaseFailsTheStudentIsToldAndCanSendTheAnswerAgain() {
        Client client = site.signedIn(SiteRole.LEARNER);
        site.services().database.close();
        Response failed = client.post(A_PLUS, "answer", RIGHT);
        assertThat(client.get("/healthz").status()).isEqualTo(503);
        site.restart();
        assertThat(failed.status()).isEqualTo(503);
        assertThat(failed.text("textarea")).isEqualTo(RIGHT.strip());
        assertThat(client.submit(failed, "main form").text(".verdict")).contains("Correct");
    }

    @Test
    void aDoubleClickIsOneAttempt() {
        Client client = site.signedIn(SiteRole.LEARNER);
        client.get(A_PLUS);
        Concurrently.run(4, i -> client.post(A_PLUS, "answer", RIGHT));
        assertThat(attempts(client)).isEqualTo(1);
    }

    @Test
    void theSolutionWaitsForThreeAttempts() {
        Client visitor = site.visitor();
        visitor.post(A_PLUS, "answer", WITH_EMPTY_WORD);
        assertThat(visitor.post(A_PLUS, "answer", NOT_REVERSIBLE).html().select(".solution"))
                .isEmpty();
        assertThat(visitor.post(A_PLUS, "answer", WITH_EMPTY_WORD).html().select(".solution svg"))
                .isNotEmpty();
    }

    @Test
    void everyBundledExerciseAcceptsItsModelAnswerThroughItsOwnForm() {
        Client client = site.signedIn(SiteRole.LEARNER);
        for (Exercise exercise : Catalogue.bundled().exercises().stream()
                .flatMap(whole -> whole.questions().stream())
                .filter(question -> !question.isWritten())
                .toList()) {
            String model = exercise.modelAnswer(Budget.interactive());
            List<String> fields = new ArrayList<>(List.of("answer", model));
            if (exercise.form().isForFields(model.getBytes(UTF_8))) {
                fields = new ArrayList<>(List.of("impossible", "true"));
                for (Map.Entry<String, String> field :
                        exercise.form().decode(model).entrySet()) {
                    fields.addAll(List.of("answer." + field.getKey(), field.getValue()));
                }
            }
            Response page = client.post("/exercises/" + exercise.id(), fields.toArray(String[]::new));
            assertThat(page.text("#outcome" + exercise.letter() + " .verdict"))
                    .as(exercise.id())
                    .contains("✓ Correct");
        }
    }

    @Test
    void theApiGradesAndStoresNothing() {
        int before = people();
        Response reply =
                site.visitor().postBody(API, "application/x-www-form-urlencoded", NOT_REVERSIBLE.getBytes(UTF_8));
        assertThat(reply.json().get("correct").asBoolean()).isFalse();
        assertThat(reply.json().get("findings").findValuesAsText("kind")).contains("not-reversible");
        assertThat(site.visitor()
                        .postBody(API, "text/plain", RIGHT.getBytes(UTF_8))
                        .json()
                        .get("score")
                        .asDouble())
                .isEqualTo(1);
        assertThat(reply.header("Set-Cookie")).isEmpty();
        assertThat(people()).isEqualTo(before);
    }

    @Test
    void theApiNamesWhatIsWrongWithARequest() {
        Response unreadable = site.visitor().postBody(API, "text/plain", "p -z-> q".getBytes(UTF_8));
        assertThat(unreadable.status()).isEqualTo(400);
        assertThat(unreadable.json().at("/error/kind").asText()).isEqualTo("input");
        assertThat(site.visitor()
                        .postBody(API, "text/plain", new byte[(4 << 20) + 1])
                        .json()
                        .at("/error/kind")
                        .asText())
                .isEqualTo("limit");
        assertThat(site.visitor()
                        .postBody("/api/exercises/none/grade", "text/plain", new byte[0])
                        .status())
                .isEqualTo(404);
    }

    @Test
    void aCorrectAnswerIsHeldAgainstParAndTheCatalogueMarksPar() {
        String path = "/exercises/ab-star";
        String atPar = "initial: p\nfinal: p\np -a-> q\nq -b-> p\n";
        Browser browser =
                site.browser().as(site.account("Golfer", SiteRole.LEARNER)).open(path);
        browser.fill("answer", WITH_EMPTY_WORD).follow("Check my answer");
        assertThat(browser.findAll("#par")).isEmpty();
        browser.fill("answer", atPar + "states: spare\n")
                .follow("Check my answer")
                .inspect("exercise-over-par");
        assertThat(browser.find("#par").getText()).isEqualTo("3 states; it can be done in 2.");
        assertThat(browser.open("/exercises").text()).contains("✓ Solved").doesNotContain("Solved at par");
        browser.open(path).fill("answer", atPar).follow("Check my answer");
        assertThat(browser.find("#par").getText()).startsWith("2 states, which is par");
        assertThat(browser.open("/exercises").inspect("catalogue-at-par").text())
                .contains("Solved at par");
    }
}
