package retrograde.answers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import retrograde.formats.TextDecoding;

/** An answer exactly as it arrived. The file name is empty if it was typed or drawn. */
@SuppressWarnings("ArrayRecordComponent") // Compared only by hasSameContentAs.
public record Answer(byte[] bytes, String fileName) {
    public static Answer typed(String text) {
        return new Answer(text.getBytes(UTF_8), "");
    }

    public String text() {
        return TextDecoding.decode(bytes);
    }

    public boolean hasSameContentAs(Answer other) {
        return Arrays.equals(bytes, other.bytes);
    }
}
