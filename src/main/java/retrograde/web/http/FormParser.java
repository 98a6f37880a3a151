package retrograde.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Locale;
import org.eclipse.jetty.http.MimeTypes;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;
import org.eclipse.jetty.util.UrlEncoded;

/**
 * Splits a body into fields and files with Jetty's parsers. Javalin's would take any number of fields, and by way of
 * servlets each part would cost 200 KB of buffers.
 */
final class FormParser {

    private static final MultiPartConfig IN_MEMORY = new MultiPartConfig.Builder()
            .maxParts(Form.MAX_FIELDS)
            .maxSize(ReceivedBody.MAX_BYTES)
            .maxPartSize(ReceivedBody.MAX_BYTES)
            .maxMemoryPartSize(ReceivedBody.MAX_BYTES)
            .build();

    private final Form form = Form.blank();
    private int fields;

    private FormParser() {}

    static Form parse(byte[] body, String contentType) {
        FormParser parser = new FormParser();
        try {
            if (contentType.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
                parser.readParts(body, contentType);
            } else {
                parser.readPairs(body, contentType);
            }
            return parser.form;
        } catch (Problem refusal) {
            throw refusal;
        } catch (IOException | RuntimeException unreadable) {
            // Only the text of Jetty's message says which of its limits was exceeded.
            throw String.valueOf(unreadable.getMessage()).contains("too many")
                    ? Problem.tooManyFields()
                    : Problem.damaged();
        }
    }

    private void readPairs(byte[] body, String contentType) {
        String charset = MimeTypes.getCharsetFromContentType(contentType);
        if (charset == null || Charset.forName(charset).equals(UTF_8)) {
            String text = new String(body, UTF_8);
            // A stray percent sign stays as it is, since scripts often post a file's text unescaped.
            UrlEncoded.decodeUtf8To(text, 0, text.length(), this::addPair, true, true, true);
        } else {
            UrlEncoded.decodeTo(new String(body, Charset.forName(charset)), this::addPair, Charset.forName(charset));
        }
    }

    private void addPair(String name, String value) {
        if (++fields > Form.MAX_FIELDS) {
            throw Problem.tooManyFields();
        }
        form.addField(name, value);
    }

    private void readParts(byte[] body, String contentType) throws IOException {
        Content.Source source = Content.Source.from(ByteBuffer.wrap(body));
        try (MultiPartFormData.Parts parts =
                MultiPartFormData.getParts(source, new Attributes.Mapped(), contentType, IN_MEMORY)) {
            for (MultiPart.Part part : parts) {
                ByteBuffer content = Content.Source.asByteBuffer(part.createContentSource());
                byte[] bytes = new byte[content.remaining()];
                content.get(bytes);
                if (part.getFileName() == null) {
                    form.addField(part.getName(), new String(bytes, UTF_8));
                } else {
                    form.addUpload(part.getName(), new Form.Upload(part.getFileName(), bytes));
                }
            }
        }
    }
}
