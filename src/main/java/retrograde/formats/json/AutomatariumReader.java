package retrograde.formats.json;

import static retrograde.formats.json.JsonValues.field;

import com.fasterxml.jackson.databind.JsonNode;
import retrograde.formats.core.AutomatonAssembler;
import retrograde.formats.core.Format;
import retrograde.formats.core.ParsedAutomaton;
import retrograde.formats.core.Reading;
import retrograde.formats.core.SourceText;
import retrograde.formats.core.UnsupportedFiles;

/** Reads the JSON that Automatarium exports. */
final class AutomatariumReader {
    private AutomatariumReader() {}

    static boolean recognises(JsonNode project) {
        return !type(project).isEmpty()
                && project.path("states").isArray()
                && project.path("transitions").isArray();
    }

    private static String type(JsonNode project) {
        return project.path("projectType")
                .asText(project.path("config").path("type").asText(""));
    }

    static Reading read(JsonNode project, ParsedAutomaton parsed) {
        if (!type(project).strip().equalsIgnoreCase("FSA")) {
            throw UnsupportedFiles.machine("Automatarium", type(project));
        }
        String prefix = project.path("config").path("statePrefix").asText("q");
        project.path("states").forEach(state -> addState(state, prefix, parsed));
        for (JsonNode transition : project.path("transitions")) {
            parsed.arrow(
                    parsed.listedState(field(transition, "from", "transition")),
                    field(transition, "read", "transition"),
                    parsed.listedState(field(transition, "to", "transition")));
        }
        // Deleting the initial state leaves its number behind.
        SourceText initial = SourceText.nowhere(project.path("initialState").asText(""));
        if (parsed.namesById.containsKey(initial.text())) {
            parsed.markInitial(initial.text(), initial);
        }
        parsed.requireInitial("In Automatarium, right-click a state and set it as initial.");
        return AutomatonAssembler.assemble(parsed, Format.AUTOMATARIUM);
    }

    private static void addState(JsonNode state, String prefix, ParsedAutomaton parsed) {
        SourceText id = field(state, "id", "state");
        String name = state.path("name").asText("");
        parsed.newState(id, name.isBlank() ? prefix + id.text() : name);
        if (JsonValues.flag(state.path("isFinal"), "isFinal", id)) {
            parsed.markFinal(id.text(), id);
        }
        JsonValues.place(id.text(), state.path("x"), state.path("y"), parsed);
    }
}
