package retrograde.formats.regex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import retrograde.algebra.Division;
import retrograde.algebra.NotationException;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Reachability;
import retrograde.automata.SeriesOperations;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Letters;
import retrograde.formats.core.Limits;
import retrograde.formats.core.Notes;
import retrograde.formats.core.SourceText;
import retrograde.formats.regex.ExpressionTokens.Kind;
import retrograde.formats.regex.ExpressionTokens.Token;

/**
 * Reads a weighted expression as Vcsn writes it, such as {@code (<2>a + <-1>b)*}. From the tightest: repetition and a
 * weight on the right, concatenation and {@code /}, {@code &}, then {@code +} and {@code -}. The automaton has a state
 * for each letter in the expression, and each way to match a word is one run.
 */
final class WeightedExpression {
    /** What the tokens of a regular expression take care of, and then in a group what they do not know. */
    private static final Pattern SIGNS = Pattern.compile(
            "\"(?:\\\\.|[^\"\\\\]){0,1000}+\"|\\[[^\\]]{0,1000}+]|\\^ ?\\(?\\d++|\\{[\\d, ]{1,30}+}|\\\\[^a-zA-Z]"
                    + "|(<[^<>]*+>|[-/.]|\\d++(?:\\.\\d++)?+)");

    private static final char WEIGHT = '<';
    private static final char NUMBER = '#';

    private final List<Token> tokens = new ArrayList<>();
    private final Letters letters;
    private final Semiring weights;
    private final Budget budget;
    private final Alphabet alphabet;
    private int at;

    private WeightedExpression(SourceText source, Letters letters, Semiring weights, Notes notes, Budget budget) {
        this.letters = letters;
        this.weights = weights;
        this.budget = budget;
        tokenize(source, notes);
        this.alphabet = letters.alphabet();
    }

    static Automaton read(SourceText source, Letters letters, Semiring weights, Notes notes, Budget budget) {
        // Vcsn's spellings give way to ours of the same length, so that errors keep their columns.
        String text = source.text()
                .replace('⟨', '<')
                .replace('⟩', '>')
                .replaceAll("\\\\e(?![a-z])", "ε ")
                .replaceAll("\\\\z(?![a-z])", "∅ ")
                .replaceAll("(?<!\\^)\\{\\+}", "^+ ")
                .replaceAll("(?<!\\^)\\{([*?])}", "$1  ");
        WeightedExpression reader = new WeightedExpression(source.with(text), letters, weights, notes, budget);
        reader.refuseStarThatCouldMultiply();
        Automaton automaton = reader.sum(0);
        if (reader.next().kind() != Kind.END) {
            throw reader.expected("+ or the end of the expression");
        }
        return Constructions.renumbered(Reachability.trim(automaton));
    }

    /** Digits are a weight by themselves only where the alphabet is known to have none. */
    private void tokenize(SourceText source, Notes notes) {
        boolean digitsAreLetters = !letters.isStated()
                || letters.alphabet().letters().stream().anyMatch(letter -> letter.matches("(?s).*\\d.*"));
        int start = 0;
        for (MatchResult sign : SIGNS.matcher(source.text()).results().toList()) {
            boolean isNumber = Character.isDigit(sign.group().charAt(0));
            if (sign.group(1) == null || letters.knows(sign.group()) || (isNumber && digitsAreLetters)) {
                if (isNumber && !letters.isStated()) {
                    notes.add("No alphabet is given, so digits were read as letters. A weight is written as in <2>a.");
                }
                continue;
            }
            addPlain(source.slice(start, sign.start()), notes);
            char operator = isNumber
                    ? NUMBER
                    : sign.group().equals(".") ? '·' : sign.group().charAt(0);
            tokens.add(
                    new Token(Kind.OPERATOR, operator, Expression.EMPTY_WORD, source.slice(sign.start(), sign.end())));
            start = sign.end();
        }
        addPlain(source.from(start), notes);
        tokens.add(new Token(Kind.END, '$', Expression.EMPTY_WORD, source.from(source.length())));
    }

    private void addPlain(SourceText stretch, Notes notes) {
        for (Token token : ExpressionTokens.of(stretch, letters, notes)) {
            if (token.isNamed() || "~ᶜ∖".indexOf(token.operator()) >= 0) {
                throw token.span()
                        .error(token.span().cited()
                                + " is an operation on languages. A series is built with weights, sum,"
                                + " concatenation and star. A formula goes after “coefficient:”.");
            }
            if (token.kind() != Kind.END) {
                tokens.add(token);
            }
        }
    }

    /** Whoever writes a quotient is thinking of arithmetic, where x*(1 + x) is a product. */
    private void refuseStarThatCouldMultiply() {
        boolean divides = tokens.stream().anyMatch(token -> token.operator() == '/');
        for (int i = 0; divides && i + 1 < tokens.size(); i++) {
            if (tokens.get(i).span().text().equals("*")
                    && tokens.get(i).kind() == Kind.REPEAT
                    && startsOperand(i + 1)) {
                throw tokens.get(i)
                        .span()
                        .error(
                                "Beside a quotient, this “*” could be a product or the star. Leave it out for a product, or write ^* for the star.");
            }
        }
    }

    private Automaton sum(int depth) {
        List<Automaton> terms = new ArrayList<>();
        do {
            Token sign = next();
            terms.add(accept("-") ? negated(wordByWord(depth), sign) : wordByWord(depth));
        } while (accept("+|") || isNext("-"));
        return folded(terms, this::plus);
    }

    private Automaton wordByWord(int depth) {
        Automaton product = sequence(depth);
        while (isNext("&")) {
            if (!weights.isCommutative()) {
                throw next().span()
                        .error("“&” multiplies coefficients word by word, which needs weights that commute.");
            }
            at++;
            product = Constructions.renumbered(
                    Reachability.trim(Constructions.product(product, sequence(depth), budget)));
        }
        return product;
    }

    private Automaton sequence(int depth) {
        List<Automaton> factors = new ArrayList<>(List.of(factor(depth)));
        while (accept("·") || startsOperand(at)) {
            factors.add(factor(depth));
        }
        while (isNext("/")) {
            Token slash = tokens.get(at++);
            factors.add(inverse(factor(depth), slash));
            if (isNext("·") || startsOperand(at)) {
                throw next().span()
                        .error(
                                "It is unclear whether this is part of the divisor. Put brackets around the divisor, or around the quotient.");
            }
        }
        return folded(factors, this::times);
    }

    private Automaton factor(int depth) {
        Limits.NESTING.check(depth);
        Automaton result = atom(depth);
        while (next().kind() == Kind.REPEAT || isNext("<") || (isNext("+") && endsHere(at + 1))) {
            Token postfix = tokens.get(at++);
            if (postfix.value() instanceof Expression.Repeat bounds) {
                result = repeated(result, bounds.least(), bounds.most(), postfix);
            } else {
                result = postfix.operator() == WEIGHT
                        ? times(result, scalar(postfix))
                        : repeated(result, 1, Expression.UNBOUNDED, postfix);
            }
        }
        return result;
    }

    private boolean endsHere(int index) {
        return !startsOperand(index) && tokens.get(index).operator() != '-';
    }

    private Automaton atom(int depth) {
        Token first = next();
        if (!startsOperand(at)) {
            throw expected("a letter, ε, a weight such as <2>, or “(”");
        }
        at++;
        if (first.kind() == Kind.ATOM) {
            return ofAtom(first.value());
        }
        if (first.operator() != '(') {
            return scalar(first);
        }
        Automaton inner = sum(depth + 1);
        if (!accept(")")) {
            throw expected("“)” to close the bracket in column " + first.span().column());
        }
        return inner;
    }

    private Automaton ofAtom(Expression atom) {
        if (atom.equals(Expression.EMPTY_WORD)) {
            return constant(weights.one());
        }
        List<Expression> members = atom instanceof Expression.Union union ? union.terms() : List.of(atom);
        List<String> chosen = atom instanceof Expression.AnyLetter
                ? letters.sigma()
                : members.stream()
                        .map(member -> ((Expression.Letter) member).name())
                        .distinct()
                        .toList();
        budget.storeObjects(4L + chosen.size());
        return SeriesOperations.letters(weights, alphabet, chosen);
    }

    private Automaton scalar(Token token) {
        SourceText written = token.operator() == WEIGHT ? token.span().inside() : token.span();
        Limits.NAME.check(written.length());
        try {
            return constant(weights.parse(written.text()));
        } catch (NotationException notAWeight) {
            throw written.error(String.valueOf(notAWeight.getMessage()));
        }
    }

    private Automaton repeated(Automaton operand, int least, int most, Token place) {
        Automaton rest = constant(weights.one());
        if (most == Expression.UNBOUNDED) {
            rest = SeriesOperations.star(operand, budget)
                    .orElseThrow(() -> place.span()
                            .error("What is repeated here gives the empty word the coefficient "
                                    + SeriesOperations.ofEmptyWord(operand) + ", so its powers have no sum in "
                                    + weights.name()
                                    + ". Repeat only what needs a letter. A product is written without *."));
        }
        for (int optional = least; most != Expression.UNBOUNDED && optional < most; optional++) {
            rest = plus(constant(weights.one()), times(operand, rest));
        }
        return least == 0 ? rest : times(folded(Collections.nCopies(least, operand), this::times), rest);
    }

    /** With c the divisor's coefficient of the empty word, 1/F is (1 − F/c)* divided by c. */
    private Automaton inverse(Automaton divisor, Token slash) {
        Weight ofEmptyWord = SeriesOperations.ofEmptyWord(divisor);
        Optional<Weight> inField = Division.inFieldOf(weights)
                .filter(field -> field.ring().equals(weights) && !ofEmptyWord.isZero())
                .map(field -> field.normaliser().apply(ofEmptyWord));
        Automaton reciprocal = constant(
                Optional.of(ofEmptyWord)
                        .filter(unit -> weights.times(unit, unit).equals(weights.one()))
                        .or(() -> inField)
                        .orElseThrow(
                                () -> slash.span()
                                        .error(
                                                "The divisor gives the empty word the coefficient " + ofEmptyWord
                                                        + ", which cannot be divided by here. Over a field it must not be 0, and elsewhere it must be 1 or -1.")));
        Automaton rest = SeriesOperations.withoutEmptyWord(negated(times(reciprocal, divisor), slash), budget);
        return times(SeriesOperations.star(rest, budget).orElseThrow(), reciprocal);
    }

    private Automaton negated(Automaton automaton, Token sign) {
        if (!(weights instanceof Ring ring)) {
            throw sign.span()
                    .error(sign.span().cited() + " needs subtraction, which " + weights.name() + " does not have.");
        }
        return Constructions.scalarMultiple(ring.fromInteger(-1), automaton);
    }

    private Automaton constant(Weight weight) {
        return SeriesOperations.scalar(weights, alphabet, weight);
    }

    private Automaton plus(Automaton left, Automaton right) {
        budget.storeObjects(2L
                * (left.size()
                        + left.transitions().size()
                        + right.size()
                        + right.transitions().size()));
        return Constructions.renumbered(Constructions.disjointUnion(left, right));
    }

    private Automaton times(Automaton left, Automaton right) {
        return SeriesOperations.concatenation(left, right, budget);
    }

    /** By halves, since each operation copies its operands. */
    private static Automaton folded(List<Automaton> parts, BinaryOperator<Automaton> operation) {
        int half = parts.size() / 2;
        return half == 0
                ? parts.get(0)
                : operation.apply(
                        folded(parts.subList(0, half), operation),
                        folded(parts.subList(half, parts.size()), operation));
    }

    private InputException expected(String wanted) {
        return next().span()
                .error("Expected " + wanted + ", but "
                        + (next().kind() == Kind.END
                                ? "the expression ends here."
                                : "found " + next().span().cited() + "."));
    }

    private boolean startsOperand(int index) {
        char operator = tokens.get(index).operator();
        return tokens.get(index).kind() == Kind.ATOM || operator == '(' || operator == WEIGHT || operator == NUMBER;
    }

    private Token next() {
        return tokens.get(at);
    }

    private boolean isNext(String operators) {
        return operators.indexOf(next().operator()) >= 0;
    }

    private boolean accept(String operators) {
        boolean found = isNext(operators);
        at += found ? 1 : 0;
        return found;
    }
}
