package retrograde.grading;

/**
 * The expression by which an exercise defines its language.
 *
 * @param text as {@link Reading#expression} gives it
 * @param visible whether the statement shows it, so that feedback may name its parts
 */
public record StatedExpression(String text, boolean visible) {
    public static StatedExpression in(String statement, String text) {
        return new StatedExpression(
                text, text.length() > 1 && skeleton(statement).contains(skeleton(text)));
    }

    /** What an expression has in common with its Markdown or LaTeX. */
    private static String skeleton(String text) {
        return text.replace("\\ast", "*").replaceAll("\\\\[a-zA-Z]+|[εΣ]|[^\\p{L}\\p{N}()*]", "");
    }
}
