package retrograde.formats;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import retrograde.automata.work.LimitExceededException;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;

/**
 * Keeps what was written for release 1.0.0 readable. A few notations, such as {@code [01]+11}, were read in a way that
 * their authors may not have meant, and are now refused or read otherwise.
 */
public final class FirstReleaseNotation {
    private FirstReleaseNotation() {}

    /**
     * Reads part of an exercise. The first release's meaning comes first, since students may have been graded by it.
     *
     * @param warnings is told if a student's answer in the same words would be refused or read otherwise
     */
    public static Reading inExercise(
            ReadContext context, Function<ReadContext, Reading> reader, Consumer<String> warnings) {
        Reading released;
        try {
            released = reader.apply(context.asFirstRelease());
        } catch (InputException unreadableThen) {
            return reader.apply(context);
        }
        try {
            Reading current = reader.apply(context);
            if (!current.automaton().equals(released.automaton())) {
                warnings.accept(keeps(released) + " Anywhere else it is now read otherwise"
                        + current.expression().map(text -> ", as " + text).orElse("") + ". "
                        + current.notes().stream().map(note -> note + " ").collect(Collectors.joining())
                        + "Write it so that it has one reading.");
            }
        } catch (InputException refused) {
            warnings.accept(keeps(released) + " Anywhere else it is now refused. " + refused.getMessage());
        } catch (LimitExceededException tooLargeToCompare) {
            return released;
        }
        return released;
    }

    /** Reads an answer that was once accepted for grading, by the first release's rules if today's refuse it. */
    public static Reading inStoredAnswer(ReadContext context, Function<ReadContext, Reading> reader) {
        try {
            return reader.apply(context);
        } catch (InputException refused) {
            try {
                return reader.apply(context.asFirstRelease());
            } catch (InputException refusedThenToo) {
                throw refused;
            }
        }
    }

    private static String keeps(Reading released) {
        return "This keeps the meaning that it had in release 1.0.0"
                + released.expression().map(text -> ", which is " + text).orElse("") + ".";
    }
}
