package retrograde.formats.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Map;
import retrograde.formats.core.AutomatonAssembler;
import retrograde.formats.core.Format;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Notes;
import retrograde.formats.core.ParsedAutomaton;
import retrograde.formats.core.Reading;
import retrograde.formats.core.SourceText;
import retrograde.formats.core.UnsupportedFiles;

/** Reads the JSON of automatonsimulator.com: the machine that the site runs, and beside it the places of its states. */
final class AutomatonSimulatorReader {
    private AutomatonSimulatorReader() {}

    static boolean recognises(JsonNode file) {
        return machine(file).has("startState")
                && machine(file).path("acceptStates").isArray()
                && machine(file).path("transitions").isObject();
    }

    private static JsonNode machine(JsonNode file) {
        return file.path(file.path("type").asText("").toLowerCase(Locale.ROOT));
    }

    static Reading read(JsonNode file, ParsedAutomaton parsed) {
        String type = file.path("type").asText();
        if (!type.matches("(?i)[DN]FA")) {
            throw UnsupportedFiles.machine("automatonsimulator.com", type);
        }
        for (Map.Entry<String, JsonNode> state : file.path("states").properties()) {
            parsed.state(state.getKey(), state.getValue().path("displayId").asText(state.getKey()));
            JsonValues.place(
                    state.getKey(),
                    state.getValue().path("left"),
                    state.getValue().path("top"),
                    parsed);
        }
        JsonNode machine = machine(file);
        parsed.markInitial(state(machine.path("startState"), parsed), SourceText.nowhere(""));
        machine.path("acceptStates").forEach(state -> parsed.markFinal(state(state, parsed), SourceText.nowhere("")));
        for (Map.Entry<String, JsonNode> row : machine.path("transitions").properties()) {
            if (!row.getValue().isObject()) {
                throw new InputException(
                        "Expected the transitions of " + Notes.cite(row.getKey()) + " to be listed by letter.");
            }
            for (Map.Entry<String, JsonNode> cell : row.getValue().properties()) {
                for (JsonNode target : JsonValues.entries(cell.getValue())) {
                    parsed.arrow(
                            parsed.state(row.getKey(), row.getKey()),
                            SourceText.nowhere(cell.getKey()),
                            state(target, parsed));
                }
            }
        }
        return AutomatonAssembler.assemble(parsed, Format.AUTOMATON_SIMULATOR);
    }

    private static String state(JsonNode name, ParsedAutomaton parsed) {
        String id = JsonValues.text(name, "the name of a state").text();
        return parsed.state(id, id);
    }
}
