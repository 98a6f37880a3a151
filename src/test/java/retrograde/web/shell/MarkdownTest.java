package retrograde.web.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
    private final Markdown markdown = new Markdown(Map.of("shout", text -> "<b>" + text.strip() + "</b>"));

    @Test
    void starsAndUnderscoresInFormulasAreNotEmphasis() {
        assertThat(markdown.inline("$a^*b^*$ and *$x_1 < y_1$*"))
                .isEqualTo("<span class=\"math\">a^*b^*</span> and <em><span class=\"math\">x_1 &lt; y_1</span></em>");
    }

    @Test
    void aDisplayedFormulaMaySpanLinesAndKeepsItsBackslashes() {
        assertThat(markdown.inline("$$\n\\{a\\} \\\\ \\$\n$$"))
                .isEqualTo("<span class=\"math displayed\">\\{a\\} \\\\ \\$</span>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"$5 or $6", "a lone $", "$$", "$x\\"})
    void dollarSignsThatCloseNothingAreText(String text) {
        assertThat(markdown.inline(text)).isEqualTo(text);
    }

    @Test
    void htmlAndScriptLinksStayHarmless() {
        assertThat(markdown.html("<script>x</script>\n\n[a](javascript:x) $</span><img>$"))
                .doesNotContain("<script", "javascript:", "<img");
    }

    @Test
    void onlyRegisteredFencesAreDrawn() {
        assertThat(markdown.html("```shout\nhey\n```\n```text\n<hey>\n```")).contains("<b>hey</b>", "&lt;hey&gt;");
    }
}
