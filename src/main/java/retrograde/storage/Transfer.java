package retrograde.storage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;

/** Copies an H2 installation into an unused PostgreSQL database, in one transaction. It knows no table by heart. */
public final class Transfer {
    private static final int ROWS_PER_BATCH = 200;

    /** The one table in which the migrations themselves put a row. */
    private static final String SEEDED_TABLE = "site_settings";

    private record Reference(String child, String parent) {}

    private record Identity(String tableName, String columnName, long nextValue) {}

    private final Handle source;
    private final Handle target;

    private Transfer(Handle source, Handle target) {
        this.source = source;
        this.target = target;
    }

    /** Returns the number of rows in each table, which has been found the same on both sides. */
    public static Map<String, Long> copy(Path dataFolder, Backups backups, PostgresAddress address) {
        if (!Files.isRegularFile(dataFolder.resolve(H2Engine.FILE_NAME))) {
            throw new StorageException("There is no database in " + dataFolder + ". Name its folder with --data.");
        }
        try (Database from = Database.open(dataFolder, backups);
                Database to = Database.open(address)) {
            return from.read(source -> to.write(target -> new Transfer(source, target).copyAll()));
        }
    }

    private Map<String, Long> copyAll() {
        List<String> tables = parentsFirst();
        target.execute("LOCK TABLE " + String.join(", ", tables));
        target.execute("DELETE FROM " + SEEDED_TABLE);
        // A server that was merely started on the target has left its link for the first administrator.
        target.execute("DELETE FROM password_link WHERE person_id IS NULL");
        if (tables.stream().anyMatch(table -> count(target, table) > 0)) {
            throw new StorageException("The PostgreSQL database already holds data. Copy into a new, empty one.");
        }
        Map<String, Long> counts = new LinkedHashMap<>();
        for (String table : tables) {
            try {
                copyRows(table, source.getConnection(), target.getConnection());
            } catch (SQLException failure) {
                throw StorageException.because("Nothing was copied, because of the table " + table, failure);
            }
            long rows = count(source, table);
            if (count(target, table) != rows) {
                throw new StorageException("Nothing was copied, because rows of " + table + " went missing.");
            }
            counts.put(table, rows);
            target.execute("ANALYZE " + table);
        }
        continueIdentities();
        return counts;
    }

    private List<String> parentsFirst() {
        List<String> waiting = new ArrayList<>(source.select(
                        "SELECT LOWER(table_name) FROM information_schema.tables WHERE table_schema = 'PUBLIC' AND table_name <> ? ORDER BY 1",
                        Migrations.HISTORY_TABLE)
                .mapTo(String.class)
                .list());
        List<Reference> references = target.select(
                        "SELECT conrelid::regclass::text AS child, confrelid::regclass::text AS parent FROM pg_constraint WHERE contype = 'f'")
                .mapTo(Reference.class)
                .list();
        List<String> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            String ready = waiting.stream()
                    .filter(table -> references.stream()
                            .noneMatch(link -> link.child().equals(table) && waiting.contains(link.parent())))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("These tables refer to each other: " + waiting));
            waiting.remove(ready);
            ordered.add(ready);
        }
        return ordered;
    }

    private static long count(Handle handle, String table) {
        return handle.select("SELECT COUNT(*) FROM " + table).mapTo(long.class).one();
    }

    /** The same migrations made both tables, so their columns are in the same order. */
    private static void copyRows(String table, Connection from, Connection to) throws SQLException {
        try (Statement query = from.createStatement()) {
            // Otherwise H2 would build the whole result before giving its first row.
            query.execute("SET LAZY_QUERY_EXECUTION TRUE");
            ResultSet rows = query.executeQuery("SELECT * FROM " + table);
            int columns = rows.getMetaData().getColumnCount();
            String places = String.join(", ", Collections.nCopies(columns, "?"));
            try (PreparedStatement insert = to.prepareStatement("INSERT INTO " + table + " VALUES (" + places + ")")) {
                for (long row = 1; rows.next(); row++) {
                    for (int column = 1; column <= columns; column++) {
                        Object value = rows.getObject(column);
                        insert.setObject(column, value instanceof String text ? Mappings.withoutNul(text) : value);
                    }
                    insert.addBatch();
                    if (row % ROWS_PER_BATCH == 0) {
                        insert.executeBatch();
                    }
                }
                insert.executeBatch();
            }
        }
    }

    /** From H2's own counters, so that the id of an erased row is not given out again. */
    private void continueIdentities() {
        source.select("""
                        SELECT LOWER(table_name) AS table_name, LOWER(column_name) AS column_name, identity_base AS next_value
                        FROM information_schema.columns WHERE table_schema = 'PUBLIC' AND is_identity = 'YES'""")
                .mapTo(Identity.class)
                .forEach(identity -> target.execute("ALTER TABLE " + identity.tableName() + " ALTER COLUMN "
                        + identity.columnName() + " RESTART WITH " + identity.nextValue()));
    }
}
