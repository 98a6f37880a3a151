package retrograde.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.automata.Clash;
import retrograde.automata.work.Budget;
import retrograde.cli.io.Output;
import retrograde.exercises.Catalogue;
import retrograde.grading.Grade;
import retrograde.testing.Examples;
import retrograde.testing.Invocation;

class CommandsTest {
    private static final String RIGHT = "initial: p, q\nfinal: p, q\np -a-> p\n";
    private static final String CLASHING = "initial: p\nfinal: q\np -a-> q\nq -a-> q\n";

    @TempDir
    Path folder;

    private Path file(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), content);
    }

    @Test
    void gradeAnswersForEachFileInOrderAndExitsWithTheHighestStatus() throws IOException {
        List<Path> files = List.of(
                file("right", RIGHT),
                folder.resolve("missing"),
                file("clash", CLASHING),
                file("wrong", "initial: p\nfinal: p\n"));
        Invocation run = Invocation.of("grade", "--json", "a-plus-over-f2", files);
        List<JsonNode> lines = run.lines();
        assertThat(lines)
                .extracting(line -> line.get("file").asText())
                .isEqualTo(files.stream().map(Path::toString).toList());
        assertThat(lines.get(0).get("score").asDouble()).isEqualTo(1);
        assertThat(lines.get(1).at("/error/kind").asText()).isEqualTo("input");
        assertThat(lines.get(2).at("/findings/1").toString())
                .contains("\"kind\":\"not-reversible\"", "\"letter\":\"a\"", "\"states\":[\"p\",\"q\"]");
        assertThat(lines.get(3).at("/findings/0/word").toString()).isEqualTo("[]");
        assertThat(run.status()).isEqualTo(2);
        assertThat(Invocation.of("grade", "a-plus-over-f2", files.get(0)).status())
                .isZero();
        assertThat(Invocation.of("grade", "a-plus-over-f2", files.get(2)).status())
                .isEqualTo(1);
    }

    @Test
    void theCommandAndTheStoredGradeAreTheSameJson() {
        Grade grade =
                Catalogue.readOne("a-plus-over-z3").orElseThrow().grade(RIGHT.getBytes(UTF_8), Budget.interactive());
        assertThat(Invocation.parse(Output.toJson(grade))).isEqualTo(Invocation.JSON.valueToTree(grade));
    }

    @Test
    void aLimitIsStatusThree() throws IOException {
        Invocation run = Invocation.of("analyze", "--json", file("huge", "regex: ((a^1000)^1000)^1000"));
        assertThat(run.json().at("/error/kind").asText()).isEqualTo("limit");
        assertThat(run.status()).isEqualTo(3);
    }

    @Test
    void aConditionIsAnalysedLikeItsExpression() throws IOException {
        Invocation condition =
                Invocation.of("analyze", "--json", file("condition", "alphabet: a, b\nwhere: count(a) = 0 mod 2"));
        Invocation expression =
                Invocation.of("analyze", "--json", file("expression", "alphabet: a, b\nregex: (b|ab*a)*"));
        assertThat(condition.json().at("/monoid/size"))
                .isEqualTo(expression.json().at("/monoid/size"))
                .hasToString("2");
        Invocation refused = Invocation.of("analyze", "--json", file("irregular", "where: count(a) = count(b)"));
        assertThat(refused.out()).contains("cannot be shown to be regular");
        assertThat(refused.status()).isEqualTo(2);
    }

    @Test
    void badUsageIsStatusTwo() {
        assertThat(Invocation.of().status()).isEqualTo(2);
        assertThat(Invocation.of("grade").err()).contains("EXERCISE");
        assertThat(Invocation.of("grade", "no-such-id", "x").err()).contains("no bundled exercise");
        assertThat(Invocation.of("analyze", "--help").out()).contains("--monoid-limit");
    }

    @Test
    void aZipFromALearningPlatformBecomesATableThatNoSpreadsheetRuns() throws IOException {
        Path zip = folder.resolve("submissions.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Map.Entry<String, String> entry : new TreeMap<>(Map.of(
                            "=Made Up_12_assignsubmission_file_/a.txt",
                            RIGHT,
                            "madeuptwo_LATE_34_56_a.txt",
                            CLASHING,
                            "madeupthree_78_90_photo.png",
                            "p -a",
                            "__MACOSX/._a.txt",
                            ""))
                    .entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue().getBytes(UTF_8));
            }
        }
        List<String> rows =
                Invocation.of("grade", "a-plus-over-f2", zip).out().lines().toList();
        assertThat(rows).hasSize(4);
        assertThat(rows.get(1)).contains(",'=Made Up,correct,1.0");
        assertThat(rows.get(2)).contains(",madeupthree,unreadable,,");
        assertThat(rows.get(3)).contains(",madeuptwo,wrong,0.4,");
    }

    @Test
    void aFolderOfSubmissionsIsGradedToo() throws IOException {
        file("class/one/answer.txt", RIGHT);
        file("class/.DS_Store", "");
        assertThat(Invocation.of("grade", "a-plus-over-f2", folder.resolve("class"))
                        .out()
                        .lines())
                .hasSize(2)
                .last()
                .asString()
                .contains(",one,correct,");
    }

    @Test
    void checkTakesFoldersAndTellsUnsolvableFromUnreadable() throws IOException {
        assertThat(Invocation.of("check", "exercises").status()).isZero();
        Invocation unsolvable = Invocation.of(
                "check", file("x.yaml", "title: T\nstatement: S\nlanguage: aa*\nrequire: [reversible]\n"));
        assertThat(unsolvable.status()).isEqualTo(1);
        assertThat(unsolvable.out()).contains("a⁺", "F2");
        assertThat(Invocation.of("check", file("y.yaml", "title: [")).status()).isEqualTo(2);
    }

    @Test
    void compareGivesAShortestWitnessAndReadsLabelsAgainstTheReference() throws IOException {
        Path reference = file("reference", "alphabet: on, off\nregex: (on off)*");
        Path same = file("same", "initial: p\nfinal: p\np -on-> q\nq -off-> p");
        Path other = file("other", "initial: p\nfinal: p\np -on-> q");
        List<JsonNode> lines =
                Invocation.of("compare", "--json", reference, same, other).lines();
        assertThat(lines.get(0).get("witness").isNull()).isTrue();
        assertThat(lines.get(1).get("witness").toString()).isEqualTo("[\"on\",\"off\"]");

        Path overF2 = file("f2", "weights: F2\n" + RIGHT);
        Path overZ3 = file("z3", "weights: Z/3\n" + CLASHING);
        assertThat(Invocation.of("compare", overF2, overZ3).err()).contains("--support");
        assertThat(Invocation.of("compare", "--support", overF2, overZ3).status())
                .isZero();
    }

    @Test
    void analyzeGivesTheWitnessThatIsDue() throws IOException {
        JsonNode plus =
                Invocation.of("analyze", "--json", file("plus", CLASHING)).json();
        assertThat(plus.get("witness").toString()).isEqualTo("{\"pinReversible\":{\"x\":[],\"u\":[\"a\"],\"y\":[]}}");
        JsonNode sorted = Invocation.of("analyze", "--json", "--monoid-limit", "4", file("sorted", "regex: a*b*"))
                .json();
        assertThat(sorted.at("/witness/ecom/u").toString() + sorted.at("/witness/ecom/v"))
                .isEqualTo("[\"a\"][\"b\"]");
        assertThat(sorted.get("monoid").isNull()).isTrue();
    }

    @Test
    void analyzeGivesTheRankAndWhatTheMonoidSaysAndLeavesOpenQuestionsOpen() throws IOException {
        JsonNode even = Invocation.of("analyze", "--json", file("even", "regex: (aa)*"))
                .json()
                .get("monoid");
        assertThat(even.toString()).contains("\"aperiodic\":false", "\"group\":true", "\"aperiodic\":{\"u\":[\"a\"]}");
        Path growing = file("growing", "weights: Q\nseries: (a - aa - aa)*");
        JsonNode open = Invocation.of("analyze", "--json", growing).json();
        assertThat(open.get("rank").asInt()).isEqualTo(2);
        assertThat(List.of("seriesReversible", "classes", "minimalStates", "monoid"))
                .allMatch(field -> open.get(field).isNull());
        assertThat(open.get("notes").toString()).contains("need not be regular", "no general test is known");
        assertThat(Invocation.of("synthesize", "--json", growing)
                        .json()
                        .at("/error/message")
                        .asText())
                .contains("no general test");
        assertThat(Invocation.of(
                                "compare",
                                file("n", "weights: N\nseries: a*a*"),
                                file("q", "weights: Q\ncoefficient: count(a) + 1"))
                        .status())
                .isZero();
    }

    @Test
    void synthesizeWritesOnlyTheAutomatonAndNeverOverItsInput() throws IOException {
        Path input = file("plus.txt", CLASHING);
        assertThat(Examples.automaton(
                        Invocation.of("synthesize", "--weights", "Z/3", input).out()))
                .matches(built -> built.size() == 2 && Clash.isReversible(built));
        assertThat(Invocation.of("synthesize", "--weights", "B", input))
                .matches(run -> run.status() == 1 && run.out().isEmpty());

        assertThat(Invocation.of("synthesize", "--out", folder.resolve("out"), input)
                        .status())
                .isZero();
        assertThat(Invocation.of("compare", input, folder.resolve("out/plus.txt"))
                        .status())
                .isZero();
        assertThat(Invocation.of("synthesize", "--out", folder, input).status()).isEqualTo(2);
        assertThat(input).hasContent(CLASHING);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "jff", "dot"})
    void aConvertedFileComparesEqual(String format) throws IOException {
        Path input = file("input", CLASHING);
        assertThat(Invocation.of(
                                "compare",
                                input,
                                file(
                                        "output",
                                        Invocation.of("convert", "--to", format, input)
                                                .out()))
                        .status())
                .isZero();
    }

    @Test
    void theSmallestSaysWhichCoefficientsWereAllowed() throws IOException {
        Path input = file("either", "regex: a*|b*");
        JsonNode ones = Invocation.of("synthesize", "--json", "--smallest", "--weights", "Z/6", input)
                .json();
        JsonNode any = Invocation.of("synthesize", "--json", "--support", "--weights", "Z/6", input)
                .json();
        assertThat(List.of(ones, any))
                .map(found ->
                        found.get("states") + " " + found.get("coefficients").asText() + " " + found.get("smallest"))
                .containsExactly("3 one true", "1 nonzero true");
        assertThat(Invocation.of("synthesize", "--smallest", "--weights", "Z/6", input)
                        .err())
                .contains("the coefficient 1", "--support");
    }

    @Test
    void theSmallestComesWithItsLowerBoundAndAFileNeedsNoPar() throws IOException {
        Path input = file("two-or-three", "regex: (aa)*|(aaa)*");
        JsonNode found = Invocation.of("synthesize", "--json", "--smallest", "--weights", "B", input)
                .json();
        assertThat(List.of("states", "lowerBound", "smallest"))
                .map(key -> found.get(key).asText())
                .containsExactly("5", "5", "true");

        Path exercise =
                file("t.yaml", "title: T\nstatement: S\nlanguage: (aa)*|(aaa)*\nrequire: [reversible, smallest]\n");
        assertThat(Invocation.of("check", "--json", exercise).json().get("par").asInt())
                .isEqualTo(5);
        String smallest = found.get("automaton").asText();
        assertThat(Invocation.of("grade", exercise, file("five", smallest)).status())
                .isZero();
        assertThat(Invocation.of("grade", exercise, file("six", smallest + "spare -a-> spare\n"))
                        .status())
                .isEqualTo(1);
    }
}
