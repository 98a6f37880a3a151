package retrograde.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import retrograde.testing.Client;

/** Regrades the 10,000 attempts at the first exercise of a {@link LargeCourse}, while its students go on answering. */
final class Regrade {
    private static final int STEADY_RATE = 50;

    private Regrade() {}

    static void measure(LargeCourse course, LoadedServer server) {
        Client instructor = server.client(course.instructorSession).withoutRedirects();
        String page =
                course.path + "/exercises/" + course.questions.get(0).item().exerciseId() + "/regrade";
        Load.Action submit = random -> course.submit(server, random);
        Load.report("Submissions before a regrade", Load.atRate(STEADY_RATE, Duration.ofSeconds(15), submit));
        Load computing = Load.during(
                () -> {
                    while (!instructor.get(page).body().contains("name=\"version\"")) {
                        LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
                    }
                },
                STEADY_RATE,
                submit);
        Load.report(
                "Submissions in the %.1f s to its preview"
                        .formatted(computing.duration().toMillis() / 1e3),
                computing);
        Load applying = Load.during(
                () -> assertThat(instructor.post(page, "version", "2").status()).isEqualTo(303), STEADY_RATE, submit);
        Load.report(
                "Submissions in the %.1f s that apply it"
                        .formatted(applying.duration().toMillis() / 1e3),
                applying);
    }
}
