package retrograde.reversibility.smallest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Tries every reversible automaton over {a, b}, with weights in B or Z/n, on all words of up to 8 letters. */
final class ExhaustiveSearch {
    private static final int LENGTH = 8;

    /** For each state, its target or −1, and the arrow's weight. */
    @SuppressWarnings("ArrayRecordComponent") // Letters are never compared.
    private record Letter(int[] targets, int[] weights) {}

    private final Target target;
    private final boolean overB;
    private final int modulus;
    private final int[] wanted;

    ExhaustiveSearch(Target target, int modulus) {
        this.target = target;
        this.overB = target.minimal().semiring().isBoolean();
        this.modulus = modulus;
        this.wanted = target.minimal()
                .states()
                .map(state -> Integer.parseInt(target.minimal().output(state).toString()))
                .toArray();
    }

    /** The fewest states, at least one, or one more than the most if those are not enough. */
    int fewest(int most) {
        return IntStream.rangeClosed(1, most).filter(this::exists).findFirst().orElse(most + 1);
    }

    boolean exists(int states) {
        List<int[]> vectors = tuples(states, modulus);
        List<Letter> letters = new ArrayList<>();
        for (int[] shifted : tuples(states, states + 1)) {
            int[] targets = Arrays.stream(shifted).map(to -> to - 1).toArray();
            if (Arrays.stream(targets).filter(to -> to >= 0).distinct().count()
                    == Arrays.stream(targets).filter(to -> to >= 0).count()) {
                vectors.stream()
                        .filter(weights ->
                                IntStream.range(0, states).allMatch(i -> (weights[i] == 0) == (targets[i] < 0)))
                        .forEach(weights -> letters.add(new Letter(targets, weights)));
            }
        }
        for (int[] first : vectors) {
            // The states can be put in any order, so sorted initial weights are enough.
            if (IntStream.range(1, states).anyMatch(i -> first[i] < first[i - 1])
                    || (target.oneInitial()
                            && Arrays.stream(first)
                                            .filter(weight -> weight != 0)
                                            .count()
                                    > 1)) {
                continue;
            }
            if (vectors.stream().anyMatch(last -> somePairFits(letters, first, last))) {
                return true;
            }
        }
        return false;
    }

    private boolean somePairFits(List<Letter> letters, int[] first, int[] last) {
        List<Letter> as = letters.stream()
                .filter(a -> fits(first, 0, Map.of(0, a), last, LENGTH))
                .toList();
        List<Letter> bs = letters.stream()
                .filter(b -> fits(first, 0, Map.of(1, b), last, LENGTH))
                .toList();
        return as.stream()
                .anyMatch(a -> bs.stream()
                        .map(b -> Map.of(0, a, 1, b))
                        .anyMatch(both -> fits(first, 0, both, last, 2) && fits(first, 0, both, last, LENGTH)));
    }

    private boolean fits(int[] vector, int state, Map<Integer, Letter> letters, int[] last, int length) {
        int sum = 0;
        for (int i = 0; i < vector.length; i++) {
            sum += vector[i] * last[i];
        }
        int value = overB ? Math.min(sum, 1) : sum % modulus;
        if ((target.supportOnly() ? Math.min(value, 1) : value) != wanted[state]) {
            return false;
        }
        for (int index = 0; index < 2 && length > 0; index++) {
            Letter letter = letters.get(index);
            if (letter != null
                    && !fits(step(vector, letter), target.minimal().next(state, index), letters, last, length - 1)) {
                return false;
            }
        }
        return true;
    }

    private int[] step(int[] vector, Letter letter) {
        int[] next = new int[vector.length];
        for (int from = 0; from < vector.length; from++) {
            if (letter.targets()[from] >= 0) {
                next[letter.targets()[from]] = vector[from] * letter.weights()[from] % modulus;
            }
        }
        return next;
    }

    private static List<int[]> tuples(int length, int values) {
        return IntStream.range(0, (int) Math.pow(values, length))
                .mapToObj(code -> IntStream.range(0, length)
                        .map(i -> code / (int) Math.pow(values, i) % values)
                        .toArray())
                .toList();
    }
}
