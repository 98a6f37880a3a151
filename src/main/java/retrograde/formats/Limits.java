package retrograde.formats;

import java.util.Locale;
import retrograde.automata.LimitExceededException;

/** How much any reader takes. Within these, the caller's budget decides. */
enum Limits {
    SIZE(16_000_000, "it is longer than %,d bytes"),
    STATES(200_000, "it has more than %,d states"),
    TRANSITIONS(1_000_000, "it has more than %,d transitions"),
    LETTERS(10_000, "it has more than %,d letters"),
    NAME(1_000, "a name, a weight or a word on an arrow is longer than %,d characters"),
    EXPRESSION(100_000, "the expression is longer than %,d characters"),
    NESTING(200, "it is nested more than %,d levels deep");

    private final int most;
    private final String reason;

    Limits(int most, String reason) {
        this.most = most;
        this.reason = reason;
    }

    void check(long amount) {
        if (amount > most) {
            throw new LimitExceededException(String.format(Locale.ROOT, reason, most));
        }
    }
}
