package retrograde.formats.tikz;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import retrograde.formats.core.Notes;
import retrograde.formats.core.SourceText;

/** A position in LaTeX source that moves forward over commands and bracketed groups. */
final class TexScanner {
    private final String text;
    private final int end;
    private int at;
    private int line = 1;
    private int lineStart;

    /** Scans the part of the text between two offsets. */
    TexScanner(String text, int start, int end) {
        this.text = text;
        this.end = end;
        moveTo(start);
    }

    boolean atEnd() {
        while (at < end && Character.isWhitespace(text.charAt(at))) {
            moveTo(at + 1);
        }
        return at >= end;
    }

    /** Empty text at the next thing that is not a space. */
    SourceText place() {
        atEnd();
        return new SourceText("", line, at - lineStart + 1);
    }

    boolean isNext(String start) {
        return !atEnd() && text.startsWith(start, at);
    }

    boolean accept(String start) {
        boolean found = isNext(start);
        moveTo(found ? at + start.length() : at);
        return found;
    }

    Optional<String> accept(Pattern pattern) {
        atEnd();
        Matcher match = pattern.matcher(text).region(Math.min(at, end), end);
        if (!match.lookingAt()) {
            return Optional.empty();
        }
        moveTo(match.end());
        return Optional.of(match.group());
    }

    /** Reads what stands between the next bracket and its partner. Brackets inside braces do not count. */
    SourceText group(char open, char close) {
        SourceText place = place();
        if (!isNext(String.valueOf(open))) {
            throw place.error("Expected “" + open + "” in this TikZ command, but found " + upcoming() + ".");
        }
        int braces = 0;
        int depth = 1;
        for (int i = at + 1; i < end; i += text.charAt(i) == '\\' ? 2 : 1) {
            char character = text.charAt(i);
            if (braces == 0 && character == close && --depth == 0) {
                String content = text.substring(at + 1, i);
                moveTo(i + 1);
                return place.with(content);
            }
            depth += braces == 0 && character == open && open != '{' ? 1 : 0;
            braces += character == '{' ? 1 : character == '}' ? -1 : 0;
        }
        throw place.error("This “" + open + "” is never closed.");
    }

    /** The next few characters in quotation marks, for an error message. */
    String upcoming() {
        return atEnd()
                ? "the end of the picture"
                : Notes.cite(text.substring(at, Math.min(end, at + 20))
                        .lines()
                        .findFirst()
                        .orElse(""));
    }

    private void moveTo(int offset) {
        for (; at < offset; at++) {
            if (text.charAt(at) == '\n') {
                line++;
                lineStart = at + 1;
            }
        }
    }
}
