package retrograde.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import retrograde.storage.backup.Databases;
import retrograde.testing.Concurrently;

class DatabaseTest {
    private static final String INSERT = "INSERT INTO person (name, site_role, created_at) VALUES (?, 'VISITOR', ?)";

    @TempDir
    Path folder;

    private static int people(Database database) {
        return database.read(handle ->
                handle.select("SELECT COUNT(*) FROM person").mapTo(int.class).one());
    }

    @Test
    void theFileHoldsEveryWriteThatHasReturned(@TempDir Path copy) throws IOException {
        try (Database database = Databases.open(folder)) {
            Concurrently.run(40, i -> database.write(handle -> handle.execute(INSERT, "writer " + i, Instant.EPOCH)));
            // The database is still open, so the copy is what a crash would leave. H2's backup would flush first.
            Files.copy(folder.resolve("retrograde.mv.db"), copy.resolve("retrograde.mv.db"));
        }
        try (Database survivor = Databases.open(copy)) {
            assertThat(people(survivor)).isEqualTo(40);
        }
    }

    @Test
    void aWriteInsideAnotherIsUndoneWithIt() {
        try (Database database = Databases.open(folder)) {
            assertThatThrownBy(() -> database.change(outer -> {
                        database.change(inner -> inner.execute(INSERT, "undone", Instant.EPOCH));
                        throw new IllegalStateException("on second thoughts");
                    }))
                    .hasMessage("on second thoughts");
            assertThat(people(database)).isZero();
        }
    }

    @Test
    void aFolderThatIsAFileIsExplainedInOneLine() throws IOException {
        Path file = Files.createFile(folder.resolve("data"));
        assertThatThrownBy(() -> Databases.open(file))
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("--data")
                .hasMessageNotContaining("\n");
    }
}
