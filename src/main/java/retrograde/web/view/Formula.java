package retrograde.web.view;

import java.util.Set;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;

/** TeX between dollar signs in Markdown. It is cut out before emphasis is parsed, so that {@code $a^*b^*$} survives. */
public final class Formula extends CustomNode {
    private final String tex;
    private final boolean displayed;

    private Formula(String tex, boolean displayed) {
        this.tex = tex;
        this.displayed = displayed;
    }

    public String tex() {
        return tex;
    }

    public boolean isDisplayed() {
        return displayed;
    }

    static final class Syntax implements InlineContentParserFactory {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('$');
        }

        @Override
        public InlineContentParser create() {
            return Formula::parse;
        }
    }

    // A single dollar sign opens a formula only before a non-space, and closes it only after one: "$5 or $6" is text.
    private static ParsedInline parse(InlineParserState state) {
        Scanner scanner = state.scanner();
        scanner.next();
        boolean displayed = scanner.next('$');
        if (!displayed && Character.isWhitespace(scanner.peek())) {
            return ParsedInline.none();
        }
        Position start = scanner.position();
        while (scanner.hasNext() && scanner.peek() != '$') {
            boolean escapes = scanner.peek() == '\\';
            scanner.next();
            if (escapes && scanner.hasNext()) {
                scanner.next();
            }
        }
        String tex = scanner.getSource(start, scanner.position()).getContent();
        boolean closed = scanner.next(displayed ? "$$" : "$") && (displayed || tex.equals(tex.stripTrailing()));
        return closed ? ParsedInline.of(new Formula(tex.strip(), displayed), scanner.position()) : ParsedInline.none();
    }
}
