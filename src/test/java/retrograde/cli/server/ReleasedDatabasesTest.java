package retrograde.cli.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flywaydb.core.api.MigrationVersion;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import retrograde.accounts.Person;
import retrograde.courses.Teaching;
import retrograde.courses.grades.GradeChange;
import retrograde.courses.people.Member;
import retrograde.courses.regrades.RegradeScope;
import retrograde.grading.Grade;
import retrograde.storage.Database;
import retrograde.storage.backup.Backups;
import retrograde.storage.backup.Databases;
import retrograde.storage.postgres.PostgresAddress;
import retrograde.testing.Invocation;
import retrograde.testing.Postgres;
import retrograde.testing.TestClock;
import retrograde.web.services.Services;

/** What each release wrote, this one must read. If a test here fails, mend the code: a fixture is never made again. */
class ReleasedDatabasesTest {
    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(ReleaseFixture.RELEASES)) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void noReleasedMigrationHasChanged(Path release) throws IOException {
        Map<String, String> released = ReleaseFixture.JSON.readValue(
                release.resolve("migrations.json").toFile(), new TypeReference<Map<String, String>>() {});
        assertThat(ReleaseFixture.migrationChecksums())
                .as("A released migration is frozen. Add another instead.")
                .containsAllEntriesOf(released);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyAnswerAndGradeIsAsItWasOnEitherEngine(Path release, @TempDir Path data) throws IOException {
        assertThat(Invocation.of("restore", "--data", data, release.resolve("backup.zip"))
                        .err())
                .isEmpty();
        assertIntact(release, Databases.open(data));

        String url = Postgres.newDatabase();
        assertThat(Invocation.of("restore", "--data", data, "--database", url, release.resolve("backup.zip"))
                        .err())
                .isEmpty();
        assertIntact(release, Databases.open(new PostgresAddress(url), Backups.within(data)));
    }

    private static void assertIntact(Path release, Database database) throws IOException {
        try (Services services = new Services(database, new TestClock())) {
            JsonNode recorded =
                    ReleaseFixture.JSON.readTree(release.resolve("people.json").toFile());
            assertThat(recorded.findValues("points")).isNotEmpty();
            assertHolds(
                    Invocation.parse(ReleaseFixture.JSON.writeValueAsString(ReleaseFixture.people(services))),
                    recorded,
                    "");

            Person student = services.accounts.authenticate("student", ReleaseFixture.PASSWORD, "127.0.0.1");
            assertThat(services.practice.solved(student)).containsExactly("a-plus-over-f2");
            assertThat(services.quizzes.unfinished(student)).isPresent();
            if (isAtLeast(release, "1.1.0")) {
                new FixtureCourse(services).assertIntact();
            }
            if (isAtLeast(release, "1.2.0")) {
                new FixtureSheet(services).assertIntact();
            }
            assertARegradeOnTodaysScaleLowersNothing(services);

            List<String> versions = database.read(handle -> handle.select("SELECT hash FROM exercise_version")
                    .mapTo(String.class)
                    .list());
            assertThat(versions)
                    .isNotEmpty()
                    .allSatisfy(version ->
                            assertThat(services.versions.get(version).prompt()).isNotBlank());
        }
    }

    private static boolean isAtLeast(Path release, String version) {
        return MigrationVersion.fromVersion(release.getFileName().toString()).isAtLeast(version);
    }

    private static void assertARegradeOnTodaysScaleLowersNothing(Services services) {
        Teaching teaching = services.teaching;
        Member instructor = teaching.people
                .members
                .of(services.accounts.named("instructor").orElseThrow())
                .get(0);
        RegradeScope scope = teaching.regrading.toPresentScale(instructor.course());
        int scale = services.database.read(handle -> handle.select("SELECT MIN(scale) FROM submission")
                .mapTo(int.class)
                .one());
        assertThat(teaching.regrading.progress(scope).outdated() > 0).isEqualTo(scale < Grade.SCALE);
        while (!teaching.regrading.progress(scope).isComplete()) {
            teaching.regrading.prepare(scope);
        }
        long gains = teaching.regrading.preview(instructor.course(), scope).changed().stream()
                .filter(GradeChange::isGain)
                .count();
        assertThat(teaching.regrading.apply(instructor, scope, true)).isEqualTo(gains);
        assertThat(teaching.regrading.toPresentScale(instructor.course()).items())
                .isEmpty();
    }

    /** A later release may add fields to an object, but may change nothing else. */
    private static void assertHolds(JsonNode now, JsonNode then, String where) {
        if (then.isObject()) {
            then.properties()
                    .forEach(field ->
                            assertHolds(now.path(field.getKey()), field.getValue(), where + "/" + field.getKey()));
        } else if (then.isArray()) {
            assertThat(now.size()).as(where).isEqualTo(then.size());
            for (int i = 0; i < then.size(); i++) {
                assertHolds(now.path(i), then.get(i), where + "/" + i);
            }
        } else {
            assertThat(now.toString()).as(where).isEqualTo(then.toString());
        }
    }
}
