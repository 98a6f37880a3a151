package retrograde.web.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import retrograde.testing.Client;
import retrograde.testing.TestSite;

class EditorRoutesTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private static Client.Response post(String path, String body) {
        return site.visitor().postBody(path, "application/octet-stream", body.getBytes(UTF_8));
    }

    @Test
    void aTextIsReadAgainstTheExerciseAndKeepsItsPositions() {
        JsonNode report = post(
                        "/editor/read?alphabet=a,+b&weights=Z/3",
                        "initial: p:-1\nfinal: q\np -a-> q -a-> q\n# layout: p 7 9")
                .json();
        assertThat(report.at("/model/alphabet").toString()).isEqualTo("[\"a\",\"b\"]");
        assertThat(report.at("/model/states/0/initial").asText()).isEqualTo("2");
        assertThat(report.at("/model/states/0/x").asInt()).isEqualTo(7);
        assertThat(report.at("/obstacles/0/message").asText()).isEqualTo("p and q both go to q on a");
    }

    @Test
    void anExpressionIsDrawnAndShownAsItWasRead() {
        JsonNode report = post("/editor/read", "(a+b)*").json();
        assertThat(report.at("/notes/0").asText()).isEqualTo("Read as a regular expression: (a | b)*");
        assertThat(report.at("/model/states")).hasSize(2);
    }

    @Test
    void aLargeAutomatonGetsATableAndNoDrawing() {
        JsonNode report = post("/editor/read", "a^100").json();
        assertThat(report.hasNonNull("model")).isFalse();
        assertThat(report.at("/table").asText()).contains("<table");
    }

    @Test
    void badInputIsRefusedWithTheCause() {
        assertRefused(post("/editor/read?alphabet=a", "initial: p\np -b-> p"), "Line 2, column 4");
        assertRefused(post("/editor/read?weights=R", "initial: p"), "cannot be compared exactly");
        assertRefused(post("/editor/run?word=ax", "a*"), "“x” is not a letter");
        assertRefused(post("/editor/run?word=" + "a".repeat(501), "a*"), "too large");
    }

    private static void assertRefused(Client.Response response, String cause) {
        assertThat(response.status()).isEqualTo(422);
        assertThat(response.json().at("/error/message").asText()).contains(cause);
    }

    @Test
    void aConditionIsDrawnButNeverInAnAnswerBox() {
        for (String text : new String[] {"where: value(2) = 0 mod 5", "reverse(where(value(2) = 0 mod 5))"}) {
            assertThat(post("/editor/read", text).json().at("/model/states")).isNotEmpty();
            assertThat(post("/editor/read?answer=true", text).body()).contains("building the automaton is the task");
        }
    }
}
