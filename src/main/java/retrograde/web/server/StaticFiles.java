package retrograde.web.server;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Stylesheets, scripts and fonts, read from the jar once and tagged by their content, so that a browser never keeps a
 * script from before an upgrade. Javalin's own handler needs folder entries, which KaTeX's jar lacks.
 */
final class StaticFiles {
    private static final String KATEX_PATH = "/katex";
    private static final String KATEX_FOLDER = "/META-INF/resources/webjars/katex/0.18.11/dist";
    private static final Pattern PLAIN_PATH = Pattern.compile("(?:/[\\w-]+){1,4}(?:\\.min)?\\.(\\w+)");
    private static final Map<String, String> TYPES = Map.of(
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "mjs", "text/javascript; charset=utf-8",
            "svg", "image/svg+xml",
            "woff2", "font/woff2");

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Asset(String type, byte[] bytes, String tag) {}

    private final Map<String, Asset> loaded = new ConcurrentHashMap<>();

    /** Returns whether the request was for a static file. */
    boolean serve(Context context) {
        Asset asset = loaded.computeIfAbsent(context.path(), StaticFiles::load);
        if (asset == null) {
            return false;
        }
        context.header("ETag", asset.tag())
                .header("Cache-Control", context.path().startsWith(KATEX_PATH) ? "max-age=86400" : "no-cache")
                .contentType(asset.type());
        if (asset.tag().equals(context.header("If-None-Match"))) {
            context.status(HttpStatus.NOT_MODIFIED);
        } else {
            context.status(HttpStatus.OK).result(asset.bytes());
        }
        return true;
    }

    private static @Nullable Asset load(String path) {
        Matcher plain = PLAIN_PATH.matcher(path);
        String type = plain.matches() ? TYPES.get(plain.group(1)) : null;
        if (type == null) {
            return null;
        }
        String resource = path.startsWith(KATEX_PATH + "/")
                ? KATEX_FOLDER + path.substring(KATEX_PATH.length())
                : "/public" + path;
        try (InputStream content = StaticFiles.class.getResourceAsStream(resource)) {
            if (content == null) {
                return null;
            }
            byte[] bytes = content.readAllBytes();
            return new Asset(type, bytes, "\"" + UUID.nameUUIDFromBytes(bytes) + "\"");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
