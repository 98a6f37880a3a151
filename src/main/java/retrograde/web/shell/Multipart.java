package retrograde.web.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.BiConsumer;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;

/** Reads a form that comes in parts, with Jetty's parser. By way of servlets, each field would cost 200 KB of buffers. */
final class Multipart {
    private static final MultiPartConfig IN_MEMORY = new MultiPartConfig.Builder()
            .maxParts(1000)
            .maxSize(Form.MAX_BYTES)
            .maxPartSize(Form.MAX_BYTES)
            .maxMemoryPartSize(Form.MAX_BYTES)
            .build();

    private Multipart() {}

    static void read(Context context, BiConsumer<String, String> fields, BiConsumer<String, Form.Upload> files)
            throws IOException {
        Content.Source body = ServletContextRequest.getServletContextRequest(context.req());
        try (MultiPartFormData.Parts parts =
                MultiPartFormData.getParts(body, new Attributes.Mapped(), context.contentType(), IN_MEMORY)) {
            for (MultiPart.Part part : parts) {
                ByteBuffer content = Content.Source.asByteBuffer(part.createContentSource());
                byte[] bytes = new byte[content.remaining()];
                content.get(bytes);
                if (part.getFileName() == null) {
                    fields.accept(part.getName(), new String(bytes, UTF_8));
                } else {
                    files.accept(part.getName(), new Form.Upload(part.getFileName(), bytes));
                }
            }
        }
    }
}
