package retrograde.formats.text;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import retrograde.algebra.Weight;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;
import retrograde.formats.core.Position;
import retrograde.formats.core.Quoting;

/** Writes the text form, which holds every automaton and reads back as exactly the same one. */
public final class TextWriter {
    private TextWriter() {}

    public static String write(Automaton automaton) {
        return write(automaton, Map.of());
    }

    /** The positions go in a comment on the last line. */
    public static String write(Automaton automaton, Map<String, Position> positions) {
        StringBuilder text = new StringBuilder(header("alphabet", letters(automaton.alphabet())));
        if (!automaton.semiring().isBoolean()) {
            text.append(header("weights", automaton.semiring().name()));
        }
        if (!mentionsStatesInOrder(automaton)) {
            text.append(header(
                    "states",
                    states(
                            automaton,
                            automaton.states().boxed().toList(),
                            state -> automaton.semiring().one())));
        }
        text.append(header("initial", states(automaton, automaton.initialStates(), automaton::initialWeight)));
        text.append(header("final", states(automaton, automaton.finalStates(), automaton::finalWeight)));
        for (Transition t : automaton.transitions()) {
            text.append(
                    name(automaton, t.from()) + " -" + label(automaton, t) + "-> " + name(automaton, t.to()) + "\n");
        }
        String layout = automaton.stateNames().stream()
                .filter(positions::containsKey)
                .map(name -> placed(name, positions.getOrDefault(name, new Position(0, 0))))
                .collect(joining(", "));
        return text + (layout.isEmpty() ? "" : "# layout: " + layout + "\n");
    }

    /** The transition's label as the text form writes it, such as {@code a}, {@code a:2} or {@code ","}. */
    public static String label(Automaton automaton, Transition transition) {
        return letter(automaton, transition) + weight(automaton, transition.weight());
    }

    public static String letter(Automaton automaton, Transition transition) {
        return transition.isEpsilon() ? "ε" : Quoting.letter(automaton.label(transition));
    }

    public static String letters(Alphabet alphabet) {
        return alphabet.letters().stream().map(Quoting::letter).collect(joining(", "));
    }

    private static String placed(String name, Position position) {
        return StateNames.written(name) + " " + Math.round(position.x()) + " " + Math.round(position.y());
    }

    /** The reader numbers states as it meets them: initial ones, then those of transitions, then final ones. */
    private static boolean mentionsStatesInOrder(Automaton automaton) {
        Set<Integer> met = new LinkedHashSet<>(automaton.initialStates());
        automaton.transitions().forEach(transition -> met.addAll(List.of(transition.from(), transition.to())));
        met.addAll(automaton.finalStates());
        return List.copyOf(met).equals(automaton.states().boxed().toList());
    }

    private static String header(String keyword, String value) {
        return keyword + (value.isEmpty() ? ":" : ": ") + value + "\n";
    }

    private static String states(Automaton automaton, List<Integer> states, IntFunction<Weight> weights) {
        return states.stream()
                .map(state -> name(automaton, state) + weight(automaton, weights.apply(state)))
                .collect(joining(", "));
    }

    private static String name(Automaton automaton, int state) {
        return StateNames.written(automaton.name(state));
    }

    private static String weight(Automaton automaton, Weight weight) {
        return weight.equals(automaton.semiring().one()) ? "" : ":" + weight;
    }
}
