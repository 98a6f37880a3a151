package retrograde.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import retrograde.storage.Restoration;

@Command(
        name = "restore",
        description = "Put a backup in the place of the H2 database, which is backed up first. Stop the server before.")
final class RestoreCommand extends StorageCommand {
    @Parameters(paramLabel = "BACKUP", description = "A zip file from the folder of backups.")
    private Path archive;

    @Override
    int run(PrintWriter out) {
        Optional<Path> replaced = Restoration.restore(archive, data.folder, data.backups());
        out.println("Restored " + archive + " into " + data.folder);
        replaced.ifPresent(kept -> out.println("To undo this, restore " + kept));
        return 0;
    }
}
