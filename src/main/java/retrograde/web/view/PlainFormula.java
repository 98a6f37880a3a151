package retrograde.web.view;

import static java.util.Map.entry;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import retrograde.formats.core.XmlText;

/** The usual TeX of this subject as readable HTML, for a browser that runs no script. What is unknown stays as it is. */
final class PlainFormula {
    private static final Map<String, String> SYMBOLS = Map.ofEntries(
            entry("varepsilon", "ε"),
            entry("epsilon", "ε"),
            entry("omega", "ω"),
            entry("delta", "δ"),
            entry("Sigma", "Σ"),
            entry("cdot", "·"),
            entry("times", "×"),
            entry("cup", "∪"),
            entry("cap", "∩"),
            entry("setminus", "∖"),
            entry("emptyset", "∅"),
            entry("in", "∈"),
            entry("notin", "∉"),
            entry("subseteq", "⊆"),
            entry("le", "≤"),
            entry("ge", "≥"),
            entry("ne", "≠"),
            entry("mid", "|"),
            entry("to", "→"),
            entry("Longrightarrow", "⟹"),
            entry("ldots", "…"),
            entry("dots", "…"),
            entry("cdots", "⋯"),
            entry("quad", " "),
            entry(",", " "),
            entry(";", " "),
            entry(" ", " "));
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]+|[,; ])");
    private static final Pattern CHANGE_OF_FONT = Pattern.compile("\\\\(?:mathbb|mathcal|mathrm|text)\\{([^{}]*)}");
    private static final Pattern SCRIPT = Pattern.compile("([_^])(?:\\{([^{}]*)}|([^\\\\{&\\s]))");

    private PlainFormula() {}

    static String html(String tex) {
        String text = COMMAND.matcher(tex)
                .replaceAll(
                        command -> Matcher.quoteReplacement(SYMBOLS.getOrDefault(command.group(1), command.group())));
        return SCRIPT.matcher(XmlText.escape(CHANGE_OF_FONT.matcher(text).replaceAll("$1")))
                .replaceAll(script -> (script.group(1).equals("^") ? "<sup>%s</sup>" : "<sub>%s</sub>")
                        .formatted(script.group(2) == null ? "$3" : "$2"))
                .replace("\\{", "{")
                .replace("\\}", "}");
    }
}
