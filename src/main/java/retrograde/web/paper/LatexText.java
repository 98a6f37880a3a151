package retrograde.web.paper;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text as LaTeX that pdfLaTeX compiles, and that can never become a command. */
final class LatexText {
    private static final Map<Character, String> ESCAPED = Map.ofEntries(
            Map.entry('\\', "\\textbackslash{}"),
            Map.entry('^', "\\textasciicircum{}"),
            Map.entry('~', "\\textasciitilde{}"),
            Map.entry('`', "\\textasciigrave{}"),
            Map.entry('"', "\\textquotedbl{}"),
            Map.entry('\u00a0', "~"),
            // Braces keep these from joining a neighbour in a ligature, or from becoming an argument.
            Map.entry('[', "{[}"),
            Map.entry(']', "{]}"),
            Map.entry('<', "{<}"),
            Map.entry('>', "{>}"),
            Map.entry('-', "-{}"),
            Map.entry('*', "{*}"));

    /** Besides ASCII, what LaTeX itself reads with the T1 encoding. */
    private static final Pattern KNOWN = Pattern.compile("[“”‘’„–—…§°«»¿¡€\\u00c0-\\u017e&&[^×÷ĦħĸĿŀŉŦŧ]]|[ȘșȚț]");

    private LatexText() {}

    static String of(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(LatexText::character)
                .collect(Collectors.joining());
    }

    private static String character(int codePoint) {
        String text = Character.toString(codePoint);
        if (ESCAPED.containsKey(text.charAt(0))) {
            return ESCAPED.getOrDefault(text.charAt(0), "");
        } else if (Character.isWhitespace(codePoint)
                || Character.isISOControl(codePoint)
                || Character.isSpaceChar(codePoint)) {
            return " ";
        } else if ("#$%&_{}".contains(text)) {
            return "\\" + text;
        } else if (codePoint <= '~' || KNOWN.matcher(text).matches()) {
            return text;
        }
        return LatexSymbols.forCharacter(text)
                .map(symbol -> "\\ensuremath{" + symbol + "}")
                .orElseGet(() -> String.format(Locale.ROOT, "{[U+%04X]}", codePoint));
    }
}
