package retrograde.formats.jflap;

import java.util.List;
import java.util.Set;
import retrograde.formats.core.AutomatonAssembler;
import retrograde.formats.core.Format;
import retrograde.formats.core.ParsedAutomaton;
import retrograde.formats.core.Reading;
import retrograde.formats.core.SourceText;
import retrograde.formats.core.UnsupportedFiles;

/**
 * Reads the files of JFLAP 8, which nest a {@code <structure>} for each part. Their own alphabet is passed over: it
 * lists every character that was typed, such as the dots of {@code 0..9}.
 */
final class Jflap8Reader {
    private static final Set<String> WRAPPERS = Set.of("editor_panel", "transition_graph");

    private Jflap8Reader() {}

    static Reading read(XmlElement root, ParsedAutomaton parsed) {
        XmlElement machine = root;
        while (WRAPPERS.contains(machine.attribute("type"))) {
            machine = machine.only("structure");
        }
        if (!machine.attribute("type").equals("fsa")) {
            throw UnsupportedFiles.machine("JFLAP 8", machine.attribute("type"));
        }
        for (XmlElement state : members(machine, "state_set")) {
            parsed.newState(
                    id(state),
                    state.optional("name").map(name -> name.text().text()).orElse(""));
        }
        for (XmlElement state : members(machine, "start_state")) {
            if (!state.children().isEmpty()) {
                parsed.markInitial(parsed.listedState(id(state)), state.tag());
            }
        }
        members(machine, "final_states").forEach(state -> parsed.markFinal(parsed.listedState(id(state)), state.tag()));
        for (XmlElement transition : members(machine, "transition_set")) {
            parsed.arrow(
                    parsed.listedState(id(transition.only("from"))),
                    transition.only("input").text(),
                    parsed.listedState(id(transition.only("to"))));
        }
        root.descendants("state_point")
                .forEach(placed -> placed.optional("point")
                        .flatMap(JflapReader::position)
                        .ifPresent(at -> parsed.positionsById.put(
                                placed.only("state").trimmed().text(), at)));
        parsed.requireInitial(JflapReader.HOW_TO_MARK_INITIAL);
        return AutomatonAssembler.assemble(parsed, Format.JFLAP8);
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

    private static SourceText id(XmlElement state) {
        return state.only("id").trimmed();
    }
}
