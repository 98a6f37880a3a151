package retrograde.formats.core;

import java.util.Locale;
import retrograde.automata.work.LimitExceededException;

/** Upper limits on the size of any input. The caller's budget may refuse a smaller one. */
public enum Limits {
    SIZE(16_000_000, "it is longer than %,d bytes"),
    STATES(200_000, "it has more than %,d states"),
    TRANSITIONS(1_000_000, "it has more than %,d transitions"),
    LETTERS(10_000, "it has more than %,d letters"),
    NAME(1_000, "a name, a weight or a word on an arrow is longer than %,d characters"),
    EXPRESSION(100_000, "the expression is longer than %,d characters"),
    NESTING(200, "it is nested more than %,d levels deep");

    private final int max;
    private final String reason;

    Limits(int max, String reason) {
        this.max = max;
        this.reason = reason;
    }

    public void check(long amount) {
        if (amount > max) {
            throw new LimitExceededException(String.format(Locale.ROOT, reason, max));
        }
    }
}
