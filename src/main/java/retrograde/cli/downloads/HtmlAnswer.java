package retrograde.cli.downloads;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import retrograde.automata.work.LimitExceededException;
import retrograde.formats.TextDecoding;
import retrograde.formats.core.InputException;

/** Recovers the text of an answer that was typed into a learning platform's editor, and so arrives as HTML. */
public final class HtmlAnswer implements NodeFilter {
    private static final int MAX_CHARACTERS = 2_000_000;
    private static final int BYTES_SAMPLED = 400;
    private static final Pattern PAGE = Pattern.compile("(?i)\\s*<(?:!doctype html|html[\\s>])");
    private static final Pattern FRAGMENT =
            Pattern.compile("(?i)\\s*<(?:head|meta|body|p|div|pre|span|table|[uo]l)[\\s>]");
    private static final Pattern SPACES = Pattern.compile("[ \\t\\n\\f]+");

    /** Crossed-out text is no part of the answer. */
    private static final Set<String> UNREAD = Set.of("script", "style", "s", "strike", "del");

    private final StringBuilder text = new StringBuilder();
    private final boolean keepsLineBreaks;
    private int openPreformatted;
    private int openCells;

    private HtmlAnswer(boolean keepsLineBreaks) {
        this.keepsLineBreaks = keepsLineBreaks;
    }

    /** Returns the text of a web page, and any other file as it is. */
    public static byte[] unwrap(byte[] file) {
        String start = TextDecoding.decode(Arrays.copyOf(file, Math.min(file.length, BYTES_SAMPLED)));
        if (!PAGE.matcher(start).lookingAt() && !FRAGMENT.matcher(start).lookingAt()) {
            return file;
        }
        // An expression may start with a weight that looks like a tag, but it has no closing tags.
        String html = TextDecoding.decode(file);
        return html.contains("</") || PAGE.matcher(start).lookingAt() ? text(html) : file;
    }

    public static byte[] text(String html) {
        if (html.length() > MAX_CHARACTERS) {
            throw new LimitExceededException("the web page has more than 2,000,000 characters");
        }
        Document page = Jsoup.parse(html);
        if (page.selectFirst("meta[http-equiv=refresh]") != null) {
            throw new InputException("This answer is a link to another page. Open it, and grade what it leads to.");
        }
        Element answer = page.body();
        // Canvas repeats the page's title as a heading, and puts the answer in a box below it.
        if (answer.childrenSize() > 1
                && answer.child(0).nameIs("h1")
                && answer.child(0).text().equals(page.title())) {
            answer.child(0).remove();
            answer = answer.childrenSize() == 1 ? answer.child(0) : answer;
        }
        // Text with no markup for its lines was not written in the editor, and has line breaks of its own.
        HtmlAnswer reader = new HtmlAnswer(
                answer.children().select("p, br, div, li, tr, pre").isEmpty());
        answer.filter(reader);
        String text = reader.text
                .toString()
                .replace('\u00a0', ' ')
                .replace("\u200b", "")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
        if (text.isEmpty()) {
            throw new InputException("Nothing was typed in this answer.");
        }
        return (text + "\n").getBytes(UTF_8);
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof TextNode words) {
            boolean asWritten = openCells == 0 && (keepsLineBreaks || openPreformatted > 0);
            String written = asWritten
                    ? words.getWholeText()
                    : SPACES.matcher(words.getWholeText()).replaceAll(" ");
            text.append(openCells > 0 ? written.replace("|", "\\|") : written);
        } else if (node instanceof Element element) {
            if (UNREAD.contains(element.normalName())) {
                return FilterResult.SKIP_ENTIRELY;
            }
            open(element);
        }
        return FilterResult.CONTINUE;
    }

    private void open(Element element) {
        switch (element.normalName()) {
            case "img", "svg", "math", "iframe", "video", "object" -> text.append(formula(element));
            case "sup" -> text.append(isExponent(element) ? "^{" : "");
            case "td", "th" -> {
                openCells++;
                text.append("| ");
            }
            default -> {
                openPreformatted += isPreformatted(element) ? 1 : 0;
                breakLineAt(element);
            }
        }
    }

    @Override
    public FilterResult tail(Node node, int depth) {
        if (node instanceof Element element) {
            switch (element.normalName()) {
                case "img", "svg", "math", "iframe", "video", "object" -> {}
                case "sup" -> text.append(isExponent(element) ? "}" : "");
                case "td", "th" -> openCells--;
                case "tr" -> text.append(" |\n");
                default -> {
                    openPreformatted -= isPreformatted(element) ? 1 : 0;
                    breakLineAt(element);
                }
            }
        }
        return FilterResult.CONTINUE;
    }

    private void breakLineAt(Element element) {
        if (element.nameIs("br") || (element.isBlock() && !element.nameIs("ins"))) {
            text.append(openCells > 0 ? ' ' : '\n');
        }
    }

    private static boolean isPreformatted(Element element) {
        return element.nameIs("pre") || element.attr("style").replace(" ", "").contains("white-space:pre");
    }

    /** A raised star means the same on the line. A raised number or plus does not. */
    private static boolean isExponent(Element sup) {
        return !sup.text().isBlank() && !sup.text().equals("*");
    }

    // Reading around a picture could leave out a part of the answer, and give a wrong grade.
    private static String formula(Element picture) {
        if (!picture.hasAttr("data-equation-content")) {
            throw new InputException(
                    "This answer holds a picture or a typeset formula, which cannot be read. Grade it by hand.");
        }
        return picture.attr("data-equation-content");
    }
}
