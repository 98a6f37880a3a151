package retrograde.exercises.fields;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import retrograde.algebra.Rational;
import retrograde.automata.work.Budget;

/** A number, a condition or a tuple that depends on some variables. A condition is 1 where it holds, and else 0. */
record ArithmeticFormula(List<Part> parts) {
    record Part(boolean isCondition, BiFunction<List<Rational>, Budget, Rational> value) {}

    /** Empty where the formula is undefined, as on division by zero. */
    Optional<List<Rational>> at(List<Rational> point, Budget budget) {
        try {
            return Optional.of(parts.stream()
                    .map(part -> part.value().apply(point, budget))
                    .toList());
        } catch (ArithmeticException undefined) {
            return Optional.empty();
        }
    }

    boolean holds(List<Rational> point, Budget budget) {
        return at(point, budget).equals(Optional.of(List.of(Rational.ONE)));
    }

    boolean isCondition() {
        return parts.size() == 1 && parts.get(0).isCondition();
    }

    /** What sort of thing it is, in words. */
    String sort() {
        return parts.size() > 1
                ? "a tuple of " + parts.size() + " numbers"
                : isCondition() ? "a condition" : "a number";
    }

    String written(List<Rational> values) {
        if (isCondition()) {
            return String.valueOf(values.get(0).equals(Rational.ONE));
        }
        String joined = values.stream().map(Rational::toString).collect(Collectors.joining(", "));
        return values.size() == 1 ? joined : "(" + joined + ")";
    }
}
