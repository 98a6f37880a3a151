package retrograde.web.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
    private final Markdown markdown = new Markdown(Map.of("shout", text -> "<b>" + text.strip() + "</b>"));

    private List<String> formulasIn(String source) {
        return Jsoup.parse(markdown.html(source)).select(".math").eachAttr("data-tex");
    }

    @Test
    void starsAndUnderscoresInFormulasAreNotEmphasis() {
        assertThat(formulasIn("$a^*b^*$ and *$x_1 < y_1$*")).containsExactly("a^*b^*", "x_1 < y_1");
    }

    @Test
    void aDisplayedFormulaMaySpanLinesAndKeepsItsBackslashes() {
        assertThat(formulasIn("$$\n\\{a\\} \\\\ \\$\n$$")).containsExactly("\\{a\\} \\\\ \\$");
    }

    @Test
    void aFormulaCanBeReadWithoutKatex() {
        assertThat(markdown.inline("$\\{u^\\omega\\} \\in \\mathbb{F}_2^{n+1} < \\binom{n}{2}$"))
                .endsWith(">{u<sup>ω</sup>} ∈ F<sub>2</sub><sup>n+1</sup> &lt; \\binom{n}{2}</span>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"$5 or $6", "a lone $", "$$", "$x\\"})
    void dollarSignsThatCloseNothingAreText(String text) {
        assertThat(markdown.inline(text)).isEqualTo(text);
    }

    @Test
    void htmlAndScriptLinksStayHarmless() {
        assertThat(markdown.html("<script>x</script>\n\n[a](javascript:x) $</span>\"><img>^<img>$"))
                .doesNotContain("<script", "javascript:", "<img");
    }

    @Test
    void onlyRegisteredFencesAreDrawn() {
        assertThat(markdown.html("```shout\nhey\n```\n```text\n<hey>\n```")).contains("<b>hey</b>", "&lt;hey&gt;");
    }

    @Test
    void aBarInAFormulaDoesNotEndACell() {
        String table = """
                | $|w|$ | price |
                |---|---|
                |$\\{w : |w|_a > 1\\}$|$\\|v\\|$|
                |$5|$6|
                """;
        assertThat(formulasIn(table)).containsExactly("|w|", "\\{w : |w|_a > 1\\}", "|v|");
        assertThat(Jsoup.parse(markdown.html(table)).select("td").eachText())
                .hasSize(4)
                .endsWith("$5", "$6");
        assertThat(markdown.html("`$|$` $a|b$\n```shout\n$|$\n```")).contains("<code>$|$</code>", "a|b", "<b>$|$</b>");
    }

    @Test
    void dataIsAPictureAndNeverALink() {
        String source =
                "[a](data:text/html,x) <DATA:text/html,y> [b](https://example.edu) ![c](data:image/png;base64,AA)";
        assertThat(Jsoup.parse(markdown.html(source)).select("a").eachAttr("href"))
                .containsExactly("", "", "https://example.edu");
        assertThat(Jsoup.parse(markdown.html(source)).select("img").attr("src")).startsWith("data:image/png");
    }
}
