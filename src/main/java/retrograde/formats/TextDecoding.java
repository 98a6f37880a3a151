package retrograde.formats;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/** Turns a saved file into text, whichever editor saved it. */
public final class TextDecoding {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** UTF-32 comes first, as its little-endian mark starts with that of UTF-16. */
    private static final List<Charset> MARKED =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    private TextDecoding() {}

    /**
     * Reads UTF-8, UTF-16 and UTF-32, and takes anything else for Windows-1252. The result has no byte-order mark, and
     * its lines end in {@code \n}.
     */
    public static String decode(byte[] bytes) {
        return tidy(unicode(bytes).orElseGet(() -> new String(bytes, WINDOWS_1252)));
    }

    /** Whether {@link #decode} has to guess a code page. */
    public static boolean isLegacy(byte[] bytes) {
        return unicode(bytes).isEmpty();
    }

    static String tidy(String text) {
        String unmarked =
                text.replace(BYTE_ORDER_MARK, "").replace("\r\n", "\n").replace('\r', '\n');
        // DOS programs end a file with Ctrl-Z.
        return unmarked.endsWith("\u001a") ? unmarked.substring(0, unmarked.length() - 1) : unmarked;
    }

    private static Optional<String> unicode(byte[] bytes) {
        Charset charset = MARKED.stream()
                .filter(candidate -> startsWith(bytes, BYTE_ORDER_MARK.getBytes(candidate)))
                .findFirst()
                .orElseGet(() -> unmarked(bytes));
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException malformed) {
            boolean declared = !charset.equals(UTF_8) || startsWith(bytes, BYTE_ORDER_MARK.getBytes(UTF_8));
            return declared ? Optional.of(new String(bytes, charset)) : Optional.empty();
        }
    }

    /** UTF-16 without a mark shows in the zero that accompanies each Latin character. */
    private static Charset unmarked(byte[] bytes) {
        int sampled = Math.min(bytes.length, 400);
        int[] zeros = new int[2];
        for (int i = 0; i < sampled; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= sampled / 4) {
            return UTF_8;
        }
        return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }

    private static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length
                && ByteBuffer.wrap(bytes, 0, prefix.length).equals(ByteBuffer.wrap(prefix));
    }
}
