package retrograde.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;

/** A request written straight to a socket, for the tests that send it slowly, in part, or wrongly. */
public final class RawRequest implements AutoCloseable {
    private final Socket socket;

    /** Connects, and sends nothing yet. */
    public RawRequest(String origin) throws IOException {
        URI address = URI.create(origin);
        socket = new Socket(address.getHost(), address.getPort());
        socket.setSoTimeout(60_000);
    }

    /** Sends the head of a form whose CSRF token is "token". */
    public static RawRequest post(String origin, String path, String... headers) throws IOException {
        return new RawRequest(origin)
                .send("POST " + path
                        + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nCookie: retrograde-csrf=token\r\n"
                        + String.join("\r\n", headers) + "\r\n\r\n");
    }

    public RawRequest send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
        return this;
    }

    /** Returns when the server has begun to receive the body. It takes the header {@code Expect: 100-continue}. */
    public RawRequest awaitContinue() throws IOException {
        String expected = "HTTP/1.1 100 Continue\r\n\r\n";
        assertThat(new String(socket.getInputStream().readNBytes(expected.length()), UTF_8))
                .isEqualTo(expected);
        return this;
    }

    public boolean hasReply() throws IOException {
        return socket.getInputStream().available() > 0;
    }

    /** All that the server sends until it closes the connection. */
    public String reply() throws IOException {
        return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
