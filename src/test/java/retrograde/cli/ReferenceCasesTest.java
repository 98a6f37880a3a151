package retrograde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.testing.Invocation;
import retrograde.testing.Shared;

/** The commands against cases that were answered elsewhere, by brute force and by other libraries. */
class ReferenceCasesTest {
    @TempDir
    Path folder;

    private static List<JsonNode> cases(String file) throws IOException {
        return Files.readAllLines(Shared.resolve(file)).stream()
                .map(Invocation::parse)
                .toList();
    }

    private List<Path> save(List<JsonNode> cases, String key) throws IOException {
        List<Path> files = new ArrayList<>();
        for (JsonNode one : cases) {
            files.add(Files.writeString(
                    folder.resolve(key + files.size() + ".txt"), one.get(key).asText()));
        }
        return files;
    }

    private static void assertHolds(JsonNode expected, JsonNode actual, String where) {
        if (expected.isObject()) {
            expected.properties()
                    .forEach(field ->
                            assertHolds(field.getValue(), actual.path(field.getKey()), where + " " + field.getKey()));
        } else {
            assertThat(actual).as(where).isEqualTo(expected);
        }
    }

    private static void assertAnalyses(List<JsonNode> cases, List<Path> files) {
        List<JsonNode> results = Invocation.of("analyze", "--json", files).lines();
        assertThat(results).hasSameSizeAs(cases);
        IntStream.range(0, cases.size())
                .forEach(i -> assertHolds(
                        cases.get(i).get("expected"),
                        results.get(i),
                        files.get(i).toString()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cases/languages.jsonl", "cases/series.jsonl"})
    void analyzeAgrees(String file) throws IOException {
        assertAnalyses(cases(file), save(cases(file), "automaton"));
    }

    @Test
    void analyzeAgreesOnAutomataFromModelChecking() throws IOException {
        List<JsonNode> cases = cases("samples/verification/expected.jsonl");
        assertAnalyses(
                cases,
                cases.stream()
                        .map(one -> Shared.resolve(
                                "samples/verification/" + one.get("file").asText()))
                        .toList());
    }

    @Test
    void compareAgrees() throws IOException {
        List<JsonNode> cases = cases("cases/pairs.jsonl");
        List<Path> left = save(cases, "left");
        List<Path> right = save(cases, "right");
        for (int i = 0; i < cases.size(); i++) {
            JsonNode expected = cases.get(i).get("expected");
            JsonNode series = Invocation.of("compare", "--json", left.get(i), right.get(i))
                    .json();
            JsonNode support = Invocation.of("compare", "--json", "--support", left.get(i), right.get(i))
                    .json();
            assertThat(series.get("equal")).as("case %d", i).isEqualTo(expected.get("equal"));
            assertThat(series.get("witness").size())
                    .as("case %d", i)
                    .isEqualTo(expected.path("witnessLength").asInt());
            assertThat(support.get("equal")).as("case %d", i).isEqualTo(expected.get("equalSupport"));
        }
    }

    @Test
    void synthesisOverF2NeedsNoMoreStatesInAllThanTheMinimalDfas() throws IOException {
        List<JsonNode> cases = cases("cases/languages.jsonl").stream()
                .filter(one -> one.at("/expected/classes/ecom").asBoolean())
                .toList();
        Invocation run = Invocation.of("synthesize", "--json", save(cases, "automaton"));
        int built = run.lines().stream()
                .mapToInt(result -> result.get("states").asInt())
                .sum();
        int minimal = cases.stream()
                .mapToInt(one -> one.at("/expected/minimalStates").asInt())
                .sum();
        System.out.println(
                "Synthesis over F2: " + built + " states for " + cases.size() + " languages, against " + minimal);
        assertThat(run.status()).isZero();
        assertThat(built).isLessThanOrEqualTo(minimal);
    }

    @ParameterizedTest
    @ValueSource(strings = {"F2", "B"})
    void theKnownSmallestSizesAreReachedAndProvedAndPlainSynthesisIsClose(String weights) throws IOException {
        List<JsonNode> cases = cases("cases/smallest.jsonl").stream()
                .filter(one -> one.at("/smallest/" + weights).isInt())
                .toList();
        List<Path> files = save(cases, "automaton");
        List<JsonNode> searched = Invocation.of("synthesize", "--json", "--smallest", "--weights", weights, files)
                .lines();
        List<JsonNode> plain = Invocation.of("synthesize", "--json", "--weights", weights, files)
                .lines();
        assertThat(cases).isNotEmpty();
        for (int i = 0; i < cases.size(); i++) {
            int fewest = cases.get(i).at("/smallest/" + weights).asInt();
            assertThat(searched.get(i).get("states").asInt()).as("case %d", i).isEqualTo(fewest);
            assertThat(searched.get(i).get("lowerBound").asInt())
                    .as("case %d", i)
                    .isEqualTo(fewest);
            assertThat(plain.get(i).get("states").asInt()).as("case %d", i).isBetween(fewest, fewest * 3 / 2);
        }
    }
}
