package retrograde.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import retrograde.accounts.Person;
import retrograde.accounts.SiteRole;
import retrograde.exercises.Catalogue;
import retrograde.storage.Answer;
import retrograde.study.Allowance;
import retrograde.testing.Client;
import retrograde.testing.TestSite;

class AllowanceTest {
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

        Allowance allowance = new Allowance(site.services().database, new Allowance.Limits(1 << 30, 150_000, 300_000));
        allowance.measure();
        assertThat(allowance.draw("a", true, 60_000)).isEqualTo(Allowance.Verdict.VISITORS_EXHAUSTED);
        assertThat(allowance.draw("b", false, 60_000)).isEqualTo(Allowance.Verdict.GRANTED);
        assertThat(allowance.draw("c", false, 150_000)).isEqualTo(Allowance.Verdict.SITE_EXHAUSTED);
    }
}
