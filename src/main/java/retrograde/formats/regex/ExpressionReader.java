package retrograde.formats.regex;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import retrograde.algebra.Semirings;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.formats.conditions.StatedCondition;
import retrograde.formats.core.Format;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Latex;
import retrograde.formats.core.Letters;
import retrograde.formats.core.Limits;
import retrograde.formats.core.Notes;
import retrograde.formats.core.OldRule;
import retrograde.formats.core.ParsedAutomaton;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.core.SourceText;
import retrograde.formats.regex.ExpressionTokens.Kind;
import retrograde.formats.regex.ExpressionTokens.Token;

/**
 * Reads a regular expression. From the tightest: repetition, complement, concatenation, intersection, union. A
 * difference needs brackets beside the last two. A
 * {@code +} is union when an operand follows it, and "one or more" otherwise. An expression that also has another
 * sign of union, or a class, may come from the notation of programmers, so such a {@code +} is refused there.
 */
public final class ExpressionReader {
    /** The name that an expression is given, as in "R = a*". */
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_']{0,5}+(?:\\(\\w{1,5}\\))? *+:?= *+");

    private static final Pattern CALL = Pattern.compile("(?<![\\p{L}\\p{N}])" + LanguageFunction.NAMES + "\\(");
    private static final Pattern BARE_CONDITION = Pattern.compile(
            "(?:not[ (]|[ (])*+(?<name>length(?= *+(?:[-+*<>=!≤≥≠≡]++ *+(?:\\d|count)|mod))|(?:count|value|starts|ends|contains|matches)(?=\\())");

    private static final int MAX_SHOWN_LENGTH = 300;

    private final List<Token> tokens;
    private final Letters letters;
    private final Notes notes;
    private final Set<Token> commasBetweenOperands = new HashSet<>();
    private final boolean plusRepeats;
    private int at;
    private int deepest;

    private ExpressionReader(List<Token> tokens, Letters letters, Notes notes, boolean plusRepeats) {
        this.letters = letters;
        this.tokens = tokens;
        this.plusRepeats = plusRepeats;
        this.notes = notes;
    }

    public static Reading read(SourceText source, ParsedAutomaton parsed) {
        Limits.EXPRESSION.check(source.length());
        parsed.budget.storeObjects(source.length());
        if (parsed.declaredWeights().filter(weights -> !weights.isBoolean()).isPresent()) {
            parsed.notes.add(
                    "A regular expression describes a language, so it was read over B and “weights:” was not used. An expression with weights goes after “series:”.");
        }
        Letters letters = parsed.letters();
        refuseBareCondition(source, letters);
        List<Token> tokens = ExpressionTokens.of(
                letters.keeps(OldRule.NO_MARKUP_IN_EXPRESSIONS) ? source : withoutMarkup(source, letters),
                letters,
                parsed.notes);
        Expression expression = new ExpressionReader(tokens, letters, parsed.notes, false).whole(0);
        String written = expression.toString();
        if (!letters.isStated() && tokens.stream().anyMatch(ExpressionReader::dependsOnAlphabet)) {
            parsed.notes.add("No alphabet is given, so Σ and complements refer to the letters in use: "
                    + Notes.enumerate(letters.sigma(), ", ") + ".");
        }
        if (!letters.isStated() && tokens.stream().anyMatch(token -> token.kind() == Kind.CONDITION)) {
            parsed.notes.add("No alphabet is given, so the condition is about words of the letters in use: "
                    + Notes.enumerate(letters.sigma(), ", ") + ".");
        }
        if (expression instanceof Expression.Where where) {
            parsed.notes.add("These are the words that " + where.condition().phrase() + ".");
        }
        Automaton automaton = PositionAutomaton.of(expression, letters.alphabet(), letters.sigma(), parsed.budget);
        Format format = tokens.stream().anyMatch(Token::isNamed) ? Format.DESCRIPTION : Format.EXPRESSION;
        return new Reading(automaton, format, parsed.notes.toList(), Map.of(), Optional.of(written));
    }

    private Expression whole(int depth) {
        Expression expression = union(depth, false);
        Token rest = next();
        if (rest.kind() != Kind.END) {
            throw rest.span()
                    .error(
                            rest.operator() == ','
                                    ? "Expected | between alternatives, but found a comma."
                                    : "This " + rest.span().cited()
                                            + " closes no bracket. Expected the end of the expression.");
        }
        if (!letters.keeps(OldRule.PLUS_IS_UNION)) {
            refuseAmbiguousPlus(expression);
        }
        return expression;
    }

    private static boolean dependsOnAlphabet(Token token) {
        return token.value() instanceof Expression.AnyLetter || "~ᶜ".indexOf(token.operator()) >= 0;
    }

    /** Reads back what {@link Expression#toString} wrote. */
    static Expression parse(String written, Alphabet alphabet, Budget budget) {
        ParsedAutomaton parsed = new ParsedAutomaton(ReadContext.ofExercise(alphabet, Semirings.B), budget);
        Letters letters = parsed.letters();
        List<Token> tokens = ExpressionTokens.of(SourceText.nowhere(written), letters, parsed.notes);
        return new ExpressionReader(tokens, letters, parsed.notes, false).union(0, false);
    }

    /** The condition, if what {@link Reading#expression} gave is one and nothing more. */
    public static Optional<StatedCondition> condition(String written, Alphabet alphabet, Budget budget) {
        return written.startsWith("where(") && parse(written, alphabet, budget) instanceof Expression.Where where
                ? Optional.of(where.condition())
                : Optional.empty();
    }

    /** True if the text has a condition or a named operation, or is meant to. */
    public static boolean looksLikeDescription(String text) {
        return ExpressionTokens.WHERE.matcher(text).lookingAt()
                || CALL.matcher(text).find()
                || BARE_CONDITION.matcher(text).lookingAt();
    }

    /** Otherwise “count(1) = 1” would pass for the expression 1, with a name before it. */
    private static void refuseBareCondition(SourceText source, Letters letters) {
        Matcher bare = BARE_CONDITION.matcher(source.text());
        if (!letters.keeps(OldRule.NAMES_ARE_LETTERS)
                && bare.lookingAt()
                && letters.spell(source.with(bare.group("name"))).isEmpty()) {
            throw source.error("This looks like a condition. Write “where” before it.");
        }
    }

    /** The expression alone, without Markdown's backticks, LaTeX, or a name before it. */
    public static SourceText withoutMarkup(SourceText source, Letters letters) {
        SourceText bare = source.text().matches("`[^`]++`") && !letters.knows("`") ? source.inside() : source;
        if (Latex.appearsIn(bare.text()) || (letters.isClosed() && bare.text().matches("\\\\[(\\[].*|.*\\\\[,;].*"))) {
            bare = bare.with(Latex.expression(bare.text(), letters));
        }
        Matcher name = NAME.matcher(bare.text());
        return name.lookingAt() && !letters.knows("=") ? bare.from(name.end()) : bare;
    }

    private void refuseAmbiguousPlus(Expression asUnion) {
        Optional<Token> plus = IntStream.range(0, tokens.size() - 1)
                .filter(i -> tokens.get(i).operator() == '+' && startsOperand(i + 1))
                .mapToObj(tokens::get)
                .findFirst();
        boolean hasOtherUnion = tokens.stream()
                .filter(token -> !commasBetweenOperands.contains(token))
                .anyMatch(token -> "|,".indexOf(token.operator()) >= 0
                        || token.span().text().matches("\\[.+]"));
        if (plus.isPresent() && hasOtherUnion) {
            Expression asRepetition = new ExpressionReader(tokens, letters, new Notes(), true).union(0, false);
            throw plus.get()
                    .span()
                    .error("This “+” could mean union or “one or more”, because the expression also"
                            + " writes a choice in another way. As union it reads " + shown(asUnion)
                            + ": for that, write | in"
                            + " place of +. As “one or more” it reads " + shown(asRepetition)
                            + ": for that, write ^+.");
        }
    }

    private static String shown(Expression expression) {
        String text = expression.toString();
        return text.length() > MAX_SHOWN_LENGTH ? Notes.cite(text) : "“" + text + "”";
    }

    private Expression union(int depth, boolean inSet) {
        Expression first = sequence(depth);
        if (isNext("∖")) {
            return difference(first, depth);
        }
        List<Expression> terms = new ArrayList<>(List.of(intersection(first, depth)));
        while (isNext(inSet ? "|+," : "|+")) {
            if (next().operator() == '+') {
                notes.add("A “+” between two expressions was read as union. For “one or more”, write ^+ or ⁺.");
            }
            terms.add(intersection(sequence(depth), depth));
        }
        refuseBesideDifference("∖");
        return terms.size() == 1 ? terms.get(0) : new Expression.Union(terms);
    }

    private Expression difference(Expression first, int depth) {
        List<Expression> terms = new ArrayList<>(List.of(first));
        while (accept("∖")) {
            terms.add(new Expression.Complement(sequence(depth + 1)));
        }
        refuseBesideDifference("|+&");
        return new Expression.Intersection(terms);
    }

    private void refuseBesideDifference(String operators) {
        if (isNext(operators)) {
            throw next().span()
                    .error("Books differ on whether a difference binds more tightly than a union or an intersection."
                            + " Put brackets around the part that comes first, as in (a|b)∖b.");
        }
    }

    private Expression intersection(Expression first, int depth) {
        List<Expression> terms = new ArrayList<>(List.of(first));
        while (accept("&")) {
            terms.add(sequence(depth));
        }
        return terms.size() == 1 ? terms.get(0) : new Expression.Intersection(terms);
    }

    private Expression sequence(int depth) {
        List<Expression> factors = new ArrayList<>(List.of(factor(depth)));
        while (accept("·") || startsOperand(at)) {
            factors.add(factor(depth));
        }
        return factors.size() == 1 ? factors.get(0) : new Expression.Sequence(factors);
    }

    /** Operators stacked on an operand deepen the tree as brackets do, so {@code deepest} counts both. */
    private Expression factor(int depth) {
        Limits.NESTING.check(depth);
        if (accept("~")) {
            return new Expression.Complement(factor(depth + 1));
        }
        int deepestBefore = deepest;
        deepest = depth;
        Expression result = atom(depth);
        while (tokens.get(at).kind() == Kind.REPEAT
                || isNext("ᶜ")
                || (isNext("+") && (plusRepeats || !startsOperand(at + 1)))) {
            Token postfix = next();
            if (postfix.value() instanceof Expression.Repeat bounds) {
                result = new Expression.Repeat(result, bounds.least(), bounds.most());
            } else {
                result = postfix.operator() == '+'
                        ? new Expression.Repeat(result, 1, Expression.UNBOUNDED)
                        : new Expression.Complement(result);
            }
            Limits.NESTING.check(++deepest);
        }
        deepest = Math.max(deepest, deepestBefore);
        return result;
    }

    private Expression atom(int depth) {
        if (!startsOperand(at)) {
            throw expected("a letter, ε or “(”");
        }
        Token first = next();
        if (first.kind() == Kind.ATOM) {
            return first.value();
        }
        if (first.kind() == Kind.CONDITION) {
            return new Expression.Where(StatedCondition.read(first.span(), letters, depth + 1, this::nested));
        }
        if (first.kind() == Kind.FUNCTION) {
            return applied(LanguageFunction.named(first.span().text()).orElseThrow(), depth);
        }
        boolean isSet = first.operator() == '{';
        String closer = isSet ? "}" : ")";
        if (accept(closer)) {
            return isSet ? Expression.EMPTY_SET : Expression.EMPTY_WORD;
        }
        Expression inner = union(depth + 1, isSet);
        if (!accept(closer)) {
            throw expected("“" + closer + "” to close the bracket in column "
                    + first.span().column());
        }
        return inner;
    }

    private Expression applied(LanguageFunction function, int depth) {
        next();
        List<Expression> operands = new ArrayList<>(List.of(union(depth + 1, false)));
        while (operands.size() < function.operands) {
            if (!isNext(",")) {
                throw expected("a comma and the second language of " + function.id);
            }
            commasBetweenOperands.add(next());
            operands.add(union(depth + 1, false));
        }
        if (!accept(")")) {
            throw expected("“)” to close " + function.id);
        }
        return new Expression.Applied(function, operands);
    }

    /** Reads an expression inside a formula. */
    static NestedExpression inside(SourceText source, Letters letters, Notes notes, int depth) {
        return new ExpressionReader(List.of(), letters, notes, false).nested(source, depth);
    }

    /** Reads an expression inside a condition. */
    private NestedExpression nested(SourceText source, int depth) {
        ExpressionReader inner =
                new ExpressionReader(ExpressionTokens.of(source, letters, notes), letters, notes, false);
        Expression expression = inner.whole(depth);
        deepest = Math.max(deepest, inner.deepest);
        return new NestedExpression(expression);
    }

    private InputException expected(String wanted) {
        Token found = tokens.get(at);
        return found.span()
                .error("Expected " + wanted + ", but "
                        + (found.kind() == Kind.END
                                ? "the expression ends here."
                                : "found " + found.span().cited() + "."));
    }

    private boolean startsOperand(int index) {
        return tokens.get(index).startsOperand();
    }

    private boolean isNext(String operators) {
        return operators.indexOf(tokens.get(at).operator()) >= 0;
    }

    private boolean accept(String operator) {
        boolean found = isNext(operator);
        at += found ? 1 : 0;
        return found;
    }

    private Token next() {
        return tokens.get(at++);
    }
}
