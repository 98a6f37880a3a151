package retrograde.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The {@code --data} option of the commands that open the database. */
final class DataFolderOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:RETROGRADE_DATA:-data}",
            description = "The folder that holds the database (default: ${DEFAULT-VALUE}).")
    Path folder;
}
