package retrograde.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.util.function.Supplier;

/** What differs between H2 and PostgreSQL. The SQL does not. */
sealed interface Engine extends AutoCloseable permits H2Engine, PostgresEngine {
    HikariDataSource pool();

    /** Runs a transaction that commits on this connection. The supplier gives its result once that is on disk. */
    <T> Supplier<T> commit(Connection connection, Supplier<T> transaction);

    /** Called after each failure. */
    default void recover() {}

    /** Says where the database is, to follow "the database" in a message. It holds no password. */
    String place();

    @Override
    void close();
}
