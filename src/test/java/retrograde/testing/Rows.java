package retrograde.testing;

import java.util.Random;
import java.util.Set;
import retrograde.storage.Database;

/** A table of 1 KB rows with a scattered index, like attempts, for tests of storage alone. */
public record Rows(Database database) {
    public static final int BYTES = 1024;

    public Rows create() {
        database.change(handle -> {
            handle.execute("CREATE TABLE sample (id INTEGER PRIMARY KEY, owner INTEGER NOT NULL, content BYTEA)");
            handle.execute("CREATE INDEX sample_by_owner ON sample (owner)");
        });
        return this;
    }

    /** In a transaction of its own. */
    public void insert(int id) {
        Random random = new Random(id);
        byte[] content = new byte[BYTES];
        random.nextBytes(content);
        database.change(
                handle -> handle.execute("INSERT INTO sample VALUES (?, ?, ?)", id, random.nextInt(1000), content));
    }

    /** The ids of the whole rows, which the table and its index must agree on. */
    public Set<Integer> ids() {
        Set<Integer> inTable = select("SELECT id FROM sample WHERE OCTET_LENGTH(content) = " + BYTES);
        if (!inTable.equals(select("SELECT id FROM sample USE INDEX (sample_by_owner) WHERE owner >= 0"))) {
            throw new AssertionError("The table and its index disagree");
        }
        return inTable;
    }

    private Set<Integer> select(String sql) {
        return database.read(handle -> handle.select(sql).mapTo(int.class).set());
    }
}
