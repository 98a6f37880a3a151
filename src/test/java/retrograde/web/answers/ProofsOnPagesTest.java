package retrograde.web.answers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.accounts.SiteSettings;
import retrograde.testing.Browser;
import retrograde.testing.Client;
import retrograde.testing.TestCourse;
import retrograde.testing.TestSite;

class ProofsOnPagesTest {
    private static final String OWN =
            "format: 2\ntitle: Own\nstatement: S\nalphabet: [a, b]\nlanguage: (ab)*\nparts:\n  - {statement: Draw it., points: 4}\n  - {kind: invariants, of: a, statement: Prove it., points: 6}\n";
    private static final String BOUND =
            "format: 2\ntitle: Bound\nstatement: S\nkind: lower-bound\nfor: nfa\nstates: 2\nlanguage: (ab)*\n";

    @RegisterExtension
    static final TestSite site = new TestSite();

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFailingArrowIsMarkedAndAProofIsWrittenOut(boolean scripts) {
        Browser browser = site.browser()
                .javaScript(scripts)
                .open("/exercises/prove-contains-ba")
                .fill("answer.p", "a*")
                .fill("answer.q", "a*b")
                .fill("answer.r", "where contains(ba)")
                .follow("Check my answer");
        assertThat(browser.text()).contains("so widen your description of q");
        assertThat(browser.findAll(".feedback svg .clash")).isNotEmpty();
        if (scripts) {
            browser.waitUntil(() -> browser.find(".findings button.play").isDisplayed())
                    .find(".findings button.play")
                    .click();
            browser.waitUntil(() -> !browser.findAll(".feedback g.state.active").isEmpty())
                    .inspect("invariants-wrong");
        }
        assertThat(browser.fill("answer.q", "a*bb*")
                        .follow("Check my answer")
                        .screenshot("invariants-right")
                        .text())
                .contains("✓ Correct", "Base case.", "Conclusion.");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theTableFillsInWhileTypingAndComesWithTheFeedback(boolean scripts) {
        Browser browser = site.browser()
                .javaScript(scripts)
                .open("/exercises/fool-a-cycle")
                .fill("answer.prefixes", "eps, a, abb")
                .fill("answer.suffixes", "abb, bb, eps");
        if (scripts) {
            browser.waitUntil(() -> browser.find("[data-word-table]")
                    .getText()
                    .replaceAll("\\s+", " ")
                    .contains("ε 1 0 1 a 0 1 0 abb 1 0 1"));
        }
        assertThat(browser.follow("Check my answer").text()).contains("could share a state", "a bound of 2");
        assertThat(browser.findAll(".feedback tbody td")).hasSize(9);
        if (scripts) {
            browser.inspect("lower-bound");
        }
        assertThat(browser.fill("answer.prefixes", "eps, a, ab")
                        .fill("answer.suffixes", "abb, bb, b")
                        .follow("Check my answer")
                        .text())
                .contains("✓ Correct");
    }

    @Test
    void aFailingArrowIsNotCalledAClashAndTheCaptionBlamesTheProof() {
        Client.Response page = site.visitor()
                .post("/exercises/prove-contains-ba", "answer.p", "a*", "answer.q", "a*b", "answer.r", "contains(ba)");
        assertThat(page.text(".feedback table.transitions")).contains("q (at fault)");
        assertThat(page.text(".feedback"))
                .contains("The proof fails at the dashed arrows.")
                .doesNotContain("clash");
    }

    @Test
    void theTableIsClosedWithTheToolsAndInAnExam() {
        TestCourse course = new TestCourse(site, "Bounds", BOUND, List.of());
        Client student = course.enrol("Sam").client();
        Function<String, Client.Response> table =
                page -> student.post(page + "/table", "answer.prefixes", "a", "answer.suffixes", "b");
        assertThat(table.apply(course.question()).html().select("tbody td").eachText())
                .containsExactly("1");
        site.services().settings.setToolUsers(SiteSettings.ToolUsers.STAFF);
        try {
            assertThat(Stream.of(course.question(), "/exercises/fool-a-cycle").map(table))
                    .allMatch(reply -> reply.status() == 403);
        } finally {
            site.services().settings.setToolUsers(SiteSettings.ToolUsers.EVERYONE);
        }
        TestCourse exam = new TestCourse(site, "Exam", BOUND, List.of("exam-minutes", "30"));
        Client sitting = exam.enrol("Eve").client();
        assertThat(sitting.post(exam.question() + "/table", "answer.prefixes", "a")
                        .status())
                .isEqualTo(403);
        sitting.post(exam.assignmentPage() + "/start");
        assertThat(sitting.post(exam.question() + "/table", "answer.prefixes", "a")
                        .status())
                .isEqualTo(403);
        sitting.post(exam.assignmentPage() + "/finish");
    }

    @Test
    void theTableIsClosedWhereItWouldGetAroundALimitOnAttemptsOrFeedback() {
        for (List<String> terms : List.of(List.of("max-attempts", "2"), List.of("feedback", "VERDICT"))) {
            TestCourse course = new TestCourse(site, "Bounds", BOUND, terms);
            Client student = course.enrol("Sam").client();
            assertThat(student.post(course.question() + "/table", "answer.prefixes", "a")
                            .status())
                    .isEqualTo(403);
        }
    }

    @Test
    void aProofFollowsASecondRightAutomatonAndSaysWhichItIsAbout() {
        TestCourse course = new TestCourse(site, "Own", OWN, List.of());
        TestCourse.Attendee student = course.enrol("Rita");
        course.handIn(student, TestCourse.RIGHT);
        course.handIn(student, "initial: x\nfinal: x, z\nx -a-> y\ny -b-> z\nz -a-> y");
        Client.Response page = course.handIn(student, TestCourse.MIRRORED);
        assertThat(page.html().select("[data-part=b] [name^=answer.]").eachAttr("name"))
                .containsExactlyInAnyOrder("answer.x", "answer.y", "answer.z");
        assertThat(page.text("[data-part=b]")).contains("The proof is about the best automaton");
    }

    @Test
    void aProofDoesNotTellWhichAutomatonIsBetterWhileScoresAreHeldBack() {
        TestCourse course = new TestCourse(site, "Own", OWN, List.of("feedback", "NONE"));
        TestCourse.Attendee student = course.enrol("Rita");
        course.handIn(student, TestCourse.RIGHT);
        course.handIn(student, "initial: x\nfinal: y\nx -a-> y");
        Client.Response page = student.client().post(course.question() + "/finish");
        assertThat(page.text()).contains("the last automaton that you handed in");
        assertThat(page.html().select("[data-part=b] [name^=answer.]").eachAttr("name"))
                .containsExactlyInAnyOrder("answer.x", "answer.y");
    }

    @Test
    void aLaterPartIsAboutTheStoredAutomatonAndIsRegradedFromItsOwnBytes() {
        TestCourse course = new TestCourse(site, "Own", OWN, List.of());
        String proof =
                course.path("/questions/" + course.assignment.items().get(1).id());
        TestCourse.Attendee right = course.enrol("Rita");
        course.handIn(right, TestCourse.WITHOUT_EMPTY_WORD);
        course.handIn(right, TestCourse.RIGHT);
        assertThat(right.client()
                        .post(proof, "answer.p", "(ab)*", "answer.q", "a(ba)*")
                        .text("#points-b"))
                .isEqualTo("6 / 6 points");

        TestCourse.Attendee wrong = course.enrol("Walt");
        course.handIn(wrong, TestCourse.MIRRORED);
        wrong.client().post(course.question() + "/finish");
        assertThat(wrong.client()
                        .post(proof, "answer.p", "(ab)*", "answer.q", "a(ba)*\nautomaton\n" + TestCourse.RIGHT)
                        .status())
                .isEqualTo(422);
        assertThat(wrong.client()
                        .post(proof, "answer.p", "(ba)*", "answer.q", "b(ab)*")
                        .text("[data-part=b] .feedback"))
                .contains("the automaton itself is wrong");
        assertThat(course.revise(OWN.replace("(ab)*", "(ba)*"))
                        .html()
                        .select("#changes tbody tr")
                        .eachText())
                .anyMatch(row -> row.matches("Walt.*\\(b\\).* 0 6.*"));

        TestCourse.Attendee blank = course.enrol("Bea");
        blank.client().post(course.question() + "/finish");
        assertThat(blank.client()
                        .post(proof, "answer.meanings", "p: a\nautomaton\n" + TestCourse.RIGHT)
                        .text())
                .contains("and there is none");
    }

    @Test
    void inPracticeTheProofFollowsANewDrawingAndAStaleFormIsRefused() {
        Client learner = site.visitor();
        String dfa = "initial: e\nfinal: y\ne -a-> o\ne -b-> e\no -a-> e\no -b-> y\ny -a-> e\ny -b-> y\n";
        Client.Response before = learner.post("/exercises/draw-then-prove.a", "answer", dfa);
        String[] meanings = {
            "answer.e",
            "count(a) = 0 mod 2",
            "answer.o",
            "count(a) = 1 mod 2 and ends(a)",
            "answer.y",
            "count(a) = 1 mod 2 and ends(b)"
        };
        assertThat(learner.submit(before, "[data-part=b] form", meanings).text("[data-part=b] .verdict"))
                .contains("✓ Correct");
        Client.Response after = learner.post(
                "/exercises/draw-then-prove.a",
                "answer",
                dfa.replace("y ", "z ").replace(" y\n", " z\n"));
        assertThat(after.html().select("[name=answer.z]")).hasSize(1);
        assertThat(learner.submit(before, "[data-part=b] form", meanings).status())
                .isEqualTo(422);
    }

    @Test
    void theProofsFieldsAreRenewedInPlaceWhenTheDrawingChanges() {
        Browser browser = site.browser().open("/exercises/draw-then-prove").click("Text");
        browser.find("#answera").sendKeys("initial: e\nfinal: y\ne -a-> o -a-> e -b-> e\no -b-> y -b-> y -a-> e");
        browser.follow("Check my answer")
                .waitUntil(() -> !browser.findAll("[name='answer.y']").isEmpty());
        browser.fill("answer.y", "a*b");
        browser.find("#answera").sendKeys("\nz -a-> e");
        browser.follow("Check my answer")
                .waitUntil(() ->
                        !browser.findAll("[data-in-place] [name='answer.z']").isEmpty());
        assertThat(browser.find("[name='answer.y']").getDomProperty("value")).isEqualTo("a*b");
        browser.fill("answer.y", "").fill("answer.z", "a").follow(browser.find("[data-part=b] button.primary"));
        assertThat(browser.screenshot("own-proof")
                        .find("[data-part=b] .feedback")
                        .getText())
                .contains("fits your description of z");
    }

    @Test
    void anyDrawingInPracticeCanBeGivenMeanings() {
        Browser browser = site.browser().javaScript(false).open("/exercises/draw-then-prove");
        browser.find("#answera").sendKeys("initial: e\nfinal: o\ne -a-> o\no -a-> e\ne -b-> e\no -b-> o");
        browser.follow("Check my answer")
                .follow("Say what your states mean")
                .fill("answer.e", "count(a) = 0 mod 2")
                .fill("answer.o", "count(a) = 1 mod 2 and ends(b)")
                .follow("Check my proof");
        assertThat(browser.text()).contains("its a-arrow leads to o, but a does not fit o");
        assertThat(browser.javaScript(true)
                        .open(browser.path())
                        .fill("answer.e", "b*")
                        .follow("Check my proof")
                        .inspect("meanings")
                        .text())
                .contains("none for o");
    }

    @Test
    void anAuthorWritesBothKindsInTheFormAndTriesThem() {
        TestCourse course = new TestCourse(site);
        Browser browser = site.browser()
                .as(course.instructor.person())
                .open(course.path("/exercises/new?kind=lower-bound"))
                .fill("key.title", "T")
                .fill("key.statement", "S")
                .fill("key.for", "dfa")
                .fill("key.states", "4")
                .fill("key.language", "(ab)*");
        browser.waitUntil(() -> browser.find("#preview").getText().contains("proves 3"))
                .fill("key.states", "3");
        browser.waitUntil(() -> browser.find("#preview").getText().contains("It can be solved"))
                .screenshot("authoring-bound")
                .follow("Save and try answers")
                .fill("answer.words", "eps, a, ab");
        browser.waitUntil(() -> browser.find("[data-word-table]").getText().contains("✗ none"))
                .screenshot("trial-bound");

        Client author = course.instructor.client();
        Client.Response form = author.get(course.path("/exercises/new?kind=invariants"));
        assertThat(form.html().select("[name=key.given], [name=key.of], [name=key.language]"))
                .hasSize(3);
        String threeParts = OWN.replace("parts:\n", "parts:\n  - {kind: written, statement: Drop me.}\n")
                .replace("of: a", "of: b");
        String edited = course.path("/exercises/"
                + site.services()
                        .teaching
                        .editing
                        .exercises
                        .publishNew(course.course, threeParts)
                        .id() + "/edit");
        assertThat(author.save(author.get(edited), "main form", "remove-part", "a")
                        .html()
                        .select("[name=part.1.key.of]")
                        .val())
                .isEqualTo("a");

        String trial = course.path("/exercises/"
                + site.services()
                        .teaching
                        .editing
                        .exercises
                        .publishNew(course.course, OWN)
                        .id() + "/try");
        assertThat(author.submit(author.get(trial), "[data-part=b] form", "answer.q0", "(ab)*", "answer.q1", "a(ba)*")
                        .text("[data-part=b] .verdict"))
                .contains("✓ Correct");
    }

    @Test
    void theWorkbenchShowsCertificatesForItsBounds() {
        Function<String, Client.Response> ask =
                query -> site.visitor().get("/workbench?input=(aa)*%7C(aaa)*&do=" + query);
        assertThat(ask.apply("bound-dfa").text("#bound")).contains("at least 6 states");
        assertThat(ask.apply("bound-nfa").html().select("#bound .coefficients tbody tr"))
                .hasSizeGreaterThanOrEqualTo(3);
        for (String ring : List.of("B", "F2")) {
            assertThat(site.visitor()
                            .get("/workbench?input=(abb)*&do=smallest&ring=" + ring)
                            .html()
                            .select("#build .coefficients tbody tr"))
                    .hasSize(3);
        }
    }
}
