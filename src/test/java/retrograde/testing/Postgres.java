package retrograde.testing;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import retrograde.storage.Migrations;
import retrograde.storage.postgres.PostgresAddress;
import retrograde.storage.postgres.PostgresEngine;

/** A real PostgreSQL server on a loopback port. The first test that needs it starts it, and it stops with the JVM. */
public final class Postgres {
    /** The server trusts every local connection, so this is only there to be looked for in logs. */
    public static final String PASSWORD = "not-for-logs";

    private static PostgresProcess server;
    private static int databases;
    private static boolean hasTemplate;

    private Postgres() {}

    /** The address of an empty database, owned by a user with no other rights. */
    public static synchronized String newDatabase() {
        String name = "site" + ++databases;
        execute("CREATE USER " + name);
        execute("CREATE DATABASE " + name + " OWNER " + name);
        return address(name, name);
    }

    /** The same with today's tables. They are copied, which is far quicker than migrating. */
    static synchronized String newMigratedDatabase() {
        if (!hasTemplate) {
            execute("CREATE USER migrated");
            execute("CREATE DATABASE migrated OWNER migrated");
            try (PostgresEngine engine = new PostgresEngine(new PostgresAddress(address("migrated", "migrated")))) {
                new Migrations(engine, Migrations.BUNDLED).apply("");
            }
            hasTemplate = true;
        }
        String name = "site" + ++databases;
        execute("CREATE DATABASE " + name + " OWNER migrated TEMPLATE migrated");
        return address("migrated", name);
    }

    private static String address(String user, String database) {
        return "postgresql://" + user + ":" + PASSWORD + "@127.0.0.1:" + server.port + "/" + database;
    }

    /** Runs a statement as the server's administrator. */
    public static synchronized void execute(String sql) {
        try {
            if (server == null) {
                server = new PostgresProcess();
            }
            try (Connection connection = DriverManager.getConnection(
                            "jdbc:postgresql://127.0.0.1:" + server.port + "/postgres?user=postgres");
                    Statement statement = connection.createStatement()) {
                statement.execute(sql);
            }
        } catch (IOException | SQLException failure) {
            throw new AssertionError("The tests' PostgreSQL server failed", failure);
        }
    }
}
