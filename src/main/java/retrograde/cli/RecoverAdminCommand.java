package retrograde.cli;

import java.nio.file.Files;
import java.time.Clock;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import retrograde.accounts.Person;
import retrograde.accounts.RefusedException;
import retrograde.accounts.SiteRole;
import retrograde.storage.StorageException;
import retrograde.web.Services;

@Command(
        name = "recover-admin",
        description = "Print a one-time link for an administrator who is locked out. Stop the server first.")
final class RecoverAdminCommand implements Callable<Integer> {
    private static final int BAD_INPUT = 2;

    @Spec
    private CommandSpec spec;

    @Mixin
    private DataFolderOption data;

    @Parameters(
            arity = "0..1",
            paramLabel = "USERNAME",
            description =
                    "The account to make an administrator and give a new password. Without it, the link creates a new administrator.")
    private @Nullable String username;

    @Override
    public Integer call() {
        if (!Files.isDirectory(data.folder)) {
            return fail("There is no data folder at " + data.folder + ". Name it with --data.");
        }
        try (Services services = new Services(data.folder, Clock.systemUTC())) {
            String path =
                    username == null ? "/setup/" + services.passwordLinks.issueSetup() : resetPath(services, username);
            spec.commandLine()
                    .getOut()
                    .println("Start the server, and within three days open this path on it: " + path);
            return 0;
        } catch (StorageException | RefusedException failure) {
            return fail(failure.getMessage());
        }
    }

    private static String resetPath(Services services, String username) {
        Person person = services.accounts
                .named(username)
                .orElseThrow(() -> new RefusedException("There is no account named " + username
                        + ". Leave the name out to create a new administrator."));
        services.accounts.setRole(person, SiteRole.ADMINISTRATOR);
        return "/reset/" + services.passwordLinks.issueReset(person);
    }

    private int fail(@Nullable String reason) {
        spec.commandLine().getErr().println(reason);
        return BAD_INPUT;
    }
}
