package retrograde.storage;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.h2.api.ErrorCode;
import org.h2.jdbcx.JdbcDataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/**
 * The one way to the data. A write is a transaction that is on disk when it returns. A read or write made while another
 * is under way on the same thread joins it, so operations compose into one transaction.
 */
public final class Database implements AutoCloseable {
    private static final int CONNECTIONS = 32;
    private static final String H2_OPTIONS =
            ";DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=20000;TRACE_LEVEL_FILE=0;QUERY_CACHE_SIZE=64;CACHE_SIZE=65536";

    private final HikariDataSource pool;
    private final Jdbi jdbi;
    private final SharedSync sync = new SharedSync();

    private Database(HikariDataSource pool) {
        this.pool = pool;
        this.jdbi = Mappings.install(Jdbi.create(pool));
    }

    /** Opens the database in this folder, creating both if need be, and brings its tables up to date. */
    public static Database open(Path folder) {
        Database database = new Database(connect(folder.toAbsolutePath().normalize()));
        try {
            Flyway.configure()
                    .dataSource(database.pool)
                    .locations("classpath:db")
                    .load()
                    .migrate();
            return database;
        } catch (FlywayException failure) {
            database.close();
            throw new StorageException(
                    "The database in " + folder + " cannot be brought up to date: " + firstLine(failure), failure);
        }
    }

    // The first connection is only held, so that H2 does not close the file before the pool has opened its own.
    private static HikariDataSource connect(Path folder) {
        JdbcDataSource source = new JdbcDataSource();
        source.setURL("jdbc:h2:file:" + folder.resolve("retrograde") + H2_OPTIONS);
        createFolder(folder);
        try (Connection unused = source.getConnection()) {
            HikariConfig config = new HikariConfig();
            config.setDataSource(source);
            config.setMaximumPoolSize(CONNECTIONS);
            config.setMinimumIdle(2);
            config.setMaxLifetime(0);
            return new HikariDataSource(config);
        } catch (SQLException failure) {
            throw new StorageException(
                    failure.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1
                            ? "The data folder " + folder
                                    + " is in use by another Retrograde. Stop that one, or choose another folder with --data."
                            : "The database in " + folder + " cannot be opened: " + firstLine(failure),
                    failure);
        }
    }

    private static void createFolder(Path folder) {
        try {
            if (folder.toString().contains(";")) {
                throw new IOException("H2 would read what follows a semicolon as settings");
            }
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw new StorageException(
                    "The data folder " + folder
                            + " cannot be used. Choose a writable folder, with no semicolon in its path, with --data.",
                    failure);
        }
    }

    private static String firstLine(Exception failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }

    public <T> T read(Function<Handle, T> query) {
        try {
            return jdbi.withHandle(query::apply);
        } catch (JdbiException failure) {
            throw new StorageException("The database failed: " + firstLine(failure), failure);
        }
    }

    public <T> T write(Function<Handle, T> change) {
        return read(handle -> {
            if (handle.isInTransaction()) {
                return change.apply(handle);
            }
            T result = handle.inTransaction(change::apply);
            sync.await(handle);
            return result;
        });
    }

    /** A {@link #write} with no result. */
    public void change(Consumer<Handle> change) {
        write(handle -> {
            change.accept(handle);
            return true;
        });
    }

    public boolean isAvailable() {
        try {
            return read(handle -> handle.select("SELECT 1").mapTo(int.class).one()) == 1;
        } catch (StorageException failure) {
            return false;
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
