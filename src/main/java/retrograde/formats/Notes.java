package retrograde.formats;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The remarks on one file: each once, and no more than someone would read. */
final class Notes {
    private static final int MOST = 40;
    private static final int LONGEST_QUOTATION = 60;

    private final Set<String> sentences = new LinkedHashSet<>();
    private boolean overflowed;

    /** The user's text in quotation marks, cut short if it is long. */
    static String cite(String text) {
        String shown = text.codePointCount(0, text.length()) > LONGEST_QUOTATION
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTATION)) + "…"
                : text;
        return "“" + shown.replaceAll("\\p{Cc}", " ") + "”";
    }

    static String enumerate(List<String> items, String separator) {
        return items.size() <= 12
                ? String.join(separator, items)
                : String.join(separator, items.subList(0, 10)) + separator + "…" + separator
                        + items.get(items.size() - 1);
    }

    void add(String sentence) {
        if (sentences.size() < MOST) {
            sentences.add(sentence);
        } else {
            overflowed |= !sentences.contains(sentence);
        }
    }

    List<String> toList() {
        List<String> all = new ArrayList<>(sentences);
        if (overflowed) {
            all.add("There are further remarks of these kinds.");
        }
        return all;
    }
}
