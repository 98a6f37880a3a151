package retrograde.formats.regex;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Letters;
import retrograde.formats.core.Limits;
import retrograde.formats.core.Notes;
import retrograde.formats.core.OldRule;
import retrograde.formats.core.Quoting;
import retrograde.formats.core.Ranges;
import retrograde.formats.core.SourceText;

/** Cuts a regular expression into tokens, with one spelling for each operator. */
final class ExpressionTokens {
    enum Kind {
        /** A letter, a class of letters, ε, ∅ or Σ. */
        ATOM,
        /** Bounds on repetition; the value's operand is a placeholder. */
        REPEAT,
        /** One of {@code ( ) { } , | + & ∖ ~ ᶜ ·}, or a lone backslash until that is removed. */
        OPERATOR,
        /** The name of a {@link LanguageFunction}. Its opening bracket is the next token. */
        FUNCTION,
        /** The text of a condition, which is read later. */
        CONDITION,
        END
    }

    record Token(Kind kind, char operator, Expression value, SourceText span) {
        boolean startsOperand() {
            return kind == Kind.ATOM || isNamed() || "({~".indexOf(operator) >= 0;
        }

        /** A plus counts, since it may mean "one or more". */
        boolean endsOperand() {
            return kind == Kind.ATOM || kind == Kind.REPEAT || kind == Kind.CONDITION || ")}ᶜ+".indexOf(operator) >= 0;
        }

        boolean isNamed() {
            return kind == Kind.FUNCTION || kind == Kind.CONDITION;
        }
    }

    private static final Map<String, Character> OPERATORS = Map.ofEntries(
            Map.entry("∪", '|'),
            Map.entry("∣", '|'),
            Map.entry("\\cup", '|'),
            Map.entry("\\mid", '|'),
            Map.entry("∩", '&'),
            Map.entry("\\cap", '&'),
            Map.entry("\\setminus", '∖'),
            Map.entry("¬", '~'),
            Map.entry("!", '~'),
            Map.entry("^c", 'ᶜ'),
            Map.entry("∘", '·'),
            Map.entry("⋅", '·'),
            Map.entry("\\cdot", '·'));
    private static final String PLAIN_OPERATORS = "(){},|+&~ᶜ·";
    private static final Pattern SYMBOL = Pattern.compile("\\\\[a-zA-Z]{3,}|\\^c|.", Pattern.DOTALL);
    private static final Pattern NAMED = Pattern.compile(LanguageFunction.NAMES + "(?=\\()");

    /** What opens a condition that takes all the rest of the text. One that has a bracket at once ends with that. */
    static final Pattern WHERE = Pattern.compile("[Ww]here(?:\\s*+:|\\s(?!\\s*+:?=))");

    private static final Pattern STAR = Pattern.compile("\\^\\{ ?[*∗+] ?}|\\^ ?[*∗+]|[*∗⋆⁺?]");
    private static final Pattern POWER = Pattern.compile("\\^ ?(\\d+)|([⁰¹²³⁴⁵⁶⁷⁸⁹]+)|\\^\\((\\d+)\\)");
    private static final Pattern BOUNDS = Pattern.compile("(\\^?)\\{ ?(\\d+) ?(, ?(\\d*) ?)?}");
    private static final Pattern RUN = Pattern.compile("[^\\s(){},|+&~ᶜ·∪∣∩¬!∘⋅*∗⋆⁺?^⁰¹²³⁴⁵⁶⁷⁸⁹\\[\\]\"\\\\∅ØΣελ]+");

    private static final Pattern LONE_E = Pattern.compile("(?<![\\p{L}\\p{N}&&[^U]])[eE](?![\\p{L}\\p{N}&&[^U]])");
    private static final Pattern PUNCTUATION = Pattern.compile("\\p{Punct}");

    /** Evidence that U is a letter: there is another capital, or a U lacks an operand on one side. */
    private static final Pattern U_AS_LETTER =
            Pattern.compile("[A-TV-Z]|(?:^|[({\\[,|∪+&·U]) *+U|U *+(?:$|[)}\\],|∪+&·*?^⁺])");

    private final SourceText source;
    private final Letters letters;
    private final Notes notes;
    private final List<Token> tokens = new ArrayList<>();
    private final boolean uIsUnion;
    private boolean digitsAreLetters;
    private int at;

    private ExpressionTokens(SourceText source, Letters letters, Notes notes) {
        this.uIsUnion = !letters.keeps(OldRule.LOOK_ALIKES_ARE_LETTERS)
                && !letters.knows("U")
                && (letters.isClosed() || !U_AS_LETTER.matcher(source.text()).find());
        this.source = source;
        this.letters = letters;
        this.notes = notes;
        this.digitsAreLetters = Letters.characters("0123456789").stream().anyMatch(letters::knows);
    }

    static List<Token> of(SourceText source, Letters letters, Notes notes) {
        ExpressionTokens lexer = new ExpressionTokens(source, letters, notes);
        if (!letters.keeps(OldRule.NAMES_ARE_LETTERS)) {
            lexer.match(WHERE).ifPresent(where -> lexer.condition(source.from(where.end()), source.length()));
        }
        while (lexer.at < source.length()) {
            lexer.next();
        }
        lexer.tokens.add(new Token(Kind.END, '$', Expression.EMPTY_WORD, source.from(source.length())));
        lexer.noteLoneE();
        return Backslashes.remove(lexer.tokens);
    }

    /** Some books write e for the empty word. Beside a d, or inside a word, it is plainly a letter. */
    private void noteLoneE() {
        if (!letters.isClosed() && !source.text().matches("(?s).*[dD].*")) {
            tokens.stream()
                    .map(Token::span)
                    .filter(span -> span.text().matches("[eE]") && !letters.knows(span.text()))
                    .filter(span -> LONE_E.matcher(source.text()).find())
                    .forEach(span ->
                            notes.add(span.cited() + " was read as a letter. The empty word is written ε or eps."));
        }
    }

    private void next() {
        char character = source.text().charAt(at);
        if (Character.isWhitespace(character)) {
            at++;
        } else if (character == '"' && source.afterQuotation(at) > at + 1) {
            SourceText quoted = take(source.afterQuotation(at));
            letter(Quoting.unquote(quoted), quoted);
        } else if (character == '[') {
            SourceText range = take(Math.max(at, source.text().indexOf(']', at)) + 1);
            List<Expression> choices = members(range).stream()
                    .<Expression>map(Expression.Letter::new)
                    .toList();
            atom(choices.size() == 1 ? choices.get(0) : new Expression.Union(choices), range);
        } else if (!repetition() && !named()) {
            match(RUN).ifPresentOrElse(run -> run(take(run.end())), this::symbol);
        }
    }

    private boolean named() {
        Optional<Matcher> found = letters.keeps(OldRule.NAMES_ARE_LETTERS) ? Optional.empty() : match(NAMED);
        if (found.isEmpty()) {
            return false;
        }
        SourceText name = take(found.get().end());
        if (Letters.characters(name.text()).stream().allMatch(letters::knows)) {
            notes.add(name.cited() + " was read as an operation. For its letters, write them apart.");
        }
        if (LanguageFunction.named(name.text()).isPresent()) {
            tokens.add(new Token(Kind.FUNCTION, ' ', Expression.EMPTY_WORD, name));
            return true;
        }
        SourceText group = source.slice(at, source.afterGroup(at));
        if (!group.isWrappedIn('(', ')')) {
            throw group.error("This bracket is not closed.");
        }
        condition(group.inside(), at + group.length());
        return true;
    }

    private void condition(SourceText text, int end) {
        tokens.add(new Token(Kind.CONDITION, ' ', Expression.EMPTY_WORD, text));
        at = end;
    }

    private List<String> members(SourceText range) {
        if (!range.text().matches("\\[\\^.*]")) {
            return Ranges.within(
                    letters,
                    Ranges.expand(range.text())
                            .orElseThrow(() -> range.error(
                                    "Expected a class of letters such as [abc] or [0-9]. Group with ( and ).")),
                    range);
        }
        if (!letters.isStated()) {
            throw range.error(range.cited() + " depends on the alphabet, and none is given. Add an “alphabet:” line.");
        }
        List<String> excluded = Ranges.excluded(range);
        return letters.sigma().stream()
                .filter(letter -> !excluded.contains(letter))
                .toList();
    }

    private boolean repetition() {
        Optional<Matcher> star = match(STAR);
        Optional<Matcher> power = match(POWER);
        Optional<Matcher> bounds = match(BOUNDS).filter(this::meansRepetition);
        if (star.isPresent()) {
            String text = star.get().group();
            repeat(
                    text.contains("+") || text.equals("⁺") ? 1 : 0,
                    text.equals("?") ? 1 : Expression.UNBOUNDED,
                    take(star.get().end()));
        } else if (power.isPresent()) {
            SourceText span = take(power.get().end());
            int times = number(
                    Normalizer.normalize(span.text(), Normalizer.Form.NFKC).replaceAll("\\D", ""));
            if (digitsAreLetters
                    && power.get().group(1) != null
                    && power.get().group(1).length() > 1) {
                notes.add(span.cited() + " was read as the power " + times
                        + ". Braces, as in ^{2}1, end a power sooner.");
            }
            repeat(times, times, span);
        } else if (bounds.isPresent()) {
            int least = number(bounds.get().group(2));
            String most = bounds.get().group(4);
            repeat(
                    least,
                    most == null ? least : most.isEmpty() ? Expression.UNBOUNDED : number(most),
                    take(bounds.get().end()));
        }
        return star.isPresent() || power.isPresent() || bounds.isPresent();
    }

    /** {@code a{2,3}} repeats and {@code {0,1}*} is a set; {@code 1{0,1}} could be either. */
    private boolean meansRepetition(Matcher bounds) {
        if (!bounds.group(1).isEmpty()) {
            return true;
        }
        Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
        if (last == null || (last.kind() == Kind.OPERATOR && ")}".indexOf(last.operator()) < 0)) {
            return false;
        }
        SourceText braces = source.slice(at, bounds.end());
        boolean couldBeSet = digitsAreLetters
                && !"".equals(bounds.group(4))
                && Letters.characters(braces.text().replaceAll("\\D", "")).stream()
                        .allMatch(digit -> letters.knows(digit) || !letters.isStated());
        if (couldBeSet) {
            throw braces.error(braces.cited() + " could be a set of words or a number of repetitions. Write a set as"
                    + " (0|1) and repetitions as ^" + braces.text() + ".");
        }
        return true;
    }

    private static int number(String digits) {
        int number = digits.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(digits);
        Limits.STATES.check(number);
        return number;
    }

    private void run(SourceText run) {
        boolean standsAlone = at < source.length()
                && source.text().charAt(at) == ' '
                && at > 1
                && source.text().charAt(at - 2) == ' ';
        if (run.text().equals("U") && standsAlone && !letters.knows("U")) {
            tokens.add(new Token(Kind.OPERATOR, '|', Expression.EMPTY_WORD, run));
        } else {
            word(run);
        }
    }

    private void word(SourceText run) {
        if (Letters.spellsEmptyWord(run.text()) && letters.isEmptyWord(run)) {
            atom(Expression.EMPTY_WORD, run);
        } else if (!run.isEmpty()) {
            letters.spell(run)
                    .ifPresentOrElse(word -> word.forEach(letter -> letter(letter, run)), () -> cutAtSigns(run));
        }
    }

    private void cutAtSigns(SourceText run) {
        int start = 0;
        int offset = 0;
        for (String character : Letters.characters(run.text())) {
            if (isSign(character)) {
                word(run.slice(start, offset));
                start = offset + character.length();
                sign(run.slice(offset, start));
            }
            offset += character.length();
        }
        if (start == 0) {
            unknownRun(run);
        } else {
            word(run.from(start));
        }
    }

    /** True for a character that looks like a letter, but stands here for ∪, ∖, ε or ∅. */
    private boolean isSign(String character) {
        return (uIsUnion && character.equals("U"))
                || (character.equals("∖") && !letters.knows(character))
                || letters.looksLikeEmptyWord(character)
                || letters.looksLikeEmptySet(character);
    }

    private void sign(SourceText sign) {
        if (sign.text().equals("∖")) {
            tokens.add(new Token(Kind.OPERATOR, '∖', Expression.EMPTY_WORD, sign));
            return;
        }
        String meaning;
        if (sign.text().equals("U")) {
            meaning = "union";
            tokens.add(new Token(Kind.OPERATOR, '|', Expression.EMPTY_WORD, sign));
        } else {
            boolean isEmptySet = letters.looksLikeEmptySet(sign.text());
            meaning = isEmptySet ? "the empty set" : "the empty word";
            atom(isEmptySet ? Expression.EMPTY_SET : Expression.EMPTY_WORD, sign);
        }
        notes.add(sign.cited() + " was read as " + meaning + ".");
    }

    private void unknownRun(SourceText run) {
        if (letters.hasLongLetters() && run.text().codePoints().allMatch(Character::isLetterOrDigit)) {
            letter(run.text(), run);
            return;
        }
        int offset = 0;
        for (String character : Letters.characters(run.text())) {
            SourceText place = run.slice(offset, offset + character.length());
            if (!letters.knows(character) && !Character.isLetterOrDigit(character.codePointAt(0))) {
                throw unexpected(place);
            }
            if (character.equals("U") && !letters.isClosed() && !letters.knows("U")) {
                notes.add("“U” was read as a letter. For union, write | or ∪.");
            }
            letter(character, place);
            offset += character.length();
        }
    }

    private void symbol() {
        SourceText symbol = take(match(SYMBOL).orElseThrow().end());
        String text = symbol.text();
        if (OPERATORS.containsKey(text) || PLAIN_OPERATORS.contains(text)) {
            if (letters.knows(text)) {
                notes.add(symbol.cited() + " was read as an operator. For the letter, write " + Quoting.quote(text)
                        + ".");
            }
            tokens.add(new Token(
                    Kind.OPERATOR, OPERATORS.getOrDefault(text, text.charAt(0)), Expression.EMPTY_WORD, symbol));
        } else if (letters.knows(text)) {
            letter(text, symbol);
        } else if (Letters.spellsEmptyWord(text)) {
            atom(Expression.EMPTY_WORD, symbol);
        } else if (text.matches("[∅Ø]|\\\\(emptyset|varnothing)")) {
            atom(Expression.EMPTY_SET, symbol);
        } else if (text.matches("Σ|\\\\Sigma")) {
            atom(new Expression.AnyLetter(), symbol);
        } else if (text.equals("\\")) {
            backslash(symbol);
        } else {
            throw unexpected(symbol);
        }
    }

    private void backslash(SourceText backslash) {
        boolean mayBeDifference = !letters.keeps(OldRule.BACKSLASH_IS_SPACE);
        if (match(PUNCTUATION).isPresent()) {
            SourceText escaped = take(at + 1);
            if (mayBeDifference && followsOperand() && opensOperand(escaped.text())) {
                throw Backslashes.ambiguous(backslash);
            }
            escaped(escaped);
        } else if (mayBeDifference && source.text().startsWith(" ", at)) {
            tokens.add(new Token(Kind.OPERATOR, '\\', Expression.EMPTY_WORD, backslash));
        } else {
            throw followsOperand() && at < source.length() ? Backslashes.ambiguous(backslash) : unexpected(backslash);
        }
    }

    /** True for a bracket that is no letter, and whose partner has no backslash before it. */
    private boolean opensOperand(String character) {
        int bracket = "([{".indexOf(character);
        return bracket >= 0
                && !letters.knows(character)
                && !source.text().contains("\\" + ")]}".charAt(bracket))
                && source.text().indexOf(")]}".charAt(bracket), at) >= 0;
    }

    /** Markdown puts a backslash before a star, so that it does not start italics. */
    private void escaped(SourceText character) {
        if (!character.text().equals("*")
                || letters.knows("*")
                || !followsOperand()
                || letters.keeps(OldRule.ESCAPED_STAR_IS_LETTER)) {
            letter(character.text(), character);
        } else if (letters.isClosed()) {
            notes.add("“\\*” was read as the star, since * is not a letter here.");
            repeat(0, Expression.UNBOUNDED, character);
        } else {
            throw character.error("“\\*” could be the star as Markdown escapes it, or a letter. Write * for the star,"
                    + " and \"*\" for the letter.");
        }
    }

    private boolean followsOperand() {
        return !tokens.isEmpty() && tokens.get(tokens.size() - 1).endsOperand();
    }

    private static InputException unexpected(SourceText symbol) {
        return symbol.error(
                switch (symbol.text()) {
                    case "." ->
                        "A dot could mean any letter or concatenation. Write Σ for any letter, and nothing to concatenate.";
                    case "-" ->
                        "A dash is not an operator. Write ∖ or \\setminus for the difference of two expressions.";
                    case "<" ->
                        "A regular expression has no weights. A weighted one goes after “series:”, and a letter < in quotation marks.";
                    case "^" -> "Expected a number, + or * after “^”. A reversal is written reverse(…).";
                    default ->
                        "Expected a letter, a bracket or an operator such as | or *, but found " + symbol.cited() + ".";
                });
    }

    private void letter(String name, SourceText span) {
        digitsAreLetters |= name.matches("\\d");
        atom(new Expression.Letter(letters.use(name, span)), span);
    }

    private void atom(Expression value, SourceText span) {
        tokens.add(new Token(Kind.ATOM, ' ', value, span));
    }

    private void repeat(int least, int most, SourceText span) {
        if (most != Expression.UNBOUNDED && most < least) {
            throw span.error("Expected the smaller number first in " + span.cited() + ".");
        }
        tokens.add(new Token(Kind.REPEAT, ' ', new Expression.Repeat(Expression.EMPTY_WORD, least, most), span));
    }

    private Optional<Matcher> match(Pattern pattern) {
        return Optional.of(pattern.matcher(source.text()).region(at, source.length()))
                .filter(Matcher::lookingAt);
    }

    private SourceText take(int end) {
        SourceText span = source.slice(at, end);
        at = end;
        return span;
    }
}
