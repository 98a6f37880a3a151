package retrograde.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static retrograde.bench.LoadedServer.expect;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import retrograde.formats.text.TextWriter;
import retrograde.storage.Database;
import retrograde.storage.backup.Databases;
import retrograde.testing.RandomAutomata;

/** The server benchmarks. With arguments, only the named parts run: start, staff, submit, pages. */
public final class DeadlineNight {
    private static final Duration WARM_UP = Duration.ofSeconds(60);
    private static final int MINUTES_TO_WARM_UP = 3;
    private static final Duration MEASURED = Duration.ofSeconds(30);
    private static final int STARTS = 5;
    private static final int CONNECTIONS = 32;
    private static final int STEADY_RATE = 100;

    private interface Part {
        void run(DeadlineNight night) throws IOException;
    }

    private final LargeCourse course;
    private final LoadedServer server;

    private DeadlineNight(LargeCourse course, LoadedServer server) {
        this.course = course;
        this.server = server;
    }

    public static void main(String[] arguments) throws IOException {
        Predicate<String> wanted =
                part -> arguments.length == 0 || List.of(arguments).contains(part);
        Path folder = Files.createTempDirectory(Path.of("target"), "deadline-night");
        LargeCourse course = new LargeCourse(folder.resolve("data"));
        if (wanted.test("start")) {
            timeStarts("100,000 attempts", run -> course.folder);
            timeStarts("new database", run -> folder.resolve("new" + run));
        }
        if (wanted.test("staff")) {
            onNewServer(course, DeadlineNight::staff);
        }
        if (wanted.test("submit")) {
            onNewServer(course, night -> {
                night.submissions(folder.resolve("bare"));
                night.besideAHog();
            });
        }
        if (wanted.test("pages")) {
            LargeCourse untouched = new LargeCourse(folder.resolve("pages"));
            onNewServer(untouched, night -> night.pages("100,000 attempts"));
            untouched.growTenfold();
            onNewServer(untouched, night -> night.pages("1,000,000 attempts"));
        }
    }

    /** So that no part profits from the warm-up of another. */
    private static void onNewServer(LargeCourse course, Part part) throws IOException {
        try (LoadedServer server = new LoadedServer(course.folder)) {
            part.run(new DeadlineNight(course, server));
        }
    }

    private static void timeStarts(String database, IntFunction<Path> folderOfRun) throws IOException {
        List<Duration> times = new ArrayList<>();
        for (int run = 0; run < STARTS; run++) {
            try (LoadedServer server = new LoadedServer(folderOfRun.apply(run))) {
                times.add(server.timeToFirstPage);
            }
        }
        Collections.sort(times);
        report(
                "First page after " + Launch.SCRIPT + " serve, " + database,
                "median " + times.get(STARTS / 2).toMillis() + " ms");
    }

    private static void report(String what, Object result) {
        System.out.println(what + ": " + result);
    }

    private LargeCourse.Question question(Random random) {
        return course.questions.get(1 + random.nextInt(course.questions.size() - 1));
    }

    private String address(LargeCourse.Question question) {
        return course.path + "/questions/" + question.item().id();
    }

    /** The last student is kept for the hog. */
    private String student(Random random) {
        return course.studentSessions.get(random.nextInt(LargeCourse.STUDENTS - 1));
    }

    private void submit(Random random) throws IOException {
        LargeCourse.Question question = question(random);
        String answer = RandomAutomata.pick(random, question.answers()) + "# " + random.nextLong();
        expect(303, server.post(address(question), student(random), "answer", answer));
    }

    private void read(Random random) throws IOException {
        expect(200, server.get(address(question(random)), student(random)));
    }

    private void submissions(Path bareFolder) {
        // On two cores the JVM needs minutes to compile the server, and each is reported.
        for (int minute = 1; minute <= MINUTES_TO_WARM_UP; minute++) {
            report("Submissions in minute " + minute, Load.flatOut(CONNECTIONS, Duration.ofMinutes(1), this::submit));
        }
        Load graded = Load.flatOut(CONNECTIONS, MEASURED, this::submit);
        report("Submissions", graded);
        try (Database bare = Databases.open(bareFolder)) {
            bare.change(handle -> handle.execute(
                    "CREATE TABLE bare (id BIGINT GENERATED BY DEFAULT AS IDENTITY PRIMARY KEY, content BYTEA)"));
            Load.Action insert = random ->
                    bare.change(handle -> handle.execute("INSERT INTO bare (content) VALUES (?)", new byte[1024]));
            Load.flatOut(CONNECTIONS, Duration.ofSeconds(5), insert);
            Load inserts = Load.flatOut(CONNECTIONS, Duration.ofSeconds(5), insert);
            report(
                    "Bare synced inserts",
                    inserts + "; submissions reach %.2f of that".formatted(graded.perSecond() / inserts.perSecond()));
        }
    }

    private void pages(String size) {
        Map<String, Load.Action> pages = new LinkedHashMap<>();
        pages.put("Exercise page", this::read);
        pages.put(
                "Assignment page",
                random -> expect(
                        200,
                        server.get(
                                course.path + "/assignments/"
                                        + question(random).item().assignmentId(),
                                student(random))));
        pages.put("Home page", random -> expect(200, server.get("/", student(random))));
        List<Load.Action> all = List.copyOf(pages.values());
        Load.flatOut(
                4,
                WARM_UP.multipliedBy(2),
                random -> RandomAutomata.pick(random, all).run(random));
        pages.forEach((name, page) -> report(name + ", " + size, Load.atRate(STEADY_RATE, MEASURED, page)));
    }

    private void staff() throws IOException {
        Load.Action gradebook = random -> expect(200, server.get(course.path + "/gradebook", course.instructorSession));
        Load.Action export =
                random -> expect(200, server.get(course.path + "/gradebook/export", course.instructorSession));
        report("Gradebook", Load.flatOut(1, Duration.ofSeconds(4), gradebook));
        report("Gradebook as CSV, all 1,000 × 50", Load.flatOut(1, Duration.ofSeconds(6), export));

        String regrade =
                course.path + "/exercises/" + course.questions.get(0).item().exerciseId() + "/regrade";
        long start = System.nanoTime();
        while (!expect(200, server.get(regrade, course.instructorSession)).contains("name=\"version\"")) {
            LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
        }
        long previewed = System.nanoTime();
        expect(303, server.post(regrade, course.instructorSession, "version", "2"));
        report(
                "Regrading 10,000 attempts",
                "%.1f s to the preview, %.1f s to apply"
                        .formatted((previewed - start) / 1e9, (System.nanoTime() - previewed) / 1e9));
    }

    private void besideAHog() {
        String session = course.studentSessions.get(LargeCourse.STUDENTS - 1);
        String question = address(course.questions.get(1));
        Map<String, Load.Action> hogs = new LinkedHashMap<>();
        hogs.put(
                "nobody", random -> LockSupport.parkNanos(Duration.ofMillis(100).toNanos()));
        hogs.put(
                "the grader",
                random -> server.post(
                        question, session, "answer", "regex: ~((a|b)*a(a|b)^" + (40 + random.nextInt(999)) + ")"));
        hogs.put(
                "the workbench",
                random -> server.get(
                        "/workbench?input=" + URLEncoder.encode("(a|b)*a(a|b)^" + (25 + random.nextInt(9)), UTF_8),
                        ""));
        hogs.put(
                "the drawing",
                random -> server.send(
                        "/editor/read?layout=fresh", "", "text/plain", TextWriter.write(Inputs.nfa(random, 30))));
        Load.Action ordinary = random -> {
            if (random.nextBoolean()) {
                submit(random);
            } else {
                read(random);
            }
        };
        Load.flatOut(4, WARM_UP.dividedBy(6), ordinary);
        hogs.forEach((target, hog) -> {
            CompletableFuture<Load> hogging = CompletableFuture.supplyAsync(() -> Load.flatOut(4, MEASURED, hog));
            report(
                    "Pages and submissions while "
                            + (target.equals("nobody") ? "nobody hogs" : "one client hogs " + target),
                    Load.atRate(STEADY_RATE, MEASURED, ordinary));
            hogging.join();
        });
    }
}
