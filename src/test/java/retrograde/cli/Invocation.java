package retrograde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

/** One run of a command, in this process. */
record Invocation(int status, String out, String err) {
    static final ObjectMapper JSON = new ObjectMapper();

    static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] flat = Stream.of(arguments)
                .flatMap(argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
                .map(Object::toString)
                .toArray(String[]::new);
        return new Invocation(
                Main.run(new PrintWriter(out), new PrintWriter(err), flat), out.toString(), err.toString());
    }

    static JsonNode parse(String line) {
        try {
            return JSON.readTree(line);
        } catch (JsonProcessingException malformed) {
            throw new AssertionError(line, malformed);
        }
    }

    List<JsonNode> lines() {
        return out.lines().map(Invocation::parse).toList();
    }

    JsonNode json() {
        assertThat(lines()).hasSize(1);
        return lines().get(0);
    }
}
