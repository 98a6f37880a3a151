package retrograde.web.paper;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.drawing.Export;
import retrograde.drawing.Figure;
import retrograde.formats.AutomatonReader;
import retrograde.formats.OldNotation;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.web.answers.Drawings;
import retrograde.web.explain.TeachingBlocks;
import retrograde.web.view.Formula;
import retrograde.web.view.Markdown;

/** Markdown as LaTeX, with its automata as TikZ. Every character of the source passes through an escape or a list of what is safe. */
final class LatexMarkdown {
    /** LaTeX refuses lists that are nested deeper. */
    private static final int MAX_NESTING = 3;

    private LatexMarkdown() {}

    static String of(String markdown) {
        return Markdown.convert(markdown, document -> inside(document, 0));
    }

    private static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    private static String inside(Node parent, int nesting) {
        return children(parent).stream().map(child -> node(child, nesting)).collect(Collectors.joining());
    }

    private static String text(String literal) {
        return LatexText.of(Markdown.literal(literal));
    }

    private static String node(Node node, int nesting) {
        if (node instanceof Paragraph) {
            return inside(node, nesting) + "\n\n";
        } else if (node instanceof Heading) {
            return "\\textbf{" + inside(node, nesting) + "}\\nopagebreak\n\n";
        } else if (node instanceof ListBlock && nesting < MAX_NESTING) {
            return list(node, nesting);
        } else if (node instanceof BlockQuote && nesting < MAX_NESTING) {
            return "\\begin{quote}\n" + inside(node, nesting + 1) + "\\end{quote}\n";
        } else if (node instanceof TableBlock) {
            return centred(table(children(node).stream()
                    .flatMap(half -> children(half).stream())
                    .map(row -> children(row).stream()
                            .map(cell -> inside(cell, nesting))
                            .toList())
                    .toList()));
        } else if (node instanceof FencedCodeBlock block) {
            return fenced(block.getInfo(), Markdown.literal(block.getLiteral()));
        } else if (node instanceof IndentedCodeBlock block) {
            return verbatim(block.getLiteral());
        } else if (node instanceof HtmlBlock block) {
            return text(block.getLiteral()) + "\n\n";
        }
        return node instanceof ThematicBreak ? "\\hrulefill\n\n" : inline(node, nesting);
    }

    private static String inline(Node node, int nesting) {
        if (node instanceof Text plain) {
            return text(plain.getLiteral());
        } else if (node instanceof Formula formula) {
            return LatexMath.of(Markdown.literal(formula.tex()))
                    .map(safe -> formula.isDisplayed() && node.getParent() instanceof Paragraph
                            ? "\\[" + safe + "\\]"
                            : "\\(" + safe + "\\)")
                    .orElseGet(() -> code(formula.tex()));
        } else if (node instanceof Code code) {
            return code(code.getLiteral());
        } else if (node instanceof HtmlInline html) {
            return text(html.getLiteral());
        } else if (node instanceof Emphasis || node instanceof StrongEmphasis) {
            return (node instanceof Emphasis ? "\\emph{" : "\\textbf{") + inside(node, nesting) + "}";
        } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            return node instanceof SoftLineBreak ? " " : "\\leavevmode\\newline\n";
        } else if (node instanceof Link link && link.getDestination().startsWith("http")) {
            return inside(node, nesting) + " (" + code(link.getDestination()) + ")";
        }
        return node instanceof Image ? "\\emph{(picture: " + inside(node, nesting) + ")}" : inside(node, nesting);
    }

    private static String code(String literal) {
        return "\\texttt{" + text(literal).replaceAll("[|,]", "$0\\\\allowbreak{}") + "}";
    }

    private static String list(Node list, int nesting) {
        List<Node> items = children(list);
        int first =
                list instanceof OrderedList ordered ? Objects.requireNonNullElse(ordered.getMarkerStartNumber(), 1) : 0;
        return IntStream.range(0, items.size())
                .mapToObj(i -> (list instanceof OrderedList ? "\\item[" + (first + i) + ".] " : "\\item ")
                        + inside(items.get(i), nesting + 1))
                .collect(Collectors.joining("", "\\begin{itemize}\n", "\\end{itemize}\n"));
    }

    private static String table(List<List<String>> rows) {
        int columns = rows.stream().mapToInt(List::size).max().orElse(1);
        return rows.stream()
                .map(row ->
                        String.join(" & ", row) + " &".repeat(columns - Math.max(1, row.size())) + " \\\\ \\hline\n")
                .collect(Collectors.joining(
                        "", "\\begin{tabular}{" + "|c".repeat(columns) + "|}\\hline\n", "\\end{tabular}\n"));
    }

    private static String centred(String box) {
        return "\\begin{fitted}\n" + box + "\\end{fitted}\n\n";
    }

    private static String verbatim(String literal) {
        return literal.lines()
                .map(line -> "\\mbox{}" + text(line).replace("  ", "~~"))
                .collect(Collectors.joining("\\newline\n", "{\\ttfamily\\small ", "\\par}\n\n"));
    }

    private static String fenced(String kind, String literal) {
        UnaryOperator<String> drawer = TeachingBlocks.all().get(kind);
        if (drawer == null) {
            return verbatim(literal);
        }
        try {
            if (kind.startsWith("automaton")) {
                Reading reading = OldNotation.inStoredText(
                        ReadContext.none(), rules -> AutomatonReader.read(literal, rules, Budget.interactive()));
                if (Figure.isDrawn(reading.automaton())) {
                    String caption = Drawings.caption(reading.automaton());
                    return centred(Export.TIKZ.write(reading.automaton(), reading.positions()))
                            + (caption.isEmpty() ? "" : "\\centerline{\\small " + text(caption) + "}\n\n");
                }
            }
        } catch (InputException | LimitExceededException unreadable) {
            return verbatim(literal);
        }
        // What a page shows as tables can be printed. Steps and checked questions would print their own answers.
        List<Element> tables = kind.equals("monoid") || kind.startsWith("automaton")
                ? Jsoup.parse(drawer.apply(literal)).select("table")
                : List.of();
        return tables.isEmpty()
                ? "\\emph{(An interactive figure stands here on the site.)}\n\n"
                : tables.stream().map(LatexMarkdown::fromHtml).collect(Collectors.joining());
    }

    private static String fromHtml(Element table) {
        table.select("td:has(select)").forEach(blank -> blank.text("?"));
        table.select("td > span + span").before(", ");
        return centred(text(table.select("caption").text()) + "\\quad\n"
                + table(table.select("tr").stream()
                        .map(row -> row.children().stream()
                                .map(cell -> text(cell.text()))
                                .toList())
                        .toList()));
    }
}
