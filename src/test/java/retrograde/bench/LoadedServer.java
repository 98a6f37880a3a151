package retrograde.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import retrograde.bench.KeptConnection.Answered;
import retrograde.testing.Client;

/** The packaged jar in a 512 MB heap on loopback, with a client light enough to share its cores. */
final class LoadedServer implements AutoCloseable {
    private static final String CSRF = "benchmark";
    private static final String BOUNDARY = "----boundary-of-the-benchmark";
    private static final String IN_PARTS = "multipart/form-data; boundary=" + BOUNDARY;
    private static final String RENEWAL = "Retrograde-Renewal: yes\r\n";

    final Duration timeToFirstPage;

    final String origin;

    private final Path project;
    private final int port;
    private final List<String> flags;
    private final Process process;
    private final ThreadLocal<KeptConnection> connection;

    LoadedServer(Store store, String... flags) throws IOException {
        this(
                Path.of("."),
                freePort(),
                Stream.concat(store.flags().stream(), Stream.of(flags)).toList());
    }

    /** The server of this project folder, newly started. An earlier start has built it and migrated the database. */
    static LoadedServer afterAFirstStart(Path project, Store store) throws IOException {
        LoadedServer first = new LoadedServer(project, freePort(), store.flags());
        first.close();
        return first.restarted();
    }

    private LoadedServer(Path project, int port, List<String> flags) throws IOException {
        this.project = project;
        this.port = port;
        this.flags = flags;
        origin = "http://127.0.0.1:" + port;
        List<String> arguments =
                new ArrayList<>(List.of("serve", "--port", Integer.toString(port), "--public-url", origin));
        // Otherwise the daily backup would fall into every measurement, since each has a new server.
        arguments.addAll(List.of("--backup-every", "0"));
        arguments.addAll(flags);
        long start = System.nanoTime();
        process = Launch.SCRIPT
                .in(project, arguments.toArray(String[]::new))
                .redirectError(ProcessBuilder.Redirect.appendTo(new File("target/bench-server.log")))
                .start();
        assertThat(process.inputReader(UTF_8).readLine()).contains(origin);
        connection = ThreadLocal.withInitial(() -> new KeptConnection(port));
        expect(200, get("/", ""));
        timeToFirstPage = Duration.ofNanos(System.nanoTime() - start);
    }

    private static int freePort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }

    /** A new process at the same address, once this one is closed. */
    LoadedServer restarted() throws IOException {
        return new LoadedServer(project, port, flags);
    }

    static String expect(int status, Answered answered) {
        if (answered.status() != status) {
            throw new IllegalStateException("Expected status " + status + ": " + answered);
        }
        return answered.body();
    }

    Answered get(String path, String session) throws IOException {
        return connection.get().send("GET", path, cookies(session), "");
    }

    /** Hands in as the page's script does. Release 1.1.0 ignores its header. The reply has the feedback, or a receipt. */
    Answered handIn(String path, String session, String answer) throws IOException {
        Answered reply = connection
                .get()
                .send(
                        "POST",
                        path,
                        cookies(session) + RENEWAL + "Content-Type: " + IN_PARTS + "\r\n",
                        inParts("answer", answer));
        return reply.status() == 303 ? renew(reply.location(), session) : reply;
    }

    private Answered renew(String path, String session) throws IOException {
        return connection.get().send("GET", path, cookies(session) + RENEWAL, "");
    }

    /** Asks again as a receipt says, until the feedback comes. */
    Answered untilGraded(Answered first, String session) throws IOException {
        Answered page = first;
        for (String refresh = page.headers().get("Refresh");
                refresh != null;
                refresh = page.headers().get("Refresh")) {
            LockSupport.parkNanos(Duration.ofSeconds(Long.parseLong(refresh.replaceFirst(";.*", "")))
                    .toNanos());
            page = renew(refresh.replaceAll(".*url=|#.*", ""), session);
        }
        return page;
    }

    /** In parts, as a browser sends an answer. */
    Answered post(String path, String session, String field, String value) throws IOException {
        return send(path, session, IN_PARTS, inParts(field, value));
    }

    private static String inParts(String field, String value) {
        return part("_csrf", CSRF) + part(field, value) + "--" + BOUNDARY + "--\r\n";
    }

    private static String part(String name, String value) {
        return "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + name + "\"\r\n\r\n" + value + "\r\n";
    }

    Answered send(String path, String session, String type, String body) throws IOException {
        return connection.get().send("POST", path, cookies(session) + "Content-Type: " + type + "\r\n", body);
    }

    private static String cookies(String session) {
        return "Cookie: retrograde-csrf=" + CSRF + "; retrograde-session=" + session + "\r\n";
    }

    /** A client that behaves as a browser does, for steps that are not timed. */
    Client client(String session) {
        Client client = new Client(origin);
        client.setCookie("retrograde-session", session);
        return client;
    }

    /** With SIGKILL. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
