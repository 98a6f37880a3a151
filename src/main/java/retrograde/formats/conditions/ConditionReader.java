package retrograde.formats.conditions;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import retrograde.automata.Word;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Letters;
import retrograde.formats.core.Limits;
import retrograde.formats.core.SourceText;

/** Reads a condition. From the tightest: {@code *}, {@code +} and {@code -}, a comparison, not, and, or. */
final class ConditionReader {
    private static final Pattern NOT = keyword("not");
    private static final Pattern AND = keyword("and");
    private static final Pattern OR = keyword("or");
    private static final Pattern QUANTIFIER = keyword("(every|some) ++(prefix|suffix|factor)");
    private static final Pattern TEST = keyword("starts|ends|contains|matches|at");
    static final Pattern VARIABLE = keyword("length|count|value");
    private static final Pattern MOD = Pattern.compile("(?i)(\\( *+)?+mod(?!\\p{L})");
    private static final Pattern NUMBER = Pattern.compile("\\d++");
    private static final Pattern RELATION = Pattern.compile("<=|>=|!=|==|[=<>≤≥≠≡]");
    static final Pattern PLUS_OR_MINUS = Pattern.compile("[-+]");
    static final Pattern MINUS = Pattern.compile("-");
    private static final Pattern TIMES = Pattern.compile("[*·×]");
    static final Pattern OPEN = Pattern.compile("\\(");
    static final Pattern CLOSE = Pattern.compile("\\)");
    private static final Pattern AFTER_A_TERM =
            Pattern.compile("(?i)\\s*+(?:[-+*·×=<>!≤≥≠≡]|(?:\\( *+)?+mod(?!\\p{L}))");
    static final Pattern ANY_TOKEN = Pattern.compile("(?s)[\\p{L}\\p{N}]++|.");

    private final SourceText source;
    private final Letters letters;
    private final BiFunction<SourceText, Integer, WrittenLanguage> expressions;
    private int at;

    ConditionReader(SourceText source, Letters letters, BiFunction<SourceText, Integer, WrittenLanguage> expressions) {
        this.source = source;
        this.letters = letters;
        this.expressions = expressions;
    }

    static Pattern keyword(String words) {
        return Pattern.compile("(?i)(?:" + words + ")(?!\\p{L})");
    }

    static Proposition read(
            SourceText source,
            Letters letters,
            int depth,
            BiFunction<SourceText, Integer, WrittenLanguage> expressions) {
        ConditionReader reader = new ConditionReader(source, letters, expressions);
        Proposition proposition = reader.junction(true, depth);
        if (reader.peek(ANY_TOKEN).isPresent()) {
            throw reader.expected("“and”, “or” or the end of the condition");
        }
        return proposition;
    }

    Proposition junction(boolean either, int depth) {
        List<Proposition> parts = new ArrayList<>();
        do {
            Proposition part = either ? junction(false, depth) : negation(depth);
            parts.addAll(
                    part instanceof Proposition.Junction same && same.either() == either
                            ? same.parts()
                            : List.of(part));
        } while (accept(either ? OR : AND).isPresent());
        return parts.size() == 1 ? parts.get(0) : new Proposition.Junction(parts, either);
    }

    private Proposition negation(int depth) {
        Limits.NESTING.check(depth);
        if (accept(NOT).isPresent()) {
            return new Proposition.Not(negation(depth + 1));
        }
        Optional<MatchResult> quantifier = accept(QUANTIFIER);
        if (quantifier.isPresent()) {
            return new Proposition.Quantified(
                    quantifier.get().group(1).equalsIgnoreCase("every"),
                    Proposition.Piece.valueOf(quantifier.get().group(2).toUpperCase(Locale.ROOT)),
                    bracketed(depth));
        }
        Optional<MatchResult> test = accept(TEST);
        if (test.isPresent()) {
            return test(test.get().group().toLowerCase(Locale.ROOT), depth);
        }
        boolean bracketsACondition = peek(OPEN).isPresent()
                && !AFTER_A_TERM
                        .matcher(source.text())
                        .region(source.afterGroup(at), source.length())
                        .lookingAt();
        if (!bracketsACondition
                && List.of(NUMBER, VARIABLE, MINUS, OPEN).stream()
                        .allMatch(start -> peek(start).isEmpty())) {
            throw expected(
                    "a condition such as starts(w), ends(w), contains(w), matches(…), at(3, a), every prefix(…) or"
                            + " count(w) = 1 mod 2");
        }
        return bracketsACondition ? bracketed(depth) : comparison(depth);
    }

    private Proposition bracketed(int depth) {
        require(OPEN, "“(”");
        Proposition inner = junction(true, depth + 1);
        require(CLOSE, "“and”, “or” or “)”");
        return inner;
    }

    private Proposition test(String name, int depth) {
        SourceText argument = argument();
        if (name.equals("matches")) {
            return new Proposition.Matches(expressions.apply(argument, depth + 1));
        }
        if (name.equals("at")) {
            return position(argument, depth);
        }
        Word word = word(argument, depth);
        if (word.isEmpty()) {
            return new Proposition.Compared(new Term.Length(), Relation.AT_LEAST, new Term.Constant(0));
        }
        PatternCondition.Place place = switch (name) {
            case "starts" -> PatternCondition.Place.START;
            case "ends" -> PatternCondition.Place.END;
            default -> PatternCondition.Place.ANYWHERE;
        };
        return new Proposition.Simple(
                new PatternCondition(place, word), name + "(" + ExpressionText.standingAlone(word) + ")");
    }

    private Proposition position(SourceText argument, int depth) {
        List<SourceText> parts = argument.split(",");
        Word word = parts.size() == 2 && parts.get(0).text().matches("-?[1-9]\\d{0,8}")
                ? word(parts.get(1), depth)
                : Word.EMPTY;
        if (word.length() != 1) {
            throw argument.error("Expected a position and a letter, as in at(3, a). The first letter is at 1, and the"
                    + " last at -1.");
        }
        int position = Integer.parseInt(parts.get(0).text());
        return new Proposition.Simple(
                new PositionCondition(word.letters().get(0), Math.abs(position), position < 0),
                "at(" + position + ", " + ExpressionText.standingAlone(word) + ")");
    }

    private Word word(SourceText argument, int depth) {
        if (argument.isEmpty()) {
            throw argument.error("Expected a word between the brackets.");
        }
        return expressions
                .apply(argument, depth + 1)
                .word()
                .orElseThrow(() -> argument.error("Expected one word, but found " + argument.cited()
                        + ". An expression goes in matches(…), and describes the whole word."));
    }

    SourceText argument() {
        if (peek(OPEN).isEmpty()) {
            throw expected("“(”");
        }
        SourceText group = source.slice(at, source.afterGroup(at));
        if (!group.isWrappedIn('(', ')')) {
            throw group.error("This bracket is not closed.");
        }
        at += group.length();
        return group.inside();
    }

    private Proposition comparison(int depth) {
        Term left = sum(depth);
        int leftModulus = modulus();
        Relation relation = relation();
        SourceText rightPlace = source.from(at);
        Term right = sum(depth);
        int modulus = modulus();
        if (leftModulus > 0) {
            if (modulus == 0 && !(right instanceof Term.Constant)) {
                throw rightPlace.error("A remainder can be compared with a number or with another remainder.");
            }
            boolean isCongruence = !relation.isOrder()
                    && (modulus == leftModulus
                            || (modulus == 0
                                    && right instanceof Term.Constant number
                                    && number.value() >= 0
                                    && number.value() < leftModulus));
            return isCongruence
                    ? congruence(left, relation, right, leftModulus)
                    : new Proposition.Remainders(left, leftModulus, relation, right, modulus);
        }
        if (modulus > 0 && relation.isOrder()) {
            throw rightPlace.error(
                    "Only = and != can be taken modulo a number. To compare a remainder, write it first, as"
                            + " in “length mod 3 < 2”.");
        }
        if (modulus > 0) {
            return congruence(left, relation, right, modulus);
        }
        Proposition first = compared(left, relation, right);
        if (peek(RELATION).isEmpty()) {
            return first;
        }
        return new Proposition.Junction(List.of(first, compared(right, relation(), sum(depth))), false);
    }

    private static Proposition congruence(Term left, Relation relation, Term right, int modulus) {
        Proposition congruent = new Proposition.Congruent(left, right, modulus);
        return relation == Relation.EQUAL ? congruent : new Proposition.Not(congruent);
    }

    /** A number goes on the right, where it reads better. */
    private static Proposition compared(Term left, Relation relation, Term right) {
        return left instanceof Term.Constant && !(right instanceof Term.Constant)
                ? new Proposition.Compared(right, relation.mirrored(), left)
                : new Proposition.Compared(left, relation, right);
    }

    private Relation relation() {
        return switch (require(RELATION, "one of =, !=, <, <=, > and >=").group()) {
            case "<" -> Relation.LESS;
            case ">" -> Relation.GREATER;
            case "<=", "≤" -> Relation.AT_MOST;
            case ">=", "≥" -> Relation.AT_LEAST;
            case "!=", "≠" -> Relation.UNEQUAL;
            default -> Relation.EQUAL;
        };
    }

    /** 0 if there is none. */
    private int modulus() {
        Optional<MatchResult> mod = accept(MOD);
        if (mod.isEmpty()) {
            return 0;
        }
        SourceText place = source.from(at);
        int modulus = number();
        if (modulus == 0) {
            throw place.error("Expected a positive number after “mod”.");
        }
        if (mod.get().group(1) != null) {
            require(CLOSE, "“)”");
        }
        return modulus;
    }

    private Term sum(int depth) {
        List<Term> terms = new ArrayList<>(List.of(product(depth)));
        for (Optional<MatchResult> sign = accept(PLUS_OR_MINUS); sign.isPresent(); sign = accept(PLUS_OR_MINUS)) {
            Term next = product(depth);
            terms.add(sign.get().group().equals("-") ? new Term.Negative(next) : next);
        }
        return terms.size() == 1 ? terms.get(0) : new Term.Sum(terms);
    }

    private Term product(int depth) {
        List<Term> factors = new ArrayList<>();
        do {
            factors.add(factor(depth));
        } while (accept(TIMES).isPresent());
        return factors.size() == 1 ? factors.get(0) : new Term.Product(factors);
    }

    Term factor(int depth) {
        Limits.NESTING.check(depth);
        if (accept(MINUS).isPresent()) {
            Term operand = factor(depth + 1);
            return operand instanceof Term.Constant constant
                    ? new Term.Constant(-constant.value())
                    : new Term.Negative(operand);
        }
        if (accept(OPEN).isPresent()) {
            Term inner = sum(depth + 1);
            require(CLOSE, "+, -, * or “)”");
            return inner;
        }
        if (peek(NUMBER).isPresent()) {
            return new Term.Constant(number());
        }
        String name =
                require(VARIABLE, "a number, length, count(w) or value(2)").group();
        if (name.equalsIgnoreCase("count")) {
            Word word = word(argument(), depth);
            return word.isEmpty()
                    ? new Term.Sum(List.of(new Term.Length(), new Term.Constant(1)))
                    : new Term.Count(word);
        }
        return name.equalsIgnoreCase("length") ? new Term.Length() : value(argument());
    }

    private Term value(SourceText argument) {
        int base = argument.text().matches("\\d{1,2}") ? Integer.parseInt(argument.text()) : 0;
        if (base < Character.MIN_RADIX || base > Character.MAX_RADIX) {
            throw argument.error("Expected a base from 2 to 36, as in value(2).");
        }
        for (int digit = 0; digit < base && !letters.isStated(); digit++) {
            letters.use(Integer.toString(digit, base), argument);
        }
        return new Term.Value(base);
    }

    private int number() {
        MatchResult digits = require(NUMBER, "a number");
        if (digits.group().length() > 9) {
            throw source.from(digits.start()).error("A number here can have at most nine digits.");
        }
        return Integer.parseInt(digits.group());
    }

    /** The text that is still to be read. */
    SourceText rest() {
        return source.from(at);
    }

    Optional<MatchResult> peek(Pattern pattern) {
        while (at < source.length() && Character.isWhitespace(source.text().charAt(at))) {
            at++;
        }
        Matcher matcher = pattern.matcher(source.text()).region(at, source.length());
        return matcher.lookingAt() ? Optional.of(matcher) : Optional.empty();
    }

    Optional<MatchResult> accept(Pattern pattern) {
        Optional<MatchResult> found = peek(pattern);
        found.ifPresent(match -> at = match.end());
        return found;
    }

    MatchResult require(Pattern pattern, String wanted) {
        return accept(pattern).orElseThrow(() -> expected(wanted));
    }

    InputException expected(String wanted) {
        String found = peek(ANY_TOKEN)
                .map(token ->
                        "found " + source.slice(token.start(), token.end()).cited())
                .orElse("the text ends here");
        return source.from(at).error("Expected " + wanted + ", but " + found + ".");
    }
}
