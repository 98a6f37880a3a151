package retrograde.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packaged jar in a 512 MB heap on loopback, with a client light enough to share its cores. */
final class LoadedServer implements AutoCloseable {
    private static final String CSRF = "benchmark";

    record Answered(int status, String body) {}

    final Duration timeToFirstPage;

    private final Process process;
    private final String origin;

    LoadedServer(Path folder) throws IOException {
        System.setProperty("http.maxConnections", "64");
        List<String> command = new ArrayList<>(List.of("java", "-Xmx512m"));
        command.addAll(Stream.of(
                        System.getenv().getOrDefault("SERVER_JAVA_OPTIONS", "").split(" ", -1))
                .filter(option -> !option.isEmpty())
                .toList());
        command.addAll(List.of("-jar", "target/retrograde.jar", "serve", "--port", "0", "--data", folder.toString()));
        long start = System.nanoTime();
        process = new ProcessBuilder(command)
                .redirectError(Path.of("target/bench-server.log").toFile())
                .start();
        BufferedReader out = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8));
        origin = out.lines()
                .flatMap(line -> Pattern.compile("http://127\\.0\\.0\\.1:\\d+")
                        .matcher(line)
                        .results())
                .findFirst()
                .orElseThrow()
                .group();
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
        return receive(connect(path, session));
    }

    Answered post(String path, String session, String field, String value) throws IOException {
        return send(
                path,
                session,
                "application/x-www-form-urlencoded",
                "_csrf=" + CSRF + "&" + field + "=" + URLEncoder.encode(value, UTF_8));
    }

    Answered send(String path, String session, String type, String body) throws IOException {
        HttpURLConnection connection = connect(path, session);
        connection.setDoOutput(true);
        connection.setRequestProperty("Content-Type", type);
        connection.getOutputStream().write(body.getBytes(UTF_8));
        return receive(connection);
    }

    private HttpURLConnection connect(String path, String session) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(origin + path).toURL().openConnection(Proxy.NO_PROXY);
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("Cookie", "retrograde-csrf=" + CSRF + "; retrograde-session=" + session);
        return connection;
    }

    private static Answered receive(HttpURLConnection connection) throws IOException {
        int status = connection.getResponseCode();
        try (InputStream body = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
            return new Answered(status, body == null ? "" : new String(body.readAllBytes(), UTF_8));
        }
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
