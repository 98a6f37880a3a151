package retrograde.storage.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.ds.PGSimpleDataSource;
import retrograde.storage.Database;
import retrograde.storage.StorageException;
import retrograde.storage.backup.Backups;
import retrograde.storage.backup.Databases;
import retrograde.testing.Concurrently;
import retrograde.testing.Postgres;
import retrograde.testing.TestSite;

class PostgresTest {
    private static final String INSERT =
            "INSERT INTO person (username, name, site_role, created_at) VALUES (?, 'Ada', 'LEARNER', ?)";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgresql://ada:p%2F+@$w@db.example.edu/grades?sslmode=require",
                "jdbc:postgresql://db.example.edu:5432/grades?user=ada&password=p/+@$w&sslmode=require"
            })
    void readsAnAddressAndShowsItWithoutThePassword(String url) {
        PostgresAddress address = new PostgresAddress(url);
        assertThat(address).hasToString("postgresql://db.example.edu:5432/grades");
        assertThat((PGSimpleDataSource) address.source())
                .extracting("user", "password", "sslMode")
                .containsExactly("ada", "p/+@$w", "require");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mysql://ada:secret@localhost/db",
                "postgresql://ada:secret@localhost",
                "postgresql://ada:12/secret@localhost/db",
                "postgresql://ada:secret%@localhost/db",
                "postgresql://ada:secret@localhost:99999/db",
                "postgresql://localhost/db?secret",
                "postgresql://localhost/db?password=a&secret=b"
            })
    void aMalformedAddressIsNotRepeated(String url) {
        assertThatThrownBy(() -> new PostgresAddress(url))
                .isInstanceOf(StorageException.class)
                .hasMessageNotContaining("secret")
                .hasNoCause();
    }

    @Test
    void aMissingDatabaseIsExplainedInOneLine() {
        PostgresAddress address = new PostgresAddress(Postgres.newDatabase() + "_mistyped");
        assertThatThrownBy(() -> Databases.open(address, Backups.within(folder)))
                .hasMessageContaining("does not exist")
                .hasMessageNotContainingAny("\n", Postgres.PASSWORD);
    }

    @Test
    void serversThatStartTogetherMigrateOnceAndWaitForTheDiskWhateverTheDefault() {
        String url = Postgres.newDatabase();
        Postgres.execute("ALTER DATABASE " + url.replaceFirst(".*/", "") + " SET synchronous_commit = off");
        assertThat(Concurrently.run(3, server -> {
                    try (Database database = Databases.open(new PostgresAddress(url), Backups.within(folder))) {
                        return database.read(handle -> handle.select(
                                        "SELECT current_setting('synchronous_commit') FROM site_settings")
                                .mapTo(String.class)
                                .one());
                    }
                }))
                .containsOnly("on");
        assertThat(folder)
                .as("None took the others' work for an upgrade to back up")
                .isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void bothEnginesTakeANulAndGoOnAfterADuplicate(boolean onPostgres) throws IOException {
        try (TestSite site = new TestSite().open(onPostgres)) {
            Database database = site.services().database;
            database.change(transaction -> {
                transaction.execute(INSERT, "a\0", Instant.EPOCH);
                assertThat(database.changeUnlessDuplicate(handle -> {
                            handle.execute(INSERT, "undone", Instant.EPOCH);
                            handle.execute(INSERT, "a\0", Instant.EPOCH);
                        }))
                        .isFalse();
                assertThat(database.changeUnlessDuplicate(handle -> handle.execute(INSERT, "b", Instant.EPOCH)))
                        .isTrue();
            });
            assertThat(site.services().accounts.search(""))
                    .extracting("username")
                    .containsExactly("a\uFFFD", "b");
        }
    }
}
