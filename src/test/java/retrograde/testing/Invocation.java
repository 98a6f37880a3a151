package retrograde.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import retrograde.cli.Main;

/** One run of a command, in this process. */
public record Invocation(int status, String out, String err) {
    public static final ObjectMapper JSON = new ObjectMapper();

    public static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] flat = Stream.of(arguments)
                .flatMap(argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
                .map(Object::toString)
                .toArray(String[]::new);
        return new Invocation(
                Main.run(new PrintWriter(out), new PrintWriter(err), flat), out.toString(), err.toString());
    }

    public static JsonNode parse(String line) {
        try {
            return JSON.readTree(line);
        } catch (JsonProcessingException malformed) {
            throw new AssertionError(line, malformed);
        }
    }

    public List<JsonNode> lines() {
        return out.lines().map(Invocation::parse).toList();
    }

    public JsonNode json() {
        assertThat(lines()).hasSize(1);
        return lines().get(0);
    }
}
