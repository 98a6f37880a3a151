package retrograde.exercises.fields;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;

/** How many tries a student needs who only guesses. The count is shown to students, so it must not give an answer away. */
public final class Guessing {
    private static final int MAX_LETTERS = 3;

    private Guessing() {}

    /** For a natural number: the numbers with as many digits, or with two if it has fewer. */
    public static BigInteger upTo(BigInteger number) {
        return BigInteger.TEN.pow(Math.max(2, number.toString().length()));
    }

    /** For a word: all the short ones, among which most witnesses are found. */
    public static BigInteger shortWords(Alphabet alphabet) {
        return IntStream.rangeClosed(0, MAX_LETTERS)
                .mapToObj(BigInteger.valueOf(alphabet.size())::pow)
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** For a weight: all of them if they are few, and otherwise the small numbers. */
    public static BigInteger weights(Automaton automaton) {
        Semiring semiring = automaton.semiring();
        Set<Weight> found = new LinkedHashSet<>(List.of(semiring.zero(), semiring.one()));
        found.addAll(automaton.weights());
        int most = upTo(BigInteger.ZERO).intValue();
        for (int before = 0; before < found.size() && found.size() < most; ) {
            before = found.size();
            List<Weight> known = List.copyOf(found);
            known.forEach(x -> known.forEach(y -> found.addAll(List.of(semiring.plus(x, y), semiring.times(x, y)))));
        }
        return BigInteger.valueOf(Math.min(found.size(), most));
    }
}
