package retrograde.drawing;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Text as TeX mathematics that plain pdfLaTeX compiles, and that can never become a command. */
final class TexText {
    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    private static final List<String> GREEK_NAMES = List.of(
            ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi"
                            + " chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
                    .split(" ", -1));
    private static final Map<Character, String> SYMBOLS = Map.of(
            '∞',
            "\\infty ",
            '\\',
            "\\backslash ",
            '^',
            "\\hat{\\ }",
            '~',
            "{\\sim}",
            ' ',
            "\\ ",
            '∅',
            "\\emptyset ",
            '"',
            "\\mbox{''}",
            '\'',
            "{}'");
    private static final Map<Character, String> ACCENTS = Map.of(
            '\u0301', "acute", '\u0300', "grave", '\u0308', "ddot", '\u030c', "check", '\u0302', "hat", '\u0303',
            "tilde");

    private TexText() {}

    static String math(String text) {
        return text.codePoints().mapToObj(TexText::character).collect(joining());
    }

    /** A weight's notation, in which {@code x^2} is a power. */
    static String weight(String notation) {
        return math(notation).replaceAll("\\\\hat\\{\\\\ }(\\d+)", "^{$1}");
    }

    /** Whether every character has a TeX form. One that has none is written as its code point. */
    static boolean covers(String text) {
        return !math(text).contains("\\mbox{U+");
    }

    private static String character(int codePoint) {
        String text = Character.toString(codePoint);
        String parts = Normalizer.normalize(text, Normalizer.Form.NFD);
        if (SYMBOLS.containsKey(text.charAt(0))) {
            return SYMBOLS.getOrDefault(text.charAt(0), "");
        } else if ("#$%&_{}".contains(text)) {
            return "\\" + text;
        } else if (codePoint > ' ' && codePoint <= '~') {
            return text;
        } else if (GREEK.contains(text)) {
            return "{\\" + GREEK_NAMES.get(GREEK.indexOf(text)) + "}";
        } else if (codePoint >= '₀' && codePoint <= '₉') {
            return "{}_" + (codePoint - '₀');
        } else if (parts.length() == 2 && parts.charAt(0) <= '~' && ACCENTS.containsKey(parts.charAt(1))) {
            return "\\" + ACCENTS.get(parts.charAt(1)) + "{" + parts.charAt(0) + "}";
        }
        return String.format(Locale.ROOT, "\\mbox{U+%04X}", codePoint);
    }
}
