package retrograde.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;
import retrograde.cli.automata.AnalyzeCommand;
import retrograde.cli.automata.CompareCommand;
import retrograde.cli.automata.ConvertCommand;
import retrograde.cli.automata.SynthesizeCommand;
import retrograde.cli.grading.CheckCommand;
import retrograde.cli.grading.GradeCommand;
import retrograde.cli.grading.SheetCommand;
import retrograde.cli.io.Report;
import retrograde.cli.server.CopyToPostgresCommand;
import retrograde.cli.server.RecoverAdminCommand;
import retrograde.cli.server.RestoreCommand;
import retrograde.cli.server.ServeCommand;

/** The entry point of the jar. */
@Command(
        name = "retrograde",
        description = "Teaches and grades reversible automata.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        footer =
                "%nExit status: 0 success, 1 wrong, different or impossible, 2 bad input or usage, 3 a limit was reached.")
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            ServeCommand.class,
            GradeCommand.class,
            CheckCommand.class,
            SheetCommand.class,
            CompareCommand.class,
            AnalyzeCommand.class,
            SynthesizeCommand.class,
            ConvertCommand.class,
            RecoverAdminCommand.class,
            RestoreCommand.class,
            CopyToPostgresCommand.class);

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Retrograde " + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }

    private Main() {}

    public static void main(String[] arguments) {
        // The product is in English, and libraries would otherwise fold case and write numbers as the machine does.
        Locale.setDefault(Locale.ROOT);
        // No option is a date or a connection, and picocli would otherwise load a converter for each at every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.exit(run(utf8(FileDescriptor.out), utf8(FileDescriptor.err), arguments));
    }

    /** Runs one command and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new Main());
        // Looking into a command loads the classes it mentions, so leave out those that are not asked for.
        List<Class<?>> asked = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        (asked.isEmpty() ? COMMANDS : asked).forEach(line::addSubcommand);
        int status = line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExitCodeExceptionMapper(failure -> Report.BAD_INPUT)
                .execute(arguments);
        out.flush();
        err.flush();
        return status;
    }

    /** Output is UTF-8 in every locale, because files and JSON are, and ε must survive a redirection. */
    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
    }
}
