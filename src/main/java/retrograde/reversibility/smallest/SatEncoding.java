package retrograde.reversibility.smallest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;

/**
 * The formula "a reversible automaton with so many states treats these sample words rightly". An unknown weight is an
 * array with a literal for each element of the semiring, of which exactly one holds.
 */
final class SatEncoding {
    /** A prefix of a sample: the weight with which it reaches each state, and its extensions by a letter. */
    private record Prefix(int machineState, List<int[]> weights, Map<Integer, Prefix> longer) {}

    private final Target target;
    private final Numbering elements;
    private final int states;
    private final Clauses clauses;
    /** By letter, source and target. */
    private final int[][][] arrows;
    /** By letter and source. Empty where 1 is the only nonzero weight. */
    private final List<List<int[]>> arrowWeights = new ArrayList<>();

    private final List<int[]> finalWeights;
    private final Prefix emptyWord;

    SatEncoding(Target target, Numbering elements, int states, Budget budget) {
        this.target = target;
        this.elements = elements;
        this.states = states;
        this.clauses = new Clauses(budget);
        int letters = target.minimal().alphabet().size();
        budget.store((long) letters * states * states);
        arrows = new int[letters][states][states];
        for (int[][] matrix : arrows) {
            for (int[] row : matrix) {
                Arrays.setAll(row, to -> clauses.newVariable());
                clauses.atMostOne(row);
            }
            IntStream.range(0, states)
                    .forEach(to -> clauses.atMostOne(entering(matrix, to).toArray()));
            if (elements.size() > 2) {
                List<int[]> weights = unknownVector();
                weights.forEach(weight -> clauses.add(-weight[0]));
                arrowWeights.add(weights);
            }
        }
        finalWeights = unknownVector();
        emptyWord = prefix(0, unknownVector());
        if (target.oneInitial()) {
            clauses.atMostOne(
                    emptyWord.weights().stream().mapToInt(weight -> -weight[0]).toArray());
        }
        if (letters > 0) {
            orderStates(arrows[0]);
        }
    }

    private static IntStream entering(int[][] matrix, int to) {
        return Arrays.stream(matrix).mapToInt(row -> row[to]);
    }

    /**
     * Breaks symmetry. Any automaton can be numbered so that each path or cycle of the first letter runs along
     * consecutive states, the longest first. Over a field, rescaling the states then gives those steps the weight 1.
     */
    private void orderStates(int[][] first) {
        for (int from = 0; from < states; from++) {
            for (int to = from + 2; to < states; to++) {
                clauses.add(-first[from][to]);
            }
            for (int to = 0; to < from; to++) {
                for (int between = to; between < from; between++) {
                    clauses.add(-first[from][to], first[between][between + 1]);
                }
            }
        }
        for (int start = 0; start < states; start++) {
            for (int end = start; 2 * end - start + 2 < states; end++) {
                IntStream notAStart = start == 0 ? IntStream.empty() : IntStream.of(first[start - 1][start]);
                IntStream nextEndsSoon =
                        IntStream.rangeClosed(end + 1, 2 * end - start + 1).map(i -> -first[i][i + 1]);
                clauses.addIf(-first[end][end + 1], IntStream.concat(notAStart, nextEndsSoon));
            }
        }
        if (!arrowWeights.isEmpty() && !elements.hasZeroDivisors()) {
            for (int from = 0; from + 1 < states; from++) {
                clauses.add(-first[from][from + 1], arrowWeights.get(0).get(from)[elements.one()]);
            }
        }
    }

    /** Requires the right coefficient for the word and for each of its prefixes. */
    void addSample(Word word) {
        Prefix prefix = emptyWord;
        for (String letter : word.letters()) {
            Prefix shorter = prefix;
            prefix = shorter.longer()
                    .computeIfAbsent(target.minimal().alphabet().indexOf(letter), index -> extend(shorter, index));
        }
    }

    /** A letter is injective, so each state takes its weight from one source at most, and nothing is added up. */
    private Prefix extend(Prefix shorter, int letter) {
        List<int[]> after = unknownVector();
        for (int from = 0; from < states; from++) {
            int[] carried = arrowWeights.isEmpty()
                    ? shorter.weights().get(from)
                    : combine(
                            shorter.weights().get(from),
                            arrowWeights.get(letter).get(from),
                            elements::times);
            for (int to = 0; to < states; to++) {
                for (int value = 0; value < elements.size(); value++) {
                    clauses.add(-arrows[letter][from][to], -carried[value], after.get(to)[value]);
                }
            }
        }
        for (int to = 0; to < states; to++) {
            clauses.addIf(-after.get(to)[0], entering(arrows[letter], to));
        }
        return prefix(target.minimal().next(shorter.machineState(), letter), after);
    }

    private Prefix prefix(int machineState, List<int[]> weights) {
        int[] sum = combine(weights.get(0), finalWeights.get(0), elements::times);
        for (int state = 1; state < states; state++) {
            sum = combine(sum, combine(weights.get(state), finalWeights.get(state), elements::times), elements::plus);
        }
        for (int value = 0; value < elements.size(); value++) {
            if (!target.allows(machineState, elements.weightOf(value))) {
                clauses.add(-sum[value]);
            }
        }
        return new Prefix(machineState, weights, new HashMap<>());
    }

    private int[] combine(int[] left, int[] right, IntBinaryOperator operation) {
        int[] result = unknownWeight();
        for (int x = 0; x < elements.size(); x++) {
            if (absorbs(x, operation)) {
                clauses.add(-left[x], result[x]);
                clauses.add(-right[x], result[x]);
                continue;
            }
            for (int y = 0; y < elements.size(); y++) {
                if (!absorbs(y, operation)) {
                    clauses.add(-left[x], -right[y], result[operation.applyAsInt(x, y)]);
                }
            }
        }
        return result;
    }

    /** As 0 does in a product. The solver can then conclude without knowing the other operand. */
    private boolean absorbs(int element, IntBinaryOperator operation) {
        return operation.applyAsInt(element, 0) == element && operation.applyAsInt(element, elements.one()) == element;
    }

    private List<int[]> unknownVector() {
        return IntStream.range(0, states).mapToObj(state -> unknownWeight()).toList();
    }

    private int[] unknownWeight() {
        if (elements.size() == 2) {
            int isOne = clauses.newVariable();
            return new int[] {-isOne, isOne};
        }
        int[] literals = new int[elements.size()];
        Arrays.setAll(literals, value -> clauses.newVariable());
        clauses.add(literals);
        clauses.atMostOne(literals);
        return literals;
    }

    /** An automaton that is right on the samples, or empty if there is none. */
    Optional<Automaton> solve() {
        if (!clauses.solve()) {
            return Optional.empty();
        }
        Semiring semiring = target.minimal().semiring();
        Automaton.Builder result = Automaton.builder(semiring, target.minimal().alphabet());
        for (int state = 0; state < states; state++) {
            result.addState("q" + state, valueOf(emptyWord.weights().get(state)), valueOf(finalWeights.get(state)));
        }
        for (int letter = 0; letter < arrows.length; letter++) {
            for (int from = 0; from < states; from++) {
                Weight weight = arrowWeights.isEmpty()
                        ? semiring.one()
                        : valueOf(arrowWeights.get(letter).get(from));
                for (int to = 0; to < states; to++) {
                    if (clauses.holds(arrows[letter][from][to])) {
                        result.addTransition(from, letter, to, weight);
                    }
                }
            }
        }
        return Optional.of(result.build());
    }

    private Weight valueOf(int[] unknown) {
        return elements.weightOf(IntStream.range(0, unknown.length)
                .filter(value -> clauses.holds(unknown[value]))
                .findFirst()
                .orElseThrow());
    }
}
