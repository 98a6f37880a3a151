package retrograde.formats.conditions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import retrograde.algebra.Rational;
import retrograde.algebra.Semiring;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.formats.core.Letters;
import retrograde.formats.core.Limits;
import retrograde.formats.core.SourceText;

/** Reads a formula for a word's coefficient. From the tightest: {@code ^}, a sign, {@code *} and {@code /}, {@code +} and {@code -}. */
public final class FormulaReader {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,100}+(?:\\.\\d{1,100}+)?+");
    private static final Pattern TIMES_OR_OVER = Pattern.compile("[*·×/]");
    private static final Pattern POWER = Pattern.compile("\\^");
    private static final Pattern EXTREME = ConditionReader.keyword("min|max");
    private static final Pattern COMMA = Pattern.compile(",");
    private static final Pattern OPEN_CONDITION = Pattern.compile("\\[");
    private static final Pattern CLOSE_CONDITION = Pattern.compile("]");
    private static final Rational MAX_EXPONENT = Rational.of(1000);

    private final ConditionReader text;
    private final Budget budget;

    private FormulaReader(ConditionReader text, Budget budget) {
        this.text = text;
        this.budget = budget;
    }

    /**
     * An automaton for the series. Throws an {@link InputException} if none can be built over these weights.
     *
     * @param expressions reads an expression that is nested so deeply
     */
    public static Automaton read(
            SourceText source,
            Letters letters,
            Semiring weights,
            BiFunction<SourceText, Integer, WrittenLanguage> expressions,
            Budget budget) {
        if (weights.isBoolean()) {
            throw source.error("A formula gives numbers, so it needs weights. Add a line such as “weights: Z”.");
        }
        ConditionReader text = new ConditionReader(source, letters, expressions);
        FormulaPart formula = new FormulaReader(text, budget).sum(0);
        if (text.peek(ConditionReader.ANY_TOKEN).isPresent()) {
            throw text.expected("+, -, *, /, ^ or the end of the formula");
        }
        if (letters.sigma().isEmpty()) {
            throw source.error("This formula names no letter. Give the alphabet, as in “alphabet: a, b”.");
        }
        return new FormulaAutomata(letters.alphabet(), letters.sigma(), source, budget).over(weights, formula);
    }

    private FormulaPart sum(int depth) {
        List<FormulaPart> terms = new ArrayList<>(List.of(product(depth)));
        while (text.peek(ConditionReader.PLUS_OR_MINUS).isPresent()) {
            boolean negative = text.require(ConditionReader.PLUS_OR_MINUS, "a sign")
                    .group()
                    .equals("-");
            terms.add(negative ? negated(text.rest(), product(depth)) : product(depth));
        }
        return terms.size() == 1 ? terms.get(0) : new FormulaPart.Sum(terms);
    }

    private static FormulaPart negated(SourceText place, FormulaPart part) {
        return new FormulaPart.Product(List.of(new FormulaPart.Constant(Rational.of(-1)), part), place);
    }

    private FormulaPart product(int depth) {
        SourceText place = text.rest();
        List<FormulaPart> factors = new ArrayList<>(List.of(signed(depth)));
        while (text.peek(TIMES_OR_OVER).isPresent()) {
            boolean divides = text.require(TIMES_OR_OVER, "a sign").group().equals("/");
            factors.add(divides ? reciprocal(text.rest(), signed(depth)) : signed(depth));
        }
        return factors.size() == 1 ? factors.get(0) : new FormulaPart.Product(factors, place);
    }

    private FormulaPart reciprocal(SourceText place, FormulaPart divisor) {
        if (divisor instanceof FormulaPart.Exponential power && !power.base().isZero()) {
            return new FormulaPart.Exponential(power.base().power(-1), power.exponent());
        }
        return new FormulaPart.Constant(number(divisor)
                .filter(number -> !number.isZero())
                .orElseThrow(
                        () -> place.error("A formula can divide only by a number other than 0, or by a power of one."))
                .power(-1));
    }

    private FormulaPart signed(int depth) {
        Limits.NESTING.check(depth);
        // Each call copies the rest of the text, to point at it in an error.
        budget.spend(200L + text.rest().length() / 4);
        if (text.accept(ConditionReader.MINUS).isPresent()) {
            return negated(text.rest(), signed(depth + 1));
        }
        FormulaPart base = atom(depth);
        return text.accept(POWER).isPresent() ? power(base, text.rest(), signed(depth + 1)) : base;
    }

    private FormulaPart power(FormulaPart base, SourceText place, FormulaPart written) {
        FormulaPart.Counts exponent = written.asCounts(budget)
                .filter(counts -> counts.numbers().stream()
                        .allMatch(number -> number.isInteger() && number.abs().compareTo(MAX_EXPONENT) <= 0))
                .orElseThrow(() -> place.error(
                        "An exponent can only add up whole multiples of 1, length and count(w), with numbers up to "
                                + MAX_EXPONENT + ", as in 2^(length - 1)."));
        Optional<Rational> number = number(base);
        boolean inverts = exponent.numbers().stream().anyMatch(each -> each.signum() < 0);
        if (inverts && number.filter(known -> !known.isZero()).isEmpty()) {
            throw place.error("Only a number other than 0 can have an exponent with a negative part.");
        }
        if (exponent.multiples().isEmpty()) {
            int times = exponent.constant().numerator().intValueExact();
            FormulaPart factor = inverts ? reciprocal(place, base) : base;
            FormulaPart repeated = times == 0
                    ? new FormulaPart.Constant(Rational.ONE)
                    : new FormulaPart.Product(Collections.nCopies(Math.abs(times), factor), place);
            return number(repeated).<FormulaPart>map(FormulaPart.Constant::new).orElse(repeated);
        }
        return new FormulaPart.Exponential(
                number.orElseThrow(() -> place.error("The base and the exponent cannot both depend on the word.")),
                exponent);
    }

    private Optional<Rational> number(FormulaPart part) {
        return part.asCounts(budget)
                .filter(counts -> counts.multiples().isEmpty())
                .map(FormulaPart.Counts::constant);
    }

    private FormulaPart atom(int depth) {
        SourceText place = text.rest();
        if (text.accept(ConditionReader.OPEN).isPresent()) {
            FormulaPart inner = sum(depth + 1);
            text.require(ConditionReader.CLOSE, "+, -, *, /, ^ or “)”");
            return inner;
        }
        if (text.accept(OPEN_CONDITION).isPresent()) {
            Proposition condition = text.junction(true, depth + 1);
            text.require(CLOSE_CONDITION, "“and”, “or” or “]”");
            return new FormulaPart.Indicator(condition, place);
        }
        Optional<String> extreme = text.accept(EXTREME).map(MatchResult::group);
        if (extreme.isPresent()) {
            text.require(ConditionReader.OPEN, "“(”");
            List<FormulaPart> choices = new ArrayList<>();
            do {
                choices.add(sum(depth + 1));
            } while (text.accept(COMMA).isPresent());
            text.require(ConditionReader.CLOSE, "a comma or “)”");
            return new FormulaPart.Extreme(extreme.get().equalsIgnoreCase("max"), choices, place);
        }
        if (text.peek(ConditionReader.VARIABLE).isPresent()) {
            // The empty word occurs once more than there are letters, which is the one term here that is no variable.
            return text.factor(depth) instanceof Term.Variable variable
                    ? new FormulaPart.Measure(variable)
                    : new FormulaPart.Sum(List.of(
                            new FormulaPart.Measure(new Term.Length()), new FormulaPart.Constant(Rational.ONE)));
        }
        String digits = text.require(NUMBER, "a number, length, count(w), value(2) or a condition in [ ]")
                .group();
        return new FormulaPart.Constant(Rational.parse(digits).orElseThrow());
    }
}
