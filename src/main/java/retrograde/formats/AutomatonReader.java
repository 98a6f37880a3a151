package retrograde.formats;

import retrograde.automata.Budget;

/**
 * The way in for every file. The format is told by content. Each method throws an {@link InputException} for what it
 * cannot read with certainty, and a {@link retrograde.automata.LimitExceededException} for what is too large.
 */
public final class AutomatonReader {
    private static final int STEPS_PER_CHARACTER = 25;

    private AutomatonReader() {}

    public static Reading read(byte[] file, ReadContext context, Budget budget) {
        Limits.SIZE.check(file.length);
        return read(TextDecoding.decode(file), context, budget);
    }

    public static Reading read(String text, ReadContext context, Budget budget) {
        Limits.SIZE.check(text.length());
        budget.spend((long) STEPS_PER_CHARACTER * text.length());
        return TextReader.read(TextDecoding.tidy(text), new Sketch(context, budget));
    }

    /** Reads text that is known to be a regular expression. The automaton is over B and has no ε-transitions. */
    public static Reading readExpression(String expression, ReadContext context, Budget budget) {
        Limits.EXPRESSION.check(expression.length());
        Span source = new Span(Typography.plain(expression), 1, 1).strip();
        return ExpressionReader.read(source, new Sketch(context, budget));
    }
}
