package retrograde.cli.server;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import retrograde.storage.backup.Backups;

/** The options that say where the H2 database is, and where backups go. */
final class DataFolderOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:RETROGRADE_DATA:-data}",
            description = "The folder that holds the database (default: ${DEFAULT-VALUE}).")
    Path folder;

    @Option(
            names = "--backups",
            paramLabel = "DIR",
            defaultValue = "${env:RETROGRADE_BACKUPS}",
            description = "The folder for backups (default: backups, in the data folder).")
    private @Nullable Path backupFolder;

    Backups backups() {
        return backupFolder == null ? Backups.within(folder) : new Backups(backupFolder);
    }
}
