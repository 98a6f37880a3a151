package retrograde.web.view;

/**
 * A word or two in a small coloured box, for the fragment {@code parts :: tag}.
 *
 * @param tone the CSS class that colours it; empty for a neutral tag
 */
public record StatusTag(String text, String tone) {
    public static StatusTag neutral(String text) {
        return new StatusTag(text, "");
    }

    public static StatusTag good(String text) {
        return new StatusTag(text, "good");
    }

    public static StatusTag bad(String text) {
        return new StatusTag(text, "bad");
    }
}
