package retrograde.exercises.fields;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.algebra.Rational;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.exercises.fields.ArithmeticFormula.Part;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Notes;

/** Reads a formula. From the tightest: a power, a sign, a product, a sum, mod, a comparison, not, and, or. */
final class ArithmeticReader {
    private static final int MAX_LENGTH = 300;
    private static final int MAX_BITS = 8000;
    private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.\\d++)?+");
    private static final List<String> OPERATORS = List.of("and", "or", "not", "mod");
    private static final Map<String, UnaryOperator<Rational>> FUNCTIONS =
            Map.of("floor", Rational::floor, "ceil", x -> x.negate().floor().negate(), "abs", Rational::abs);
    private static final Map<String, Predicate<BigInteger>> TESTS =
            Map.of("square", n -> n.sqrt().pow(2).equals(n), "prime", ArithmeticReader::isPrime);

    private final String text;
    private final List<String> variables;
    private int at;

    private ArithmeticReader(String text, List<String> variables) {
        this.text = text.replace('−', '-')
                .replaceAll("[·×]|\\\\cdot", "*")
                .replace("**", "^")
                .replace("²", "^2")
                .replace("³", "^3")
                .replace('{', '(')
                .replace('}', ')')
                .replace("≤", "<=")
                .replace("≥", ">=")
                .replace("≠", "!=")
                .replaceAll("==|≡", "=")
                .replaceAll("\\(\\s*mod\\s*(\\w+)\\s*\\)", " mod $1");
        this.variables = variables;
    }

    static void checkLength(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new InputException("This can have at most " + MAX_LENGTH + " characters.");
        }
    }

    /** Throws an {@link InputException} unless the text is one formula in these variables. */
    static ArithmeticFormula read(String text, List<String> variables) {
        checkLength(text);
        ArithmeticReader reader = new ArithmeticReader(text, variables);
        boolean bracketed = reader.isTuple() && reader.accept("(");
        List<Part> parts = new ArrayList<>();
        do {
            parts.add(reader.either());
        } while (reader.accept(","));
        if (bracketed) {
            reader.require(")");
        }
        if (!reader.rest().isEmpty()) {
            throw reader.expected("an operator or the end");
        }
        if (parts.size() > 1) {
            parts.forEach(ArithmeticReader::number);
        }
        return new ArithmeticFormula(List.copyOf(parts));
    }

    static ArithmeticFormula condition(String text, List<String> variables) {
        ArithmeticFormula formula = read(text, variables);
        if (!formula.isCondition()) {
            throw new InputException("Expected a condition, such as m < n.");
        }
        return formula;
    }

    /** Whether a comma stands directly inside the bracket that the text starts with. */
    private boolean isTuple() {
        int depth = 0;
        for (int i = 0; i < rest().length() && (i == 0 || depth > 0); i++) {
            char next = rest().charAt(i);
            depth += next == '(' ? 1 : next == ')' ? -1 : 0;
            if (next == ',' && depth == 1) {
                return true;
            }
        }
        return false;
    }

    private Part either() {
        Part left = both();
        while (accept("or")) {
            left = joined(left, both(), true);
        }
        return left;
    }

    private Part both() {
        Part left = negation();
        while (accept("and")) {
            left = joined(left, negation(), false);
        }
        return left;
    }

    private static Part joined(Part left, Part right, boolean either) {
        Stream.of(left, right).forEach(ArithmeticReader::truth);
        return new Part(
                true,
                (point, budget) -> left.value().apply(point, budget).equals(truth(either))
                        ? truth(either)
                        : right.value().apply(point, budget));
    }

    private Part negation() {
        return accept("not") ? applied(true, truth(negation()), Rational.ONE::minus) : comparison();
    }

    /** As usual, "x = y mod m" is a congruence. */
    private Part comparison() {
        Part left = sum();
        boolean isRemainder = accept("mod");
        left = isRemainder ? combined(false, left, signed(), ArithmeticReader::mod) : left;
        Optional<Part> whole = Optional.empty();
        for (Optional<String> sign = relation(); sign.isPresent(); sign = relation()) {
            String relation = sign.get();
            Part right = sum();
            if (accept("mod")) {
                Part modulus = signed();
                right = combined(false, right, modulus, ArithmeticReader::mod);
                left = !isRemainder && relation.matches("!?=")
                        ? combined(false, left, modulus, ArithmeticReader::mod)
                        : left;
            }
            Part compared = combined(true, left, right, (x, y) -> truth(holds(relation, x.compareTo(y))));
            whole = Optional.of(
                    whole.map(earlier -> joined(earlier, compared, false)).orElse(compared));
            left = right;
        }
        if (rest().matches("(?s)[-+*/].*")) {
            throw new InputException(
                    "Put brackets around a remainder that you go on to compute with, as in (n mod 7) + 1.");
        }
        return whole.orElse(left);
    }

    private Optional<String> relation() {
        return Stream.of("<=", ">=", "!=", "<", ">", "=").filter(this::accept).findFirst();
    }

    private static boolean holds(String relation, int order) {
        return relation.equals("!=") ? order != 0 : relation.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
    }

    private Part sum() {
        Part left = product();
        while (true) {
            if (accept("+")) {
                left = combined(false, left, product(), Rational::plus);
            } else if (accept("-")) {
                left = combined(false, left, product(), Rational::minus);
            } else {
                return left;
            }
        }
    }

    /** A factor that starts with a name or a bracket needs no sign before it. */
    private Part product() {
        Part left = signed();
        while (true) {
            if (accept("/")) {
                left = combined(false, left, signed(), Rational::dividedBy);
            } else if (accept("%")) {
                left = combined(false, left, signed(), ArithmeticReader::mod);
            } else if (accept("*") || (rest().matches("(?s)[(\\p{L}].*") && !OPERATORS.contains(name()))) {
                left = combined(false, left, signed(), Rational::times);
            } else {
                return left;
            }
        }
    }

    private Part signed() {
        if (accept("-")) {
            return applied(false, number(signed()), Rational::negate);
        }
        Part base = atom();
        return accept("^") ? combined(false, base, signed(), ArithmeticReader::power) : base;
    }

    private Part atom() {
        Matcher digits = NUMBER.matcher(rest());
        if (digits.lookingAt()) {
            accept(digits.group());
            Rational constant = Rational.parse(digits.group()).orElseThrow();
            return new Part(false, (point, budget) -> constant);
        }
        String name = name();
        if (variables.contains(name) && accept(name)) {
            int variable = variables.indexOf(name);
            return new Part(false, (point, budget) -> point.get(variable));
        }
        if (OPERATORS.contains(name) || (name.isEmpty() && !rest().startsWith("("))) {
            throw expected(
                    variables.isEmpty()
                            ? "a number"
                            : "a number or one of the variables " + String.join(", ", variables));
        }
        accept(name);
        require("(");
        Part inner = either();
        if (name.equals("min") || name.equals("max")) {
            require(",");
            inner = combined(false, inner, either(), (x, y) -> x.compareTo(y) < 0 == name.equals("min") ? x : y);
        }
        require(")");
        Predicate<BigInteger> test = TESTS.get(name);
        UnaryOperator<Rational> function = FUNCTIONS.get(name);
        if (test != null) {
            return applied(
                    true,
                    number(inner),
                    x -> truth(x.isInteger() && x.numerator().signum() >= 0 && test.test(x.numerator())));
        }
        return function == null ? inner : applied(false, number(inner), function);
    }

    private static boolean isPrime(BigInteger number) {
        if (number.bitLength() > 24) {
            throw new LimitExceededException("it asks whether a number beyond 16 million is prime");
        }
        int n = number.intValue();
        return n > 1 && IntStream.rangeClosed(2, (int) Math.sqrt(n)).noneMatch(divisor -> n % divisor == 0);
    }

    /** The longest name that is known and comes next, or else nothing. */
    private String name() {
        return Stream.of(variables, OPERATORS, FUNCTIONS.keySet(), TESTS.keySet(), List.of("min", "max"))
                .flatMap(Collection::stream)
                .filter(rest()::startsWith)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    private static Part applied(boolean isCondition, Part operand, UnaryOperator<Rational> operation) {
        return new Part(
                isCondition,
                (point, budget) -> operation.apply(paid(operand.value().apply(point, budget), budget)));
    }

    private static Part combined(boolean isCondition, Part left, Part right, BinaryOperator<Rational> operation) {
        Stream.of(left, right).forEach(ArithmeticReader::number);
        return new Part(
                isCondition,
                (point, budget) -> paid(
                        operation.apply(
                                paid(left.value().apply(point, budget), budget),
                                paid(right.value().apply(point, budget), budget)),
                        budget));
    }

    private static Rational mod(Rational dividend, Rational modulus) {
        return dividend.minus(modulus.times(dividend.dividedBy(modulus).floor()));
    }

    private static Rational power(Rational base, Rational exponent) {
        if (!exponent.isInteger()) {
            throw new ArithmeticException("an exponent that is no whole number");
        }
        // The power is refused before it is worked out, since it might fill the memory.
        checkSize(
                bits(exponent) > 30
                        ? Long.MAX_VALUE
                        : (bits(base.abs()) - 1) * Math.abs(exponent.numerator().longValue()));
        return base.power(exponent.numerator().intValue());
    }

    private static Rational paid(Rational value, Budget budget) {
        long bits = bits(value);
        checkSize(bits);
        budget.spend(20 + 10 * bits + bits * bits / 100);
        return value;
    }

    private static long bits(Rational value) {
        return Math.max(value.numerator().bitLength(), value.denominator().bitLength());
    }

    private static void checkSize(long bits) {
        if (bits > MAX_BITS) {
            throw new LimitExceededException("it leads to a number with thousands of digits");
        }
    }

    private static Rational truth(boolean holds) {
        return Rational.of(holds ? 1 : 0);
    }

    private static Part truth(Part part) {
        if (!part.isCondition()) {
            throw new InputException("“and”, “or” and “not” need conditions, such as n > 0.");
        }
        return part;
    }

    private static Part number(Part part) {
        if (part.isCondition()) {
            throw new InputException("A condition stands where a number is needed.");
        }
        return part;
    }

    private String rest() {
        return text.substring(at).stripLeading();
    }

    private boolean accept(String token) {
        boolean found = rest().startsWith(token);
        at = found ? text.length() - rest().length() + token.length() : at;
        return found;
    }

    private void require(String token) {
        if (!accept(token)) {
            throw expected("“" + token + "”");
        }
    }

    private InputException expected(String wanted) {
        return new InputException("Expected " + wanted
                + (rest().isEmpty() ? ", but the formula ends." : ", but found " + Notes.cite(rest()) + "."));
    }
}
