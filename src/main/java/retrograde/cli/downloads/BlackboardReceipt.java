package retrograde.cli.downloads;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text file that Blackboard writes for each attempt, beside the files that were handed in.
 *
 * @param typed the HTML that the student typed into Blackboard, or blank
 */
public record BlackboardReceipt(String student, String username, String typed, boolean hasFiles) {
    private static final Pattern ATTEMPT = Pattern.compile("(?s)(.*?_attempt_\\d{4}(?:-\\d\\d){5}).*");
    private static final Pattern NAME = Pattern.compile("Name: (.*) \\(([^()\\n]*)\\)\\s*\\n");
    private static final String TYPED = "\nSubmission Field:\n";
    private static final String NOTHING_TYPED = "There is no student submission text data";

    /** The name of the receipt for the attempt that a file belongs to. */
    public static String nameFor(String file) {
        return ATTEMPT.matcher(file).replaceFirst("$1.txt");
    }

    /** Empty if the text is not a receipt in English. */
    public static Optional<BlackboardReceipt> read(String text) {
        Matcher name = NAME.matcher(text);
        int start = text.indexOf(TYPED);
        int end = text.indexOf("\nComments:\n", Math.max(0, start));
        if (!name.lookingAt() || start < 0 || end < 0) {
            return Optional.empty();
        }
        String typed = text.substring(start + TYPED.length() - 1, end).strip();
        return Optional.of(new BlackboardReceipt(
                name.group(1),
                name.group(2),
                typed.startsWith(NOTHING_TYPED) ? "" : typed,
                text.indexOf("Filename:", end) >= 0));
    }
}
