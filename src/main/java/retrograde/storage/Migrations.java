package retrograde.storage;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.MigrationVersion;

/** How a database's tables stand against this release's migrations. */
public final class Migrations {
    public static final String BUNDLED = "classpath:db";
    public static final String HISTORY_TABLE = "flyway_schema_history";

    private final Engine engine;
    private final Flyway flyway;
    private final List<MigrationInfo> all;

    /** @throws StorageException if a newer release has used the database, since this one could damage it */
    public Migrations(Engine engine, String... locations) {
        this.engine = engine;
        try {
            flyway = Flyway.configure()
                    .dataSource(engine.forMigrations())
                    // A second server waits for the first one's migration, however long it takes.
                    .lockRetryCount(-1)
                    .locations(locations)
                    // In one transaction where that is possible, so that no other server sees an upgrade half done.
                    .group(engine.hasTransactionalSchema())
                    .load();
            all = List.of(flyway.info().all());
        } catch (FlywayException failure) {
            throw StorageException.because("The database " + engine.place() + " cannot be read", failure);
        }
        if (anyIs(MigrationState.FUTURE_SUCCESS) || anyIs(MigrationState.FUTURE_FAILED)) {
            throw new StorageException(
                    "The database " + engine.place()
                            + " belongs to a newer release of Retrograde. Run that release, or restore a backup from before the upgrade.");
        }
    }

    private boolean anyIs(MigrationState state) {
        return all.stream().anyMatch(one -> one.getState() == state);
    }

    public boolean haveBegun() {
        return all.stream().anyMatch(MigrationInfo::isApplied);
    }

    public boolean arePending() {
        return anyIs(MigrationState.PENDING);
    }

    /** The last migration that had been applied when this object was created. */
    public MigrationVersion version() {
        return all.stream()
                .filter(MigrationInfo::isApplied)
                .map(MigrationInfo::getVersion)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(MigrationVersion.EMPTY);
    }

    public void applyUpTo(MigrationVersion version) {
        migrate(
                Flyway.configure()
                        .configuration(flyway.getConfiguration())
                        .target(version)
                        .load(),
                "");
    }

    /** Applies the pending migrations. If they fail, the message gives the reason and then the advice. */
    public void apply(String advice) {
        if (!all.stream().allMatch(one -> one.getState() == MigrationState.SUCCESS && one.isChecksumMatching())) {
            migrate(flyway, advice);
        }
    }

    private void migrate(Flyway configured, String advice) {
        try {
            configured.migrate();
        } catch (FlywayException failure) {
            throw new StorageException(
                    "The database " + engine.place() + " cannot be brought up to date: "
                            + StorageException.reason(failure) + advice,
                    failure);
        }
    }
}
