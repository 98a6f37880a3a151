package retrograde.formats.jflap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Letters;
import retrograde.formats.core.Position;
import retrograde.formats.core.XmlText;

/** Writes a JFLAP 7 file. The alphabet goes in an element that JFLAP passes over and {@link JflapReader} reads. */
public final class JflapWriter {
    private static final int MARGIN = 100;

    private JflapWriter() {}

    /** Throws an {@link InputException} for a weighted automaton, which JFLAP would take for a different one. */
    public static String write(Automaton automaton, Map<String, Position> positions) {
        if (!automaton.semiring().isBoolean()) {
            throw new InputException("A JFLAP file cannot hold weights in "
                    + automaton.semiring().name() + ". The text form and DOT can.");
        }
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n");
        xml.append("<structure>\n\t<type>fa</type>\n\t<alphabet>");
        automaton.alphabet().letters().forEach(letter -> xml.append(element("letter", letter)));
        xml.append("</alphabet>\n\t<automaton>\n");
        double left = positions.values().stream().mapToDouble(Position::x).min().orElse(0) - 2 * MARGIN;
        double top = positions.values().stream().mapToDouble(Position::y).min().orElse(0) - MARGIN;
        boolean oneInitial = automaton.initialStates().size() == 1;
        for (int state = 0; state < automaton.size(); state++) {
            Position at = positions.getOrDefault(
                    automaton.name(state), new Position(state % 10 * MARGIN, Math.floorDiv(state, 10) * MARGIN));
            String marks = (oneInitial && automaton.isInitial(state) ? "<initial/>" : "")
                    + (automaton.isFinal(state) ? "<final/>" : "");
            xml.append(state(state, automaton.name(state), new Position(at.x() - left, at.y() - top), marks));
        }
        if (!oneInitial) {
            int start = automaton.size();
            xml.append(state(start, "start", new Position(MARGIN / 2.0, MARGIN), "<initial/>"));
            automaton.initialStates().forEach(state -> xml.append(transition(start, "", state)));
        }
        for (Transition t : automaton.transitions()) {
            xml.append(transition(t.from(), t.isEpsilon() ? "" : automaton.label(t), t.to()));
        }
        return xml.append("\t</automaton>\n</structure>\n").toString();
    }

    /** A sentence for each way in which the file differs from the automaton. */
    public static List<String> caveats(Automaton automaton) {
        List<String> caveats = new ArrayList<>();
        if (automaton.initialStates().size() != 1) {
            caveats.add("JFLAP needs exactly one initial state, so the file has a new one with a λ-transition to each"
                    + " initial state. The language is the same, but that automaton may not be reversible.");
        }
        if (!automaton.alphabet().letters().stream().allMatch(Letters::isOneCharacter)) {
            caveats.add("JFLAP reads a letter of several characters as a word of those characters.");
        }
        return caveats;
    }

    private static String state(int id, String name, Position at, String marks) {
        return "\t\t<state id=\"" + id + "\" name=\"" + XmlText.escape(name) + "\">"
                + element("x", Math.round(at.x()) + ".0") + element("y", Math.round(at.y()) + ".0") + marks
                + "</state>\n";
    }

    private static String transition(int from, String letter, int to) {
        return "\t\t<transition>" + element("from", "" + from) + element("to", "" + to) + element("read", letter)
                + "</transition>\n";
    }

    private static String element(String name, String text) {
        return text.isEmpty() ? "<" + name + "/>" : "<" + name + ">" + XmlText.escape(text) + "</" + name + ">";
    }
}
