package retrograde.web.view;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.CoreHtmlNodeRenderer;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;
import org.commonmark.renderer.html.UrlSanitizer;
import retrograde.answers.WrittenAnswer;
import retrograde.automata.work.Pacing;
import retrograde.formats.core.XmlText;

/**
 * Markdown with tables, formulas between dollar signs, and fenced blocks that are drawn, such as {@code ```automaton}.
 * HTML in the source stays text. Formulas are written plainly, with their TeX for KaTeX to typeset in the browser.
 */
public final class Markdown {
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final int CACHED_CHARACTERS = 8_000_000;

    private static final Parser PARSER = Parser.builder()
            .extensions(EXTENSIONS)
            .customInlineContentParserFactory(new Formula.Syntax())
            .build();
    private final Cache<String, String> rendered = Caffeine.newBuilder()
            .maximumWeight(CACHED_CHARACTERS)
            .weigher((String source, String html) -> source.length() + html.length())
            .build();
    private final HtmlRenderer renderer;
    private final HtmlRenderer studentRenderer = renderer(Map.of());

    /** Takes, for each word that may follow a fence, what turns the block's text into safe HTML. */
    public Markdown(Map<String, UnaryOperator<String>> drawnBlocks) {
        renderer = renderer(drawnBlocks);
    }

    private static HtmlRenderer renderer(Map<String, UnaryOperator<String>> drawnBlocks) {
        return HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .sanitizeUrls(true)
                .urlSanitizer(new NoDataLinks())
                .nodeRendererFactory(context -> new FormulasAndFigures(context, drawnBlocks))
                .build();
    }

    public String html(String source) {
        return rendered.get(
                source,
                text -> Pacing.without(
                        () -> FormulaBars.restore(renderer.render(PARSER.parse(FormulaBars.hide(text))))));
    }

    /**
     * For a student's own writing. No block is drawn, since that could do their homework, and no picture is fetched.
     * Headings become bold lines, so that they cannot pass for the page's own.
     */
    public String ofStudent(String source) {
        try {
            if (source.length() <= WrittenAnswer.MAX_CHARACTERS) {
                Node document = PARSER.parse(FormulaBars.hide(source));
                document.accept(new WithoutPictures());
                return FormulaBars.restore(studentRenderer.render(document))
                        .replaceAll("<h[1-6]>", "<p><strong>")
                        .replaceAll("</h[1-6]>", "</strong></p>");
            }
        } catch (StackOverflowError nestedTooDeeply) {
            // It is shown as it was typed.
        }
        return "<pre>" + XmlText.escape(source) + "</pre>";
    }

    private static final class WithoutPictures extends AbstractVisitor {
        @Override
        public void visit(Image picture) {
            picture.insertBefore(new Text("[a picture: upload it as a file]"));
            picture.unlink();
        }
    }

    /** Writes the source in another language than HTML. The function is given its tree. */
    public static String convert(String source, Function<Node, String> writer) {
        return writer.apply(PARSER.parse(FormulaBars.hide(source)));
    }

    /** The text of a node of that tree, as it was written. */
    public static String literal(String text) {
        return FormulaBars.restore(text);
    }

    /** For a label or a heading: a single paragraph comes without its {@code <p>}. */
    public String inline(String source) {
        Node document = PARSER.parse(source);
        String html = renderer.render(document).strip();
        return document.getFirstChild() instanceof Paragraph only && only.getNext() == null
                ? html.substring("<p>".length(), html.length() - "</p>".length())
                : html;
    }

    /** A picture may be given as data, since no page loads from another host. A link to data could pose as a page. */
    private static final class NoDataLinks extends DefaultUrlSanitizer {
        private final UrlSanitizer links = new DefaultUrlSanitizer(List.of("http", "https", "mailto"));

        @Override
        public String sanitizeLinkUrl(String url) {
            return links.sanitizeLinkUrl(url);
        }

        @Override
        public String sanitizeImageUrl(String url) {
            return super.sanitizeLinkUrl(url);
        }
    }

    private record FormulasAndFigures(HtmlNodeRendererContext context, Map<String, UnaryOperator<String>> drawnBlocks)
            implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(Formula.class, FencedCodeBlock.class);
        }

        @Override
        public void render(Node node) {
            HtmlWriter html = context.getWriter();
            if (node instanceof Formula formula) {
                html.tag(
                        "span",
                        new TreeMap<>(Map.of(
                                "class",
                                formula.isDisplayed() ? "math displayed" : "math",
                                "data-tex",
                                formula.tex())));
                html.raw(PlainFormula.html(formula.tex()));
                html.tag("/span");
            } else if (node instanceof FencedCodeBlock block) {
                UnaryOperator<String> drawer = drawnBlocks.get(block.getInfo());
                if (drawer == null) {
                    new CoreHtmlNodeRenderer(context).visit(block);
                } else {
                    html.raw(drawer.apply(FormulaBars.restore(block.getLiteral())));
                }
            }
        }
    }
}
