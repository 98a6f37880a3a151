package retrograde.cli.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.testing.Browser;
import retrograde.testing.Client;
import retrograde.testing.TestSite;

class DemoCourseTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private static String password;

    @BeforeAll
    static void fill() {
        password = new DemoCourse(site.services()).fill().get(1).replaceFirst(".* ", "");
    }

    private static Browser signedIn(String username) {
        return site.browser()
                .open("/sign-in")
                .fill("username", username)
                .fill("password", password)
                .follow("Sign in");
    }

    @Test
    void theStudentSeesWhatIsDueAndTheirGrades() {
        Browser browser = signedIn("student").inspect("student-home");
        assertThat(browser.find(".due").getText())
                .contains("Homework 2", "0 of 1 answered")
                .doesNotContain("Homework 1");
        browser.follow("Homework 1")
                .inspect("student-assignment")
                .follow("Repeating ab")
                .inspect("question-closed");
        assertThat(browser.text()).contains("This is practice", "Show a solution");
        browser.open("/")
                .follow("Homework 2")
                .follow("At least one a")
                .fill("answer", "initial: p, q\nfinal: p, q\np -a, b-> p");
        assertThat(browser.follow("Hand in").inspect("question").text()).contains("Not correct", "used 1 of 5");
    }

    @Test
    void theInstructorHasSomethingToSeeOnEveryPage() {
        Browser browser = signedIn("instructor")
                .follow("Demo course (everyone here is made up)")
                .inspect("course");
        browser.follow("Homework 1")
                .inspect("assignment-progress")
                .follow("See the wrong answers, grouped")
                .inspect("mistakes");
        assertThat(browser.findAll(".mistake")).hasSize(3);
        assertThat(browser.follow("Assignments")
                        .follow("Homework 2")
                        .follow("Look for similar answers")
                        .inspect("similarity")
                        .text())
                .contains("The same unusual state names");
        browser.follow("Homework 2").follow("Extend or excuse").inspect("extensions");
        browser.follow("Gradebook").inspect("gradebook");
        assertThat(browser.findAll("td.total")).hasSize(25);
        browser.follow("Alpha Example")
                .inspect("student")
                .follow("Repeating ab")
                .inspect("review");
        browser.follow("Audit trail")
                .inspect("audit")
                .follow("People")
                .inspect("people")
                .follow("Settings")
                .inspect("settings");
        assertThat(browser.follow("Exercises")
                        .inspect("library")
                        .follow("Try it")
                        .inspect("trial")
                        .text())
                .contains("nothing is recorded");
    }

    @ParameterizedTest
    @CsvSource({"assistant, Teaching assistant", "admin, Other courses on this site"})
    void theOtherRolesCanSignInToo(String username, String seen) {
        Client client = site.visitor();
        client.post("/sign-in", "username", username, "password", password);
        assertThat(client.get("/courses").text()).contains(seen);
    }
}
