package retrograde.formats.dot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import retrograde.automata.work.Budget;
import retrograde.formats.core.Notes;
import retrograde.formats.core.SourceText;

/** Cuts DOT into tokens, dropping comments. Strings come out as the text that Graphviz would show. */
final class DotTokens {
    enum Kind {
        WORD,
        STRING,
        PUNCTUATION,
        END
    }

    record Token(Kind kind, SourceText span) {
        boolean is(String spelling) {
            return kind != Kind.STRING && span.text().toLowerCase(Locale.ROOT).equals(spelling);
        }

        boolean isName() {
            return kind == Kind.WORD || kind == Kind.STRING;
        }
    }

    private static final Pattern PUNCTUATION = Pattern.compile("-?->|--|[→{}\\[\\];,=:+]");
    private static final Pattern WORD = Pattern.compile("-?[\\w.[^\\x00-\\x7F→]]++");
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(lambda|[\"\\\\nlr\\n])|&(#\\d{1,7}|#x\\p{XDigit}{1,5}|[a-zA-Z]{2,10});");
    private static final Map<String, String> MEANINGS = Map.of(
            "epsilon",
            "ε",
            "varepsilon",
            "ε",
            "lambda",
            "λ",
            "Lambda",
            "Λ",
            "Sigma",
            "Σ",
            "amp",
            "&",
            "lt",
            "<",
            "gt",
            ">",
            "quot",
            "\"",
            "nbsp",
            " ");

    private final String text;
    private int at;
    private int line = 1;
    private int lineStart;

    private DotTokens(String text) {
        this.text = text;
    }

    static List<Token> of(String text, Budget budget) {
        DotTokens lexer = new DotTokens(text);
        List<Token> tokens = new ArrayList<>();
        do {
            budget.storeObjects(3);
            tokens.add(lexer.next());
        } while (tokens.get(tokens.size() - 1).kind() != Kind.END);
        return tokens;
    }

    /** The offset of the first character from {@code start} that is neither space nor comment. */
    static int skipBlank(String text, int start) {
        int at = start;
        while (at < text.length()) {
            if (Character.isWhitespace(text.charAt(at))) {
                at++;
            } else if (text.startsWith("//", at) || text.charAt(at) == '#') {
                int end = text.indexOf('\n', at);
                at = end < 0 ? text.length() : end;
            } else if (text.startsWith("/*", at) && text.indexOf("*/", at + 2) >= 0) {
                at = text.indexOf("*/", at + 2) + 2;
            } else {
                break;
            }
        }
        return at;
    }

    private Token next() {
        advanceTo(skipBlank(text, at));
        SourceText place = new SourceText("", line, at - lineStart + 1);
        if (at == text.length()) {
            return new Token(Kind.END, place);
        }
        if (text.charAt(at) == '"' || text.charAt(at) == '<') {
            return new Token(Kind.STRING, place.with(text.charAt(at) == '"' ? quoted(place) : html(place)));
        }
        Matcher punctuation = PUNCTUATION.matcher(text).region(at, text.length());
        if (punctuation.lookingAt()) {
            return new Token(
                    Kind.PUNCTUATION,
                    place.with(advanceTo(punctuation.end()).replace("→", "->").replace("-->", "->")));
        }
        Matcher word = WORD.matcher(text).region(at, text.length());
        if (word.lookingAt()) {
            return new Token(Kind.WORD, place.with(advanceTo(word.end())));
        }
        throw place.error("Did not expect " + Notes.cite(text.substring(at, at + 1)) + ". A name or a label with"
                + " punctuation goes in double quotation marks.");
    }

    private String quoted(SourceText place) {
        for (int i = at + 1; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
            if (text.charAt(i) == '"') {
                return shown(advanceTo(i + 1));
            }
        }
        throw place.error("This quotation mark is never closed.");
    }

    private String html(SourceText place) {
        int depth = 0;
        for (int i = at; i < text.length(); i++) {
            depth += text.charAt(i) == '<' ? 1 : text.charAt(i) == '>' ? -1 : 0;
            if (depth == 0) {
                String markup = advanceTo(i + 1);
                return shown(
                        markup.replaceAll("(?i)(?!^)<br\\b[^<>]*+>", "\n").replaceAll("(?!^)</?[a-zA-Z][^<>]*+>", ""));
            }
        }
        throw place.error("This “<” is never closed.");
    }

    private static String shown(String delimited) {
        return ESCAPE.matcher(delimited.substring(1, delimited.length() - 1))
                .replaceAll(escape -> Matcher.quoteReplacement(meaning(escape)));
    }

    private static String meaning(MatchResult escape) {
        String entity = escape.group(2);
        if (entity == null) {
            return switch (escape.group(1)) {
                case "n", "l", "r" -> "\n";
                case "\n" -> "";
                default -> MEANINGS.getOrDefault(escape.group(1), escape.group(1));
            };
        }
        if (!entity.startsWith("#")) {
            return MEANINGS.getOrDefault(entity, escape.group());
        }
        int code = entity.startsWith("#x")
                ? Integer.parseInt(entity.substring(2), 16)
                : Integer.parseInt(entity.substring(1));
        return Character.isValidCodePoint(code) ? Character.toString(code) : escape.group();
    }

    private String advanceTo(int end) {
        String passed = text.substring(at, end);
        for (; at < end; at++) {
            if (text.charAt(at) == '\n') {
                line++;
                lineStart = at + 1;
            }
        }
        return passed;
    }
}
