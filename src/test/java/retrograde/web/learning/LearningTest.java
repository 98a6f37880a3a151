package retrograde.web.learning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.WebElement;
import retrograde.accounts.Person;
import retrograde.accounts.SiteRole;
import retrograde.accounts.SiteSettings;
import retrograde.automata.work.Budget;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.exercises.Topic;
import retrograde.testing.Browser;
import retrograde.testing.Client;
import retrograde.testing.TestSite;

public class LearningTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private static long quizIn(String path) {
        return Long.parseLong(path.split("[/#]", -1)[2]);
    }

    /** As a learner who knows the answer would enter it. */
    private static String[] rightAnswer(Person person, long quiz, int place) {
        Exercise exercise =
                site.services().quizzes.questions(person, quiz).get(place - 1).exercise();
        String answer = exercise.modelAnswer(Budget.interactive());
        if (!exercise.form().isForFields(answer.getBytes(UTF_8))) {
            return new String[] {"answer", answer};
        }
        return Stream.concat(
                        Stream.of("impossible", "true"),
                        exercise.form().decode(answer).entrySet().stream()
                                .flatMap(field -> Stream.of("answer." + field.getKey(), field.getValue())))
                .toArray(String[]::new);
    }

    @Test
    void aVisitorFinishesALessonAndAQuizSignsUpAndKeepsTheProgress() {
        Browser browser = site.browser().open("/learn").inspect("learn-new");
        browser.open("/learn/classes").inspect("lesson").follow("Finish the lesson");
        assertThat(browser.path()).startsWith("/exercises/classify-alternating");

        browser.open("/learn/classes")
                .follow("Quiz me on it")
                .inspect("quiz-setup")
                .follow("Start the quiz")
                .inspect("quiz-question");
        int right = 0;
        for (int question = 1; question <= 10; question++) {
            if (question == 4) {
                browser.open("/learn").follow("Next: Go on with your quiz");
            }
            assertThat(browser.text()).contains("Question " + question + " of 10");
            // The topic also asks for examples, which have no options to choose from.
            List<WebElement> options = browser.findAll("input[value=pinReversible]");
            if (options.isEmpty()) {
                browser.follow(browser.find("button[name=pass]"));
            } else {
                options.get(0).click();
                browser.follow("Answer");
            }
            right += browser.text().contains("✓ Correct") ? 1 : 0;
            assertThat(browser.find(".explanation").getText())
                    .containsPattern(options.isEmpty() ? "\\w" : "A right answer:");
            if (question == 1) {
                browser.inspect("quiz-answered");
            }
            browser.follow(question < 10 ? "Next question" : "See the summary");
        }
        assertThat(browser.inspect("quiz-summary").find("h1").getText()).isEqualTo(right + " of 10 right");

        String progress = browser.open("/learn").find("#classes").getText();
        assertThat(progress).contains("Read").containsPattern("Quiz \\d of 8");
        browser.open("/sign-up")
                .fill("name", "Made-up Learner")
                .fill("username", "learner")
                .fill("password", TestSite.PASSWORD);
        browser.follow(browser.find("main form button"));
        site.restart();
        assertThat(browser.open("/learn")
                        .inspect("learn-begun")
                        .find("#classes")
                        .getText())
                .isEqualTo(progress);
        assertThat(browser.text()).doesNotContain("tied to this browser");
    }

    @Test
    void everyLessonDrawsItsFiguresAndTypesetsItsFormulas() {
        Browser browser = site.browser();
        for (Topic topic : Catalogue.bundled().topics()) {
            browser.open("/learn/" + topic.id())
                    .waitUntil(() -> browser.findAll(".math:not(.typeset)").isEmpty());
            assertThat(browser.findAll("figure[data-runnable] svg"))
                    .as(topic.id())
                    .hasSizeGreaterThanOrEqualTo(2);
            assertThat(browser.findAll(".katex-error")).as(topic.id()).isEmpty();
            assertThat(browser.text()).doesNotContain("claim:", "$");
            browser.screenshot("lesson-" + topic.id());
        }
        assertThat(browser.consoleErrors()).isEmpty();
    }

    @Test
    void aQuizOnEveryTopicTakesEachRightAnswerAndHidesItUntilThen() {
        Person person = site.account("Made-up Quizzer", SiteRole.LEARNER);
        Client client = site.signedIn(person);
        String[] form = Stream.concat(
                        Stream.of("level", "2"),
                        Catalogue.bundled().topics().stream().flatMap(topic -> Stream.of("topic", topic.id())))
                .toArray(String[]::new);
        long quiz = quizIn(client.post("/quiz", form).path());
        for (int place = 1; place <= 10; place++) {
            String address = "/quiz/" + quiz + "/" + place;
            assertThat(client.get(address).html().select(".explanation")).isEmpty();
            assertThat(site.visitor().get(address).status()).isEqualTo(404);
            assertThat(client.post(address, rightAnswer(person, quiz, place)).text())
                    .contains("✓ Correct", "Explanation");
        }
        assertThat(client.get("/quiz/" + quiz).text()).contains("10 of 10 right");
        assertThat(site.services().quizzes.mastery(person)).hasSize(10);
    }

    @Test
    void theFirstAnswerStandsAndAnUnreadableOneIsNone() {
        Person person = site.account("Made-up Hasty", SiteRole.LEARNER);
        Client client = site.signedIn(person);
        long quiz = quizIn(client.post("/quiz", "topic", "backwards").path());
        String address = "/quiz/" + quiz + "/1";
        assertThat(client.post(address, "answer", "p -a")
                        .html()
                        .select("#answer")
                        .val())
                .isEqualTo("p -a");
        assertThat(client.post(address, "answer", "initial: p\nfinal:").text()).contains("Not correct");
        assertThat(client.post(address, rightAnswer(person, quiz, 1)).text()).contains("Not correct");
        assertThat(client.post("/quiz").text()).contains("Choose at least one topic");
    }

    @Test
    void aMissedTopicComesBackTheNextDay() {
        Client client = site.visitor();
        long quiz = quizIn(client.post("/quiz", "topic", "monoids").path());
        IntStream.rangeClosed(1, 10).forEach(place -> client.post("/quiz/" + quiz + "/" + place, "pass", "true"));
        assertThat(client.get("/learn").text("#next-step")).doesNotContain("Review");

        site.clock().advance(Duration.ofHours(25));
        assertThat(client.get("/learn").text("#next-step")).contains("Review “Monoids and idempotents”");
        long other = quizIn(client.post("/quiz", "topic", "rings").path());
        assertThat(IntStream.rangeClosed(1, 10)
                        .mapToObj(place ->
                                client.get("/quiz/" + other + "/" + place).text()))
                .filteredOn(text -> text.contains("Review."))
                .singleElement()
                .asString()
                .contains("Monoids and idempotents");
    }

    @Test
    void turningThePageFinishesTheLessonAndTheHomePageGoesOnFromThere() {
        Client reader = site.visitor();
        assertThat(reader.get("/").text(".hero .primary")).isEqualTo("Try the first exercise");
        Client.Response second = reader.submit(reader.get("/learn/automata"), ".turn form", "turn", "next");
        assertThat(second.path()).isEqualTo("/learn/backwards");
        Client.Response path = reader.get("/learn");
        assertThat(path.html().select(".path .begun").eachAttr("id")).containsExactly("automata");
        assertThat(reader.get("/").text(".hero .primary")).isEqualTo(path.text("#next-step"));
    }

    @Test
    void withTheToolsKeptForStaffLessonsStillRunAndNothingLeadsToTheWorkbench() {
        site.services().settings.setToolUsers(SiteSettings.ToolUsers.STAFF);
        try {
            Client reader = site.visitor();
            for (Topic topic : Catalogue.bundled().topics()) {
                Document lesson = reader.get("/learn/" + topic.id()).html();
                assertThat(lesson.select("a[href^=/workbench]")).as(topic.id()).isEmpty();
                for (Element figure : lesson.select("figure[data-runnable]")) {
                    assertThat(run(reader, figure.attr("data-automaton")))
                            .as(topic.id())
                            .isEqualTo(200);
                }
            }
            assertThat(run(reader, "initial: mine\nmine -a-> mine")).isEqualTo(403);
            assertThat(site.signedIn(SiteRole.INSTRUCTOR).get("/learn").html().select("nav a[href=/workbench]"))
                    .hasSize(1);
            Browser browser = site.browser().open("/learn/automata");
            browser.waitUntil(() -> !browser.findAll("figure .player").isEmpty())
                    .inspect("lesson-without-tools");
        } finally {
            site.services().settings.setToolUsers(SiteSettings.ToolUsers.EVERYONE);
        }
    }

    private static int run(Client reader, String automaton) {
        return reader.postBody("/editor/run?word=", "text/plain", automaton.getBytes(UTF_8))
                .status();
    }
}
