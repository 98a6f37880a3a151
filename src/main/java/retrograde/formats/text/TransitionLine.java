package retrograde.formats.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import retrograde.formats.core.SourceText;

/** A transition of the text form, cut into its parts. {@code targets} may be a list or a set. */
record TransitionLine(SourceText source, SourceText label, SourceText targets) {
    private static final Pattern FUNCTION = Pattern.compile("(?i)(?:δ|∂|𝛿|\\\\?delta|d)? ?(?=\\()");
    private static final Pattern LABEL_AFTER_TARGET = Pattern.compile("(?i) ?: ?| on | (?=\\[)");
    private static final String EXPECTED = "Expected a transition such as “p -a-> q”, or a line such as “initial: p”";

    /**
     * Reads {@code p -a-> q} and chains of those, {@code p -> q: a}, {@code p, a -> q}, {@code δ(p, a) = q},
     * {@code (p, a, q)} and {@code p a q}.
     */
    static List<TransitionLine> parse(SourceText line) {
        int arrow = arrowHead(line, 0);
        int equals = line.findOutside(0, "=");
        if (arrow < 0 && equals > 0 && line.slice(0, equals).text().endsWith(")")) {
            return List.of(fromPair(line.slice(0, equals), line.from(equals + 1)));
        }
        if (arrow < 0) {
            return List.of(fromTriple(line));
        }
        if (tail(line, 0, arrow) < 0) {
            return List.of(withoutTail(withoutDashes(line.slice(0, arrow)), line.from(afterHead(line, arrow))));
        }
        return chain(line, arrow);
    }

    static boolean hasArrow(SourceText line) {
        return arrowHead(line, 0) >= 0;
    }

    private static List<TransitionLine> chain(SourceText line, int firstHead) {
        List<TransitionLine> links = new ArrayList<>();
        int start = 0;
        for (int head = firstHead; head >= 0; ) {
            int tail = tail(line, start, head);
            int after = afterHead(line, head);
            int nextHead = arrowHead(line, after);
            int end = nextHead < 0 ? line.length() : tail(line, after, nextHead);
            if (end < 0) {
                throw line.from(nextHead).error("This arrow has no letter. Expected a transition such as “p -a-> q”.");
            }
            // Before a further arrow stands one state that both share, or a comma and the next one's source.
            List<SourceText> between = line.slice(after, end).split(",");
            boolean listed = nextHead >= 0 && between.size() == 2;
            SourceText targets = listed ? between.get(0) : line.slice(after, end);
            links.add(new TransitionLine(line.slice(start, tail), withoutDashes(line.slice(tail, head)), targets));
            start = listed ? between.get(1).column() - line.column() : after;
            head = nextHead;
        }
        return links;
    }

    private static int arrowHead(SourceText line, int start) {
        return line.find(
                start, i -> line.text().startsWith("->", i) || line.text().charAt(i) == '→');
    }

    private static int afterHead(SourceText line, int head) {
        return head + (line.text().charAt(head) == '→' ? 1 : 2);
    }

    /**
     * The dash that opens the label, or −1. Names may hold dashes too, so one after a space is preferred, and another
     * counts only if the whole arrow is written without spaces.
     */
    private static int tail(SourceText line, int start, int head) {
        String text = line.text();
        int tail =
                line.find(start, i -> i >= head || (i > start && text.charAt(i) == '-' && text.charAt(i - 1) == ' '));
        if (tail == head && head > 0 && text.charAt(head - 1) != ' ') {
            tail = line.find(start, i -> i >= head || text.charAt(i) == '-');
        }
        return tail < 0 || tail >= head || withoutDashes(line.slice(tail, head)).isEmpty() ? -1 : tail;
    }

    private static SourceText withoutDashes(SourceText span) {
        int start = 0;
        int end = span.length();
        while (start < end && span.text().charAt(start) == '-') {
            start++;
        }
        while (start < end && span.text().charAt(end - 1) == '-') {
            end--;
        }
        return span.slice(start, end);
    }

    private static TransitionLine withoutTail(SourceText left, SourceText right) {
        if (left.isEmpty()) {
            throw left.error("Expected a state before the arrow. Initial states are listed as in “initial: p”.");
        }
        Matcher separator = LABEL_AFTER_TARGET.matcher(right.text());
        if (left.split(", ").size() == 1 && separator.find()) {
            SourceText label = right.from(separator.end());
            boolean bracketed = label.isWrappedIn('[', ']') && separator.group().isBlank();
            return new TransitionLine(left, bracketed ? label.inside() : label, right.slice(0, separator.start()));
        }
        return fromPair(left, right);
    }

    private static TransitionLine fromPair(SourceText pair, SourceText targets) {
        Matcher function = FUNCTION.matcher(pair.text());
        SourceText arguments = function.lookingAt() ? pair.from(function.end()) : pair;
        SourceText bare = arguments.isWrappedIn('(', ')') ? arguments.inside() : pair;
        int cut = bare.findOutside(0, ", ");
        if (cut < 0) {
            throw pair.from(pair.length()).error("This transition has no letter. Expected one such as “p -a-> q”.");
        }
        SourceText label = bare.from(cut);
        if (targets.text().matches("\\{? ?\\(.*,.*") && label.split(",").size() > 1) {
            throw pair.error(
                    "This is a move of a pushdown automaton. Expected a finite automaton, as in “δ(p, a) = q”.");
        }
        return new TransitionLine(bare.slice(0, cut), label.text().startsWith(",") ? label.from(1) : label, targets);
    }

    private static TransitionLine fromTriple(SourceText line) {
        SourceText bare = line.isWrappedIn('(', ')') ? line.inside() : line;
        List<SourceText> parts = bare.split(" ");
        if (parts.size() != 3
                || parts.stream()
                        .anyMatch(
                                part -> part.text().endsWith(",") || part.text().startsWith(","))) {
            parts = bare.split(",");
        }
        if (parts.size() == 3 && parts.stream().allMatch(part -> part.split(" ").size() == 1)) {
            if (parts.get(1).length() > 1 && parts.get(1).text().matches("-.*|.*[->]")) {
                throw parts.get(1)
                        .error("The arrow " + parts.get(1).cited() + " is incomplete. Expected one such as “-a->”.");
            }
            return new TransitionLine(parts.get(0), parts.get(1), parts.get(2));
        }
        throw line.error(EXPECTED + ", but found " + line.cited() + ".");
    }
}
