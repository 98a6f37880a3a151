package retrograde.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import retrograde.accounts.Person;
import retrograde.accounts.SiteRole;
import retrograde.automata.Automaton;
import retrograde.courses.Teaching;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Disclosure;
import retrograde.courses.assignments.Exam;
import retrograde.courses.assignments.Rules;
import retrograde.courses.editing.AssignmentDraft;
import retrograde.courses.grades.Submission;
import retrograde.courses.people.Course;
import retrograde.exercises.ExerciseFile;
import retrograde.testing.Client;
import retrograde.testing.Concurrently;
import retrograde.testing.lti.TestPlatform;
import retrograde.testing.lti.Visit;
import retrograde.web.services.Services;

/**
 * An exam on a server that has just started. 1,000 students come in and start within a minute, and all hand in during
 * the last ten seconds. With arguments, only the named parts run: password, launch, postgres, burst.
 */
public final class ExamRush {
    private static final int STUDENTS = 1000;
    private static final Duration COMING_IN = Duration.ofMinutes(1);
    private static final Duration LENGTH = Duration.ofSeconds(150);
    private static final Duration LAST_SECONDS = Duration.ofSeconds(10);

    /** The latest answer leaves its browser this long before the end. */
    private static final Duration MARGIN = Duration.ofMillis(500);

    private static final String PASSWORD = "a made-up password";
    private static final String CODE = "lecture hall";
    private static final String CONTEXT = "exam";
    private static final String EXERCISE = """
            title: The third letter from the end
            statement: Build a DFA for the words whose third letter from the end is $a$.
            language: (a|b)*a(a|b)(a|b)
            require: [deterministic]
            """;

    /** What one student went through. The times are in milliseconds. */
    private record Sitting(
            double toExam,
            double toQuestion,
            double toReceipt,
            double toFeedback,
            Instant sentAt,
            String answer,
            List<String> refusals) {}

    private final Store store;
    private final boolean byLaunch;
    private final TestPlatform platform;
    private final Automaton model = Inputs.model(ExerciseFile.read("exam", EXERCISE));
    private final Assignment exam;
    private final String instructorSession;

    public static void main(String[] arguments) throws IOException {
        List<String> wanted =
                arguments.length == 0 ? List.of("password", "launch", "postgres", "burst") : List.of(arguments);
        for (String part : wanted) {
            Store store = part.equals("postgres") ? Store.onPostgres() : Store.h2();
            Duration handingIn = part.equals("burst") ? Duration.ofSeconds(2) : LAST_SECONDS;
            System.out.println("Exam, " + part + ", on " + store);
            try (TestPlatform platform = new TestPlatform(Clock.systemUTC())) {
                new ExamRush(store, platform, part.equals("launch")).sit(handingIn);
            }
        }
    }

    private ExamRush(Store store, TestPlatform platform, boolean byLaunch) {
        this.platform = platform;
        this.store = store;
        this.byLaunch = byLaunch;
        try (Services services = store.open()) {
            Teaching teaching = services.teaching;
            Person instructor =
                    services.accounts.create("instructor", "Made-up Instructor", PASSWORD, SiteRole.ADMINISTRATOR);
            instructorSession =
                    services.sessions.signIn(instructor, Optional.empty()).token();
            Course course = teaching.people
                    .courses
                    .create(instructor, "Made-up course", ZoneOffset.UTC)
                    .course();
            Instant now = Instant.now();
            Instant later = now.plus(Duration.ofDays(1));
            long id = teaching.editing.assignmentEditor.create(
                    course,
                    new AssignmentDraft(
                            "Exam",
                            "",
                            true,
                            Rules.lenient(now, later)
                                    .with(new Disclosure(
                                            Disclosure.Feedback.FULL, true, Disclosure.Solutions.WITHHELD)),
                            new Exam(60, CODE, true),
                            List.of(),
                            List.of(new AssignmentDraft.Question(
                                    new AssignmentDraft.OfCourse(teaching.editing
                                            .exercises
                                            .publishNew(course, EXERCISE)
                                            .id()),
                                    10))));
            exam = teaching.assignments.find(course, id).orElseThrow();
            if (!byLaunch) {
                enrol(services, course);
            }
        }
    }

    /** They share one hash, which costs the server as much to check as a thousand different ones. */
    private static void enrol(Services services, Course course) {
        services.database.change(handle -> IntStream.range(0, STUDENTS).forEach(i -> {
            handle.execute("""
                    INSERT INTO person (username, name, site_role, password_hash, created_at)
                    SELECT ?, ?, 'LEARNER', password_hash, created_at FROM person WHERE username = 'instructor'""", "student" + i, "Made-up student " + i);
            services.teaching.people.enrolment.joinByCode(
                    course, services.accounts.named("student" + i).orElseThrow());
        }));
    }

    private String path(String rest) {
        return "/courses/" + exam.course().id() + rest;
    }

    private void sit(Duration handingIn) throws IOException {
        LoadedServer preparing = new LoadedServer(store);
        try (preparing) {
            if (byLaunch) {
                link(preparing);
            }
        }
        Instant end = Instant.now().plus(LENGTH);
        try (Services services = store.open()) {
            services.database.change(
                    handle -> handle.execute("UPDATE assignment SET due_at = ?, closes_at = ?", end, end));
        }
        List<Sitting> sittings;
        try (LoadedServer server = preparing.restarted()) {
            Instant start = Instant.now();
            sittings = Concurrently.run(STUDENTS, i -> {
                Random random = new Random(i * 7919L);
                Instant comesAt = start.plusMillis(COMING_IN.toMillis() * i / STUDENTS);
                Instant handsInAt = end.minus(MARGIN)
                        .minusMillis(random.nextLong(handingIn.minus(MARGIN).toMillis()));
                return sit(server, i, comesAt, handsInAt, random);
            });
        }
        report(sittings, end);
    }

    private void link(LoadedServer server) {
        Client instructor = server.client(instructorSession);
        platform.registerWith(instructor);
        String code = instructor
                .post(path("/platform/code"))
                .html()
                .expectFirst("#one-time-link")
                .val();
        Client teacher = new Client(server.origin);
        Client.Response choice =
                platform.launch(teacher, new Visit(CONTEXT, "teacher", "Instructor").opening(exam.id()));
        assertThat(teacher.post(choice.path(), "way", "code", "code", code).status())
                .isEqualTo(200);
    }

    private Sitting sit(LoadedServer server, int student, Instant comesAt, Instant handsInAt, Random random) {
        Client browser = new Client(server.origin);
        String examPage = path("/assignments/" + exam.id());
        String question = path("/questions/" + exam.items().get(0).id());
        List<String> refusals = new ArrayList<>();
        Consumer<Client.Response> check = reply -> {
            if (reply.status() != 200) {
                refusals.add(reply.status() + " at " + reply.path().replaceFirst("\\?.*", ""));
            }
        };
        waitUntil(comesAt);
        if (byLaunch) {
            check.accept(
                    platform.launch(browser, new Visit(CONTEXT, "student" + student, "Learner").opening(exam.id())));
        } else {
            check.accept(browser.get("/sign-in"));
            check.accept(
                    browser.post("/sign-in?next=" + examPage, "username", "student" + student, "password", PASSWORD));
        }
        double toExam = millisSince(comesAt);
        Instant starts = Instant.now();
        check.accept(browser.post(examPage + "/start", "access-code", CODE));
        check.accept(browser.get(question));
        double toQuestion = millisSince(starts);

        String answer = Inputs.studentAnswer(model, random) + "# " + student;
        waitUntil(handsInAt);
        Instant sentAt = Instant.now();
        try {
            // The lighter client, since a thousand of the other would take a core from the server.
            String session = browser.cookie("retrograde-session");
            KeptConnection.Answered reply = server.handIn(question, session, answer);
            double toReceipt = millisSince(handsInAt);
            int status = server.untilGraded(reply, session).status();
            if (status != 200) {
                refusals.add(status + " at " + question);
            }
            return new Sitting(toExam, toQuestion, toReceipt, millisSince(handsInAt), sentAt, answer, refusals);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void waitUntil(Instant time) {
        while (Instant.now().isBefore(time)) {
            LockSupport.parkNanos(Duration.between(Instant.now(), time).toNanos());
        }
    }

    private static double millisSince(Instant time) {
        return Duration.between(time, Instant.now()).toNanos() / 1e6;
    }

    private void report(List<Sitting> sittings, Instant end) {
        Load.report("From coming in to the exam's page", times(sittings, Sitting::toExam, COMING_IN));
        Load.report("From starting to the question", times(sittings, Sitting::toQuestion, COMING_IN));
        Load.report("From handing in to the receipt", times(sittings, Sitting::toReceipt, LAST_SECONDS));
        Load.report("From handing in to the feedback", times(sittings, Sitting::toFeedback, LAST_SECONDS));
        Load.report(
                "Refused",
                sittings.stream()
                        .flatMap(sitting -> sitting.refusals().stream())
                        .collect(Collectors.groupingBy(refusal -> refusal, Collectors.counting())));
        try (Services services = store.open()) {
            Map<String, Submission> stored = services.database.read(handle -> handle.select("SELECT * FROM submission")
                    .mapTo(Submission.class)
                    .collectToMap(submission -> new String(submission.answer().bytes(), UTF_8), Function.identity()));
            List<Sitting> inTime = sittings.stream()
                    .filter(sitting -> sitting.sentAt().isBefore(end))
                    .toList();
            List<Sitting> kept = inTime.stream()
                    .filter(sitting -> stored.containsKey(sitting.answer()))
                    .toList();
            ToDoubleFunction<Sitting> toArrival = sitting -> Duration.between(
                            sitting.sentAt(), stored.get(sitting.answer()).arrivedAt())
                    .toMillis();
            Load.report("From sending to the noted arrival", times(kept, toArrival, LAST_SECONDS));
            long counted = kept.stream()
                    .filter(sitting -> stored.get(sitting.answer()).kind() == Submission.Kind.COUNTED)
                    .count();
            Load.report("Sent in time", inTime.size() + ", of which counted " + counted);
        }
    }

    private static Load times(List<Sitting> sittings, ToDoubleFunction<Sitting> time, Duration over) {
        return new Load(sittings.stream().mapToDouble(time).sorted().boxed().toList(), over);
    }
}
