package retrograde.accounts;

/** A request broke one of the site's rules, and nothing was changed. The message is shown to the person who made it. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RefusedException(String message) {
        super(message);
    }

    /** Returns the text without surrounding space, and refuses it if it is empty or too long. */
    public static String requireText(String text, String what, int maxLength) {
        if (text.isBlank()) {
            throw new RefusedException(what + " is missing.");
        }
        return limitText(text, what, maxLength);
    }

    /** Returns the text without surrounding space, and refuses it if it is too long. */
    public static String limitText(String text, String what, int maxLength) {
        if (text.strip().length() > maxLength) {
            throw new RefusedException(what + " is longer than " + maxLength + " characters.");
        }
        return text.strip();
    }
}
