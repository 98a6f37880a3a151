package retrograde.cli.server;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import retrograde.storage.Database;
import retrograde.storage.backup.Databases;
import retrograde.storage.postgres.PostgresAddress;

/** The option that moves storage to PostgreSQL. */
final class DatabaseOption {
    // The URL may hold a password. It is a plain string with no default value, because picocli would repeat a default
    // or a failed conversion in its messages, and expand any $ in it.
    @Option(
            names = "--database",
            paramLabel = "URL",
            description = "A PostgreSQL database, as postgresql://user:password@host:5432/name."
                    + " To keep the password out of the list of processes, set RETROGRADE_DATABASE instead.")
    private @Nullable String url;

    Optional<PostgresAddress> address() {
        return Optional.ofNullable(url == null ? System.getenv("RETROGRADE_DATABASE") : url)
                .filter(given -> !given.isBlank())
                .map(PostgresAddress::new);
    }

    Database openOr(DataFolderOption data) {
        return address()
                .map(address -> Databases.open(address, data.backups()))
                .orElseGet(() -> Databases.open(data.folder, data.backups()));
    }
}
