package retrograde.monoids;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.SearchTree;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;

/**
 * The matrices that words have in two automata at once. The automata are equal exactly when each element gets the same
 * value from both. This is the definition that {@link Equality} is tested against, and far slower than it.
 */
public final class JointMonoid {
    private final Automaton both;
    private final int leftStates;
    private final Semiring semiring;
    private final Budget budget;
    /** Block-diagonal, by rows, in the shortlex order of their least words. */
    private final List<List<Weight>> matrices = new ArrayList<>();

    private final SearchTree names;

    /** The automata share their weights. Lists every element. */
    public JointMonoid(Automaton left, Automaton right, Budget budget) {
        this.both = Constructions.withoutEpsilon(Constructions.disjointUnion(left, right), budget);
        this.leftStates = left.size();
        this.semiring = left.semiring();
        this.budget = budget;
        this.names = new SearchTree(both.alphabet());
        int states = both.size();
        budget.storeObjects((long) states * states);
        matrices.add(IntStream.range(0, states * states)
                .mapToObj(cell -> cell / states == cell % states ? semiring.one() : semiring.zero())
                .toList());
        Set<List<Weight>> seen = new HashSet<>(matrices);
        for (int element = 0; element < matrices.size(); element++) {
            for (int letter = 0; letter < both.alphabet().size(); letter++) {
                List<Weight> product = times(matrices.get(element), letter);
                if (seen.add(product)) {
                    budget.store(24 + 4L * product.size());
                    matrices.add(product);
                    names.add(element, letter);
                }
            }
        }
    }

    public int size() {
        return matrices.size();
    }

    /** The shortlex-least word whose element gets different values from the two automata. */
    public Optional<Word> difference() {
        return IntStream.range(0, size())
                .filter(element -> !value(element, 0, leftStates).equals(value(element, leftStates, both.size())))
                .mapToObj(names::wordTo)
                .findFirst();
    }

    private List<Weight> times(List<Weight> matrix, int letter) {
        int states = both.size();
        budget.spend(8L * states * (states + both.transitions().size()));
        Weight[] product = new Weight[matrix.size()];
        Arrays.fill(product, semiring.zero());
        for (Transition t : both.transitions()) {
            for (int row = 0; t.letter() == letter && row < states; row++) {
                Weight term = semiring.times(matrix.get(row * states + t.from()), t.weight());
                product[row * states + t.to()] = semiring.plus(product[row * states + t.to()], term);
                budget.spend(term.cost());
            }
        }
        return List.of(product);
    }

    private Weight value(int element, int firstState, int endState) {
        Weight sum = semiring.zero();
        for (int p = firstState; p < endState; p++) {
            for (int q = firstState; q < endState; q++) {
                Weight reached = semiring.times(
                        both.initialWeight(p), matrices.get(element).get(p * both.size() + q));
                sum = semiring.plus(sum, semiring.times(reached, both.finalWeight(q)));
            }
        }
        return sum;
    }
}
