package retrograde.automata;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.work.Budget;

/**
 * An automaton as a row vector, a matrix for each letter and a column vector. A word's coefficient is their product.
 *
 * @param matrices by letter, then source, then target
 */
public record LinearRepresentation(
        Semiring semiring, List<Weight> initial, Map<String, List<List<Weight>>> matrices, List<Weight> last) {

    public static LinearRepresentation of(Automaton automaton, Budget budget) {
        Automaton plain = Constructions.withoutEpsilon(automaton, budget);
        budget.store((long) plain.alphabet().size() * plain.size() * plain.size());
        Map<String, List<List<Weight>>> matrices = new LinkedHashMap<>();
        for (String letter : plain.alphabet().letters()) {
            matrices.put(
                    letter,
                    plain.states().mapToObj(state -> row(plain, state, letter)).toList());
        }
        return new LinearRepresentation(
                plain.semiring(),
                plain.states().mapToObj(plain::initialWeight).toList(),
                Collections.unmodifiableMap(matrices),
                plain.states().mapToObj(plain::finalWeight).toList());
    }

    private static List<Weight> row(Automaton automaton, int state, String letter) {
        Weight[] row = new Weight[automaton.size()];
        Arrays.fill(row, automaton.semiring().zero());
        automaton.transitionsFrom(state).stream()
                .filter(t -> automaton.label(t).equals(letter))
                .forEach(t -> row[t.to()] = t.weight());
        return List.of(row);
    }

    /** The coefficient of a word, all of whose letters must be in the alphabet. */
    public Weight coefficient(Word word) {
        List<Weight> vector = initial;
        for (String letter : word.letters()) {
            List<Weight> before = vector;
            List<List<Weight>> matrix = Objects.requireNonNull(matrices.get(letter), letter);
            vector = IntStream.range(0, before.size())
                    .mapToObj(column -> dot(before, row -> matrix.get(row).get(column)))
                    .toList();
        }
        return dot(vector, last::get);
    }

    private Weight dot(List<Weight> row, IntFunction<Weight> column) {
        return IntStream.range(0, row.size())
                .mapToObj(i -> semiring.times(row.get(i), column.apply(i)))
                .reduce(semiring.zero(), semiring::plus);
    }
}
