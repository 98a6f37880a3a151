package retrograde.formats.conditions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.algebra.NumberRing;
import retrograde.algebra.Numbers;
import retrograde.algebra.Rational;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Tropical;
import retrograde.algebra.Weight;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Dfa;
import retrograde.automata.LinearMinimization;
import retrograde.automata.Reachability;
import retrograde.automata.work.Budget;
import retrograde.formats.core.Notes;
import retrograde.formats.core.SourceText;

/**
 * Builds the automaton of a formula. Over min-plus and max-plus the formula's number is the weight. Otherwise the
 * automaton is built over Q, and then given whole weights if the target needs them.
 */
record FormulaAutomata(Alphabet alphabet, List<String> sigma, SourceText source, Budget budget) {
    private static final long STEPS_FOR_TIDYING = 3_000_000;

    Automaton over(Semiring weights, FormulaPart formula) {
        Automaton built = weights instanceof Tropical tropical ? costs(formula, tropical) : series(formula);
        Automaton.Builder result = built.toBuilder();
        built.transitions().stream()
                .filter(t -> !sigma.contains(built.label(t)))
                .forEach(t -> {
                    budget.spend(built.transitions().size());
                    result.removeTransition(t);
                });
        Automaton trim = Constructions.renumbered(Reachability.trim(result.build()));
        return weights instanceof Tropical ? trim : fitted(trim, weights);
    }

    private Automaton fitted(Automaton overQ, Semiring weights) {
        Numbers numbers = weights instanceof Numbers own ? own : NumberRing.Z;
        Automaton fit = numbers.containsAll(overQ.weights())
                ? overQ
                : budget.attempt(
                                STEPS_FOR_TIDYING,
                                part -> LinearMinimization.of(overQ, part)
                                        .flatMap(series -> series.over(numbers, part)))
                        .flatMap(found -> found)
                        .orElseThrow(() -> source.error("This formula "
                                + (weights instanceof Ring ? "has fractions" : "subtracts or has fractions")
                                + ", and no automaton over " + weights.name()
                                + " was found for it. Use the weights Q, or write the series in another way."));
        return fit.mapWeights(
                weights,
                weight -> weights instanceof Ring ring && !(ring instanceof Numbers)
                        ? ring.fromInteger(((Rational) weight).numerator())
                        : weight);
    }

    private Automaton series(FormulaPart part) {
        if (part instanceof FormulaPart.Constant constant) {
            return Constructions.constant(NumberRing.Q, alphabet, constant.value());
        }
        if (part instanceof FormulaPart.Measure measure) {
            return measure.variable() instanceof Term.Value value ? numeral(value) : occurrences(measure.variable());
        }
        if (part instanceof FormulaPart.Sum sum) {
            return combined(sum.terms(), this::series, (left, right) -> tidied(union(left, right)));
        }
        if (part instanceof FormulaPart.Product product) {
            return combined(product.factors(), this::series, (left, right) -> tidied(product(left, right)));
        }
        if (part instanceof FormulaPart.Exponential power) {
            return accumulating(NumberRing.Q, power.exponent(), exponent -> {
                int times = exponent.numerator().intValueExact();
                budget.spend(power.base().cost() * times * times / 32);
                return power.base().power(times);
            });
        }
        if (part instanceof FormulaPart.Indicator indicator) {
            return PropositionDfa.of(indicator.condition(), alphabet, sigma, budget)
                    .characteristic(NumberRing.Q)
                    .toAutomaton(budget);
        }
        throw ((FormulaPart.Extreme) part).place().error("“min” needs the weights min-plus, and “max” needs max-plus.");
    }

    private Automaton costs(FormulaPart part, Tropical weights) {
        Optional<FormulaPart.Counts> counts = part.asCounts(budget);
        if (counts.isPresent()) {
            return accumulating(weights, counts.get(), weights::weight);
        }
        if (part instanceof FormulaPart.Sum sum) {
            return combined(sum.terms(), term -> costs(term, weights), this::product);
        }
        if (part instanceof FormulaPart.Extreme extreme && extreme.isMaximum() == weights.takesMaximum()) {
            return combined(extreme.choices(), choice -> costs(choice, weights), this::union);
        }
        throw source.error("Over " + weights.name()
                + ", a formula can add numbers and multiples of length and count(w), and take their " + weights.choice()
                + "(…, …).");
    }

    private static Automaton combined(
            List<FormulaPart> parts, Function<FormulaPart, Automaton> each, BinaryOperator<Automaton> operation) {
        return parts.stream().map(each).reduce(operation).orElseThrow();
    }

    private Automaton union(Automaton left, Automaton right) {
        budget.storeObjects(2L
                * (left.size()
                        + left.transitions().size()
                        + right.size()
                        + right.transitions().size()));
        return Constructions.renumbered(Constructions.disjointUnion(left, right));
    }

    private Automaton product(Automaton left, Automaton right) {
        return Constructions.renumbered(Reachability.trim(Constructions.product(left, right, budget)));
    }

    /** Fewer states, unless that brings in the first fraction or the first negative weight. */
    private Automaton tidied(Automaton automaton) {
        return budget.attempt(
                        STEPS_FOR_TIDYING,
                        part -> LinearMinimization.of(automaton, part)
                                .orElseThrow()
                                .overTheField())
                .filter(minimal -> minimal.size() < automaton.size()
                        && Stream.<Predicate<Rational>>of(Rational::isInteger, number -> number.signum() >= 0)
                                .allMatch(test -> holdsOfAll(test, minimal) || !holdsOfAll(test, automaton)))
                .orElse(automaton);
    }

    private static boolean holdsOfAll(Predicate<Rational> test, Automaton automaton) {
        return automaton.weights().stream().map(Rational.class::cast).allMatch(test);
    }

    /** Has one run for each occurrence, which waits before it and after it. */
    private Automaton occurrences(Term.Variable variable) {
        List<String> word = variable instanceof Term.Count count ? count.word().letters() : List.of();
        int last = Math.max(1, word.size());
        Automaton.Builder result = statesUpTo(last);
        for (int letter = 0; letter < alphabet.size(); letter++) {
            result.addTransition(0, letter, 0, Rational.ONE);
            result.addTransition(last, letter, last, Rational.ONE);
            for (int read = 0; read < last; read++) {
                if (word.isEmpty() || word.get(read).equals(alphabet.letter(letter))) {
                    result.addTransition(read, letter, read + 1, Rational.ONE);
                }
            }
        }
        return result.build();
    }

    /** Has one run for each digit, which is multiplied by the base for every later one. */
    private Automaton numeral(Term.Value value) {
        Automaton.Builder result = statesUpTo(1);
        for (String letter : sigma) {
            if (value.digit(letter) < 0) {
                throw source.error("The letter " + Notes.cite(letter) + " is no digit in base " + value.base() + ".");
            }
            result.addTransition(0, alphabet.indexOf(letter), 0, Rational.ONE);
            result.addTransition(0, alphabet.indexOf(letter), 1, Rational.of(value.digit(letter)));
            result.addTransition(1, alphabet.indexOf(letter), 1, Rational.of(value.base()));
        }
        return result.build();
    }

    /** The first is initial and the last is final. */
    private Automaton.Builder statesUpTo(int last) {
        budget.storeObjects((last + 2L) * alphabet.size());
        Automaton.Builder result = Automaton.builder(NumberRing.Q, alphabet);
        IntStream.rangeClosed(0, last).forEach(state -> result.addState());
        result.setInitial(0, Rational.ONE);
        result.setFinal(last, Rational.ONE);
        return result;
    }

    /** A deterministic automaton that picks up the weight of the constant once, and that of a multiple at each occurrence. */
    private Automaton accumulating(Semiring weights, FormulaPart.Counts counts, Function<Rational, Weight> weightOf) {
        Automaton result = Constructions.constant(weights, alphabet, weightOf.apply(counts.constant()));
        for (Map.Entry<Term.Variable, Rational> multiple : counts.multiples().entrySet()) {
            result = product(result, atEachOccurrence(multiple.getKey(), weights, weightOf.apply(multiple.getValue())));
        }
        return result;
    }

    private Automaton atEachOccurrence(Term.Variable variable, Semiring weights, Weight weight) {
        Dfa matcher = variable instanceof Term.Count count
                ? new PatternCondition(PatternCondition.Place.END, count.word()).dfa(alphabet, budget)
                : Condition.machine(alphabet, (state, letter) -> 0, state -> true);
        budget.storeObjects((long) matcher.size() * alphabet.size());
        // The state after a match has the same arrows as an earlier one, which stands in for it.
        Map<List<Integer>, Integer> byArrows = new HashMap<>();
        int[] standIn = matcher.states()
                .map(state -> byArrows.computeIfAbsent(
                        IntStream.range(0, alphabet.size())
                                .mapToObj(letter -> matcher.next(state, letter))
                                .toList(),
                        unseen -> state))
                .toArray();
        Automaton.Builder result = Automaton.builder(weights, alphabet);
        matcher.states()
                .forEach(state ->
                        result.addState("q" + state, state == 0 ? weights.one() : weights.zero(), weights.one()));
        matcher.states()
                .forEach(state -> IntStream.range(0, alphabet.size()).forEach(letter -> {
                    int next = matcher.next(state, letter);
                    result.addTransition(state, letter, standIn[next], matcher.accepts(next) ? weight : weights.one());
                }));
        return result.build();
    }
}
