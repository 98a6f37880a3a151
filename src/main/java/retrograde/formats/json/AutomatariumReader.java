package retrograde.formats.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.regex.Pattern;
import retrograde.automata.work.LimitExceededException;
import retrograde.formats.core.AutomatonAssembler;
import retrograde.formats.core.Format;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Notes;
import retrograde.formats.core.ParsedAutomaton;
import retrograde.formats.core.Position;
import retrograde.formats.core.Reading;
import retrograde.formats.core.SourceText;
import retrograde.formats.core.UnsupportedFiles;

/** Reads the JSON that Automatarium exports. */
public final class AutomatariumReader {
    private static final Pattern JSON_OBJECT = Pattern.compile("[\\s\\[]*+\\{\\s*+\"[^\"]*+\"\\s*+:");

    /** In a class of its own, so that reading another format does not wait for Jackson to start. */
    private static final class Json {
        static final ObjectMapper MAPPER = new ObjectMapper()
                .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    }

    private AutomatariumReader() {}

    public static boolean recognises(String text) {
        return JSON_OBJECT.matcher(text).lookingAt();
    }

    public static Reading read(String text, ParsedAutomaton parsed) {
        parsed.budget.store(3L * text.length());
        JsonNode project = parse(text);
        String type = project.path("projectType")
                .asText(project.path("config").path("type").asText(""));
        if (type.isEmpty()
                || !project.path("states").isArray()
                || !project.path("transitions").isArray()) {
            throw UnsupportedFiles.thisIs(
                    "JSON, but not a project of Automatarium, which has a type, states and transitions");
        }
        if (!type.strip().equalsIgnoreCase("FSA")) {
            throw UnsupportedFiles.machine("Automatarium", type);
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

    private static JsonNode parse(String text) {
        try {
            return Json.MAPPER.readTree(text);
        } catch (StreamConstraintsException tooLarge) {
            throw new LimitExceededException("its JSON is nested too deeply or has too long a value");
        } catch (JsonProcessingException malformed) {
            JsonLocation place = malformed.getLocation() == null ? JsonLocation.NA : malformed.getLocation();
            throw new InputException(
                    Math.max(0, place.getLineNr()),
                    Math.max(0, place.getColumnNr()),
                    "This JSON is damaged or cut short. Expected a file as Automatarium exports it.");
        }
    }

    private static void addState(JsonNode state, String prefix, ParsedAutomaton parsed) {
        SourceText id = field(state, "id", "state");
        String name = state.path("name").asText("");
        parsed.newState(id, name.isBlank() ? prefix + id.text() : name);
        JsonNode isFinal = state.path("isFinal");
        if (!isFinal.isBoolean() && !isFinal.isMissingNode() && !isFinal.isNull()) {
            throw new InputException("Expected “isFinal” of state " + id.cited() + " to be true or false.");
        }
        if (isFinal.asBoolean()) {
            parsed.markFinal(id.text(), id);
        }
        Position.parse(state.path("x").asText(), state.path("y").asText())
                .ifPresent(at -> parsed.positionsById.put(id.text(), at));
    }

    private static SourceText field(JsonNode owner, String name, String kind) {
        JsonNode value = owner.path(name);
        if (!value.isTextual() && !value.isIntegralNumber()) {
            throw new InputException(
                    "Expected “" + name + "” in the " + kind + " " + Notes.cite(owner.toString()) + ".");
        }
        return SourceText.nowhere(value.asText());
    }
}
