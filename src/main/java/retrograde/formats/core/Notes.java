package retrograde.formats.core;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The sentences that tell a user how a file was read. Repeats are dropped, and their number is limited. */
public final class Notes {
    private static final int MAX_NOTES = 40;
    private static final int MAX_QUOTATION_LENGTH = 60;

    private final Set<String> sentences = new LinkedHashSet<>();
    private boolean overflowed;

    /** The user's text in quotation marks, cut short if it is long. */
    public static String cite(String text) {
        String shown = text.codePointCount(0, text.length()) > MAX_QUOTATION_LENGTH
                ? text.substring(0, text.offsetByCodePoints(0, MAX_QUOTATION_LENGTH)) + "…"
                : text;
        return "“" + shown.replaceAll("\\p{Cc}", " ") + "”";
    }

    public static String enumerate(List<String> items, String separator) {
        return items.size() <= 12
                ? String.join(separator, items)
                : String.join(separator, items.subList(0, 10)) + separator + "…" + separator
                        + items.get(items.size() - 1);
    }

    public void add(String sentence) {
        if (sentences.size() < MAX_NOTES) {
            sentences.add(sentence);
        } else {
            overflowed |= !sentences.contains(sentence);
        }
    }

    public List<String> toList() {
        List<String> all = new ArrayList<>(sentences);
        if (overflowed) {
            all.add("There are further remarks of these kinds.");
        }
        return all;
    }
}
