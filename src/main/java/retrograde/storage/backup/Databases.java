package retrograde.storage.backup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import retrograde.storage.Database;
import retrograde.storage.Engine;
import retrograde.storage.Migrations;
import retrograde.storage.StorageException;
import retrograde.storage.h2.H2Engine;
import retrograde.storage.postgres.PostgresAddress;
import retrograde.storage.postgres.PostgresEngine;
import retrograde.storage.postgres.Transfer;

/** Opens databases and brings their tables up to date. One that needs a migration is backed up first. */
public final class Databases {
    private Databases() {}

    /** Opens the H2 database in this folder, creating both if need be. */
    public static Database open(Path folder) {
        return open(folder, Backups.within(folder));
    }

    public static Database open(Path folder, Backups backups) {
        return open(new H2Engine(folder), backups, Migrations.BUNDLED);
    }

    /** Opens a PostgreSQL database, which must exist. */
    public static Database open(PostgresAddress address, Backups backups) {
        return open(new PostgresEngine(address), backups, Migrations.BUNDLED);
    }

    public static Database open(Engine engine, Backups backups, String... migrationFolders) {
        try {
            Migrations migrations = new Migrations(engine, migrationFolders);
            migrations.apply(
                    migrations.haveBegun() && migrations.arePending()
                            ? " To undo the upgrade, restore "
                                    + backups.make(Backups.Occasion.BEFORE_UPGRADE, Instant.now(), engine::copyInto)
                            : "");
            Database database = new Database(engine);
            database.change(onlyToSync -> {});
            return database;
        } catch (RuntimeException failure) {
            engine.close();
            throw failure;
        }
    }

    /** Fills an unused PostgreSQL database from the H2 one. Returns the number of rows in each table. */
    public static Map<String, Long> copyToPostgres(Path dataFolder, Backups backups, PostgresAddress address) {
        if (!Files.isRegularFile(dataFolder.resolve(H2Engine.FILE_NAME))) {
            throw new StorageException("There is no database in " + dataFolder + ". Name its folder with --data.");
        }
        try (Database from = open(dataFolder, backups);
                Database to = open(address, backups)) {
            return Transfer.toPostgres(from, to);
        }
    }
}
