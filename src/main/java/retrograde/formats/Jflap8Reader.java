package retrograde.formats;

import java.util.List;
import java.util.Set;

/**
 * Reads the files of JFLAP 8, which nest a {@code <structure>} for each part. Their own alphabet is passed over: it
 * lists every character that was typed, such as the dots of {@code 0..9}.
 */
final class Jflap8Reader {
    private static final Set<String> WRAPPERS = Set.of("editor_panel", "transition_graph");

    private Jflap8Reader() {}

    static Reading read(XmlElement root, Sketch sketch) {
        XmlElement machine = root;
        while (WRAPPERS.contains(machine.attribute("type"))) {
            machine = machine.only("structure");
        }
        if (!machine.attribute("type").equals("fsa")) {
            throw Unwanted.machine("JFLAP 8", machine.attribute("type"));
        }
        for (XmlElement state : members(machine, "state_set")) {
            sketch.newState(
                    id(state),
                    state.optional("name").map(name -> name.text().text()).orElse(""));
        }
        for (XmlElement state : members(machine, "start_state")) {
            if (!state.children().isEmpty()) {
                sketch.markInitial(sketch.listedState(id(state)), state.tag());
            }
        }
        members(machine, "final_states").forEach(state -> sketch.markFinal(sketch.listedState(id(state)), state.tag()));
        for (XmlElement transition : members(machine, "transition_set")) {
            sketch.arrow(
                    sketch.listedState(id(transition.only("from"))),
                    transition.only("input").text(),
                    sketch.listedState(id(transition.only("to"))));
        }
        root.descendants("state_point")
                .forEach(placed -> placed.optional("point")
                        .flatMap(JflapReader::position)
                        .ifPresent(at -> sketch.positionsById.put(
                                placed.only("state").trimmed().text(), at)));
        sketch.requireInitial(JflapReader.HOW_TO_MARK_INITIAL);
        return Assembly.of(sketch, Format.JFLAP8);
    }

    private static List<XmlElement> members(XmlElement machine, String type) {
        List<XmlElement> parts = machine.all("structure").stream()
                .filter(part -> part.attribute("type").equals(type))
                .toList();
        if (parts.isEmpty() && !type.equals("start_state")) {
            throw machine.tag().error("Expected a <structure type=\"" + type + "\"> in this automaton.");
        }
        return parts.stream().flatMap(part -> part.children().stream()).toList();
    }

    private static Span id(XmlElement state) {
        return state.only("id").trimmed();
    }
}
