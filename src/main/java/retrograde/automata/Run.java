package retrograde.automata;

import java.util.List;
import java.util.stream.Stream;
import retrograde.algebra.Weight;

/**
 * A path from an initial to a final state. Its weight is the product of the initial weight, those of its transitions
 * and the final weight, and may be zero where the ring has zero divisors.
 */
public record Run(int start, List<Transition> transitions, Weight weight) {
    public List<Integer> states() {
        return Stream.concat(Stream.of(start), transitions.stream().map(Transition::to))
                .toList();
    }
}
