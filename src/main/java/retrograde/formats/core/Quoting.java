package retrograde.formats.core;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import retrograde.automata.Alphabet;

/** Names and letters in double quotation marks, inside which every character stands for itself. */
public final class Quoting {
    /** The longest name, with every character escaped. */
    static final int MAX_LENGTH = 6_002;

    private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|.)");
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_']*");

    private Quoting() {}

    public static boolean isQuoted(SourceText span) {
        return span.length() >= 2 && span.text().charAt(0) == '"' && span.afterQuotation(0) == span.length();
    }

    public static String unquote(SourceText quoted) {
        return ESCAPE.matcher(quoted.text().substring(1, quoted.length() - 1)).replaceAll(Quoting::unescape);
    }

    private static String unescape(MatchResult escape) {
        String code = escape.group(1);
        return Matcher.quoteReplacement(
                code.length() == 5 ? Character.toString(Integer.parseInt(code.substring(1), 16)) : code);
    }

    public static String letter(String letter) {
        return isPlain(letter) && !Letters.spellsEmptyWord(letter) ? letter : quote(letter);
    }

    /** A letter as an expression writes it: in quotation marks if it could be taken for anything else. */
    public static String inExpression(String letter) {
        boolean plain = letter.codePoints().allMatch(Character::isLetterOrDigit)
                && !letter.matches("[ΣUØᶜƐℇԐԑєЄ]")
                && !Letters.resemblesEmptySet(letter);
        return plain ? letter(letter) : quote(letter);
    }

    /** What an expression puts between its letters: a space if they are long, or could spell “eps” or “lambda”. */
    public static String betweenLetters(Alphabet alphabet) {
        return alphabet.letters().stream().anyMatch(letter -> letter.length() > 1 || letter.matches("(?i)[pm]"))
                ? " "
                : "";
    }

    /** True if the name or letter reads back as itself without quotation marks. */
    public static boolean isPlain(String text) {
        return PLAIN.matcher(text).matches() && Typography.plain(text).equals(text);
    }

    public static String quote(String text) {
        boolean survivesTyping = Typography.plain(text).equals(text);
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (Character.isISOControl(character) || character == '\uFFFD' || (character > '~' && !survivesTyping)) {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) character));
            } else {
                quoted.append(character == '"' || character == '\\' ? "\\" : "").append(character);
            }
        }
        return quoted.append('"').toString();
    }
}
