package retrograde.web.workbench;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A heading or a sentence, then lines, steps and an automaton if there are any.
 *
 * @param section where it is shown
 * @param steps HTML
 */
public record Outcome(
        String section,
        boolean good,
        String message,
        List<String> lines,
        String steps,
        @Nullable AutomatonView result,
        @Nullable Offer offer) {
    /** A way on from a refusal. */
    public record Offer(String label, String address) {}

    Outcome(String section, boolean good, String message, List<String> lines, @Nullable AutomatonView result) {
        this(section, good, message, lines, "", result, null);
    }

    static Outcome refused(String section, String message) {
        return new Outcome(section, false, message, List.of(), null);
    }
}
