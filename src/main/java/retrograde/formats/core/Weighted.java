package retrograde.formats.core;

import java.util.Optional;

/** A letter or a state, and the weight written with it. */
public record Weighted(SourceText subject, Optional<SourceText> weight) {
    /** Reads {@code a}, {@code a:2} and {@code <2>a}. */
    static Weighted letter(SourceText item) {
        int close = item.text().indexOf('>');
        if (item.text().startsWith("<") && close > 1 && close < item.length() - 1) {
            return new Weighted(item.from(close + 1), Optional.of(item.slice(1, close)));
        }
        return cut(item, item.find(0, i -> i > 0 && item.text().charAt(i) == ':'));
    }

    /** Reads {@code p} and {@code p:2}. */
    public static Weighted state(SourceText item) {
        return cut(item, item.findOutside(0, ":"));
    }

    private static Weighted cut(SourceText item, int colon) {
        if (colon < 0) {
            return new Weighted(item, Optional.empty());
        }
        if (colon == item.length() - 1) {
            throw item.from(colon + 1).error("Expected a weight after the colon in " + item.cited() + ".");
        }
        return new Weighted(item.slice(0, colon), Optional.of(item.from(colon + 1)));
    }
}
