package retrograde.web.answers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import retrograde.accounts.Person;
import retrograde.accounts.SiteRole;
import retrograde.study.Draft;
import retrograde.testing.Client;
import retrograde.testing.TestCourse;
import retrograde.testing.TestSite;
import retrograde.web.http.JsonText;

/** Drafts on the server, and a file that comes together with text. */
public class UnsentWorkTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private static final String PAGE = "/exercises/ab-star";
    private static final String KEY = "exercise:ab-star";

    private static Client.Response save(Client client, Person writer, String tab, String text) {
        return client.post(
                "/drafts",
                "draft-key",
                KEY,
                "draft-tab",
                tab,
                "draft-account",
                String.valueOf(writer.id()),
                "answer",
                text);
    }

    private static List<String> tabs(Person person) {
        return site.services().drafts.of(person, KEY).stream().map(Draft::tab).toList();
    }

    @Test
    void theNewestFiveTabsKeepADraftEachAndNobodyElseSeesThem() {
        Person person = site.account("Writer", SiteRole.LEARNER);
        Client client = site.signedIn(person);
        for (String tab : List.of("1", "2", "3", "4", "5", "1", "6")) {
            site.clock().advance(Duration.ofSeconds(1));
            assertThat(save(client, person, tab, "initial: </textarea>" + tab).status())
                    .isEqualTo(200);
        }
        assertThat(tabs(person)).containsExactly("6", "1", "5", "4", "3");
        assertThat(client.get(PAGE).text("#answer")).isEqualTo("initial: </textarea>6");
        Client other = site.signedIn(SiteRole.LEARNER);
        assertThat(save(other, person, "7", "initial: stray").status()).isEqualTo(422);
        assertThat(other.get(PAGE).body()).doesNotContain("stray", "/textarea&gt;");
    }

    @Test
    void draftsAreExportedErasedAndExpire() {
        Person person = site.account("Leaver", SiteRole.LEARNER);
        save(site.signedIn(person), person, "old", "initial: old");
        site.clock().advance(Duration.ofDays(181));
        save(site.signedIn(person), person, "new", "initial: exported");
        site.services().drafts.sweep();
        assertThat(tabs(person)).containsExactly("new");
        assertThat(JsonText.of(site.services().personalData.export(person))).contains("initial: exported");
        site.services().personalData.erase(person);
        assertThat(tabs(person)).isEmpty();
    }

    @Test
    void onlyGrowthDrawsOnTheQuota() {
        Person person = site.account("Hoarder", SiteRole.LEARNER);
        Client client = site.signedIn(person);
        save(client, person, "1", "initial: p");
        assertThat(save(client, person, "1", "x".repeat(300_000)).text()).contains("at most 256 KB");
        for (long bytes = 1 << 27; bytes > 0; bytes /= 2) {
            site.services().allowance.draw("account " + person.id(), false, bytes);
        }
        assertThat(save(client, person, "1", "initial: q").status()).isEqualTo(200);
        assertThat(save(client, person, "2", "initial: r").status()).isEqualTo(429);
        assertThat(tabs(person)).containsExactly("1");
    }

    @Test
    void aFileIsGradedUnaskedOnlyIfNoTextWasWritten() {
        TestCourse course = new TestCourse(site);
        TestCourse.Attendee student = course.enrol("Both");
        String served = course.handIn(student, TestCourse.MIRRORED)
                .html()
                .expectFirst("[name=served]")
                .val();
        BiFunction<String, String, Client.Response> send = (file, text) -> student.client()
                .upload(
                        course.question(),
                        "answer-file",
                        "f.txt",
                        file.getBytes(StandardCharsets.UTF_8),
                        "served",
                        served,
                        "answer",
                        text);
        Client.Response asked = send.apply(TestCourse.RIGHT, "initial: typed");
        assertThat(asked.text()).contains("Which is your answer?", "initial: typed", "f.txt");
        assertThat(course.standing(student).attempts()).hasSize(1);
        assertThat(send.apply(TestCourse.RIGHT, TestCourse.MIRRORED.replace("\n", "\r\n"))
                        .text())
                .contains("✓ Correct");
        assertThat(send.apply(TestCourse.WITHOUT_EMPTY_WORD, " ").text()).contains("Not correct");
        assertThat(course.standing(student).attempts()).hasSize(3);
    }
}
