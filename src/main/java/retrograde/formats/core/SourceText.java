package retrograde.formats.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** A piece of the input that remembers where it stands. Line 0 means that the place is not known. */
public record SourceText(String text, int line, int column) {
    public static SourceText nowhere(String text) {
        return new SourceText(text, 0, 0);
    }

    public static List<SourceText> lines(String text) {
        List<SourceText> lines = new ArrayList<>();
        text.lines().forEach(line -> lines.add(new SourceText(line, lines.size() + 1, 1)));
        return lines;
    }

    public InputException error(String problem) {
        return new InputException(line, column, problem);
    }

    public String cited() {
        return Notes.cite(text);
    }

    public int length() {
        return text.length();
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Returns other text with the line and column of this one, so that its errors point here. */
    public SourceText with(String replacement) {
        return new SourceText(replacement, line, column);
    }

    /** The part between two offsets, without the spaces around it. */
    public SourceText slice(int start, int end) {
        int first = start;
        while (first < end && Character.isWhitespace(text.charAt(first))) {
            first++;
        }
        return new SourceText(text.substring(first, end).stripTrailing(), line, column + first);
    }

    public SourceText from(int start) {
        return slice(start, length());
    }

    public SourceText strip() {
        return from(0);
    }

    /** Whether it starts with the bracket, and that bracket closes at its very end. */
    public boolean isWrappedIn(char open, char close) {
        return length() >= 2
                && text.charAt(0) == open
                && text.charAt(length() - 1) == close
                && closer(0) == length() - 1;
    }

    public SourceText inside() {
        return slice(1, length() - 1);
    }

    /** The first offset from {@code start} that passes the test and is outside quotation marks, or −1. */
    public int find(int start, IntPredicate offsetTest) {
        for (int i = start; i < length(); i = afterQuotation(i)) {
            if (offsetTest.test(i)) {
                return i;
            }
        }
        return -1;
    }

    /** The first of these characters outside quotation marks and brackets, or −1. */
    public int findOutside(int start, String characters) {
        for (int i = start; i < length(); i = afterGroup(i)) {
            if (characters.indexOf(text.charAt(i)) >= 0) {
                return i;
            }
        }
        return -1;
    }

    /** The parts that are not empty, between separators outside quotation marks and brackets. */
    public List<SourceText> split(String separators) {
        List<SourceText> parts = new ArrayList<>();
        for (int start = 0; start < length(); ) {
            int found = findOutside(start, separators);
            int end = found < 0 ? length() : found;
            parts.add(slice(start, end));
            start = end + 1;
        }
        parts.removeIf(SourceText::isEmpty);
        return parts;
    }

    /** The offset after the character here, or after the whole quotation that it opens. */
    public int afterQuotation(int offset) {
        if (text.charAt(offset) == '"' && (offset == 0 || text.charAt(offset - 1) != '\\')) {
            int end = Math.min(length(), offset + Quoting.MAX_LENGTH);
            for (int i = offset + 1; i < end; i += text.charAt(i) == '\\' ? 2 : 1) {
                if (text.charAt(i) == '"') {
                    return i + 1;
                }
            }
        }
        return offset + 1;
    }

    /** Like {@link #afterQuotation}, and also skips brackets. One that is never closed takes all the rest. */
    public int afterGroup(int offset) {
        return "([{".indexOf(text.charAt(offset)) < 0 ? afterQuotation(offset) : Math.min(closer(offset) + 1, length());
    }

    private int closer(int open) {
        int depth = 0;
        for (int i = open; i < length(); i = afterQuotation(i)) {
            depth += "([{".indexOf(text.charAt(i)) >= 0 ? 1 : 0;
            if (")]}".indexOf(text.charAt(i)) >= 0 && --depth == 0) {
                return i;
            }
        }
        return length();
    }
}
