package retrograde.lti.platforms;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The only way out to a platform. It follows no redirect, and limits the time and the size of every answer. */
public final class PlatformHttp {
    public static final Duration TIME_LIMIT = Duration.ofSeconds(10);

    private static final int MAX_BYTES = 4 << 20;
    private static final int CHARACTERS_QUOTED = 200;
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Moodle writes the relation in curly quotation marks. */
    private static final Pattern NEXT_PAGE =
            Pattern.compile("<([^>]*)>\\s*;[^,<]*?rel\\s*=\\s*[^\\w,<]*next(?![a-z-])");

    /** Made on first use, since most sites have no platform. */
    private static final class Client {
        static final HttpClient SHARED = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(TIME_LIMIT)
                .build();
    }

    /** A successful answer, with the address of its next page if it has one. */
    public record Fetched(String body, Optional<String> nextPage) {
        public JsonNode json() {
            try {
                return JSON.readTree(body);
            } catch (JsonProcessingException unreadable) {
                throw new PlatformException("The platform's answer is not JSON: " + excerpt(body));
            }
        }
    }

    private PlatformHttp() {}

    static HttpRequest.Builder get(String type) {
        return HttpRequest.newBuilder().header("Accept", type);
    }

    static HttpRequest.Builder post(String type, String body) {
        return get("application/json").header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofString(body));
    }

    static HttpRequest.Builder postJson(String type, Map<String, Object> body) {
        return post(type, JSON.valueToTree(body).toString());
    }

    /** Throws a {@link PlatformException} unless the address is at one of the origins and answers with success. */
    static Fetched send(Set<String> origins, String address, HttpRequest.Builder request) {
        Optional<String> origin = Addresses.origin(address);
        if (origin.filter(origins::contains).isEmpty()) {
            throw new PlatformException("The platform named " + origin.orElse("an unusable address")
                    + ", which is not among its registered addresses. The site's administrator can add it.");
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<Void>> call = Client.SHARED.sendAsync(
                request.uri(URI.create(address))
                        .header("User-Agent", "Retrograde")
                        .build(),
                HttpResponse.BodyHandlers.ofByteArrayConsumer(chunk -> chunk.ifPresent(bytes -> append(bytes, body))));
        try {
            HttpResponse<Void> response = call.get(TIME_LIMIT.toSeconds(), TimeUnit.SECONDS);
            return fetched(response, body.toString(StandardCharsets.UTF_8));
        } catch (TimeoutException slow) {
            throw new PlatformException(
                    origin.get() + " did not answer within " + TIME_LIMIT.toSeconds() + " seconds.");
        } catch (ExecutionException failed) {
            throw new PlatformException(
                    body.size() > MAX_BYTES
                            ? origin.get() + " sent more than 4 MB."
                            : origin.get() + " could not be reached.");
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new PlatformException("The server is stopping.");
        } finally {
            call.cancel(true);
        }
    }

    private static void append(byte[] bytes, ByteArrayOutputStream body) {
        body.writeBytes(bytes);
        if (body.size() > MAX_BYTES) {
            throw new IllegalStateException("Too large");
        }
    }

    private static Fetched fetched(HttpResponse<Void> response, String body) {
        if (response.statusCode() / 100 != 2) {
            long wait = response.headers()
                    .firstValue("Retry-After")
                    .filter(text -> text.matches("\\d{1,4}"))
                    .map(Long::parseLong)
                    .orElse(0L);
            throw new PlatformException(
                    ("The platform answered " + response.statusCode() + ". " + excerpt(body)).strip(),
                    response.statusCode(),
                    wait);
        }
        Matcher next = NEXT_PAGE.matcher(String.join(",", response.headers().allValues("Link")));
        return new Fetched(body, next.find() ? Optional.of(next.group(1).replace("&amp;", "&")) : Optional.empty());
    }

    private static String excerpt(String body) {
        return body.substring(0, Math.min(body.length(), CHARACTERS_QUOTED))
                .replaceAll("[\\s\\p{Cntrl}]+", " ")
                .strip();
    }
}
