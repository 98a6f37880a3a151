package retrograde.storage.postgres;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.function.Supplier;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;
import retrograde.storage.Engine;
import retrograde.storage.Pools;
import retrograde.storage.StorageException;
import retrograde.storage.h2.H2Engine;

/** A database on a PostgreSQL server, which any number of processes can share. */
public final class PostgresEngine implements Engine {
    private static final int CONNECTIONS = 20;

    /** Commits wait for the disk whatever the server's default, and a machine that dies does not keep its locks. */
    private static final String SESSION_SETTINGS = """
            SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off';
            SET default_transaction_isolation = 'read committed';
            SET idle_in_transaction_session_timeout = '60s';
            SET lock_timeout = '20s'""";

    /** Flyway keeps a second connection idle in a transaction for as long as it migrates. */
    private static final String NO_TIMEOUTS =
            "SET idle_in_transaction_session_timeout = 0; SET statement_timeout = 0; SET lock_timeout = 0";

    private final PostgresAddress address;
    private final HikariDataSource pool;

    public PostgresEngine(PostgresAddress address) {
        this.address = address;
        HikariConfig config = Pools.over(address.source(), CONNECTIONS);
        config.setConnectionInitSql(SESSION_SETTINGS);
        try {
            pool = new HikariDataSource(config);
        } catch (HikariPool.PoolInitializationException failure) {
            throw StorageException.because("The database at " + address + " cannot be opened", failure);
        }
    }

    @Override
    public HikariDataSource pool() {
        return pool;
    }

    @Override
    public DataSource forMigrations() {
        PGSimpleDataSource source = new PGSimpleDataSource() {
            @Override
            public Connection getConnection() throws SQLException {
                Connection connection = super.getConnection();
                try (Statement settings = connection.createStatement()) {
                    settings.execute(SESSION_SETTINGS + ";" + NO_TIMEOUTS);
                } catch (SQLException failure) {
                    connection.close();
                    throw failure;
                }
                return connection;
            }
        };
        address.copyInto(source);
        source.setSocketTimeout(0);
        return source;
    }

    @Override
    public <T> Supplier<T> commit(Connection connection, Supplier<T> transaction) {
        T result = transaction.get();
        return () -> result;
    }

    /** Copies the data into an H2 database first, so that any backup can be restored to either engine. */
    @Override
    public void copyInto(ZipOutputStream archive, Path scratch) throws IOException {
        try (H2Engine copy = new H2Engine(scratch)) {
            Transfer.toH2(this, copy);
            copy.copyInto(archive, scratch);
        }
    }

    @Override
    public boolean hasTransactionalSchema() {
        return true;
    }

    @Override
    public String place() {
        return "at " + address;
    }

    @Override
    public void close() {
        pool.close();
    }
}
