package retrograde.automata.equality;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.algebra.MatrixRing;
import retrograde.algebra.NumberRing;
import retrograde.algebra.Rational;
import retrograde.algebra.Span;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Reachability;
import retrograde.automata.SearchTree;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;

/**
 * Finds the first word with a nonzero coefficient in an automaton over Q, without ever computing a long number.
 *
 * <p>Clearing denominators changes no zero, so the weights become integers. The first such word is shorter than the
 * automaton has states, which bounds its coefficient. So among primes whose product exceeds that bound, one does not
 * divide the coefficient, and the search modulo that prime finds the word. No search can find an earlier one.
 */
final class RationalSearch {
    /** Each prime lies between 2 to this power and twice that, where {@link Span} is fast. */
    private static final int BITS_OF_A_PRIME = 19;

    private final Automaton automaton;
    private final Budget budget;
    private final BigInteger[] initial;
    private final BigInteger[] last;

    /** The distinct weights of the transitions, so that each is reduced once for each prime. */
    private final BigInteger[] weights;

    private final int[] weightOf;
    private final int[] targets;

    /** At state · letters + letter: the first such transition. */
    private final int[] rowStarts;

    private RationalSearch(Automaton automaton, Budget budget) {
        this.automaton = automaton;
        this.budget = budget;
        List<Transition> transitions = automaton.transitions();
        int letters = automaton.alphabet().size();
        budget.store((long) automaton.size() * letters + 4L * transitions.size());
        initial = scaled(automaton.states().mapToObj(automaton::initialWeight).toList());
        last = scaled(automaton.states().mapToObj(automaton::finalWeight).toList());
        Map<Weight, Integer> numbers = new LinkedHashMap<>();
        weightOf = transitions.stream()
                .mapToInt(t -> numbers.computeIfAbsent(t.weight(), unseen -> numbers.size()))
                .toArray();
        weights = scaled(List.copyOf(numbers.keySet()));
        targets = transitions.stream().mapToInt(Transition::to).toArray();
        rowStarts = new int[automaton.size() * letters + 1];
        transitions.forEach(t -> rowStarts[t.from() * letters + t.letter() + 1]++);
        Arrays.setAll(rowStarts, row -> row == 0 ? 0 : rowStarts[row - 1] + rowStarts[row]);
    }

    /** The weights are rationals, or matrices of them. */
    static Optional<Word> firstNonzero(Automaton automaton, Budget budget) {
        Automaton trim = Reachability.trim(automaton);
        if (!(trim.semiring() instanceof MatrixRing matrices)) {
            return new RationalSearch(trim, budget).find();
        }
        int size = matrices.size();
        return IntStream.range(0, size * size)
                .mapToObj(cell -> firstNonzero(entry(trim, matrices, cell / size, cell % size, budget), budget))
                .flatMap(Optional::stream)
                .min(trim.alphabet().shortlex());
    }

    /** One entry of each coefficient. A state becomes one for each row, and a weight a block of transitions. */
    private static Automaton entry(Automaton automaton, MatrixRing matrices, int row, int column, Budget budget) {
        int size = matrices.size();
        budget.storeObjects((long) size
                * (automaton.size() + (long) size * automaton.transitions().size()));
        Automaton.Builder result = Automaton.builder(NumberRing.Q, automaton.alphabet());
        for (int state = 0; state < automaton.size() * size; state++) {
            result.addState(
                    "q" + state,
                    matrices.entry(automaton.initialWeight(state / size), row, state % size),
                    matrices.entry(automaton.finalWeight(state / size), state % size, column));
        }
        for (Transition t : automaton.transitions()) {
            for (int cell = 0; cell < size * size; cell++) {
                result.addTransition(
                        t.from() * size + cell / size,
                        t.letter(),
                        t.to() * size + cell % size,
                        matrices.entry(t.weight(), cell / size, cell % size));
            }
        }
        return result.build();
    }

    /** The numbers times their least common denominator. */
    private BigInteger[] scaled(List<Weight> numbers) {
        BigInteger common = BigInteger.ONE;
        for (Weight number : numbers) {
            BigInteger denominator = ((Rational) number).denominator();
            common = common.multiply(denominator.divide(common.gcd(denominator)));
            budget.spend(number.cost() + Rational.of(common).cost());
        }
        Rational factor = Rational.of(common);
        budget.spend(numbers.size() * factor.cost());
        return numbers.stream()
                .map(Rational.class::cast)
                .map(number -> number.numerator().multiply(factor.numerator().divide(number.denominator())))
                .toArray(BigInteger[]::new);
    }

    private Optional<Word> find() {
        long ofTheEnds = bitsOfSum(Stream.of(initial)) + bitsOfSum(Stream.of(last));
        long ofALetter = IntStream.range(0, rowStarts.length - 1)
                .mapToLong(row -> bitsOfSum(
                        IntStream.range(rowStarts[row], rowStarts[row + 1]).mapToObj(i -> weights[weightOf[i]])))
                .max()
                .orElse(0);
        Optional<Word> first = Optional.empty();
        int prime = 2 << BITS_OF_A_PRIME;
        for (long bits = 0;
                bits <= ofTheEnds + ofALetter * first.map(Word::length).orElse(automaton.size() - 1);
                bits += BITS_OF_A_PRIME) {
            prime = primeBelow(prime);
            first = Stream.concat(first.stream(), findModulo(prime).stream())
                    .min(automaton.alphabet().shortlex());
        }
        return first;
    }

    /** The absolute values add up to at most 2 to this power. */
    private static long bitsOfSum(Stream<BigInteger> numbers) {
        return numbers.map(BigInteger::abs)
                .reduce(BigInteger.ZERO, BigInteger::add)
                .subtract(BigInteger.ONE)
                .bitLength();
    }

    private int primeBelow(int bound) {
        budget.spend(2000);
        for (int candidate = (bound - 2) | 1; candidate > 1 << BITS_OF_A_PRIME; candidate -= 2) {
            int factor = 3;
            while (factor * factor <= candidate && candidate % factor != 0) {
                factor += 2;
            }
            if (factor * factor > candidate) {
                return candidate;
            }
        }
        throw new LimitExceededException("its coefficients can have too many digits");
    }

    /** A vector in the span of earlier ones cannot lead to a nonzero coefficient unless one of those does. */
    private Optional<Word> findModulo(int prime) {
        int[] entries = residues(weights, prime);
        int[] outputs = residues(last, prime);
        int[] moduli = new int[automaton.size()];
        Arrays.fill(moduli, prime);
        Span span = new Span(moduli, budget::spend);
        SearchTree tree = new SearchTree(automaton.alphabet());
        Queue<int[]> pending = new ArrayDeque<>();
        pending.add(residues(initial, prime));
        span.add(pending.element());
        for (int node = 0; !pending.isEmpty(); node++) {
            int[] vector = pending.remove();
            long output = 0;
            for (int state = 0; state < vector.length; state++) {
                output += (long) vector[state] * outputs[state];
            }
            if (output % prime != 0) {
                return Optional.of(tree.wordTo(node));
            }
            for (int letter = 0; letter < automaton.alphabet().size(); letter++) {
                int[] next = step(vector, letter, entries, prime);
                if (span.add(next)) {
                    pending.add(next);
                    tree.add(node, letter);
                }
            }
        }
        return Optional.empty();
    }

    private int[] step(int[] vector, int letter, int[] entries, int prime) {
        long[] sums = new long[vector.length];
        long products = 0;
        for (int state = 0; state < vector.length; state++) {
            int row = state * automaton.alphabet().size() + letter;
            long carried = vector[state];
            int end = carried == 0 ? 0 : rowStarts[row + 1];
            for (int i = rowStarts[row]; i < end; i++, products++) {
                sums[targets[i]] += carried * entries[weightOf[i]];
            }
        }
        budget.spend(4L * vector.length + products / 2);
        int[] next = new int[vector.length];
        Arrays.setAll(next, state -> (int) (sums[state] % prime));
        return next;
    }

    private int[] residues(BigInteger[] numbers, int prime) {
        BigInteger modulus = BigInteger.valueOf(prime);
        return Stream.of(numbers)
                .mapToInt(number -> {
                    budget.spend(20L + number.bitLength() / 8);
                    return number.mod(modulus).intValue();
                })
                .toArray();
    }
}
