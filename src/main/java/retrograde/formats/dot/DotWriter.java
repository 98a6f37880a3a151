package retrograde.formats.dot;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import java.util.LinkedHashMap;
import java.util.List;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;
import retrograde.formats.core.Typography;
import retrograde.formats.text.TextWriter;

/**
 * Writes Graphviz DOT that holds all of an automaton: the alphabet and the weights are attributes of the graph, a
 * weight is written {@code <2>a}, and initial and final weights stand on arrows from and to points.
 */
public final class DotWriter {
    private DotWriter() {}

    public static String write(Automaton automaton) {
        StringBuilder dot = new StringBuilder("digraph automaton {\n  rankdir=LR;\n");
        dot.append("  alphabet=" + quote(TextWriter.letters(automaton.alphabet())) + ";\n");
        if (!automaton.semiring().isBoolean()) {
            dot.append("  weights=" + quote(automaton.semiring().name()) + ";\n");
        }
        if (automaton.initialStates().isEmpty()) {
            dot.append("  initial=\"\";\n");
        }
        if (automaton.finalStates().isEmpty()) {
            dot.append("  final=\"\";\n");
        }
        dot.append("  node [shape=circle];\n");
        automaton
                .states()
                .forEach(state -> dot.append("  s" + state + " [label=" + quote(automaton.name(state))
                        + (automaton.isFinal(state) ? ", shape=doublecircle" : "") + "];\n"));
        for (int state : automaton.initialStates()) {
            dot.append("  in" + state + " [shape=point];\n");
            dot.append(edge("in" + state, "s" + state, weight(automaton, automaton.initialWeight(state))));
        }
        for (int state : automaton.finalStates()) {
            String weight = weight(automaton, automaton.finalWeight(state));
            if (!weight.isEmpty()) {
                dot.append("  out" + state + " [shape=point];\n").append(edge("s" + state, "out" + state, weight));
            }
        }
        automaton.transitions().stream()
                .collect(groupingBy(
                        t -> List.of(t.from(), t.to()),
                        LinkedHashMap::new,
                        mapping(t -> label(automaton, t), joining(", "))))
                .forEach((ends, label) -> dot.append(edge("s" + ends.get(0), "s" + ends.get(1), label)));
        return dot.append("}\n").toString();
    }

    private static String label(Automaton automaton, Transition transition) {
        return weight(automaton, transition.weight()) + TextWriter.letter(automaton, transition);
    }

    private static String weight(Automaton automaton, Weight weight) {
        return weight.equals(automaton.semiring().one()) ? "" : "<" + weight + ">";
    }

    private static String edge(String from, String to, String label) {
        return "  " + from + " -> " + to + (label.isEmpty() ? "" : " [label=" + quote(label) + "]") + ";\n";
    }

    /** Graphviz expands entities in strings, so they can carry what would otherwise not read back. */
    private static String quote(String text) {
        boolean survivesTyping = Typography.plain(text).equals(text);
        return text.codePoints()
                .mapToObj(c -> c == '&' || c < ' ' || c == 0xFFFD || (c > '~' && !survivesTyping)
                        ? "&#" + c + ";"
                        : (c == '"' || c == '\\' ? "\\" : "") + Character.toString(c))
                .collect(joining("", "\"", "\""));
    }
}
