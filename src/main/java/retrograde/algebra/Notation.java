package retrograde.algebra;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the different ways in which people type the names of rings and of their elements. */
final class Notation {
    private static final Pattern SUPERSCRIPTS = Pattern.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹]+");
    private static final Pattern DASHES = Pattern.compile("[−–—‑‐]");
    private static final Pattern SPACED_DIGITS = Pattern.compile("(?<=\\d)\\s+(?=\\d)");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private Notation() {}

    /** Plain characters without spaces: {@code 𝔽₂} is {@code F2}, and {@code x² − 1} is {@code x^2-1}. */
    static String compact(String text) {
        String plain = Normalizer.normalize(SUPERSCRIPTS.matcher(text).replaceAll("^$0"), Normalizer.Form.NFKC);
        // "1 2" must not become twelve, so the space is replaced by a character that every parser refuses.
        String apart = SPACED_DIGITS.matcher(plain).replaceAll("?");
        return SPACES.matcher(DASHES.matcher(apart).replaceAll("-")).replaceAll("");
    }

    /** Splits at those of the separators that stand outside all brackets. */
    static List<String> splitOutsideBrackets(String text, String separators) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if ("([{".indexOf(character) >= 0) {
                depth++;
            } else if (")]}".indexOf(character) >= 0) {
                depth--;
            } else if (depth == 0 && separators.indexOf(character) >= 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }
}
