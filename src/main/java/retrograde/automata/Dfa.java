package retrograde.automata;

import static retrograde.algebra.Semirings.B;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.work.Budget;
import retrograde.automata.work.IntList;
import retrograde.automata.work.VectorTable;

/**
 * A complete deterministic automaton in which each state has an output: a Moore machine, and over B an ordinary DFA.
 * A word's coefficient is the output of the state it leads to.
 *
 * <p>All states are reachable and are numbered in breadth-first order from the initial state 0. So two minimal
 * machines over one alphabet are {@code equals} exactly when they have the same behaviour.
 */
public final class Dfa {
    private final Semiring semiring;
    private final Alphabet alphabet;
    private final int letters;
    private final int[] successors;
    private final List<Weight> outputs;

    private Dfa(Semiring semiring, Alphabet alphabet, int[] successors, List<Weight> outputs) {
        this.semiring = semiring;
        this.alphabet = alphabet;
        this.letters = alphabet.size();
        this.successors = successors;
        this.outputs = outputs;
    }

    /**
     * The machine that a transition function reaches from {@code start}. The function may number its states as it
     * likes, from 0 and without large gaps, and may make them up as it is asked.
     */
    public static Dfa explore(
            Semiring semiring, Alphabet alphabet, int start, IntBinaryOperator next, IntFunction<Weight> output) {
        IntList queue = new IntList();
        IntList successors = new IntList();
        List<Weight> outputs = new ArrayList<>();
        int[] numberPlusOne = new int[start + 16];
        queue.add(start);
        numberPlusOne[start] = 1;
        for (int i = 0; i < queue.size(); i++) {
            outputs.add(output.apply(queue.get(i)));
            for (int letter = 0; letter < alphabet.size(); letter++) {
                int target = next.applyAsInt(queue.get(i), letter);
                if (target >= numberPlusOne.length) {
                    numberPlusOne = Arrays.copyOf(numberPlusOne, 2 * target);
                }
                if (numberPlusOne[target] == 0) {
                    queue.add(target);
                    numberPlusOne[target] = queue.size();
                }
                successors.add(numberPlusOne[target] - 1);
            }
        }
        return new Dfa(semiring, alphabet, successors.toArray(), outputs);
    }

    /** The machine of the automaton's reachable vectors of weights. Exponential at worst. */
    public static Dfa determinize(Automaton automaton, Budget budget) {
        Orbit orbit = Orbit.of(automaton, budget);
        return explore(automaton.semiring(), automaton.alphabet(), 0, orbit::next, orbit::output);
    }

    /** The minimal machine of the automaton's series. Throws an {@link UnsettledException} if it may have none. */
    public static Dfa minimal(Automaton automaton, Budget budget) {
        return (automaton.semiring().isLocallyFinite()
                        ? determinize(automaton, budget)
                        : FiniteValues.machine(automaton, budget))
                .minimize(budget);
    }

    /** The complete minimal DFA of the automaton's support. Throws an {@link UnsettledException} if it may have none. */
    public static Dfa minimalOfSupport(Automaton automaton, Budget budget) {
        return determinize(Supports.withFiniteWeights(automaton, budget), budget)
                .support()
                .minimize(budget);
    }

    public Semiring semiring() {
        return semiring;
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    public int size() {
        return outputs.size();
    }

    public IntStream states() {
        return IntStream.range(0, size());
    }

    public int next(int state, int letter) {
        return successors[state * letters + letter];
    }

    /** Where a word over this alphabet leads from the state. */
    public int next(int state, Word word) {
        int at = state;
        for (String letter : word.letters()) {
            at = next(at, Objects.checkIndex(alphabet.indexOf(letter), letters));
        }
        return at;
    }

    public Weight output(int state) {
        return outputs.get(state);
    }

    public boolean accepts(int state) {
        return !output(state).isZero();
    }

    public Weight coefficient(Word word) {
        return output(next(0, word));
    }

    /** A state with output zero that no letter leaves. A minimal machine has at most one. */
    public OptionalInt sink() {
        return states().filter(state ->
                        !accepts(state) && IntStream.range(0, letters).allMatch(letter -> next(state, letter) == state))
                .findFirst();
    }

    /** Hopcroft's algorithm, in O(letters · n log n). */
    public Dfa minimize(Budget budget) {
        Minimization blocks = new Minimization(this, budget);
        return explore(
                semiring,
                alphabet,
                blocks.blockOf(0),
                (block, letter) -> blocks.blockOf(next(blocks.memberOf(block), letter)),
                block -> output(blocks.memberOf(block)));
    }

    /** The same states with other outputs. The result need not be minimal. */
    public Dfa mapOutputs(Semiring target, UnaryOperator<Weight> replacement) {
        return new Dfa(
                target, alphabet, successors, outputs.stream().map(replacement).toList());
    }

    /** The machine that gives 1 in the target where this one gives anything but zero. */
    public Dfa characteristic(Semiring target) {
        return mapOutputs(target, output -> output.isZero() ? target.zero() : target.one());
    }

    public Dfa support() {
        return characteristic(B);
    }

    /** The DFA for the words outside the support. */
    public Dfa complement() {
        return mapOutputs(B, output -> output.isZero() ? B.one() : B.zero());
    }

    /** The coefficients that occur, in the shortlex order of their first words. */
    public List<Weight> values() {
        return outputs.stream().distinct().toList();
    }

    /** The minimal DFA for the words with this coefficient x: the complement of the support of r − x·Σ*. */
    public Dfa levelSet(Weight coefficient, Budget budget) {
        return mapOutputs(B, output -> output.equals(coefficient) ? B.one() : B.zero())
                .minimize(budget);
    }

    /** Runs two machines over one alphabet side by side, and combines their outputs into one of the target. */
    public Dfa product(Dfa other, Semiring target, BinaryOperator<Weight> combination, Budget budget) {
        if (!alphabet.equals(other.alphabet)) {
            throw new IllegalArgumentException("Alphabets differ: " + alphabet + " and " + other.alphabet);
        }
        VectorTable pairs = new VectorTable(budget);
        return explore(
                target,
                alphabet,
                pairs.intern(0, 0),
                (pair, letter) -> {
                    budget.store(1);
                    return pairs.intern(next(pairs.entry(pair, 0), letter), other.next(pairs.entry(pair, 1), letter));
                },
                pair -> combination.apply(output(pairs.entry(pair, 0)), other.output(pairs.entry(pair, 1))));
    }

    /** The shortlex-least word that leads from the state to one of the wanted states. */
    public Optional<Word> shortestWord(int from, IntPredicate wanted) {
        SearchTree tree = new SearchTree(alphabet);
        IntList queue = new IntList();
        boolean[] seen = new boolean[size()];
        queue.add(from);
        seen[from] = true;
        for (int i = 0; i < queue.size(); i++) {
            if (wanted.test(queue.get(i))) {
                return Optional.of(tree.wordTo(i));
            }
            for (int letter = 0; letter < letters; letter++) {
                int target = next(queue.get(i), letter);
                if (!seen[target]) {
                    seen[target] = true;
                    queue.add(target);
                    tree.add(i, letter);
                }
            }
        }
        return Optional.empty();
    }

    /** The first so many accepted words, in shortlex order. No state is on the way to those after more visits. */
    public List<Word> firstWords(int count, Budget budget) {
        record Prefix(Word word, int state) {}
        List<Prefix> queue = new ArrayList<>(List.of(new Prefix(Word.EMPTY, 0)));
        int[] visits = new int[size()];
        List<Word> words = new ArrayList<>();
        for (int i = 0; i < queue.size() && words.size() < count; i++) {
            Prefix prefix = queue.get(i);
            if (accepts(prefix.state())) {
                words.add(prefix.word());
            }
            for (int letter = 0; letter < letters; letter++) {
                int next = next(prefix.state(), letter);
                if (visits[next]++ < count) {
                    budget.store(48L + prefix.word().length());
                    queue.add(new Prefix(prefix.word().then(Word.of(alphabet.letter(letter))), next));
                }
            }
        }
        return words;
    }

    /** This machine as an automaton with states q0, q1, …, whose final weights are the outputs. */
    public Automaton toCompleteAutomaton(Budget budget) {
        return toAutomatonWithout(-1, budget);
    }

    /** Like {@link #toCompleteAutomaton}, but without the {@link #sink} unless it is the initial state. */
    public Automaton toAutomaton(Budget budget) {
        return toAutomatonWithout(sink().orElse(-1), budget);
    }

    private Automaton toAutomatonWithout(int omitted, Budget budget) {
        budget.storeObjects(size() * (letters + 2L));
        Automaton.Builder result = Automaton.builder(semiring, alphabet);
        int[] numbers = new int[size()];
        Arrays.setAll(numbers, state -> state == omitted && state != 0 ? -1 : result.addState());
        result.setInitial(0, semiring.one());
        for (int state = 0; state < size(); state++) {
            if (state != omitted) {
                result.setFinal(numbers[state], output(state));
                for (int letter = 0; letter < letters; letter++) {
                    if (next(state, letter) != omitted) {
                        result.addTransition(numbers[state], letter, numbers[next(state, letter)], semiring.one());
                    }
                }
            }
        }
        return result.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dfa that
                && semiring.equals(that.semiring)
                && alphabet.equals(that.alphabet)
                && Arrays.equals(successors, that.successors)
                && outputs.equals(that.outputs);
    }

    @Override
    public int hashCode() {
        return Objects.hash(alphabet, Arrays.hashCode(successors), outputs);
    }

    @Override
    public String toString() {
        return "%s {%s} %s %s".formatted(semiring, alphabet, Arrays.toString(successors), outputs);
    }
}
