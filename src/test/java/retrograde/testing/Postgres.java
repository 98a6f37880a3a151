package retrograde.testing;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;

/** A real PostgreSQL server on a loopback port. The first test that needs it starts it, and it stops with the JVM. */
public final class Postgres {
    /** The server trusts every local connection, so this is only there to be looked for in logs. */
    public static final String PASSWORD = "not-for-logs";

    private static PostgresProcess server;
    private static int databases;

    private Postgres() {}

    /** The address of an empty database, owned by a user with no other rights. */
    public static synchronized String newDatabase() {
        String name = "site" + ++databases;
        execute("CREATE USER " + name);
        execute("CREATE DATABASE " + name + " OWNER " + name);
        return "postgresql://" + name + ":" + PASSWORD + "@127.0.0.1:" + server.port + "/" + name;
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
