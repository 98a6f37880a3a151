package retrograde.storage.postgres;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.flywaydb.core.api.MigrationVersion;
import org.jdbi.v3.core.Handle;
import retrograde.storage.Database;
import retrograde.storage.Migrations;
import retrograde.storage.StorageException;
import retrograde.storage.h2.H2Engine;

/**
 * Copies an installation from one engine to the other. It reads the list of tables from the schema, so a new table
 * needs no change here.
 */
public final class Transfer {
    /** The one table in which the migrations themselves put a row. */
    private static final String SEEDED_TABLE = "site_settings";

    /** PostgreSQL's transaction waits while H2 works, which takes as long as the data needs. */
    private static final String MAY_IDLE = "SET LOCAL idle_in_transaction_session_timeout = 0";

    private record Reference(String child, String parent) {}

    private record Identity(String tableName, String columnName, long nextValue) {}

    private final Database h2;
    private final Database postgres;
    private final List<String> tables;

    private Transfer(Database h2, Database postgres) {
        this.h2 = h2;
        this.postgres = postgres;
        this.tables = parentsFirst();
    }

    /**
     * Fills an unused database in one transaction. Returns the number of rows in each table, the same on both sides.
     */
    public static Map<String, Long> toPostgres(Database h2, Database postgres) {
        return postgres.write(new Transfer(h2, postgres)::fillPostgres);
    }

    /** Fills a new database from one snapshot, at the migration that the source has reached. */
    static void toH2(PostgresEngine from, H2Engine to) {
        MigrationVersion version = new Migrations(from, Migrations.BUNDLED).version();
        new Migrations(to, Migrations.BUNDLED).applyUpTo(version);
        Transfer transfer = new Transfer(new Database(to), new Database(from));
        transfer.postgres.change(transfer::fillH2);
        if (!new Migrations(from, Migrations.BUNDLED).version().equals(version)) {
            throw new StorageException("Another server upgraded the database during its backup. Start this one again.");
        }
    }

    private Map<String, Long> fillPostgres(Handle target) {
        target.execute(MAY_IDLE);
        target.execute("LOCK TABLE " + String.join(", ", tables));
        target.execute("DELETE FROM " + SEEDED_TABLE);
        // A server that was merely started on the target has left its link for the first administrator.
        target.execute("DELETE FROM password_link WHERE person_id IS NULL");
        if (tables.stream().anyMatch(table -> new TableCopy(table).rowsIn(postgres) > 0)) {
            throw new StorageException("The PostgreSQL database already holds data. Name a new, empty one.");
        }
        Map<String, Long> counts = new LinkedHashMap<>();
        for (String table : tables) {
            counts.put(table, h2.read(source -> {
                // Otherwise H2 would build the whole result before giving its first row.
                source.execute("SET LAZY_QUERY_EXECUTION TRUE");
                return new TableCopy(table).make(h2, postgres);
            }));
            target.execute("ANALYZE " + table);
        }
        identities().forEach(identity -> continueFrom(identity.nextValue(), identity, postgres));
        return counts;
    }

    private void fillH2(Handle source) {
        source.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
        source.execute(MAY_IDLE);
        h2.change(target -> target.execute("DELETE FROM " + SEEDED_TABLE));
        tables.forEach(table -> new TableCopy(table).make(postgres, h2));
        for (Identity identity : identities()) {
            long next = source.select(
                            "SELECT COALESCE(pg_sequence_last_value(oid) + 1, seqstart) FROM pg_class"
                                    + " JOIN pg_sequence ON seqrelid = oid WHERE oid = CAST(pg_get_serial_sequence(?, ?) AS regclass)",
                            lowerCase(identity.tableName()),
                            lowerCase(identity.columnName()))
                    .mapTo(long.class)
                    .one();
            continueFrom(next, identity, h2);
        }
    }

    private List<String> parentsFirst() {
        List<String> waiting = new ArrayList<>(h2.read(handle -> handle.select(
                        "SELECT table_name FROM information_schema.tables WHERE table_schema = 'PUBLIC' AND table_name <> ? ORDER BY 1",
                        Migrations.HISTORY_TABLE)
                .mapTo(String.class)
                .map(Transfer::lowerCase)
                .list()));
        List<Reference> references = postgres.read(handle -> handle.select(
                        "SELECT conrelid::regclass::text AS child, confrelid::regclass::text AS parent FROM pg_constraint WHERE contype = 'f'")
                .mapTo(Reference.class)
                .list());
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

    /** The identity columns, each with the next value that H2 would give it. */
    private List<Identity> identities() {
        return h2.read(handle -> handle.select("""
                        SELECT table_name, column_name, identity_base AS next_value
                        FROM information_schema.columns WHERE table_schema = 'PUBLIC' AND is_identity = 'YES'""").mapTo(Identity.class).list());
    }

    /** Continues ids from the source's own counter, so that the id of an erased row is not given out again. */
    private static void continueFrom(long next, Identity identity, Database target) {
        target.change(handle -> handle.execute("ALTER TABLE " + identity.tableName() + " ALTER COLUMN "
                + identity.columnName() + " RESTART WITH " + next));
    }

    /** Case is changed in Java. H2's LOWER follows the JVM's locale, and a Turkish one turns I into a dotless i. */
    private static String lowerCase(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
