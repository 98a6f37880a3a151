package retrograde.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import retrograde.accounts.Person;
import retrograde.accounts.Tokens;
import retrograde.answers.Answer;
import retrograde.automata.work.Budget;
import retrograde.exercises.Exercise;
import retrograde.storage.backup.Databases;
import retrograde.storage.backup.TemporaryFolder;
import retrograde.study.QuizQuestion;
import retrograde.testing.ReleasedExercises;
import retrograde.testing.TestClock;
import retrograde.web.services.Services;

/** Makes the database that a release leaves for later ones to open, with a record of what is in it. All is made up. */
public final class ReleaseFixture {
    static final Path RELEASES = Path.of("src/test/resources/releases");
    static final String PASSWORD = "a password from an earlier release";
    static final ObjectMapper JSON = new ObjectMapper()
            .registerModule(new SimpleModule().addSerializer(Instant.class, ToStringSerializer.instance));

    private ReleaseFixture() {}

    public static void main(String[] arguments) throws IOException {
        Path release = Files.createDirectory(Files.createDirectories(RELEASES).resolve(arguments[0]));
        try (TemporaryFolder data = TemporaryFolder.create()) {
            try (Services services = new Services(Databases.open(data.path()), new TestClock())) {
                new DemoCourse(services).fill();
                study(services, services.accounts.named("student").orElseThrow());
                new FixtureCourse(services).fill();
                new FixtureSheet(services).fill();
                JSON.writeValue(release.resolve("people.json").toFile(), people(services));
            }
            try (ZipOutputStream archive = new ZipOutputStream(Files.newOutputStream(release.resolve("backup.zip")))) {
                archive.putNextEntry(new ZipEntry("retrograde.mv.db"));
                Files.copy(data.path().resolve("retrograde.mv.db"), archive);
            }
        }
        JSON.writerWithDefaultPrettyPrinter()
                .writeValue(release.resolve("migrations.json").toFile(), migrationChecksums());
        Files.writeString(release.resolve(ReleasedExercises.FILE), ReleasedExercises.notYetReleased());
    }

    private static void study(Services services, Person student) {
        Instant now = services.clock.instant();
        services.accounts.setPassword(student, PASSWORD);
        Exercise exercise = services.catalogue.exercise("a-plus-over-f2").orElseThrow();
        services.practice.attempt(() -> student, exercise, new Answer("initial: é".getBytes(UTF_8), "try.txt"), now);
        services.practice.attempt(() -> student, exercise, modelAnswer(exercise), now);

        var topic = services.catalogue.topicOf(exercise.id()).orElseThrow();
        services.lessons.finish(student, topic, now);
        long quiz = services.quizzes.start(() -> student, List.of(topic.id()), 1, now, new Random(1));
        List<QuizQuestion> questions = services.quizzes.questions(student, quiz);
        services.quizzes.answer(questions.get(0), modelAnswer(questions.get(0).exercise()), now);
        services.quizzes.passOver(questions.get(1), now);
    }

    private static Answer modelAnswer(Exercise exercise) {
        return Answer.typed(exercise.modelAnswer(Budget.batch()));
    }

    /** Everything that each account can download about itself, by username. */
    static Map<String, Object> people(Services services) {
        Map<String, Object> people = new TreeMap<>();
        for (Person person : services.accounts.search("")) {
            people.put(person.username(), services.personalData.export(person));
        }
        return people;
    }

    static Map<String, String> migrationChecksums() throws IOException {
        Map<String, String> checksums = new TreeMap<>();
        try (Stream<Path> files = Files.list(Path.of("db"))) {
            for (Path file : files.toList()) {
                checksums.put(file.getFileName().toString(), Tokens.hash(Files.readString(file)));
            }
        }
        return checksums;
    }
}
