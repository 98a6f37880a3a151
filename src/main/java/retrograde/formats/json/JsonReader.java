package retrograde.formats.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import java.util.regex.Pattern;
import retrograde.automata.work.LimitExceededException;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ParsedAutomaton;
import retrograde.formats.core.Reading;

/** Parses JSON, and passes it to the reader for the tool whose keys it has. */
public final class JsonReader {
    private static final Pattern JSON_OBJECT = Pattern.compile("[\\s\\[]*+\\{\\s*+\"[^\"]*+\"\\s*+:");

    /** In a class of its own, so that reading another format does not wait for Jackson to start. */
    private static final class Json {
        static final ObjectMapper MAPPER = new ObjectMapper()
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .configure(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES, false)
                .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    }

    private JsonReader() {}

    public static boolean recognises(String text) {
        return JSON_OBJECT.matcher(text).lookingAt();
    }

    public static Reading read(String text, ParsedAutomaton parsed) {
        parsed.budget.store(3L * text.length());
        JsonNode root = parse(text);
        if (root.isArray() && root.size() > 1) {
            throw new InputException("This JSON is a list of " + root.size() + " entries. Expected one automaton.");
        }
        JsonNode file = root.isArray() ? root.path(0) : root;
        if (AutomatariumReader.recognises(file)) {
            return AutomatariumReader.read(file, parsed);
        } else if (FsmDesignerReader.recognises(file)) {
            return FsmDesignerReader.read(file, parsed);
        } else if (AutomatonSimulatorReader.recognises(file)) {
            return AutomatonSimulatorReader.read(file, parsed);
        }
        return FiveTupleReader.read(file, parsed);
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
                    String.valueOf(malformed.getOriginalMessage()).startsWith("Duplicate field")
                            ? "This key is given twice in one object. Expected it once, with a list if it has several targets."
                            : "This JSON is damaged or cut short. Expected a whole file, as its tool saved it.");
        }
    }
}
