package retrograde.cli.server;

import java.io.PrintWriter;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import retrograde.storage.backup.Databases;
import retrograde.storage.postgres.PostgresAddress;

@Command(
        name = "copy-to-postgres",
        description = "Copy the H2 database into an empty PostgreSQL database. Stop the server first.")
public final class CopyToPostgresCommand extends StorageCommand {
    @Mixin
    private DatabaseOption database;

    @Override
    int run(PrintWriter out) {
        Optional<PostgresAddress> target = database.address();
        if (target.isEmpty()) {
            return fail("Name the PostgreSQL database with --database or RETROGRADE_DATABASE.");
        }
        Databases.copyToPostgres(data.folder, data.backups(), target.get())
                .forEach((table, rows) -> out.printf("%9d %s%n", rows, table));
        out.println("Copied to " + target.get() + ". Every table has as many rows there as in " + data.folder + ".");
        return 0;
    }
}
