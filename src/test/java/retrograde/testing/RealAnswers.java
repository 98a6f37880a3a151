package retrograde.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseFile;

/** The wrong answers of a real class, from the outside reference cases. */
public record RealAnswers(String yaml, List<String> answers) {
    public static List<RealAnswers> read(Path file) throws IOException {
        List<RealAnswers> all = new ArrayList<>();
        for (String line : Files.readAllLines(file, UTF_8)) {
            JsonNode question = new ObjectMapper().readTree(line);
            all.add(new RealAnswers(
                    question.get("exercise").asText(),
                    question.get("answers").valueStream().map(JsonNode::asText).toList()));
        }
        return all;
    }

    public Exercise exercise() {
        return ExerciseFile.read("real", yaml);
    }
}
