package retrograde.formats;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.regex.Pattern;
import retrograde.automata.LimitExceededException;

/** Reads the JSON that Automatarium exports. */
final class AutomatariumReader {
    private static final Pattern JSON_OBJECT = Pattern.compile("[\\s\\[]*+\\{\\s*+\"[^\"]*+\"\\s*+:");

    /** In a class of its own, so that reading another format does not wait for Jackson to start. */
    private static final class Json {
        static final ObjectMapper MAPPER = new ObjectMapper()
                .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    }

    private AutomatariumReader() {}

    static boolean recognises(String text) {
        return JSON_OBJECT.matcher(text).lookingAt();
    }

    static Reading read(String text, Sketch sketch) {
        sketch.budget.store(3L * text.length());
        JsonNode project = parse(text);
        String type = project.path("projectType")
                .asText(project.path("config").path("type").asText(""));
        if (type.isEmpty()
                || !project.path("states").isArray()
                || !project.path("transitions").isArray()) {
            throw Unwanted.thisIs("JSON, but not a project of Automatarium, which has a type, states and transitions");
        }
        if (!type.strip().equalsIgnoreCase("FSA")) {
            throw Unwanted.machine("Automatarium", type);
        }
        String prefix = project.path("config").path("statePrefix").asText("q");
        project.path("states").forEach(state -> addState(state, prefix, sketch));
        for (JsonNode transition : project.path("transitions")) {
            sketch.arrow(
                    sketch.listedState(field(transition, "from", "transition")),
                    field(transition, "read", "transition"),
                    sketch.listedState(field(transition, "to", "transition")));
        }
        // Deleting the initial state leaves its number behind.
        Span initial = Span.nowhere(project.path("initialState").asText(""));
        if (sketch.namesById.containsKey(initial.text())) {
            sketch.markInitial(initial.text(), initial);
        }
        sketch.requireInitial("In Automatarium, right-click a state and set it as initial.");
        return Assembly.of(sketch, Format.AUTOMATARIUM);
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

    private static void addState(JsonNode state, String prefix, Sketch sketch) {
        Span id = field(state, "id", "state");
        String name = state.path("name").asText("");
        sketch.newState(id, name.isBlank() ? prefix + id.text() : name);
        JsonNode isFinal = state.path("isFinal");
        if (!isFinal.isBoolean() && !isFinal.isMissingNode() && !isFinal.isNull()) {
            throw new InputException("Expected “isFinal” of state " + id.cited() + " to be true or false.");
        }
        if (isFinal.asBoolean()) {
            sketch.markFinal(id.text(), id);
        }
        Position.parse(state.path("x").asText(), state.path("y").asText())
                .ifPresent(at -> sketch.positionsById.put(id.text(), at));
    }

    private static Span field(JsonNode owner, String name, String kind) {
        JsonNode value = owner.path(name);
        if (!value.isTextual() && !value.isIntegralNumber()) {
            throw new InputException(
                    "Expected “" + name + "” in the " + kind + " " + Notes.cite(owner.toString()) + ".");
        }
        return Span.nowhere(value.asText());
    }
}
