package retrograde.formats;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import retrograde.formats.core.InputException;

/** Removes the lines that Markdown puts around code. The other lines keep their numbers. */
final class CodeFences {
    private static final Pattern FENCE = Pattern.compile("(?m)^ *+(?:(?:```++|~~~++) ?[\\w{}=.-]*+|\\$\\$) *+$");
    private static final Pattern MERMAID = Pattern.compile("(?mi)^ *+(?:```++|~~~++) ?mermaid *+$");

    private CodeFences() {}

    /** Of a page with a Mermaid diagram, only the diagram is kept. */
    static String remove(String text) {
        Matcher opening = MERMAID.matcher(text);
        if (!opening.find()) {
            return FENCE.matcher(text).replaceAll("");
        }
        int start = opening.end();
        if (opening.find()) {
            throw new InputException(
                    "This page has several Mermaid diagrams. Expected one: copy the diagram that you mean.");
        }
        Matcher closing = FENCE.matcher(text);
        return text.substring(0, start).replaceAll("[^\\n]++", "")
                + text.substring(start, closing.find(start) ? closing.start() : text.length());
    }
}
