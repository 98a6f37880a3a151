package retrograde.formats.mermaid;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import retrograde.formats.core.AutomatonAssembler;
import retrograde.formats.core.Format;
import retrograde.formats.core.Limits;
import retrograde.formats.core.ParsedAutomaton;
import retrograde.formats.core.Reading;
import retrograde.formats.core.SourceText;
import retrograde.formats.core.Typography;

/** Finds the statements of a Mermaid diagram, and passes them to the reader for its type. */
public final class MermaidReader {
    private static final Pattern OPENING =
            Pattern.compile("stateDiagram(?:-v2)?|(?:flowchart|graph)(?: ++(?:LR|RL|TB|TD|BT))?");
    private static final Pattern APPEARANCE = Pattern.compile(
            "(?:classDef|linkStyle|style|direction|click|hide|scale|title) (?! *+(?:--|:)).*|acc(?:Title|Descr) *+:.*");
    private static final Pattern ENTITY = Pattern.compile("&?#(\\d{1,5});");
    private static final int MAX_OPENING_LENGTH = 4_000;

    private MermaidReader() {}

    public static boolean recognises(String text) {
        List<SourceText> lines = lines(text.substring(0, Math.min(text.length(), MAX_OPENING_LENGTH)));
        if (lines.isEmpty()) {
            return false;
        }
        String first = lines.get(0).text().split(";", 2)[0].strip();
        return OPENING.matcher(first).matches()
                && (first.startsWith("state") || text.contains("->") || text.contains("=>"))
                && !(first.startsWith("graph")
                        && lines.size() > 1
                        && lines.get(1).text().startsWith("{"));
    }

    public static Reading read(String text, ParsedAutomaton parsed) {
        List<SourceText> statements = new ArrayList<>();
        List<SourceText> lines = lines(text);
        boolean isStateDiagram = lines.get(0).text().startsWith("state");
        for (SourceText line : lines) {
            parsed.budget.storeObjects(4L + line.length() / 4);
            SourceText plain = line.with(ENTITY.matcher(line.text())
                    .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1)))))
                    .replace("&epsilon;", "ε")
                    .replace("#epsilon;", "ε"));
            statements.addAll(
                    isStateDiagram
                            ? List.of(plain.with(plain.text().replaceFirst("(?<![:,] ?);$", "")))
                            : plain.split(";"));
        }
        statements.forEach(statement -> Limits.NAME.check(statement.length() / 2));
        List<SourceText> content = statements.stream()
                .skip(1)
                .filter(line -> !APPEARANCE.matcher(line.text()).matches())
                .toList();
        if (isStateDiagram) {
            new StateDiagram(parsed).read(content);
        } else {
            new Flowchart(parsed).read(content);
        }
        return AutomatonAssembler.assemble(parsed, Format.MERMAID);
    }

    /** The lines without comments and without the front matter between two lines of dashes. */
    private static List<SourceText> lines(String text) {
        List<SourceText> lines = new ArrayList<>();
        boolean inFrontMatter = false;
        for (SourceText line : SourceText.lines(Typography.plain(text).replace('\t', ' '))) {
            int comment = line.text().indexOf("%%");
            SourceText content = comment < 0 ? line.strip() : line.slice(0, comment);
            if (lines.isEmpty() && content.text().equals("---")) {
                inFrontMatter = !inFrontMatter;
            } else if (!inFrontMatter && !content.isEmpty()) {
                lines.add(content);
            }
        }
        return lines;
    }
}
