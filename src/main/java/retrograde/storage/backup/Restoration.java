package retrograde.storage.backup;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import retrograde.storage.Migrations;
import retrograde.storage.StorageException;
import retrograde.storage.h2.H2Engine;
import retrograde.storage.postgres.PostgresAddress;

/** Brings a backup back. Nothing changes unless the archive proves to hold a database that this release can open. */
public final class Restoration {
    private interface Use<T> {
        T of(Path unpackedFolder) throws IOException;
    }

    private Restoration() {}

    /** Replaces the data folder's database. Returns the backup of the one that was replaced, if there was one. */
    public static Optional<Path> restore(Path archive, Path dataFolder, Backups backups) {
        return unpacked(
                archive, dataFolder, folder -> replace(dataFolder, folder.resolve(H2Engine.FILE_NAME), backups));
    }

    /** Fills an unused PostgreSQL database. The data folder only holds the archive's content meanwhile. */
    public static void restore(Path archive, Path dataFolder, PostgresAddress address) {
        unpacked(archive, dataFolder, folder -> Databases.copyToPostgres(folder, Backups.within(folder), address));
    }

    private static <T> T unpacked(Path archive, Path dataFolder, Use<T> use) {
        if (!Files.isRegularFile(archive)) {
            throw new StorageException("There is no file at " + archive + ".");
        }
        H2Engine.createFolder(dataFolder);
        try (TemporaryFolder staging = TemporaryFolder.within(dataFolder, "restoring-")) {
            unpack(archive, staging.path().resolve(H2Engine.FILE_NAME));
            check(staging.path());
            return use.of(staging.path());
        } catch (IOException failure) {
            throw StorageException.because(archive + " cannot be restored", failure);
        }
    }

    /** Reading an entry to its end checks its CRC. */
    private static void unpack(Path archive, Path target) throws IOException {
        try (InputStream file = Files.newInputStream(archive);
                ZipInputStream entries = new ZipInputStream(file)) {
            ZipEntry first = entries.getNextEntry();
            if (first == null || !first.getName().equals(H2Engine.FILE_NAME)) {
                throw notABackup();
            }
            Files.copy(entries, target);
        } catch (IllegalArgumentException nameIsNotUtf8) {
            throw notABackup();
        } catch (EOFException | ZipException unreadable) {
            throw new IOException("it is cut short or damaged. Copy it again, or use an older backup");
        }
    }

    private static void check(Path folder) throws IOException {
        try (H2Engine engine = new H2Engine(folder)) {
            if (!new Migrations(engine, Migrations.BUNDLED).haveBegun()) {
                throw notABackup();
            }
        } catch (StorageException failure) {
            throw new IOException(String.valueOf(failure.getMessage())
                    .replace(folder.toAbsolutePath().normalize().toString(), "it"));
        }
    }

    private static IOException notABackup() {
        return new IOException("it is not one of Retrograde's backups");
    }

    /** The old file is copied and not opened, since it may be damaged. The lock is the one that H2 takes. */
    private static Optional<Path> replace(Path dataFolder, Path restored, Backups backups) throws IOException {
        Path current = dataFolder.resolve(H2Engine.FILE_NAME);
        Optional<Path> kept = Optional.empty();
        if (Files.exists(current)) {
            try (FileChannel old = FileChannel.open(current, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                if (old.tryLock() == null) {
                    throw H2Engine.inUse(dataFolder);
                }
                kept = Optional.of(backups.make(Backups.Occasion.BEFORE_RESTORE, Instant.now(), (archive, scratch) -> {
                    archive.putNextEntry(new ZipEntry(H2Engine.FILE_NAME));
                    Channels.newInputStream(old).transferTo(archive);
                }));
            } catch (OverlappingFileLockException openInThisProcess) {
                throw H2Engine.inUse(dataFolder);
            }
        }
        DurableFiles.move(restored, current);
        return kept;
    }
}
