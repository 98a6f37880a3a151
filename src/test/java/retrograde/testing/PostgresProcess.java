package retrograde.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import retrograde.storage.backup.TemporaryFolder;

/** The installed PostgreSQL, run from a temporary folder on a free loopback port until the JVM exits. */
final class PostgresProcess {
    /** PostgreSQL refuses to run as root. */
    private static final boolean AS_NOBODY = "root".equals(System.getProperty("user.name"));

    final int port;

    private final File pgCtl = Programs.find("RETROGRADE_PG_CTL", "postgresql", "pg_ctl");
    private final Path folder = Files.createTempDirectory("retrograde-postgres");

    PostgresProcess() throws IOException {
        if (AS_NOBODY) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
        }
        control("initdb", "-o", "--username=postgres --auth=trust --encoding=UTF8 --locale=C --no-sync");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Files.writeString(folder.resolve("data/postgresql.conf"), """
                listen_addresses = '127.0.0.1'
                port = %d
                unix_socket_directories = ''
                max_connections = 300
                fsync = off
                """.formatted(port), StandardOpenOption.APPEND);
        control("start", "--wait", "--log=server.log");
        Runtime.getRuntime().addShutdownHook(new Thread(this::stopAndDelete));
    }

    private void stopAndDelete() {
        try {
            control("stop", "--mode=immediate");
            new TemporaryFolder(folder).close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void control(String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (AS_NOBODY) {
            command.addAll(List.of("setpriv", "--reuid=nobody"));
        }
        command.addAll(List.of(pgCtl.getAbsolutePath(), "--pgdata=data"));
        command.addAll(List.of(arguments));
        // A file and not a pipe, which the server would hold open.
        Path output = folder.resolve("pg_ctl.log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command + " failed in " + folder + ":\n" + Files.readString(output, UTF_8));
        }
    }
}
