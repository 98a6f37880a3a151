package retrograde.formats.core;

import java.text.Normalizer;

/** Undoes what word processors and web pages do to typed text. */
public final class Typography {
    private static final String DASHES = "‐‑‒–—―−－─";
    private static final String QUOTES = "“”„‟＂";
    /** The last is the Wingdings arrow that Word makes of {@code -->}. */
    private static final String ARROWS = "⟶➔➝➞⇾↦⇒⟹\uF0E0";

    private static final String FULL_WIDTH = "：，；（）＝＞";
    private static final String HALF_WIDTH = ":,;()=>";

    private Typography() {}

    /** One kind each of space, dash, quotation mark and arrow, and nothing invisible. Tabs and line ends stay. */
    public static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (char character : Normalizer.normalize(text, Normalizer.Form.NFC).toCharArray()) {
            if (character < 0x80) {
                plain.append(character == '\f' || character == 0x0B ? '\n' : character);
            } else if (Character.getType(character) != Character.FORMAT) {
                plain.append(plain(character));
            }
        }
        return plain.toString();
    }

    private static char plain(char character) {
        if (character == '\u2028' || character == '\u2029' || character == '\u0085') {
            return '\n';
        } else if (Character.isSpaceChar(character)) {
            return ' ';
        } else if (DASHES.indexOf(character) >= 0) {
            return '-';
        } else if (QUOTES.indexOf(character) >= 0) {
            return '"';
        } else if (ARROWS.indexOf(character) >= 0) {
            return '→';
        } else if (FULL_WIDTH.indexOf(character) >= 0) {
            return HALF_WIDTH.charAt(FULL_WIDTH.indexOf(character));
        }
        return character == '’' || character == '′' ? '\'' : character;
    }
}
