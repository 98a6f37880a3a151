package retrograde.web.practice;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import retrograde.accounts.Person;
import retrograde.accounts.SiteRole;
import retrograde.answers.Answer;
import retrograde.exercises.Catalogue;
import retrograde.study.StorageQuota;
import retrograde.testing.Client;
import retrograde.testing.TestSite;

public class StorageQuotaTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    @Test
    void aVisitorWhoHasStoredTooMuchIsToldSoAndKeepsTheAnswer() {
        Client visitor = site.visitor();
        assertThat(visitor.post("/exercises/ab-star", "answer", "initial: p\nfinal: p")
                        .status())
                .isEqualTo(200);
        for (long bytes = 1 << 27; bytes > 0; bytes /= 2) {
            site.services().allowance.draw("127.0.0.1", true, bytes);
        }
        Client.Response refused = visitor.post("/exercises/ab-star", "answer", "initial: mine\nfinal: mine");
        assertThat(refused.status()).isEqualTo(429);
        assertThat(refused.header("Retry-After")).matches("\\d+");
        assertThat(refused.text()).contains("initial: mine");
        assertThat(site.visitor().post("/quiz", "topic", "classes").status()).isEqualTo(429);
        assertThat(site.signedIn(SiteRole.LEARNER)
                        .post("/exercises/ab-star", "answer", "initial: p\nfinal: p")
                        .status())
                .isEqualTo(200);
    }

    @Test
    void whatIsStoredCountsAgainstTheTotalsAfterARestart() {
        Person visitor = site.services().sessions.startVisitor().person();
        Answer answer = Answer.typed("initial: p\nfinal: p\n# " + "x".repeat(100_000));
        site.services()
                .practice
                .attempt(
                        () -> visitor,
                        Catalogue.bundled().exercise("ab-star").orElseThrow(),
                        answer,
                        site.clock().instant());

        StorageQuota allowance =
                new StorageQuota(site.services().database, new StorageQuota.Limits(1 << 30, 150_000, 300_000));
        allowance.measure();
        assertThat(allowance.draw("a", true, 60_000)).isEqualTo(StorageQuota.Verdict.VISITORS_EXHAUSTED);
        assertThat(allowance.draw("b", false, 60_000)).isEqualTo(StorageQuota.Verdict.GRANTED);
        assertThat(allowance.draw("c", false, 150_000)).isEqualTo(StorageQuota.Verdict.SITE_EXHAUSTED);
    }
}
