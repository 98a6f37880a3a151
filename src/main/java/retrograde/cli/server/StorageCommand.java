package retrograde.cli.server;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import retrograde.accounts.RefusedException;
import retrograde.cli.io.Report;
import retrograde.storage.StorageException;

/** A command that works on an installation's data, and says in one line why it cannot. */
abstract class StorageCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    DataFolderOption data;

    /** Returns the exit status. */
    abstract int run(PrintWriter out) throws IOException, InterruptedException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        try {
            return run(spec.commandLine().getOut());
        } catch (StorageException | RefusedException failure) {
            return fail(failure.getMessage());
        }
    }

    final int fail(@Nullable String reason) {
        spec.commandLine().getErr().println(reason);
        return Report.BAD_INPUT;
    }
}
