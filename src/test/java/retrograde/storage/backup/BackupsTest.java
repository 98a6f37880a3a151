package retrograde.storage.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import retrograde.storage.Database;
import retrograde.storage.Migrations;
import retrograde.storage.h2.H2Engine;
import retrograde.testing.Concurrently;
import retrograde.testing.Rows;
import retrograde.testing.TestClock;

class BackupsTest {
    @TempDir
    Path folder;

    private Path data;
    private Backups backups;

    @BeforeEach
    void nameTheFolders() {
        data = folder.resolve("data");
        backups = new Backups(folder.resolve("backups"));
    }

    private Path backUp(Database database) {
        return backups.make(Backups.Occasion.SCHEDULED, Instant.EPOCH, database.engine()::copyInto);
    }

    /** Leaves rows 1 and 2 in the data folder, and returns a backup that has only row 1. */
    private Path backupOfAnEarlierState() {
        try (Database database = Databases.open(data, backups)) {
            Rows rows = new Rows(database).create();
            rows.insert(1);
            Path backup = backUp(database);
            rows.insert(2);
            return backup;
        }
    }

    private Set<Integer> rowsNow() {
        try (Database database = Databases.open(data, backups)) {
            return new Rows(database).ids();
        }
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(backups.folder())) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private Database openAsANewerRelease(String migration) throws IOException {
        Path future = Files.createDirectories(folder.resolve("future"));
        Files.writeString(future.resolve("V999__future.sql"), migration);
        return Databases.open(new H2Engine(data), backups, Migrations.BUNDLED, "filesystem:" + future);
    }

    @Test
    void aBackupMadeDuringWritesHoldsAllThatCameBeforeIt() {
        Set<Integer> acknowledged = ConcurrentHashMap.newKeySet();
        Map<Path, Set<Integer>> made = new LinkedHashMap<>();
        try (Database database = Databases.open(data, backups)) {
            Rows rows = new Rows(database).create();
            AtomicInteger next = new AtomicInteger();
            AtomicBoolean done = new AtomicBoolean();
            Concurrently.run(5, thread -> {
                while (!done.get()) {
                    int id = next.incrementAndGet();
                    rows.insert(id);
                    acknowledged.add(id);
                    if (thread == 0 && id > 300) {
                        Set<Integer> owed = Set.copyOf(acknowledged);
                        made.put(backUp(database), owed);
                        done.set(made.size() == 3);
                    }
                }
                return thread;
            });
        }
        assertThat(made).hasSize(3).allSatisfy((backup, owed) -> {
            Restoration.restore(backup, data, backups);
            assertThat(rowsNow().containsAll(owed)).isTrue();
        });
    }

    @Test
    void restoringCanBeUndone() {
        Path replaced =
                Restoration.restore(backupOfAnEarlierState(), data, backups).orElseThrow();
        assertThat(rowsNow()).containsExactly(1);
        Restoration.restore(replaced, data, backups);
        assertThat(rowsNow()).containsExactlyInAnyOrder(1, 2);
    }

    @Test
    void aDamagedDatabaseIsReplacedAndStillKept() throws IOException {
        Path backup = backupOfAnEarlierState();
        Files.writeString(data.resolve(H2Engine.FILE_NAME), "damaged");
        assertThat(Restoration.restore(backup, data, backups).orElseThrow()).isNotEmptyFile();
        assertThat(rowsNow()).containsExactly(1);
    }

    @Test
    void anythingButAWholeBackupIsRefusedAndChangesNothing() throws IOException {
        byte[] whole = Files.readAllBytes(backupOfAnEarlierState());
        byte[] flipped = whole.clone();
        flipped[whole.length / 2] ^= 1;
        byte[] ofAnEmptyFile = Files.readAllBytes(backups.make(
                Backups.Occasion.SCHEDULED,
                Instant.EPOCH,
                (archive, scratch) -> archive.putNextEntry(new ZipEntry(H2Engine.FILE_NAME))));
        Map<String, List<byte[]>> byCause = Map.of(
                "it is cut short or damaged", List.of(Arrays.copyOf(whole, whole.length / 2), flipped),
                "it is not one of Retrograde's backups", List.of(new byte[0], ofAnEmptyFile));
        for (String cause : byCause.keySet()) {
            for (byte[] bad : byCause.get(cause)) {
                Path file = Files.write(folder.resolve("bad.zip"), bad);
                assertThatThrownBy(() -> Restoration.restore(file, data, backups))
                        .hasMessageContaining("bad.zip cannot be restored: " + cause);
            }
        }
        assertThat(data.toFile().list()).containsExactly(H2Engine.FILE_NAME);
        assertThat(rowsNow()).containsExactlyInAnyOrder(1, 2);
    }

    @Test
    void aDatabaseInUseIsNotReplaced() {
        Path backup = backupOfAnEarlierState();
        try (Database unused = Databases.open(data, backups)) {
            assertThatThrownBy(() -> Restoration.restore(backup, data, backups)).hasMessageContaining("is in use");
        }
        assertThat(rowsNow()).hasSize(2);
    }

    @Test
    void theScheduleOutlivesRestartsAndPrunesOnlyItsOwnBackups() throws IOException {
        TestClock clock = new TestClock();
        try (Database database = Databases.open(data, backups)) {
            backups.make(Backups.Occasion.BEFORE_UPGRADE, Instant.EPOCH, database.engine()::copyInto);
            Files.createFile(backups.folder().resolve("notes.zip"));
            Path abandoned = Files.createDirectory(backups.folder().resolve("retrograde-unfinished-1"));
            Files.createFile(abandoned.resolve("left by a crash"));
            Files.setLastModifiedTime(abandoned, FileTime.from(Instant.now().minus(Duration.ofDays(1))));
            Files.createDirectory(backups.folder().resolve("retrograde-unfinished-by-another-server"));
            for (int look = 0; look < 10; look++) {
                try (BackupSchedule schedule = new BackupSchedule(database, backups, Duration.ofDays(1), 2, clock)) {
                    schedule.backUpIfDue();
                }
                clock.advance(Duration.ofHours(8));
            }
        }
        assertThat(names())
                .containsExactly(
                        "notes.zip",
                        "retrograde-19700101T000000Z-before-upgrade.zip",
                        "retrograde-20270303T090000Z.zip",
                        "retrograde-20270304T090000Z.zip",
                        "retrograde-unfinished-by-another-server");
    }

    @Test
    void anUpgradeIsBackedUpFirstAndThisReleaseThenRefusesTheDatabase() throws IOException {
        Files.delete(backupOfAnEarlierState());
        assertThat(rowsNow()).hasSize(2);
        assertThat(names()).isEmpty();

        Path ofTheNewerRelease;
        try (Database upgraded = openAsANewerRelease("DELETE FROM sample")) {
            ofTheNewerRelease = backUp(upgraded);
        }
        assertThatThrownBy(this::rowsNow).hasMessageContaining("newer release").hasMessageNotContaining("\n");
        assertThatThrownBy(() -> Restoration.restore(ofTheNewerRelease, data, backups))
                .hasMessageContaining("newer release");

        assertThat(names().get(1)).endsWith("-before-upgrade.zip");
        Restoration.restore(backups.folder().resolve(names().get(1)), data, backups);
        assertThat(rowsNow()).hasSize(2);
    }

    @Test
    void anUpgradeThatFailsNamesTheBackupThatUndoesIt() {
        backupOfAnEarlierState();
        assertThatThrownBy(() -> openAsANewerRelease("DROP TABLE sample; DROP TABLE no_such_table"))
                .hasMessageNotContaining("\n")
                .satisfies(failure -> Restoration.restore(
                        Path.of(failure.getMessage().replaceFirst(".* restore ", "")), data, backups));
        assertThat(rowsNow()).hasSize(2);
    }

    @Test
    void withoutABackupThereIsNoUpgrade() throws IOException {
        backupOfAnEarlierState();
        backups = new Backups(Files.createFile(folder.resolve("not-a-folder")));
        assertThatThrownBy(() -> openAsANewerRelease("DELETE FROM sample"))
                .hasMessageStartingWith("No backup can be made");
        assertThat(rowsNow()).hasSize(2);
    }
}
