package retrograde.formats.conditions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.algebra.Rational;
import retrograde.automata.work.Budget;
import retrograde.formats.core.SourceText;

/** A piece of a formula for a word's coefficient. Unlike a {@link Term}, it may be a fraction or a power. */
sealed interface FormulaPart {
    record Constant(Rational value) implements FormulaPart {}

    record Measure(Term.Variable variable) implements FormulaPart {}

    record Sum(List<FormulaPart> terms) implements FormulaPart {}

    record Product(List<FormulaPart> factors, SourceText place) implements FormulaPart {}

    /** A number to the power of an exponent that grows with the word. */
    record Exponential(Rational base, Counts exponent) implements FormulaPart {}

    /** 1 for the words that meet the condition, and 0 for all others. */
    record Indicator(Proposition condition, SourceText place) implements FormulaPart {}

    record Extreme(boolean isMaximum, List<FormulaPart> choices, SourceText place) implements FormulaPart {}

    /** A constant plus multiples of the length and of counts. No multiple is 0. */
    record Counts(Rational constant, Map<Term.Variable, Rational> multiples) {
        Counts plus(Counts other) {
            Map<Term.Variable, Rational> sum = new LinkedHashMap<>(multiples);
            other.multiples.forEach((variable, multiple) -> sum.merge(variable, multiple, Rational::plus));
            sum.values().removeIf(Rational::isZero);
            return new Counts(constant.plus(other.constant), sum);
        }

        /** Empty unless one of the two is a number. */
        Optional<Counts> times(Counts other) {
            if (!other.multiples.isEmpty()) {
                return multiples.isEmpty() ? other.times(this) : Optional.empty();
            }
            Map<Term.Variable, Rational> scaled = new LinkedHashMap<>(multiples);
            scaled.replaceAll((variable, multiple) -> multiple.times(other.constant));
            scaled.values().removeIf(Rational::isZero);
            return Optional.of(new Counts(constant.times(other.constant), scaled));
        }

        List<Rational> numbers() {
            return Stream.concat(Stream.of(constant), multiples.values().stream())
                    .toList();
        }
    }

    /** Empty unless it has that form. */
    default Optional<Counts> asCounts(Budget budget) {
        if (this instanceof Constant constant) {
            return Optional.of(new Counts(constant.value(), Map.of()));
        }
        if (this instanceof Measure measure && !(measure.variable() instanceof Term.Value)) {
            return Optional.of(new Counts(Rational.ZERO, Map.of(measure.variable(), Rational.ONE)));
        }
        List<FormulaPart> parts =
                this instanceof Sum sum ? sum.terms() : this instanceof Product product ? product.factors() : List.of();
        Optional<Counts> total = parts.stream().findFirst().flatMap(first -> first.asCounts(budget));
        for (int i = 1; i < parts.size() && total.isPresent(); i++) {
            Counts soFar = total.get();
            soFar.numbers().forEach(number -> budget.spend(40 + number.cost()));
            total = parts.get(i)
                    .asCounts(budget)
                    .flatMap(next -> this instanceof Sum ? Optional.of(soFar.plus(next)) : soFar.times(next));
        }
        return total;
    }
}
