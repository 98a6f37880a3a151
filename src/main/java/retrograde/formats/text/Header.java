package retrograde.formats.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import retrograde.formats.core.Letters;
import retrograde.formats.core.Limits;
import retrograde.formats.core.ParsedAutomaton;
import retrograde.formats.core.Quoting;
import retrograde.formats.core.Ranges;
import retrograde.formats.core.SourceText;

/** A line of the text form such as {@code initial: p, q}. */
public record Header(Keyword keyword, SourceText value) {
    public enum Keyword {
        ALPHABET("(input )?alphabet|sigma|σ|letters|(input )?symbols"),
        WEIGHTS("weights?|semiring|ring"),
        STATES("states?|q"),
        INITIAL("(initials?|init|start|starting)( states?)?|i"),
        FINAL("(finals?|accepts?|accepting)( states?)?|f"),
        REGEX("regexp?|(regular )?expression"),
        TRANSITIONS("transitions?( function)?|delta|δ");

        private static final Pattern GAPS = Pattern.compile("[ _-]+");

        private final Pattern spellings;

        Keyword(String spellings) {
            this.spellings = Pattern.compile(spellings);
        }

        public static Optional<Keyword> spelled(String text) {
            String plain = GAPS.matcher(text.strip().toLowerCase(Locale.ROOT)).replaceAll(" ");
            return Arrays.stream(values())
                    .filter(keyword -> keyword.spellings.matcher(plain).matches())
                    .findFirst();
        }
    }

    private static final Pattern KEY = Pattern.compile("(\\p{L}[\\p{L} _-]{0,30})[:=]");

    public static Optional<Header> parse(SourceText line) {
        Matcher key = KEY.matcher(line.text());
        return key.lookingAt()
                ? Keyword.spelled(key.group(1)).map(keyword -> new Header(keyword, line.from(key.end())))
                : Optional.empty();
    }

    /** Declares the letters of a list such as {@code a, b}, {@code {0 1}} or {@code a-d}. */
    public static void declareAlphabet(SourceText list, ParsedAutomaton parsed) {
        SourceText bare = list.isWrappedIn('{', '}') || list.isWrappedIn('[', ']') ? list.inside() : list;
        List<String> letters = new ArrayList<>();
        for (int start = 0; start < bare.length(); ) {
            int found = bare.find(start, i -> ", ;".indexOf(bare.text().charAt(i)) >= 0);
            int end = found < 0 ? bare.length() : found;
            letters.addAll(letters(bare.slice(start, end), parsed));
            Limits.LETTERS.check(letters.size());
            start = end + 1;
        }
        parsed.declareAlphabet(letters);
    }

    private static List<String> letters(SourceText item, ParsedAutomaton parsed) {
        boolean quoted = Quoting.isQuoted(item);
        String letter = quoted ? Quoting.unquote(item) : item.text();
        if (letter.isEmpty()) {
            return List.of();
        }
        if (!letter.equals("ε") && (quoted || parsed.context.alphabet().contains(letter))) {
            return List.of(letter);
        }
        if (Letters.spellsEmptyWord(letter)) {
            parsed.notes.add(item.cited() + " is the empty word and not a letter, so it was left out of the alphabet.");
            return List.of();
        }
        if (letter.length() > 1
                && letter.matches(".*([:=→\"]|->|\\.\\.\\.).*")
                && Ranges.expand(letter).isEmpty()) {
            throw item.error("Expected a letter, but found " + item.cited()
                    + ". Each header and transition goes on its own line.");
        }
        return Ranges.expand(letter).orElse(List.of(letter));
    }
}
