package retrograde.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Pattern;
import retrograde.bench.KeptConnection.Answered;

/** The packaged jar in a 512 MB heap on loopback, with a client light enough to share its cores. */
final class LoadedServer implements AutoCloseable {
    private static final String CSRF = "benchmark";
    private static final String BOUNDARY = "----boundary-of-the-benchmark";

    final Duration timeToFirstPage;

    private final Process process;
    private final ThreadLocal<KeptConnection> connection;

    LoadedServer(Path folder) throws IOException {

        long start = System.nanoTime();
        process = Launch.SCRIPT
                .of("serve", "--port", "0", "--data", folder.toString())
                .redirectError(Path.of("target/bench-server.log").toFile())
                .start();
        BufferedReader out = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8));
        int port = out.lines()
                .flatMap(line -> Pattern.compile("http://127\\.0\\.0\\.1:(\\d+)")
                        .matcher(line)
                        .results())
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .findFirst()
                .orElseThrow();
        connection = ThreadLocal.withInitial(() -> new KeptConnection(port));
        expect(200, get("/", ""));
        timeToFirstPage = Duration.ofNanos(System.nanoTime() - start);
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

    /** In parts, as a browser sends an answer. */
    Answered post(String path, String session, String field, String value) throws IOException {
        return send(
                path,
                session,
                "multipart/form-data; boundary=" + BOUNDARY,
                part("_csrf", CSRF) + part(field, value) + "--" + BOUNDARY + "--\r\n");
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

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
