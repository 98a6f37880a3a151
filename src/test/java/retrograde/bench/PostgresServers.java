package retrograde.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetupTest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import retrograde.testing.Client;
import retrograde.testing.Concurrently;
import retrograde.web.services.Services;

/** The server on PostgreSQL. With arguments, only the named parts run: one, two, kill. */
public final class PostgresServers {
    private static final int STEADY_RATE = 50;
    /** So many answers at once that the graders are behind when their server dies. */
    private static final int BURST = 300;

    private static final Duration MAX_WAIT = Duration.ofMinutes(10);

    private PostgresServers() {}

    public static void main(String[] arguments) throws IOException {
        List<String> wanted = arguments.length == 0 ? List.of("one", "two", "kill") : List.of(arguments);
        if (wanted.contains("one")) {
            LargeCourse course = new LargeCourse(Store.onPostgres());
            try (LoadedServer server = new LoadedServer(course.store)) {
                DeadlineNight.flatOut("on one server", random -> course.submit(server, random));
                Regrade.measure(course, server);
            }
        }
        if (wanted.contains("two")) {
            LargeCourse course = new LargeCourse(Store.onPostgres());
            try (LoadedServer first = new LoadedServer(course.store);
                    LoadedServer second = new LoadedServer(course.store)) {
                DeadlineNight.flatOut(
                        "on two servers", random -> course.submit(random.nextBoolean() ? first : second, random));
            }
        }
        if (wanted.contains("kill")) {
            killOneOfTwo(new LargeCourse(Store.onPostgres()));
        }
    }

    private static void killOneOfTwo(LargeCourse course) throws IOException {
        GreenMail smtp = new GreenMail(ServerSetupTest.SMTP.dynamicPort());
        smtp.start();
        try (LoadedServer survivor = withMail(course, smtp);
                LoadedServer doomed = withMail(course, smtp);
                LinkedPlatform linked = new LinkedPlatform(course, survivor);
                Services services = course.store.open()) {
            linked.identifyStudents();
            linked.linkAssignments(survivor);
            Set<String> acknowledged = ConcurrentHashMap.newKeySet();
            AtomicBoolean killed = new AtomicBoolean();
            Load.Action submit = random -> {
                LoadedServer server = killed.get() || random.nextBoolean() ? survivor : doomed;
                try {
                    acknowledged.add(course.submit(server, random));
                } catch (IOException failure) {
                    if (server != doomed || !killed.get()) {
                        throw failure;
                    }
                }
            };
            Load.during(
                    () -> {
                        gradeEveryoneByHand(course, doomed, survivor);
                        awaitMailUnderWay(smtp);
                        Concurrently.run(
                                BURST,
                                sender -> submitOrFail(course, doomed, acknowledged, new Random(sender * 7919L)));
                        killed.set(true);
                        doomed.kill();
                        Load.report(
                                "Waiting at the kill",
                                waitingAnswers(services) + " answers, " + waitingMail(services) + " mails, "
                                        + waitingGrades(services) + " grades");
                        LockSupport.parkNanos(Duration.ofSeconds(15).toNanos());
                    },
                    STEADY_RATE,
                    submit);
            awaitEmptyQueues(services);
            checkNothingIsLost(services, acknowledged, linked, smtp);
        } finally {
            smtp.stop();
        }
    }

    private static boolean submitOrFail(
            LargeCourse course, LoadedServer server, Set<String> acknowledged, Random random) {
        try {
            return acknowledged.add(course.submit(server, random));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static LoadedServer withMail(LargeCourse course, GreenMail smtp) throws IOException {
        return new LoadedServer(
                course.store,
                "--smtp",
                "smtp://127.0.0.1:" + smtp.getSmtp().getPort(),
                "--mail-from",
                "site@example.edu");
    }

    /** No answer earns these points, so each student gets one mail. */
    private static void gradeEveryoneByHand(LargeCourse course, LoadedServer... servers) {
        int graders = 8;
        Concurrently.run(graders, first -> {
            Client instructor = servers[first % servers.length]
                    .client(course.instructorSession)
                    .withoutRedirects();
            for (int i = first; i < LargeCourse.STUDENTS; i += graders) {
                String review =
                        course.path + "/people/" + course.students.get(i).id() + "/questions/"
                                + course.questions.get(0).item().id();
                assertThat(instructor
                                .post(review, "points", "9.87", "comment", "Made up.")
                                .status())
                        .isEqualTo(303);
            }
            return first;
        });
    }

    private static void awaitMailUnderWay(GreenMail smtp) {
        smtp.waitForIncomingEmail(smtp.getReceivedMessages().length + 5);
    }

    private static void awaitEmptyQueues(Services services) {
        Instant start = Instant.now();
        while (waitingAnswers(services) + waitingMail(services) + waitingGrades(services) > 0
                && Instant.now().isBefore(start.plus(MAX_WAIT))) {
            LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
        }
        Load.report(
                "The queues were empty after",
                Duration.between(start, Instant.now()).toSeconds() + " s");
    }

    private static int waitingMail(Services services) {
        return services.outbox.status().waiting();
    }

    private static int waitingGrades(Services services) {
        return count(services, "SELECT COUNT(due_at) FROM lti_score");
    }

    private static int waitingAnswers(Services services) {
        return count(services, "SELECT COUNT(*) FROM submission WHERE kind = 'WAITING'");
    }

    private static int count(Services services, String query) {
        return services.database.read(
                handle -> handle.select(query).mapTo(int.class).one());
    }

    private static void checkNothingIsLost(
            Services services, Set<String> acknowledged, LinkedPlatform linked, GreenMail smtp) {
        Set<String> lost = new HashSet<>(acknowledged);
        services.database
                .read(handle -> handle.select("SELECT answer_bytes FROM submission")
                        .mapTo(byte[].class)
                        .list())
                .forEach(bytes -> lost.remove(new String(bytes, UTF_8)));
        int mailed = smtp.getUserManager().listUser().size();
        long stale = linked.staleGrades(services);
        int twice = count(
                services,
                "SELECT COUNT(*) - COUNT(DISTINCT (member_id, item_id, happened_at)) FROM grade_event WHERE reason = 'Answer handed in'");
        Load.report(
                "Answers",
                "%d acknowledged, %d lost, %d still waiting, %d in the audit trail twice"
                        .formatted(acknowledged.size(), lost.size(), waitingAnswers(services), twice));
        assertThat(waitingAnswers(services) + twice).isZero();
        Load.report("Mail", smtp.getReceivedMessages().length + " messages to " + mailed + " students");
        Load.report(
                "Grades on the platform",
                linked.platform.gradebook.scores.size() + ", of which stale or missing " + stale);
        assertThat(lost).isEmpty();
        assertThat(mailed).isEqualTo(LargeCourse.STUDENTS);
        assertThat(stale).isZero();
    }
}
