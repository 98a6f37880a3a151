package retrograde.drawing;

import java.util.Locale;
import retrograde.automata.Automaton;

/** An automaton in one sentence, for those who cannot see it and for those too large to show. */
final class Summary {
    private Summary() {}

    static String of(Automaton automaton) {
        return String.format(
                Locale.ROOT,
                "An automaton%s with %s (%,d initial, %,d final) and %s.",
                automaton.semiring().isBoolean()
                        ? ""
                        : " over " + automaton.semiring().name(),
                count(automaton.size(), "state"),
                automaton.initialStates().size(),
                automaton.finalStates().size(),
                count(automaton.transitions().size(), "transition"));
    }

    private static String count(int number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
