package retrograde.reversibility.synthesis;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import retrograde.algebra.Ring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Dfa;
import retrograde.automata.Reachability;
import retrograde.automata.Transition;
import retrograde.automata.work.Budget;
import retrograde.reversibility.classes.Classification;
import retrograde.reversibility.classes.IdempotentOrder;
import retrograde.reversibility.classes.Obstacle;

/**
 * One initial state over a ring that is a product, such as Z/6. There a weight can end a run in one factor and let it go
 * on in another, so the minimal machine of the whole series does not decide. Those of its shares in the factors do.
 */
final class LocalFactors {
    private LocalFactors() {}

    /**
     * Hands over an automaton, or returns why there is none.
     *
     * @param factors idempotents that add up to 1, each the unit of a local ring
     */
    static Optional<? extends Obstacle> withOneInitialState(
            Dfa minimal, Ring ring, List<Weight> factors, Consumer<Automaton> result, Budget budget) {
        Automaton joined = Constructions.constant(ring, minimal.alphabet(), ring.one());
        for (Weight factor : factors) {
            Dfa share = minimal.mapOutputs(ring, output -> ring.times(factor, output))
                    .minimize(budget);
            Optional<? extends Obstacle> obstacle = Classification.noReturn(new IdempotentOrder(share, budget), budget);
            if (obstacle.isPresent()) {
                return obstacle;
            }
            Automaton part = Unfolding.withoutBackwardClashes(share.toAutomaton(budget), budget);
            Automaton product = Constructions.product(joined, neutralElsewhere(part, ring, factor), budget);
            joined = Constructions.renumbered(product);
        }
        result.accept(Reachability.trim(joined));
        return Optional.empty();
    }

    /**
     * The part's series in its own factor, and 1 in all others. Each letter is completed to a permutation by
     * transitions whose weight is zero in this factor alone.
     */
    private static Automaton neutralElsewhere(Automaton part, Ring ring, Weight factor) {
        Weight others = ring.minus(ring.one(), factor);
        Automaton.Builder result = part.toBuilder();
        part.states().forEach(state -> result.setFinal(state, ring.plus(part.finalWeight(state), others)));
        for (int letter = 0; letter < part.alphabet().size(); letter++) {
            BitSet leaving = new BitSet();
            BitSet entered = new BitSet();
            for (Transition t : part.transitions()) {
                if (t.letter() == letter) {
                    leaving.set(t.from());
                    entered.set(t.to());
                }
            }
            for (int from = leaving.nextClearBit(0); from < part.size(); from = leaving.nextClearBit(from + 1)) {
                int to = entered.nextClearBit(0);
                entered.set(to);
                result.addTransition(from, letter, to, others);
            }
        }
        return result.build();
    }
}
