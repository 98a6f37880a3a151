package retrograde.courses.people;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares people's names as different systems write them. */
public final class Names {
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Names() {}

    /** The words of a name without case, accents or order, so that "Müller, Zoë" equals "zoe muller". */
    public static Set<String> words(String name) {
        String plain =
                ACCENT.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
        return NOT_A_WORD
                .splitAsStream(plain.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toSet());
    }

    /** True if the names have the same words, or one only adds words, such as a middle name, to two or more. */
    public static boolean agree(String one, String other) {
        Set<String> first = words(one);
        Set<String> second = words(other);
        return (first.equals(second) && !first.isEmpty())
                || (first.size() > 1 && second.containsAll(first))
                || (second.size() > 1 && first.containsAll(second));
    }

    /**
     * The part of a name to sort by: what stands before a comma, or else the last word other than a suffix such as "Jr".
     */
    public static String family(String name) {
        String whole = name.strip().replaceFirst("(?i),?\\s+(jr|sr|ii|iii|iv)\\.?$", "");
        return whole.contains(",")
                ? whole.substring(0, whole.indexOf(','))
                : whole.substring(whole.lastIndexOf(' ') + 1);
    }
}
