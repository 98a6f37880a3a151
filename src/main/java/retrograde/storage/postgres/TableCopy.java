package retrograde.storage.postgres;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Timestamp;
import java.time.OffsetDateTime;
import java.util.Collections;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import retrograde.storage.Database;
import retrograde.storage.Mappings;
import retrograde.storage.StorageException;

/** Copies one table's rows in bounded memory. The same migrations made both tables, so their columns are in one order. */
record TableCopy(String table) {
    /** Few, because a row can hold an answer of some megabytes. */
    private static final int ROWS_PER_FETCH = 16;

    private static final int ROWS_PER_BATCH = 2_000;
    private static final int BYTES_PER_BATCH = 4 << 20;

    long rowsIn(Database database) {
        return database.read(handle ->
                handle.select("SELECT COUNT(*) FROM " + table).mapTo(long.class).one());
    }

    /** Returns the number of rows, which has been found the same on both sides. */
    long make(Database from, Database to) {
        long expected = from.read(source -> {
            try (Statement query = source.getConnection().createStatement()) {
                query.setFetchSize(ROWS_PER_FETCH);
                ResultSet rows = query.executeQuery("SELECT * FROM " + table);
                for (boolean more = rows.next(); more; ) {
                    more = to.write(target -> copyBatch(rows, target));
                }
            } catch (SQLException failure) {
                throw failed(failure);
            }
            return rowsIn(from);
        });
        if (rowsIn(to) != expected) {
            throw new StorageException("Nothing was copied, because rows of " + table + " went missing.");
        }
        return expected;
    }

    /** Starts with the current row, and returns whether any is left. */
    private boolean copyBatch(ResultSet rows, Handle target) {
        try {
            int columns = rows.getMetaData().getColumnCount();
            String places = String.join(", ", Collections.nCopies(columns, "?"));
            try (PreparedStatement insert =
                    target.getConnection().prepareStatement("INSERT INTO " + table + " VALUES (" + places + ")")) {
                boolean more = true;
                for (long count = 0, bytes = 0; more && count < ROWS_PER_BATCH && bytes < BYTES_PER_BATCH; count++) {
                    for (int column = 1; column <= columns; column++) {
                        Object value = value(rows, column);
                        insert.setObject(column, value);
                        bytes += value instanceof byte[] data
                                ? data.length
                                : value instanceof String text ? text.length() : 0;
                    }
                    insert.addBatch();
                    more = rows.next();
                }
                insert.executeBatch();
                return more;
            }
        } catch (SQLException failure) {
            throw failed(failure);
        }
    }

    private static @Nullable Object value(ResultSet row, int column) throws SQLException {
        Object value = row.getObject(column);
        if (value instanceof Timestamp) {
            return row.getObject(column, OffsetDateTime.class);
        }
        return value instanceof String text ? Mappings.withoutNul(text) : value;
    }

    private StorageException failed(SQLException failure) {
        return StorageException.because("Nothing was copied, because of the table " + table, failure);
    }
}
