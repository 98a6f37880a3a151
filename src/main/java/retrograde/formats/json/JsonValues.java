package retrograde.formats.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Notes;
import retrograde.formats.core.ParsedAutomaton;
import retrograde.formats.core.Position;
import retrograde.formats.core.SourceText;

/** Takes values out of JSON, and refuses those of the wrong type. */
final class JsonValues {
    private JsonValues() {}

    /** The string or whole number under this key of a state or transition. */
    static SourceText field(JsonNode owner, String name, String kind) {
        JsonNode value = owner.path(name);
        if (!value.isTextual() && !value.isIntegralNumber()) {
            throw new InputException(
                    "Expected “" + name + "” in the " + kind + " " + Notes.cite(owner.toString()) + ".");
        }
        return SourceText.nowhere(value.asText());
    }

    static SourceText text(JsonNode value, String wanted) {
        if (!value.isTextual() && !value.isIntegralNumber()) {
            throw new InputException("Expected " + wanted + ", but found " + Notes.cite(value.toString()) + ".");
        }
        return SourceText.nowhere(value.asText());
    }

    /** False if the value is absent or null. */
    static boolean flag(JsonNode value, String key, SourceText state) {
        if (!value.isBoolean() && !value.isMissingNode() && !value.isNull()) {
            throw new InputException("Expected “" + key + "” of state " + state.cited() + " to be true or false.");
        }
        return value.asBoolean();
    }

    /** The entries of an array. A single value counts as one entry, and null as none. */
    static List<JsonNode> entries(JsonNode value) {
        List<JsonNode> entries = new ArrayList<>();
        if (value.isArray()) {
            value.forEach(entries::add);
        } else if (!value.isNull() && !value.isMissingNode()) {
            entries.add(value);
        }
        return entries;
    }

    static void place(String id, JsonNode x, JsonNode y, ParsedAutomaton parsed) {
        Position.parse(x.asText(), y.asText()).ifPresent(at -> parsed.positionsById.put(id, at));
    }
}
