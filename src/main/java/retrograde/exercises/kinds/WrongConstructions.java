package retrograde.exercises.kinds;

import java.util.ArrayList;
import java.util.List;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.work.Budget;
import retrograde.grading.causes.WrongMethod;
import retrograde.reversibility.synthesis.Operation;

/** What students build in place of one of the paper's constructions. */
final class WrongConstructions {
    private WrongConstructions() {}

    /** Over the weights of the result. Some may happen to be right. */
    static List<WrongMethod<Automaton>> of(
            Operation operation, Operation.Operands operands, Semiring weights, Budget budget) {
        Automaton first = operands.first();
        List<WrongMethod<Automaton>> methods = new ArrayList<>();
        operands.second().ifPresent(second -> {
            methods.add(new WrongMethod<>(
                    "put the two automata side by side. "
                            + (weights.isBoolean()
                                    ? "That accepts a word as soon as one of them does"
                                    : weights.equals(Semirings.F2)
                                            ? "A word that both accept then has two runs, which cancel, and a word that just one accepts has one"
                                            : "That adds their coefficients"),
                    Constructions.disjointUnion(first, second)));
            budget.attempt(budget.remaining() / 8, part -> Constructions.product(first, second, part))
                    .ifPresent(product -> methods.add(new WrongMethod<>(
                            "run both automata at once, on pairs of states. That multiplies their coefficients, so a word counts only if it does in both",
                            product)));
        });
        if (operation == Operation.COMPLEMENT) {

            methods.add(new WrongMethod<>(
                    "exchange the final and the other states. A word that gets stuck is then still rejected",
                    first.endingIn(state -> !first.isFinal(state))));
        } else if (operation == Operation.SCALAR_MULTIPLE) {
            Weight scalar = weights.parse(operands.scalar());
            Automaton.Builder arrows = first.toBuilder();
            first.transitions().forEach(t -> {
                arrows.removeTransition(t);
                arrows.addTransition(t.from(), t.letter(), t.to(), weights.times(scalar, t.weight()));
            });
            String doing =
                    "multiply the weight of every arrow. A run then picks up the factor once for each letter, and it must do so once in all";
            methods.add(new WrongMethod<>(doing, arrows.build()));
            methods.add(new WrongMethod<>(doing, first.mapWeights(weights, weight -> weights.times(scalar, weight))));
        } else if (!first.semiring().equals(weights)) {
            methods.add(new WrongMethod<>(
                    "keep the drawing and only change its weights to " + weights.name()
                            + ", where several runs of one word add up in another way",
                    first.withUnitWeights(weights)));
        }
        return methods;
    }
}
